import { css } from 'lit';

export const treeStyles = css`
  :host {
    display: block;
    /* The size never comes from the rows, or a tree without a height would draw them all. */
    contain: strict;
    contain-intrinsic-size: 16em 20em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    --_row-height: var(--ml-tree-row-height, 2em);
  }

  :host([disabled]) {
    opacity: 0.5;
  }

  .frame {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
  }

  .virtual-scroller {
    flex: 1;
    min-block-size: 0;
    overflow-x: hidden;
    outline-offset: -2px;
  }

  .row,
  .root-status {
    display: flex;
    align-items: center;
    padding-inline-end: 0.5em;
    white-space: nowrap;
  }

  .row {
    /* However deep a row is, some of its label shows. */
    padding-inline-start: calc(0.25em + min(var(--_depth) * var(--ml-tree-indent, 1.25em), 60%));
    border-radius: calc(var(--_radius) - 1px);
    outline-offset: -2px;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }

  .root-status {
    flex: none;
    block-size: var(--_row-height);
  }

  @media (hover: hover) {
    :host(:not([disabled])) .row:not([aria-selected='true']):hover {
      background: var(--_subtle);
    }
  }

  [aria-selected='true'] {
    background: var(--_tint);
    color: var(--_accent);
    font-weight: 600;
  }

  .toggle {
    display: grid;
    flex: none;
    align-self: stretch;
    place-items: center;
    inline-size: 1.5em;
    color: var(--_muted);
  }

  [aria-expanded] > .toggle {
    cursor: pointer;
  }

  /* Made of logical borders, the triangle mirrors by itself and needs no transform. */
  [aria-expanded] > .toggle::before {
    content: '';
    border: 0.3em solid transparent;
    forced-color-adjust: none;
  }

  [aria-expanded='false'] > .toggle::before {
    border-inline-start: 0.375em solid;
    border-inline-end: 0;
  }

  [aria-expanded='true'] > .toggle::before {
    border-block-start: 0.375em solid;
    border-block-end: 0;
  }

  .icons,
  .status {
    display: contents;
  }

  img {
    flex: none;
    inline-size: 1.125em;
    block-size: 1.125em;
    margin-inline-end: 0.4em;
    object-fit: contain;
  }

  .label,
  .message {
    min-inline-size: 0;
    overflow-x: clip;
    text-overflow: ellipsis;
  }

  .message,
  .spinner,
  .retry {
    margin-inline-start: 0.6em;
    color: var(--_muted);
    font: inherit;
    font-size: 0.85em;
    font-weight: 400;
  }

  .message {
    flex: 1 1 3em;
    max-inline-size: max-content;
  }

  .error {
    color: var(--_danger);
  }

  .retry {
    flex: none;
    align-self: stretch;
    padding: 0 0.25em;
    border: 0;
    background: none;
    color: var(--_accent);
    text-decoration: underline;
    outline-offset: -2px;
    cursor: pointer;
  }

  @media (forced-colors: active) {
    .row,
    .root-status {
      --_muted: CanvasText;
    }

    [aria-selected='true'] {
      forced-color-adjust: none;
      --_tint: SelectedItem;
      --_accent: SelectedItemText;
      --_muted: SelectedItemText;
      --_danger: SelectedItemText;
      outline-offset: -4px;
    }
  }
`;
