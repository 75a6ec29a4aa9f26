<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="title">LibreOffice-Dialoge</text>
  <text id="lead">Zeichnen Sie einen Dialog im Editor von LibreOffice und öffnen Sie die Datei hier unverändert, samt Übersetzungen. Makros laufen nie: Jedes Ereignis ruft stattdessen eine Methode Ihres Handlers auf.</text>
  <text id="drop">Legen Sie hier .xdl- und .properties-Dateien ab, oder eine ganze .oxt oder .odt. Nichts wird hochgeladen.</text>
  <text id="choose">Dateien wählen…</text>
  <text id="dialog">Dialog</text>
  <text id="locale">Sprache des Dialogs</text>
  <text id="step">Schritt (0 zeigt alle)</text>
  <text id="modal">Als modalen Dialog öffnen</text>
  <text id="log">Handler-Aufrufe</text>
  <text id="logEmpty">Bedienen Sie den Dialog, dann erscheinen hier seine Aufrufe.</text>
  <text id="noDialog">{name} enthält keinen Dialog.</text>
  <text id="tooLarge">{name} enthält mehr als {limit} MiB.</text>
  <text id="damaged">{name} ist beschädigt oder kein Archiv.</text>
</texts>
