import { css } from 'lit';

export const promptStyles = css`
  ml-dialog {
    --ml-dialog-width: 26rem;
  }

  ml-dialog.wide {
    --ml-dialog-width: 48rem;
  }

  /* It keeps to a corner and dims nothing, so that the text can be watched as it changes. */
  ml-dialog.aside {
    --ml-color-backdrop: transparent;
  }

  ml-dialog.aside::part(dialog) {
    margin-block-end: 0.5rem;
    margin-inline-end: 0.5rem;
    border-color: var(--_border);
    font-size: 0.875em;
  }

  .single-text,
  .import {
    display: grid;
    gap: 0.5em;
  }

  .single-text textarea {
    block-size: 4lh;
  }

  .import h3 {
    margin: 0;
    font-size: 1em;
  }

  .import table {
    inline-size: 100%;
    border-collapse: collapse;
    font-size: 0.875em;
    table-layout: fixed;
  }

  .import :is(th, td) {
    padding: 0.35em 0.5em;
    border-block-end: 1px solid var(--_line);
    overflow-wrap: anywhere;
    text-align: start;
    vertical-align: baseline;
  }

  .import thead {
    background: var(--_subtle);
  }

  .import tbody :is(th, td:first-of-type) {
    color: var(--_muted);
    font-weight: 400;
  }
`;
