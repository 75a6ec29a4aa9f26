import { css } from 'lit';

/** For the document, since the content is in light DOM. The tokens come from `<ml-dialog>`. */
export const questionStyles = css`
  .ml-interaction {
    --ml-dialog-width: 30rem;
    /* A busy parent often turns the mouse off for all that it holds. */
    pointer-events: auto;

    :is(p, dl, dd, form) {
      margin: 0;
      overflow-wrap: anywhere;
    }

    > p {
      white-space: pre-line;
    }

    .ml-context,
    label {
      font-weight: 500;
    }

    dl {
      display: grid;
      grid-template-columns: fit-content(40%) 1fr;
      gap: 0.35em 1em;
      padding: 0.75em 1em;
      border: 1px solid transparent;
      border-radius: var(--_radius);
      background: var(--_subtle);
      font-size: 0.9em;
    }

    dt {
      color: var(--_muted);
      overflow-wrap: break-word;
    }

    form,
    .ml-field {
      display: grid;
      gap: var(--_space);
    }

    .ml-field {
      gap: 0.3em;
    }

    input {
      box-sizing: border-box;
      inline-size: 100%;
      min-block-size: var(--_height);
      padding: 0 0.75em;
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
      background: var(--_surface);
      color: inherit;
      font: inherit;
    }

    input[hidden] {
      display: none;
    }

    input:focus-visible {
      outline: 2px solid var(--_accent);
      outline-offset: -1px;
    }

    input[aria-invalid] {
      border-color: var(--_danger);
      outline-color: var(--_danger);
    }

    .ml-fault {
      color: var(--_danger);
    }
  }
`;
