// Each mistake must be a compile error, or its `@ts-expect-error` is one.
import type {} from 'ml-elements/jsx';

const dialog = document.createElement('ml-dialog');
dialog.addEventListener('ml-step-change', (event) => event.step.toFixed());
// @ts-expect-error A step is a number.
dialog.step = 'two';
// @ts-expect-error This event has no step.
dialog.addEventListener('ml-close', (event) => event.step);
// @ts-expect-error It is a boolean.
export const locked = <ml-dialog locked="yes" />;
// @ts-expect-error There is no such tag.
export const unknown = <ml-wizard />;
