<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="title">Ein Objektinspektor</text>
  <text id="lead">Wählen Sie ein Steuerelement aus, mit Strg oder Umschalt auch mehrere. Jede Änderung wirkt sofort im Dialog.</text>
  <text id="controls">Steuerelemente</text>
  <text id="booking">Tisch reservieren</text>
  <text id="guest">Name</text>
  <text id="wishes">Wünsche</text>
  <text id="seats">Gäste</text>
  <text id="day">Tag</text>
  <text id="terrace">Auf der Terrasse</text>
  <text id="book">Reservieren</text>
  <text id="content">Inhalt</text>
  <text id="behaviour">Verhalten</text>
  <text id="look">Aussehen</text>
  <text id="label">Beschriftung</text>
  <text id="label.help">Der Text, der das Steuerelement benennt. Er darf nicht leer sein.</text>
  <text id="label.restore">Übersetzung wiederherstellen</text>
  <text id="label.empty">Ein Steuerelement braucht eine Beschriftung.</text>
  <text id="hint">Hinweis</text>
  <text id="hint.help">Eine Hilfezeile unter dem Steuerelement.</text>
  <text id="value">Wert</text>
  <text id="value.help">Tippen Sie in den Dialog, und diese Zeile folgt.</text>
  <text id="multiline">Mehrzeilig</text>
  <text id="multiline.help">Nur dann gibt es eine Zeile für die Höhe.</text>
  <text id="rows">Zeilen</text>
  <text id="rows.help">Die Höhe des Feldes, von 2 bis 10.</text>
  <text id="enabled">Aktiviert</text>
  <text id="enabled.help">Ohne Haken sind die abhängigen Zeilen deaktiviert.</text>
  <text id="required">Pflichtfeld</text>
  <text id="required.help">Das Steuerelement muss einen Wert haben.</text>
  <text id="readonly">Schreibgeschützt</text>
  <text id="readonly.help">Der Wert ist sichtbar, aber nicht änderbar.</text>
  <text id="visible">Sichtbar</text>
  <text id="visible.help">Ohne Haken verschwinden das Steuerelement und die Zeilen zu seinem Aussehen.</text>
  <text id="accent">Akzentfarbe</text>
  <text id="accent.help">Die Farbe des Fokusrahmens, des Hakens oder der Schaltfläche.</text>
  <text id="corners">Ecken</text>
  <text id="corners.help">Wie rund das Steuerelement ist.</text>
  <text id="square">Eckig</text>
  <text id="rounded">Abgerundet</text>
  <text id="round">Rund</text>
</texts>
