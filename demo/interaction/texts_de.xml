<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="title">Fehler, Wiederholungen und Anmeldungen</text>
  <text id="lead">Ihr Code stellt eine Anfrage und wartet auf die Entscheidung. Dialog, Wortlaut und Übersetzungen bringt das Kit mit.</text>
  <text id="language">Sprache der Dialoge</text>
  <text id="download.heading">Ein Download, der fehlschlägt</text>
  <text id="download.about">Der lokale Server scheitert zweimal und liefert die Datei beim dritten Versuch.</text>
  <text id="download.start">Bericht herunterladen</text>
  <text id="login.heading">Fünfmal 401, eine Anmeldung</text>
  <text id="login.about">Fünf Anfragen teilen sich einen Dialog. Melden Sie sich als <code>demo</code> mit dem Passwort <code>secret</code> an.</text>
  <text id="login.start">Fünf Rechnungen herunterladen</text>
  <text id="gallery.heading">Die eingebauten Anfragen</text>
  <text id="gallery.about">Jeder der 19 Typen hat eine eigene Meldung und Schaltflächen, die zu seinen Fortsetzungen passen.</text>
  <text id="gallery.type">Typ</text>
  <text id="gallery.start">Anzeigen</text>
  <text id="boxes.heading">Einfache Fragen</text>
  <text id="boxes.about">Wie die des Browsers, aber in Ihrer Sprache, und die Seite läuft weiter.</text>
  <text id="waiting">Bitte warten…</text>
  <text id="downloaded">Heruntergeladen:</text>
  <text id="gaveUp">Abgebrochen. Der letzte Fehler war:</text>
  <text id="answer">Die Antwort:</text>
</texts>
