import { css } from 'lit';

export const pickerStyles = css`
  :host {
    display: inline-flex;
    vertical-align: middle;
  }
`;
