import { css } from 'lit';

export const checkableStyles = css`
  .choice {
    display: flex;
    gap: 0.55em;
    align-self: start;
    min-block-size: 0;
    cursor: pointer;
  }

  :host {
    justify-content: center;
  }

  input {
    display: grid;
    flex: none;
    inline-size: 1.15em;
    block-size: 1.15em;
    margin: calc((1lh - 1.15em) / 2) 0;
    border: 1px solid var(--_border);
    border-radius: min(0.3em, var(--_radius));
    background: var(--_surface);
    font: inherit;
    cursor: inherit;
    appearance: none;
  }

  [type='radio'] {
    --_mark: circle(22%);
    border-radius: 50%;
  }

  [type='checkbox'] {
    --_mark: polygon(16% 53%, 26% 43%, 42% 59%, 75% 24%, 85% 34%, 42% 79%);
  }

  [type='checkbox']:indeterminate {
    --_mark: inset(43% 22%);
  }

  :checked,
  [type='checkbox']:indeterminate {
    border-color: var(--_accent);
    background: var(--_accent);

    &::before {
      content: '';
      background: var(--_on-accent);
      clip-path: var(--_mark);
    }
  }

  input[aria-invalid] {
    border-color: var(--_danger);
  }

  .choice:has(:disabled) {
    opacity: 0.55;
    cursor: not-allowed;
  }

  #hint,
  .shown {
    margin-block-start: 0.15em;
    margin-inline-start: 2em;
  }

  @media (forced-colors: active) {
    input {
      appearance: auto;
    }

    input::before {
      display: none;
    }
  }
`;

export const radioGroupStyles = css`
  #input {
    display: flex;
    flex: auto;
    flex-direction: column;
    gap: 0.5em 1.25em;
  }

  :host([orientation='horizontal']) #input {
    flex-flow: row wrap;
  }
`;
