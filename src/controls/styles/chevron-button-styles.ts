import { css } from 'lit';

/** The spin buttons of a number field, and the button of a combobox. */
export const chevronButtonStyles = css`
  .chevron:hover:enabled {
    color: var(--_accent);
    cursor: pointer;
  }

  .chevron:disabled {
    opacity: 0.35;
  }

  .spin {
    display: grid;
    grid-template-rows: 1fr 1fr;
    padding-block: 0.15em;
  }

  .increase {
    scale: 1 -1;
  }
`;
