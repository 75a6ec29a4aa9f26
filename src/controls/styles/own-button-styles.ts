import { css } from 'lit';

/** What `<ml-button>` adds to the theme's button. */
export const ownButtonStyles = css`
  :host {
    display: inline-flex;
    inline-size: fit-content;
    vertical-align: middle;
  }

  .button {
    flex: auto;
    gap: 0;
    min-block-size: 0;
    padding-inline: min(1em, var(--_height) * 0.4);
  }

  /* A strut gives the usual height. Unlike a minimum, it yields to a host that is lower. */
  .button::before {
    content: '';
    block-size: calc(var(--_height) - 2px);
    max-block-size: 100%;
  }

  .spinner {
    margin-inline-end: 0.5em;
  }

  .button[aria-busy] {
    cursor: progress;
  }

  #input[aria-pressed='true'] {
    border-color: var(--_accent);
    background: var(--_tint);
    color: var(--_accent);
    box-shadow: inset 0 0 0 1px;
  }

  @media (forced-colors: active) {
    [aria-pressed='true'] {
      border-width: 3px;
    }

    .spinner {
      color: ButtonText;
    }
  }
`;
