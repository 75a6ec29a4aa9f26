<?xml version="1.0" encoding="UTF-8"?>
<texts>
  <text id="signup">Create your account</text>
  <text id="account">Account</text>
  <text id="name">Your name</text>
  <text id="email">Email address</text>
  <text id="emailHint">We send your receipts there.</text>
  <text id="forCompany">This is for a company</text>
  <text id="billing">Billing</text>
  <text id="seats">Seats</text>
  <text id="getQuote">Get a quote</text>
  <text id="quote">{seats, plural, one {One seat costs} other {# seats cost}} {price} euros a month.</text>
  <text id="review">Review</text>
  <text id="welcome">Welcome, <b>{name}</b>. You are one click away.</text>
  <text id="openModal">Open it as a dialog</text>
  <text id="modalHint">In the dialog, press F8 to pick a text.</text>
  <text id="title">Translate the running page</text>
  <text id="lead">Add a locale such as French, translate the wizard while you watch it change, and download the file. Your draft survives a reload.</text>
</texts>
