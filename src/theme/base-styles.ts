import { css } from 'lit';
import { tokens } from './tokens.js';

/** What every element with a shadow root starts from. */
export const baseStyles = css`
  ${tokens}

  :host {
    color: var(--_text);
    font-family: var(--ml-font-family, inherit);
  }

  :host,
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }

  .visually-hidden {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
