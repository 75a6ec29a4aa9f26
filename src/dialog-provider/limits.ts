export const MAX_DIALOG_BYTES = 4 * 2 ** 20;
export const MAX_CONTROLS = 5000;
