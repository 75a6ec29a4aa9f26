<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="title">Ein Zähler in vier Dialogen</text>
  <text id="lead">Jeder Dialog hat seinen eigenen Zähler, und seine Schaltflächen rufen die Methoden eines Handler-Objekts beim Namen auf. Wechseln Sie die Sprache: Die Zahlen ziehen mit.</text>
  <text id="numeric">Zahlenfeld</text>
  <text id="radios">Optionsfelder</text>
  <text id="list">Listenfeld</text>
  <text id="pages">Zwei Seiten</text>
  <text id="increment">Erhöhen</text>
  <text id="decrement">Verringern</text>
  <text id="setCount">Stand setzen</text>
  <text id="getCount">Stand abfragen</text>
  <text id="newCount">Neuer Stand</text>
  <text id="count">Stand</text>
  <text id="stepSize">Schrittweite</text>
  <text id="counter">Zähler</text>
  <text id="by1">Um eins</text>
  <text id="by5">Um fünf</text>
  <text id="by10">Um zehn</text>
  <text id="openPages">Dialog öffnen</text>
  <text id="pagesAbout">Die erste Seite legt die Schrittweite fest, die zweite zählt.</text>
  <text id="finished">Beendet bei {count, number}.</text>
  <text id="cancelled">Abgebrochen.</text>
</texts>
