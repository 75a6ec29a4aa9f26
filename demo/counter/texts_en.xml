<?xml version="1.0" encoding="UTF-8"?>
<texts>
  <text id="title">A counter in four dialogs</text>
  <text id="lead">Each dialog has a counter of its own, and its buttons call the methods of a handler object by name. Switch the language and watch the numbers follow.</text>
  <text id="numeric">Numeric field</text>
  <text id="radios">Radio buttons</text>
  <text id="list">List box</text>
  <text id="pages">Two pages</text>
  <text id="increment">Increment</text>
  <text id="decrement">Decrement</text>
  <text id="setCount">Set count</text>
  <text id="getCount">Get count</text>
  <text id="newCount">New count</text>
  <text id="count">Count</text>
  <text id="stepSize">Step size</text>
  <text id="counter">Counter</text>
  <text id="by1">By one</text>
  <text id="by5">By five</text>
  <text id="by10">By ten</text>
  <text id="openPages">Open the dialog</text>
  <text id="pagesAbout">The first page sets the step size, and the second one counts.</text>
  <text id="finished">Finished at {count, number}.</text>
  <text id="cancelled">Cancelled.</text>
</texts>
