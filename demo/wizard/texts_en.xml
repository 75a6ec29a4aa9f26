<?xml version="1.0" encoding="UTF-8"?>
<texts>
  <text id="title">A sign-up wizard</text>
  <text id="lead">Three steps in plain HTML and a handler object. Change the language <b>in the middle</b>: your input, the focus and the errors all stay.</text>
  <text id="try">Try it</text>
  <text id="tipTaken">Enter <code>taken@example.org</code> to see a handler refuse.</text>
  <text id="tipRoute">Untick “For a company”, and the billing step leaves the route.</text>
  <text id="tipKeys">Enter goes on, and Escape cancels.</text>
  <text id="open">Open the wizard</text>
  <text id="result">Result</text>
  <text id="noResult">What <code>execute()</code> gives will show here.</text>
  <text id="signup">Create your account</text>
  <text id="account">Account</text>
  <text id="name">Name</text>
  <text id="email">Email address</text>
  <text id="emailTaken">This address has an account already.</text>
  <text id="forCompany">For a company</text>
  <text id="billing">Billing</text>
  <text id="seats">Seats</text>
  <text id="start">First day</text>
  <text id="getQuote">Get a quote</text>
  <text id="quote">{seats, plural, one {One seat costs} other {# seats cost}} <b>{price, number, ::currency/EUR}</b> a month.</text>
  <text id="confirm">Confirm</text>
  <text id="summary">Welcome, {name}. We will write to <b>{email}</b>.</text>
  <text id="accept">I accept the <link>terms of the licence</link></text>
</texts>
