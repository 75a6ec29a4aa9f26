import { css } from 'lit';

/** The suggestions of a combobox. */
export const listStyles = css`
  #listbox {
    inset: auto;
    max-block-size: min(16em, var(--_room));
    margin: 0;
    padding: 0.25em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: inherit;
    box-shadow: 0 0.25em 1em #0a0c1c30;
  }

  [role='option'] {
    padding: 0.4em 0.5em;
    border-radius: calc(var(--_radius) / 2);
    cursor: default;
  }

  [aria-disabled='false']:hover {
    background: var(--_subtle);
  }

  [role='option'][aria-selected='true'] {
    outline: 1px solid transparent;
    background: var(--_accent);
    color: var(--_on-accent);
  }

  [aria-disabled='true'] {
    opacity: 0.5;
  }
`;
