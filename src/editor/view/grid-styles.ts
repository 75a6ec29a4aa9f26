import { css } from 'lit';

export const gridStyles = css`
  .table {
    position: relative;
    flex: 1 0 12em;
    border-block: 1px solid var(--_line);
    --_row-height: round(3.6em, 1px);
    --_id-width: clamp(7em, 22cqi, 18em);
    --_column-width: var(--ml-string-table-column-width, 11em);
  }

  .virtual-scroller {
    position: absolute;
    inset: 0;
    isolation: isolate;
    outline: none;
    scroll-padding-block-start: var(--_row-height);
  }

  .head,
  .virtual-body {
    min-inline-size: calc(var(--_id-width) + var(--_columns, 0) * var(--_column-width));
  }

  .head {
    position: sticky;
    inset-block-start: 0;
    z-index: 3;
  }

  .row {
    display: flex;
    block-size: var(--_row-height);
  }

  .cell {
    position: relative;
    display: flex;
    flex: 1 0 0;
    flex-direction: column;
    justify-content: center;
    min-inline-size: 0;
    padding-inline: 0.75em;
    border-block-end: 1px solid var(--_line);
    background: var(--_surface);
    text-align: start;
    cursor: default;
  }

  /* A cell has its own direction, so a logical border would change sides from column to column. */
  .row:dir(ltr) > .cell:not(:last-child) {
    border-right: 1px solid var(--_line);
  }

  .row:dir(rtl) > .cell:not(:last-child) {
    border-left: 1px solid var(--_line);
  }

  .cell.id {
    flex: none;
    inline-size: var(--_id-width);
    color: var(--_muted);
  }

  .row:dir(rtl) .id code {
    text-align: end;
  }

  @container (width > 28em) {
    .virtual-scroller {
      scroll-padding-inline-start: var(--_id-width);
    }

    .cell.id {
      position: sticky;
      inset-inline-start: 0;
      z-index: 1;
    }
  }

  .head .cell {
    gap: 0.15em;
    overflow: hidden;
    background: var(--_subtle);
  }

  .head .id,
  .name {
    color: var(--_text);
    font-weight: 600;
  }

  .name {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .progress {
    color: var(--_muted);
    font-size: 0.85em;
  }

  progress {
    flex: 1;
    min-inline-size: 1em;
    block-size: 0.35em;
    overflow: hidden;
    border: 0;
    border-radius: 1em;
    background: var(--_line);
    appearance: none;
  }

  ::-webkit-progress-bar {
    background: none;
  }

  ::-webkit-progress-value {
    background: var(--_accent);
  }

  ::-moz-progress-bar {
    background: var(--_accent);
  }

  .text {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }

  [part~='inherited'] {
    color: var(--_muted);
  }

  [part~='missing'],
  [part~='untranslated'] {
    background: color-mix(in srgb, var(--_warning) 7%, var(--_surface));
    color: var(--_warning);
    font-style: italic;
  }

  .absent {
    align-self: start;
    padding-inline: 0.5em;
    border: 1px dashed;
    border-radius: 1em;
    font-size: 0.85em;
    font-style: normal;
  }

  [part~='faulty'] {
    background: color-mix(in srgb, var(--_danger) 9%, var(--_surface));
  }

  [part~='faulty'] .text {
    text-decoration: underline wavy var(--_danger) 1px;
  }

  .cell[tabindex='0'] {
    outline: 1px solid var(--_border);
    outline-offset: -2px;
  }

  .cell:focus {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  textarea {
    margin: 0;
    padding: 0.35em 0.65em;
    border: 2px solid var(--_accent);
    border-radius: calc(var(--_radius) / 2);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
    font-style: normal;
    resize: vertical;
  }

  textarea:focus-visible {
    outline: none;
  }

  textarea[aria-invalid] {
    border-color: var(--_danger);
  }

  .editing {
    z-index: 2;
  }

  .cell textarea {
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 0;
    inline-size: 100%;
    min-block-size: 100%;
    max-block-size: 9lh;
    field-sizing: content;
  }

  .empty {
    position: absolute;
    inset: 50% 1em auto;
    color: var(--_muted);
    text-align: center;
  }

  @media (forced-colors: active) {
    progress {
      appearance: auto;
      block-size: 0.75em;
    }
  }
`;
