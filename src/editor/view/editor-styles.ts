import { css } from 'lit';

/** The frame, and what lies above and below the grid. */
export const editorStyles = css`
  :host {
    --_warning: light-dark(#8a5a00, #f0c36a);
  }

  .frame {
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    block-size: 100%;
    overflow: auto;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.75);
    background: var(--_surface);
    font-size: 0.875em;
    line-height: 1.4;
  }

  p {
    margin: 0;
  }

  code {
    font-family: ui-monospace, monospace;
    font-size: 0.9em;
  }

  .toolbar,
  .details {
    display: flex;
    flex-direction: column;
    gap: 0.5em;
    padding: 0.75em;
  }

  .group {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
  }

  .line {
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-inline-size: 0;
    white-space: nowrap;
  }

  .frame .button {
    padding-inline: 0.75em;
  }

  .button[aria-disabled] {
    opacity: 0.4;
    cursor: not-allowed;
  }

  .button[aria-pressed='true'] {
    outline: 2px dashed var(--_accent);
    outline-offset: 2px;
  }

  .history {
    display: flex;
    margin-inline-start: auto;
  }

  .icon svg {
    inline-size: 1.15em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .redo:dir(ltr) svg,
  .undo:dir(rtl) svg {
    scale: -1 1;
  }

  .filter > * {
    flex: 1 1 8em;
    min-inline-size: 0;
  }

  .filter > ml-text-field {
    flex: 3 1 12em;
  }

  .notice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
    padding: 0.5em 0.75em;
    border-block-start: 1px solid var(--_line);
    background: var(--_tint);
    overflow-wrap: anywhere;
  }

  .notice span {
    flex: 1 1 14em;
  }

  .notice .button,
  .actions .button {
    min-block-size: 2em;
  }

  .problem {
    background: color-mix(in srgb, var(--_danger) 10%, var(--_surface));
  }

  .badge {
    padding-inline: 0.5em;
    border: 1px solid transparent;
    border-radius: 1em;
    background: var(--_tint);
    color: var(--_accent);
    font-size: 0.85em;
    font-weight: 500;
  }

  .fault {
    color: var(--_danger);
    font-weight: 500;
  }

  .details {
    gap: 0.25em;
    background: var(--_subtle);
  }

  .subject {
    flex: 1;
    font-weight: 600;
  }

  .subject code {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .subject span,
  .count,
  .reference {
    color: var(--_muted);
    font-weight: 400;
  }

  /* Fixed heights keep the grid still while the active cell changes. */
  .notes {
    block-size: 3lh;
    overflow: auto;
  }

  .actions {
    min-block-size: var(--_height);
  }

  .reference bdi {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
`;
