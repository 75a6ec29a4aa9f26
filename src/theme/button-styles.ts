import { css } from 'lit';

/** `.button`, with `.primary` or `.quiet`, and the `.spinner` that shows that something is busy. */
export const buttonStyles = css`
  .button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.5em;
    min-block-size: var(--_height);
    padding: 0 1em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
    font-weight: 500;
    line-height: 1.2;
    cursor: pointer;
    transition: background-color var(--_duration);
  }

  .quiet {
    border-color: transparent;
    background: none;
  }

  .button:hover:enabled {
    background: var(--_subtle);
  }

  .primary {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
  }

  .primary:hover:enabled {
    background: color-mix(in srgb, var(--_accent) 85%, var(--_text));
  }

  .button:disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }

  .spinner {
    flex: none;
    inline-size: 1em;
    block-size: 1em;
    border: 2px solid;
    border-inline-end-color: transparent;
    border-radius: 50%;
    forced-color-adjust: none;
    animation: spin calc(var(--_duration) * 5) linear infinite;
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;
