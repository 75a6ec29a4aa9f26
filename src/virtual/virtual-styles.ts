import { css } from 'lit';

/** The layout that `VirtualRows` relies on. The host defines `--_row-height`. */
export const virtualStyles = css`
  .virtual-scroller {
    position: relative;
    overflow: auto;
    overflow-anchor: none;
  }

  .virtual-body {
    position: relative;
  }

  .virtual-body > * {
    position: absolute;
    inset-inline: 0;
    block-size: var(--_row-height);
  }
`;
