import { css } from 'lit';

export const progressStyles = css`
  .heading {
    display: flex;
    justify-content: space-between;
    gap: 1em;
  }

  [part='percent'] {
    color: var(--_muted);
    font-size: 0.9em;
  }

  .track {
    position: relative;
    flex: 1 1 0.5em;
    overflow: hidden;
    border-radius: var(--_radius);
    outline: 1px solid transparent;
    background: var(--_line);
  }

  progress,
  .track:has(:indeterminate)::after {
    position: absolute;
    inset-inline-start: 0;
    inline-size: 100%;
    block-size: 100%;
    border: 0;
    background: none;
    appearance: none;
    forced-color-adjust: none;
  }

  ::-webkit-progress-bar {
    background: none;
  }

  ::-webkit-progress-value {
    background: var(--_accent);
  }

  ::-moz-progress-bar {
    background: var(--_accent);
  }

  :indeterminate {
    opacity: 0;
  }

  .track:has(:indeterminate)::after {
    content: '';
    inset-inline-start: 30%;
    inline-size: 40%;
    border-radius: inherit;
    background: var(--_accent);
    animation: sweep calc(var(--_duration) * 10) ease-in-out infinite;
  }

  @keyframes sweep {
    from {
      inset-inline-start: -40%;
    }

    to {
      inset-inline-start: 100%;
    }
  }
`;
