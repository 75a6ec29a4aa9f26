<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="title">ml-elements: mehrsprachige Assistenten als HTML-Tags</text>
  <text id="headline">Assistenten, die die Sprache Ihrer Nutzer sprechen</text>
  <text id="lead">Ein paar Tags ins HTML, dazu die Übersetzungsdateien, die Sie schon haben. Ohne Build-Schritt, ohne Framework.</text>
  <text id="invite">Tippen Sie etwas ein und wählen Sie dann eine Sprache</text>
  <text id="order">Karten bestellen</text>
  <text id="tickets">Karten</text>
  <text id="name">Ihr Name</text>
  <text id="count">Anzahl</text>
  <text id="day">Tag</text>
  <text id="total">{count, plural, one {Eine Karte} other {# Karten}} für <b>{price, number, ::currency/EUR}</b></text>
  <text id="delivery">Zustellung</text>
  <text id="how">Wie möchten Sie sie erhalten?</text>
  <text id="mail">Per E-Mail</text>
  <text id="door">An der Abendkasse</text>
  <text id="done">Fertig</text>
  <text id="thanks">Das war eine Demo, bestellt wurde nichts.</text>
  <text id="more">Was noch im Baukasten steckt</text>
  <text id="about.wizard">Schritte mit Bedingungen, Prüfungen, die auf den Server warten, und typisierte Ergebnisse.</text>
  <text id="about.counter">Steuerelemente, die die Methoden eines Handler-Objekts beim Namen aufrufen.</text>
  <text id="about.tree">Ein veränderbares Modell, Kindknoten bei Bedarf und 100.000 Knoten.</text>
  <text id="about.xdl">Dialoge aus dem Editor von LibreOffice, unverändert im Browser geöffnet.</text>
  <text id="about.interaction">Fehler, Wiederholungen und Anmeldungen als Dialoge in zwölf Sprachen.</text>
  <text id="about.inspector">Eigenschaften beliebiger Objekte bearbeiten, mit eigenen Handlern.</text>
  <text id="about.editor">Die laufende Seite übersetzen und die Datei herunterladen.</text>
</texts>
