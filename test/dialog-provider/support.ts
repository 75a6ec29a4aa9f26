import type { MlDialog } from 'ml-elements/dialog';
import { DialogProvider, type DialogArguments } from 'ml-elements/dialog-provider';
import { mount, settle } from '../support/browser.js';

type Attributes = Record<string, string | number | boolean | undefined>;

const written = (attributes: Attributes) =>
  Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      const text = String(value).replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
      return ` dlg:${name}="${text}"`;
    })
    .join('');

export const element = (kind: string, attributes: Attributes = {}, ...content: string[]) =>
  `<dlg:${kind}${written(attributes)}>${content.join('')}</dlg:${kind}>`;

/** A control. Unless it says otherwise, it is put in the given row of the dialog. */
export const control = (kind: string, id: string, more: Attributes = {}, ...content: string[]) => {
  const { row = 0, ...attributes } = more;
  const place = { left: 10, top: 4 + Number(row) * 16, width: 80, height: 14 };
  return element(kind, { id, ...place, ...attributes }, ...content);
};

export const on = (event: string, method: string) =>
  `<script:event script:event-name="on-${event}" script:macro-name="vnd.sun.star.UNO:${method}" script:language="UNO"/>`;

export const items = (...values: (string | Attributes)[]) =>
  element(
    'menupopup',
    {},
    ...values.map((value) => element('menuitem', typeof value === 'string' ? { value } : value)),
  );

/** An `.xdl` file whose first control is on line 3, and each other one on the next line. */
export const xdl = (controls: string[], attributes: Attributes = {}, head = '') =>
  `<dlg:window xmlns:dlg="http://openoffice.org/2000/dialog" xmlns:script="http://openoffice.org/2000/script"${written({ id: 'Test', title: 'Test', left: 0, top: 0, width: 200, height: 160, ...attributes })}>${head}
<dlg:bulletinboard>
${controls.join('\n')}
</dlg:bulletinboard>
</dlg:window>`;

/** A provider that reads `files` by their paths, and lists what it was asked for. */
export function providerOf(files: Record<string, string | Uint8Array>, libraries = {}) {
  const requests: string[] = [];
  const loadFile = (url: string) => {
    const path = new URL(url).pathname.slice(1);
    requests.push(path);
    return files[path];
  };
  return { provider: new DialogProvider({ loadFile, libraries }), requests };
}

/** A handler that takes every name. */
export function recorder() {
  const calls: string[] = [];
  const callHandlerMethod = (_dialog: MlDialog, _event: Event, name: string) => !!calls.push(name);
  return { calls, callHandlerMethod };
}

interface OpenOptions extends DialogArguments {
  files?: Record<string, string | Uint8Array>;
  locale?: string;
}

/** Opens an `.xdl` dialog modally. It goes with its provider after the test. */
export async function open(file: string, { files, locale = 'en-US', ...args }: OpenOptions = {}) {
  const { provider: parentWindow, manager } = await mount('', { locale });
  const { provider, requests } = providerOf({ 'Test.xdl': file, ...files });
  const handler = recorder();
  const dialog = await provider.createDialogWithArguments('/Test.xdl', {
    parentWindow,
    eventHandler: handler,
    ...args,
  });
  const result = dialog.execute();
  await dialog.updateComplete;
  await Promise.all(dialog.shadowRoot!.getAnimations().map(({ finished }) => finished));
  await settle();
  const get = (name: string) => dialog.getControl<any>(name);
  return { dialog, get, result, manager, requests, calls: handler.calls };
}
