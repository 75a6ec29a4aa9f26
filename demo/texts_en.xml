<?xml version="1.0" encoding="UTF-8"?>
<texts>
  <text id="title">ml-elements: localized wizards as HTML tags</text>
  <text id="headline">Wizards that speak your users’ language</text>
  <text id="lead">Drop a few tags into HTML and point them at the translation files you already have. No compile step, no framework.</text>
  <text id="invite">Type into the form, then pick a language</text>
  <text id="order">Order tickets</text>
  <text id="tickets">Tickets</text>
  <text id="name">Your name</text>
  <text id="count">How many</text>
  <text id="day">Day</text>
  <text id="total">{count, plural, one {One ticket} other {# tickets}} for <b>{price, number, ::currency/EUR}</b></text>
  <text id="delivery">Delivery</text>
  <text id="how">How should they reach you?</text>
  <text id="mail">By email</text>
  <text id="door">At the door</text>
  <text id="done">Done</text>
  <text id="thanks">That was a demo, so nothing was ordered.</text>
  <text id="more">What else is in the kit</text>
  <text id="about.wizard">Steps with conditions, checks that wait for a server, and typed results.</text>
  <text id="about.counter">Controls that call the methods of a handler object by name.</text>
  <text id="about.tree">A mutable model, children on demand and 100,000 nodes.</text>
  <text id="about.xdl">Dialogs from LibreOffice’s editor, opened unchanged in the browser.</text>
  <text id="about.interaction">Errors, retries and logins as dialogs in twelve languages.</text>
  <text id="about.inspector">Edit the properties of any object, with handlers of your own.</text>
  <text id="about.editor">Translate the running page, and download the file.</text>
</texts>
