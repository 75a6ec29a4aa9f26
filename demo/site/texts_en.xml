<?xml version="1.0" encoding="UTF-8"?>
<texts>
  <text id="site.pages">Demos</text>
  <text id="site.source">Source of this page</text>
  <text id="site.wizard">Wizard</text>
  <text id="site.counter">Counter</text>
  <text id="site.tree">Tree</text>
  <text id="site.xdl">LibreOffice</text>
  <text id="site.interaction">Interaction</text>
  <text id="site.inspector">Inspector</text>
  <text id="site.editor">Translate</text>
</texts>
