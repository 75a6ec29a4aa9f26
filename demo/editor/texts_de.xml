<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<texts>
  <text id="signup">Konto erstellen</text>
  <text id="account">Konto</text>
  <text id="name">Ihr Name</text>
  <text id="email">E-Mail-Adresse</text>
  <text id="emailHint">Dorthin schicken wir Ihre Belege.</text>
  <text id="forCompany">Das Konto ist für eine Firma</text>
  <text id="billing">Abrechnung</text>
  <text id="seats">Plätze</text>
  <text id="getQuote">Angebot einholen</text>
  <text id="quote">{seats, plural, one {Ein Platz kostet} other {# Plätze kosten}} {price} Euro im Monat.</text>
  <text id="review">Prüfen</text>
  <text id="welcome">Willkommen, <b>{name}</b>. Nur noch ein Klick.</text>
  <text id="openModal">Als Dialog öffnen</text>
  <text id="modalHint">Drücken Sie im Dialog F8, um einen Text zu wählen.</text>
  <text id="title">Die laufende Seite übersetzen</text>
  <text id="lead">Fügen Sie eine Sprache wie Französisch hinzu, übersetzen Sie den Assistenten vor Ihren Augen und laden Sie die Datei herunter. Ihr Entwurf übersteht das Neuladen.</text>
</texts>
