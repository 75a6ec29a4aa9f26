<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="title">Bäume</text>
  <text id="lead">Ein Modell enthält die Knoten, und ein Tag zeigt sie. Probieren Sie die Pfeiltasten, oder tippen Sie die ersten Buchstaben eines Namens.</text>
  <text id="static">Ein statischer Baum</text>
  <text id="dynamic">Ein dynamischer Baum</text>
  <text id="remote">Kinder bei Bedarf</text>
  <text id="large">100.000 Knoten</text>
  <text id="root">Wurzel</text>
  <text id="parent">Eltern {n}</text>
  <text id="child">Kind {n}</text>
  <text id="grandson">Enkel {n}</text>
  <text id="onlyGrandson">Enkel</text>
  <text id="folder">Ordner {n}</text>
  <text id="file">Datei {n}</text>
  <text id="empty">Leerer Ordner</text>
  <text id="flaky">Scheitert zuerst</text>
  <text id="offline">keine Verbindung</text>
  <text id="remoteNote">Jeder Ordner fragt einen simulierten Server nach seinem Inhalt.</text>
  <text id="lastEvent">Letztes Ereignis</text>
  <text id="lastAdded">Zuletzt hinzugefügt</text>
  <text id="expanding">{name} wird aufgeklappt</text>
  <text id="selected">{name} ausgewählt</text>
  <text id="done">{name} -- FERTIG --</text>
  <text id="addChild">Kind hinzufügen</text>
  <text id="remove">Entfernen</text>
  <text id="expandAll">Alle aufklappen</text>
  <text id="collapseAll">Alle zuklappen</text>
  <text id="jump">Zum letzten</text>
</texts>
