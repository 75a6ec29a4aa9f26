let isPressed = false;
const waiting: (() => void)[] = [];

function release(): void {
  for (const action of waiting.splice(0)) action();
}

function track({ type }: Event): void {
  isPressed = type === 'mousedown';
  // Not every press ends in a click that reaches the window.
  if (!isPressed && waiting.length) setTimeout(release);
}

export function watchMousePresses(): void {
  window.addEventListener('click', release);
  // A drag and a native drop-down both swallow the `mouseup`.
  for (const type of ['mousedown', 'mouseup', 'dragend', 'keydown']) {
    window.addEventListener(type, track, true);
  }
}

/** Holds back what shifts the layout, so that a button does not move away under a click. */
export function afterMousePress(action: () => void): void {
  if (isPressed) waiting.push(action);
  else action();
}

/** A `mousedown` listener for what is clicked while the focus stays in the input. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}
