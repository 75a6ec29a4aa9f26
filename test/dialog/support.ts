import 'ml-elements/dialog';
import type { MlDialog } from 'ml-elements/dialog';
import { mount, settle } from '../support/browser.js';

export const catalogs = {
  en: { title: 'Sign up', account: 'Account', taken: 'That name is taken' },
  de: { title: 'Anmelden', account: 'Konto', taken: 'Der Name ist vergeben' },
  ar: { title: 'التسجيل', account: 'الحساب' },
};

export const WIZARD = `
  <ml-dialog heading-id="title">
    <ml-step name="account" heading-id="account" leave="checkAccount">
      <label>Name <input name="name" required /></label>
      <label><input name="company" type="checkbox" /> Company</label>
    </ml-step>
    <ml-step name="billing" heading="Billing" when="isCompany" enter="enterBilling">
      <label>Seats <input name="seats" type="number" value="3" /></label>
    </ml-step>
    <ml-step name="done" heading="Done">
      <label>Note <input name="note" /></label>
    </ml-step>
  </ml-dialog>`;

/** Mounts a dialog and executes it. */
export async function openDialog(markup: string, handler: object = {}) {
  const { element: dialog, ...page } = await mount<MlDialog>(markup, { catalogs, locale: 'en' });
  dialog.handler = handler;
  const result = dialog.execute();
  await settle();
  const control = (name: string) => dialog.getControl<HTMLInputElement>(name)!;
  return { ...page, dialog, result, control };
}

export function openWizard(handler: object = {}) {
  return openDialog(WIZARD, {
    checkAccount() {},
    enterBilling() {},
    isCompany: (dialog: MlDialog) => dialog.values.company,
    ...handler,
  });
}

export const progressOf = (dialog: MlDialog) => [
  ...dialog.shadowRoot!.querySelectorAll<HTMLButtonElement>('[part~=step]'),
];
