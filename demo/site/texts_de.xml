<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="site.pages">Demos</text>
  <text id="site.source">Quelltext dieser Seite</text>
  <text id="site.wizard">Assistent</text>
  <text id="site.counter">Zähler</text>
  <text id="site.tree">Baum</text>
  <text id="site.xdl">LibreOffice</text>
  <text id="site.interaction">Rückfragen</text>
  <text id="site.inspector">Inspektor</text>
  <text id="site.editor">Übersetzen</text>
</texts>
