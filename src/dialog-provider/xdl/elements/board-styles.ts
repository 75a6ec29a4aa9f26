import { css } from 'lit';

/** Fits the dialog around its board, and the kit's controls into the rectangles of a file. */
export const boardStyles = css`
  ml-dialog[data-xdl] {
    &::part(dialog) {
      inline-size: fit-content;
      overflow: clip;
    }

    &::part(body) {
      gap: 0;
      padding: 0.25em;
    }

    &::part(header),
    &::part(error) {
      contain: inline-size;
    }

    &::part(header) {
      flex-wrap: nowrap;
      justify-content: end;
      padding: 0 0.9em;
      background: var(--_subtle);
    }

    &::part(heading) {
      padding-block: 0.6em;
      font-size: 1em;
    }

    &[data-xdl='untitled']::part(header),
    &[inline] > [slot='actions'] {
      display: none;
    }

    & > button[slot='actions'] {
      margin-inline-end: -0.3em;
      padding: 0.3em;
      border: 0;
      background: none;
      color: var(--_muted);
      font: inherit;
      font-size: 1.25em;
      line-height: 1;
      cursor: pointer;
    }
  }

  ml-xdl-board {
    /* LibreOffice's unit is about a sixth of its font's size. A wide font gets more room. */
    --_unit: max(0.3ch, 0.17em);
    --_rule: color-mix(in srgb, var(--_border) 55%, transparent);
    position: relative;
    isolation: isolate;
    display: block;
    inline-size: calc(var(--_units-across) * var(--_unit));
    block-size: calc(var(--_units-down) * var(--_unit));
    border-radius: var(--_radius);
    overflow: clip;
    overflow-clip-margin: 3px;
    font-size: var(--ml-xdl-font-size, 0.8125em);
    line-height: 1.25;

    & > div {
      position: absolute;
      inset: 0;
    }

    [data-kind] {
      --ml-control-height: 1.4em;
      --ml-radius: 0.35em;
      --ml-tree-row-height: 1.7em;
      position: absolute;
      z-index: 2;
      box-sizing: border-box;
      line-height: 1.25;

      &::part(hint),
      &[data-no-spin]::part(spin) {
        display: none;
      }

      &::part(label) {
        min-inline-size: 0;
        overflow-x: clip;
        text-overflow: ellipsis;
        white-space: pre;
        font-weight: inherit;
        text-decoration: inherit;
      }

      &[data-multiline]::part(label) {
        white-space: pre-wrap;
      }

      &::part(field) {
        min-block-size: 0;
        max-inline-size: 100%;
      }

      &::part(input) {
        resize: none;
      }

      /* There is no room below a field, so the error floats while the field has the focus. */
      &::part(error) {
        position: absolute;
        inset-block-start: 100%;
        inline-size: max-content;
        max-inline-size: max(100%, 12em);
        border-radius: var(--_radius);
        background: var(--_surface);
        box-shadow: 0 0 0 0.2em var(--_surface);
        font-size: 1em;
        opacity: 0;
        pointer-events: none;
      }

      &:focus-within {
        z-index: 3;

        &::part(error) {
          opacity: 1;
        }
      }
    }

    /* What only frames or names other controls lies beneath them. */
    :is([data-kind='text'], [data-kind='img']) {
      z-index: 1;
    }

    :is([data-kind='titledbox'], [data-kind='fixedline'], [data-kind='frame']) {
      z-index: auto;
    }

    ml-button[data-kind]::part(button) {
      justify-content: var(--_align, center);
      padding-inline: 0.1em;
      font-weight: inherit;
      text-align: var(--_align, center);
    }

    ml-button img {
      max-block-size: 1.2em;
      margin-inline: 0.2em;
      vertical-align: middle;
    }

    :is(ml-checkbox, ml-radio)[data-kind] {
      justify-content: var(--_vertical-align, start);

      &::part(field) {
        flex: none;
        gap: 0.35em;
      }
    }

    u {
      text-underline-offset: 0.15em;
      text-decoration-skip-ink: none;
    }
  }
`;
