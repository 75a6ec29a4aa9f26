import { css } from 'lit';

export const dialogStyles = css`
  :host {
    display: contents;
    --_pad: clamp(var(--_space), 5vw, var(--_space) * 1.5);
  }

  :host([inline][open]) {
    display: block;
  }

  dialog {
    flex-direction: column;
    inline-size: var(--ml-dialog-width, 36rem);
    max-inline-size: calc(100% - 1rem);
    max-block-size: calc(100dvh - 1rem);
    padding: 0;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.75);
    background: var(--_surface);
    color: inherit;
    text-align: start;
    outline: none;
  }

  dialog[open] {
    display: flex;
  }

  dialog:modal {
    box-shadow: var(--_shadow);
    animation: appear var(--_duration) ease-out;
  }

  dialog::backdrop {
    background: var(--ml-color-backdrop, #0a0c1c8c);
  }

  :host([inline]) dialog {
    position: static;
    inline-size: var(--ml-dialog-width, auto);
    max-inline-size: 100%;
    max-block-size: none;
    margin: 0;
  }

  .header,
  .footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
  }

  .header {
    padding-inline: var(--_pad);
  }

  h2 {
    flex: 1 1 8em;
    margin: 0;
    font-size: 1.25em;
    font-weight: 650;
    line-height: 1.3;
    overflow-wrap: anywhere;
  }

  .titled {
    padding-block-start: var(--_pad);
  }

  .body {
    display: flex;
    flex: auto;
    flex-direction: column;
    gap: var(--_space);
    padding: var(--_space) var(--_pad) var(--_pad);
    overflow: auto;
    outline-offset: -2px;
  }

  ::slotted(*) {
    flex-shrink: 0;
  }

  ::slotted(p) {
    margin-block: 0;
  }

  .error {
    margin: 0 var(--_pad) var(--_space);
    padding: 0.6em 0.9em;
    border: 1px solid;
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_danger) 8%, var(--_surface));
    color: var(--_danger);
    overflow-wrap: anywhere;
  }

  .footer {
    justify-content: end;
    padding: calc(var(--_space) * 0.875) var(--_pad);
    border-block-start: 1px solid var(--_line);
  }

  .quiet {
    margin-inline: -0.5em auto;
    padding-inline: 0.5em;
  }

  .primary {
    min-inline-size: 5.5em;
  }

  .busy {
    display: flex;
    color: var(--_accent);
  }

  [aria-disabled='true'] {
    opacity: 0.6;
    cursor: progress;
  }

  ol {
    display: flex;
    gap: 0.4em;
    margin: var(--_space) var(--_pad) 0.25em;
    padding: 0;
    font-size: 0.85em;
  }

  li {
    display: flex;
    flex: 1;
    min-inline-size: 0;
  }

  .step {
    flex: 1;
    min-inline-size: 0;
    padding: 0.75em 0 0.25em;
    border: 0;
    background: linear-gradient(var(--_bar) 0 0) top / 100% 4px no-repeat;
    color: var(--_muted);
    font: inherit;
    text-align: start;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
    border-radius: 2px;
    --_bar: var(--_line);
  }

  .done,
  [aria-current] {
    --_bar: var(--_accent);
  }

  .step:enabled:not([aria-current]):hover {
    text-decoration: underline;
    cursor: pointer;
  }

  [aria-current] {
    color: var(--_text);
    font-weight: 600;
  }

  @media (forced-colors: active) {
    .step {
      border-block-start: 4px solid GrayText;
    }

    .done,
    .step[aria-current] {
      border-color: Highlight;
    }
  }

  @keyframes appear {
    from {
      translate: 0 0.5rem;
    }
  }
`;
