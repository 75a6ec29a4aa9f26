// What every element test needs: real input, waiting, and a page with texts.
import { fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { LanguageManager, type LanguageManagerOptions, type MlProvider } from 'ml-elements/text';

export { expect } from '@open-wc/testing';

/** Waits for a state that arrives asynchronously. The limit is generous and measures nothing. */
export function until(condition: () => unknown): Promise<void> {
  return waitUntil(condition, `Never true: ${condition}`, { interval: 10, timeout: 10_000 });
}

export const settle = nextFrame;

/** Puts `markup` inside an `<ml-provider>` whose manager is ready. It is removed after the test. */
export async function mount<T = any>(markup: string, options: LanguageManagerOptions = {}) {
  const manager = new LanguageManager(options);
  const provider = await fixture<MlProvider>('<ml-provider></ml-provider>');
  provider.manager = manager;
  provider.innerHTML = markup;
  await manager.ready;
  await settle();
  return { provider, manager, element: provider.firstElementChild as T };
}

export function centerOf(element: Element): [number, number] {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export async function click(element: Element): Promise<void> {
  await sendMouse({ type: 'click', position: centerOf(element) });
  await settle();
}

export async function type(text: string): Promise<void> {
  await sendKeys({ type: text });
  await settle();
}

/** Presses each key in turn. Write the space bar as `' '`, and a chord as `'Shift+Tab'`. */
export async function press(...chords: string[]): Promise<void> {
  for (const chord of chords) {
    const modifiers = chord.split(/\+(?=.)/);
    const key = modifiers.pop()!;
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: key });
    for (const up of modifiers.reverse()) await sendKeys({ up });
  }
  await settle();
}

export function part<T = HTMLElement>(host: Element, name: string): T {
  return host.shadowRoot!.querySelector(`[part~="${name}"]`) as T;
}

/** The focused element, inside shadow roots too. */
export function focused(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Collects the events of one type. An `ml-error` is also kept out of the console. */
export function record<T = any>(target: EventTarget, eventType: string): T[] {
  const events: T[] = [];
  target.addEventListener(eventType, (event) => {
    events.push(event as T);
    if (eventType === 'ml-error') event.preventDefault();
  });
  return events;
}

/** The reason a promise rejects with. It fails if the promise resolves. */
export function rejection(promise: Promise<unknown>): Promise<any> {
  return promise.then(
    () => Promise.reject(new Error('Expected a rejection')),
    (error) => error,
  );
}

export function deferred<T = unknown>() {
  let resolve!: (value: T) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<T>((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}
