<?xml version="1.0" encoding="UTF-8"?>
<texts>
  <text id="title">Trees</text>
  <text id="lead">A model holds the nodes, and a tag shows them. Try the arrow keys, or type the first letters of a label.</text>
  <text id="static">A static tree</text>
  <text id="dynamic">A dynamic tree</text>
  <text id="remote">Children on demand</text>
  <text id="large">100,000 nodes</text>
  <text id="root">Root</text>
  <text id="parent">Parent {n}</text>
  <text id="child">Child {n}</text>
  <text id="grandson">Grandson {n}</text>
  <text id="onlyGrandson">Grandson</text>
  <text id="folder">Folder {n}</text>
  <text id="file">File {n}</text>
  <text id="empty">Empty folder</text>
  <text id="flaky">Fails at first</text>
  <text id="offline">no connection</text>
  <text id="remoteNote">Each folder asks a pretend server for its content.</text>
  <text id="lastEvent">Last event</text>
  <text id="lastAdded">Last added</text>
  <text id="expanding">{name} expanding</text>
  <text id="selected">{name} selected</text>
  <text id="done">{name} -- DONE --</text>
  <text id="addChild">Add child</text>
  <text id="remove">Remove</text>
  <text id="expandAll">Expand all</text>
  <text id="collapseAll">Collapse all</text>
  <text id="jump">Go to the last</text>
</texts>
