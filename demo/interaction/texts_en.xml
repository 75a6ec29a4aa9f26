<?xml version="1.0" encoding="UTF-8"?>
<texts>
  <text id="title">Errors, retries and logins</text>
  <text id="lead">Your code raises a request and awaits the user’s choice. The dialog, its wording and its translations come with the kit.</text>
  <text id="language">Language of the dialogs</text>
  <text id="download.heading">A download that fails</text>
  <text id="download.about">The local server fails twice and delivers the file on the third attempt.</text>
  <text id="download.start">Download the report</text>
  <text id="login.heading">Five 401s, one login</text>
  <text id="login.about">Five requests share one dialog. Sign in as <code>demo</code> with the password <code>secret</code>.</text>
  <text id="login.start">Download five invoices</text>
  <text id="gallery.heading">The built-in requests</text>
  <text id="gallery.about">Each of the 19 types has its own message, and buttons that suit its continuations.</text>
  <text id="gallery.type">Type</text>
  <text id="gallery.start">Show</text>
  <text id="boxes.heading">Simple questions</text>
  <text id="boxes.about">Like the browser’s own, but in your language, and the page keeps running.</text>
  <text id="waiting">Waiting…</text>
  <text id="downloaded">Downloaded:</text>
  <text id="gaveUp">Cancelled. The last error was:</text>
  <text id="answer">The answer:</text>
</texts>
