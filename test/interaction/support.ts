import type { MlDialog } from 'ml-elements/dialog';
import { InteractionHandler, type InteractionRequest } from 'ml-elements/interaction';
import type { LanguageManagerOptions } from 'ml-elements/text';
import { click, expect, mount, settle, until } from '../support/browser.js';

export const OFFLINE = { type: 'InteractiveNetworkOffLineException' };
export const LOGIN = { type: 'AuthenticationRequest', ServerName: 'a.example', Realm: 'Files' };
export const RETRY = ['retry', 'abort'];

export const dialogs = () => [...document.querySelectorAll<MlDialog>('ml-dialog.ml-interaction')];

/** The one dialog that is open, once it has the focus. */
export async function shown(): Promise<MlDialog> {
  await until(() => dialogs()[0]?.contains(document.activeElement));
  await Promise.allSettled(
    dialogs()[0]
      .shadowRoot!.getAnimations()
      .map(({ finished }) => finished),
  );
  expect(dialogs()).to.have.length(1);
  return dialogs()[0];
}

const textsOf = (root: Element, selector: string) =>
  [...root.querySelectorAll(selector)].map((element) => element.textContent.trim());

export const linesOf = (dialog: Element) => textsOf(dialog, ':scope > p');
export const buttonsOf = (dialog: Element) => textsOf(dialog, 'ml-button');
export const detailsOf = (dialog: Element) => textsOf(dialog, 'dd');

export async function choose(label: string): Promise<void> {
  const dialog = await shown();
  expect(buttonsOf(dialog)).to.include(label);
  await click(dialog.querySelectorAll('ml-button')[buttonsOf(dialog).indexOf(label)]);
}

/** A handler whose parent is inside a provider, in English unless `options` say otherwise. */
export async function setUp(options: LanguageManagerOptions = {}, markup = '<div></div>') {
  const page = await mount<HTMLElement>(markup, { locale: 'en', ...options });
  const handler = new InteractionHandler({ parent: page.element });

  /** What a request's dialog says. The request is withdrawn afterwards. */
  async function read(request: InteractionRequest, continuations?: string[]) {
    const controller = new AbortController();
    const result = handler.handle({ request, continuations, signal: controller.signal });
    await until(() => dialogs().length);
    const [dialog] = dialogs();
    const { heading, textContent: text } = dialog;
    const content = { heading, text, lines: linesOf(dialog), details: detailsOf(dialog) };
    controller.abort();
    await result.catch(() => {});
    return content;
  }
  return { ...page, parent: page.element, handler, read };
}

export async function isPending(promise: Promise<unknown>): Promise<boolean> {
  return (await Promise.race([promise.then(() => false), settle().then(() => true)])) as boolean;
}
