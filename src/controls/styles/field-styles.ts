import { css } from 'lit';

/** The box around an input, a text area or a select, and the chevrons in it. */
export const fieldStyles = css`
  .field {
    position: relative;
    display: flex;
    flex: auto;
    min-block-size: min(1.5em, 100%);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
  }

  .field:focus-within {
    border-color: var(--_accent);
    outline: 1px solid var(--_accent);
    box-shadow: 0 0 0 4px var(--_tint);
  }

  .field:has([aria-invalid]) {
    --_accent: var(--_danger);
    --_tint: color-mix(in srgb, var(--_danger) 14%, transparent);
    border-color: var(--_danger);
  }

  :host(:is(:disabled, [readonly])) .field {
    background: var(--_subtle);
  }

  :host(:disabled) .field {
    opacity: 0.6;
  }

  #input {
    flex: auto;
    inline-size: 100%;
    min-inline-size: 0;
    margin: 0;
    padding: 0 min(0.75em, var(--_height) * 0.3);
    border: 0;
    border-radius: inherit;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: inherit;
    text-overflow: ellipsis;
    appearance: none;
  }

  /* A strut gives the usual height. Unlike a minimum, it yields to a host that is lower. */
  .field::before {
    content: '';
    block-size: calc(var(--_height) - 2px);
    max-block-size: 100%;
  }

  textarea#input {
    padding-block: 0.5em;
    resize: vertical;
  }

  :host(:dir(rtl)) #input:is([type='email'], [type='url'], [type='tel']):not(:placeholder-shown) {
    direction: ltr;
    text-align: right;
  }

  ::placeholder,
  #input.empty {
    color: var(--_muted);
    opacity: 1;
  }

  select#input:not([size]) {
    padding-inline-end: 2em;
  }

  select#input[size] {
    padding: 0.25em;
  }

  option {
    padding: 0.3em 0.5em;
    background: var(--_surface);
  }

  option:enabled {
    color: var(--_text);
  }

  [size] option {
    border-radius: calc(var(--_radius) / 2);
    background: none;
  }

  /* Browsers keep their own background colour for a selected row, but not over an image. */
  [size] option:checked {
    background: linear-gradient(var(--_accent) 0 0);
    color: var(--_on-accent);
    -webkit-text-fill-color: var(--_on-accent);
  }

  .chevron {
    display: grid;
    flex: none;
    place-content: center;
    inline-size: 2em;
    min-block-size: 0;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_muted);
    font: inherit;
  }

  .chevron::after {
    content: '';
    padding: 0.16em;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    transform: rotate(45deg) translate(-20%, -20%);
  }

  span.chevron {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    pointer-events: none;
  }

  @media (forced-colors: active) {
    [size] option:checked {
      -webkit-text-fill-color: currentColor;
    }
  }
`;
