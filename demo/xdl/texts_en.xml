<?xml version="1.0" encoding="UTF-8"?>
<texts>
  <text id="title">LibreOffice dialogs</text>
  <text id="lead">Draw a dialog in LibreOffice’s editor and open the file here as it is, translations included. Its macros never run: each event calls a method of your handler instead.</text>
  <text id="drop">Drop .xdl and .properties files here, or a whole .oxt or .odt. Nothing is uploaded.</text>
  <text id="choose">Choose files…</text>
  <text id="dialog">Dialog</text>
  <text id="locale">Language of the dialog</text>
  <text id="step">Step (0 shows all)</text>
  <text id="modal">Open as a modal dialog</text>
  <text id="log">Handler calls</text>
  <text id="logEmpty">Use the dialog, and its calls appear here.</text>
  <text id="noDialog">{name} holds no dialog.</text>
  <text id="tooLarge">{name} holds more than {limit} MiB.</text>
  <text id="damaged">{name} is damaged, or is no archive.</text>
</texts>
