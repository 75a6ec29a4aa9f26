import { css } from 'lit';

export const inspectorStyles = css`
  :host {
    --_height: var(--ml-control-height, 2.15em);
    --_gap: calc(var(--_space) * 0.75);
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
  }

  .frame {
    --ml-control-height: var(--_height);
    display: flex;
    flex: auto;
    flex-direction: column;
    min-block-size: 0;
    font-size: 0.925em;
  }

  [part='filter'] {
    flex: none;
    margin: var(--_gap);
  }

  [part='lines'] {
    position: relative;
    flex: auto;
    overflow: auto;
    border-block: 1px solid var(--_line);
    scroll-padding-block: 3em 0.5em;
  }

  [part='category'] {
    position: sticky;
    inset-block-start: 0;
    z-index: 1;
    display: flex;
    align-items: center;
    gap: 0.65em;
    inline-size: 100%;
    padding: 0.45em var(--_gap);
    border: 0;
    background: var(--_subtle);
    color: inherit;
    font: inherit;
    font-weight: 600;
    text-align: start;
    cursor: pointer;
  }

  [part='category']::before {
    content: '';
    inline-size: 0.6em;
    block-size: 0.4em;
    background: var(--_muted);
    clip-path: polygon(0 0, 100% 0, 50% 100%);
    transition: rotate var(--_duration);
  }

  [part='category'][aria-expanded='false']::before {
    rotate: -90deg;
  }

  [part='category'][aria-expanded='false']:dir(rtl)::before {
    rotate: 90deg;
  }

  :is([part='category'], .line):focus-visible {
    outline-offset: -2px;
  }

  .lines {
    padding-block: 0.3em;
  }

  .line {
    display: grid;
    grid-template-columns: var(--ml-inspector-name-width, 40%) minmax(0, 1fr);
    padding: 0.2em var(--_gap);
  }

  .line:focus-within {
    background: color-mix(in srgb, var(--_accent) 6%, transparent);
  }

  [part='name'] {
    padding-block: calc((var(--_height) - 1lh) / 2);
    padding-inline: calc(var(--_indent, 0) * 1em) 0.5em;
    overflow-wrap: anywhere;
    cursor: default;
  }

  :is([part~='default'], [part~='disabled']) [part='name'],
  .note {
    color: var(--_muted);
  }

  .editor {
    display: flex;
    align-items: start;
    gap: 0.35em;
  }

  [part~='control'] {
    flex: auto;
    min-inline-size: 0;
    min-block-size: var(--_height);
  }

  ml-checkbox[part~='control'] {
    flex: none;
  }

  /* The hint is for screen readers. Everybody else has the help area and the line's error. */
  [part~='control']::part(hint) {
    display: none;
  }

  [part~='invalid'] [part~='control']::part(field) {
    border-color: var(--_danger);
  }

  input[type='color'] {
    block-size: var(--_height);
    padding: 0.25em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    font: inherit;
    cursor: pointer;
  }

  ::-webkit-color-swatch-wrapper {
    padding: 0;
  }

  ::-webkit-color-swatch {
    border: 0;
    border-radius: calc(var(--_radius) / 2);
  }

  ::-moz-color-swatch {
    border: 0;
    border-radius: calc(var(--_radius) / 2);
  }

  input[type='color']:disabled,
  [part~='ambiguous'] input[type='color'] {
    opacity: 0.35;
  }

  .note {
    align-self: center;
    white-space: nowrap;
  }

  .button {
    flex: none;
    min-inline-size: var(--_height);
    padding: 0 0.4em;
  }

  [part='error'] {
    grid-column: 2;
    margin: 0.2em 0;
    color: var(--_danger);
    font-size: 0.9em;
    overflow-wrap: anywhere;
  }

  [part='empty'] {
    margin: 0;
    color: var(--_muted);
    text-align: center;
  }

  [part='help'] {
    flex: none;
    min-block-size: calc(3lh + var(--_gap) * 2);
    padding: var(--_gap);
    background: var(--_subtle);
    color: var(--_muted);
    font-size: 0.925em;
    overflow-wrap: anywhere;
  }

  strong {
    display: block;
    color: var(--_text);
    font-weight: 600;
  }

  [part='empty'] span {
    display: block;
    padding: 2em var(--_gap);
  }

  @media (forced-colors: active) {
    [part='category']::before {
      background: ButtonText;
    }
  }
`;
