import 'ml-elements/controls';
import { mount, part, record } from '../support/browser.js';

const catalogs = {
  en: { label: 'Label', hint: 'Hint', error: 'Wrong', red: 'Red', green: 'Green', blue: 'Blue' },
  de: { label: 'Titel', hint: 'Hinweis', error: 'Falsch', red: 'Rot', green: 'Grün', blue: 'Blau' },
};

export const OPTIONS = ['red', 'green', 'blue']
  .map((id) => `<ml-option value="${id}" label-id="${id}"></ml-option>`)
  .join('');
export const RADIOS = OPTIONS.replaceAll('ml-option', 'ml-radio');

/** Mounts controls in a form, before a button that can take the focus. `control` is the first. */
export async function mountForm(markup: string, locale = 'en') {
  const { element: form, manager } = await mount<HTMLFormElement>(
    `<form>${markup}<button type="button" id="after">After</button></form>`,
    { catalogs, locale },
  );
  const submits = record<SubmitEvent>(form, 'submit');
  form.addEventListener('submit', (event) => event.preventDefault());
  const events: string[] = [];
  for (const type of ['input', 'change']) form.addEventListener(type, () => events.push(type));
  const control: any = [...form.querySelectorAll('*')].find((each) =>
    /^ml-(?!text$)/.test(each.localName),
  );
  const after = form.querySelector<HTMLElement>('#after')!;
  return { form, control, manager, events, submits, after };
}

export const inputOf = (control: Element) => part<HTMLInputElement>(control, 'input');

/** The text of a part as it is shown, with what is slotted into it. */
export function shown(control: Element, name: string): string {
  const textOf = (node: Node): string => {
    if (node instanceof Text) return node.data;
    const children =
      node instanceof HTMLSlotElement ? node.assignedNodes({ flatten: true }) : node.childNodes;
    return [...children].map(textOf).join('');
  };
  const element = part(control, name);
  return element.checkVisibility() ? textOf(element).trim() : '';
}
