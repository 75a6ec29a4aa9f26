import { css } from 'lit';

// The host's height is `fit-content` so that a grid row does not stretch it. A height that the
// page gives it wins, and the field then takes up the difference.
export const controlStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-inline-size: 0;
    block-size: fit-content;
    line-height: 1.35;
    text-align: start;
  }

  #label {
    align-self: start;
    margin-block-end: 0.4em;
    font-size: 0.9em;
    font-weight: 500;
  }

  :host([required]) #label::after {
    content: ' *' / '';
    color: var(--_danger);
  }

  :host(:disabled) #label {
    color: var(--_muted);
  }

  #hint,
  .shown {
    margin-block-start: 0.4em;
    color: var(--_muted);
    font-size: 0.85em;
  }

  .shown {
    color: var(--_danger);
  }
`;
