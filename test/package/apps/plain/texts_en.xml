<texts><text id="rich">It is <b>{count, plural, one {one thing} other {# things}}</b></text></texts>
