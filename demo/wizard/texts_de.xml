<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="title">Ein Anmelde-Assistent</text>
  <text id="lead">Drei Schritte in schlichtem HTML und ein Handler-Objekt. Wechseln Sie die Sprache <b>mittendrin</b>: Eingaben, Fokus und Fehlermeldungen bleiben erhalten.</text>
  <text id="try">Ausprobieren</text>
  <text id="tipTaken">Geben Sie <code>taken@example.org</code> ein, dann lehnt der Handler ab.</text>
  <text id="tipRoute">Ohne Haken bei „Für eine Firma“ entfällt der Schritt zur Abrechnung.</text>
  <text id="tipKeys">Die Eingabetaste führt weiter, Escape bricht ab.</text>
  <text id="open">Assistenten öffnen</text>
  <text id="result">Ergebnis</text>
  <text id="noResult">Hier erscheint, was <code>execute()</code> liefert.</text>
  <text id="signup">Konto anlegen</text>
  <text id="account">Konto</text>
  <text id="name">Name</text>
  <text id="email">E-Mail-Adresse</text>
  <text id="emailTaken">Für diese Adresse gibt es schon ein Konto.</text>
  <text id="forCompany">Für eine Firma</text>
  <text id="billing">Abrechnung</text>
  <text id="seats">Arbeitsplätze</text>
  <text id="start">Erster Tag</text>
  <text id="getQuote">Preis berechnen</text>
  <text id="quote">{seats, plural, one {Ein Arbeitsplatz kostet} other {# Arbeitsplätze kosten}} <b>{price, number, ::currency/EUR}</b> im Monat.</text>
  <text id="confirm">Bestätigen</text>
  <text id="summary">Willkommen, {name}. Wir schreiben an <b>{email}</b>.</text>
  <text id="accept">Ich akzeptiere die <link>Lizenzbedingungen</link></text>
</texts>
