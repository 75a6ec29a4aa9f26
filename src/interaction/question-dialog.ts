import { render } from 'lit';
import { LanguageController } from '../text/language-controller.js';
import { hostFor, rendersChildren, type Place } from './place.js';
import { questionStyles } from './question-styles.js';
import { renderQuestion } from './question-view.js';
import { findFault, type Choice, type Fault, type FieldValues, type Question } from './question.js';
import type { InteractionResult } from './types.js';

/** The parent's listeners would take these for those of its own controls. */
const PRIVATE_EVENTS = ['click', 'input', 'change', 'submit', 'keydown', 'keypress', 'keyup'];

function adoptStyles(): void {
  const sheet = questionStyles.styleSheet!;
  if (!document.adoptedStyleSheets.includes(sheet)) document.adoptedStyleSheets.push(sheet);
}

/** Shows one question in an `<ml-dialog>`, and leaves nothing of it in the page afterwards. */
export class QuestionDialog {
  readonly #question: Question;
  /** Carries the parent's locale to wherever the dialog has to go. */
  readonly #provider = document.createElement('ml-provider');
  readonly #dialog = document.createElement('ml-dialog');
  readonly #texts = new LanguageController(this.#dialog, () => this.#render());
  #fault: Fault | undefined;
  #result: InteractionResult | undefined;
  #closed: Promise<unknown> | undefined;

  constructor(question: Question) {
    this.#question = question;
    this.#dialog.className = 'ml-interaction';
    this.#dialog.alert = true;
    // A stray click on the backdrop must not answer for the user. Escape is handled below.
    this.#dialog.locked = true;
    this.#provider.style.setProperty('display', 'contents');
    this.#provider.append(this.#dialog);
    for (const type of PRIVATE_EVENTS) {
      this.#provider.addEventListener(type, (event) => event.stopPropagation());
    }
  }

  /** Resolves to the answer. If the page removes the dialog, that is the same as Escape. */
  async show(place: Place, withdrawn: AbortSignal): Promise<InteractionResult> {
    withdrawn.throwIfAborted();
    const listeners = new AbortController();
    const options = { signal: listeners.signal };
    withdrawn.addEventListener('abort', () => this.#close(), options);
    // A key goes to the body while nothing has the focus.
    for (const target of [this.#provider as HTMLElement, document.body]) {
      target.addEventListener('keydown', (event) => this.#onKeyDown(event), options);
    }
    const visibility = new IntersectionObserver(() => this.#stayVisible(place));
    try {
      adoptStyles();
      this.#provider.manager = place.manager;
      hostFor(place).append(this.#provider);
      this.#closed = this.#dialog.execute();
      // As in the browser's own prompt, typing replaces a suggested answer.
      this.#dialog.querySelector<HTMLInputElement>('input[autofocus]')?.select();
      for (const child of this.#dialog.children) visibility.observe(child);
      // A move closes the dialog too, but executes it again.
      while (this.#dialog.open) await this.#closed;
      return this.#result ?? { continuation: this.#question.escape };
    } finally {
      visibility.disconnect();
      listeners.abort();
      this.#close();
    }
  }

  /** If the page has hidden what holds the dialog, it moves out: unseen, it would block the page. */
  #stayVisible(place: Place): void {
    if (!this.#dialog.open || rendersChildren(this.#provider)) return;
    const host = hostFor(place);
    if (host === this.#provider.parentNode) return;
    const typed = this.#emptyFields();
    host.append(this.#provider);
    for (const [input, value] of typed) input.value = value;
    this.#closed = this.#dialog.execute();
  }

  /** Comes before each closing, as `ml-close` carries the fields' values. Returns what they held. */
  #emptyFields(): Map<HTMLInputElement, string> {
    const inputs = [...this.#dialog.querySelectorAll('input')];
    const typed = new Map(inputs.map((input) => [input, input.value]));
    for (const input of inputs) input.value = '';
    return typed;
  }

  #close(result?: InteractionResult): void {
    this.#result ??= result;
    this.#emptyFields();
    this.#dialog.dispose();
    this.#provider.remove();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const isHere = event.target === document.body || event.composedPath().includes(this.#dialog);
    if (event.key !== 'Escape' || event.isComposing || !isHere) return;
    // Otherwise the same key would go on to close a wizard below.
    event.preventDefault();
    if (!event.repeat) this.#close();
  }

  #choose({ continuation, isDefault }: Choice): void {
    const form = this.#dialog.querySelector('form');
    // A real submission is what makes a password manager offer to save.
    if (form && isDefault) form.requestSubmit();
    else this.#close({ continuation });
  }

  #submit(event: SubmitEvent): void {
    event.preventDefault();
    const { fields = [], choices } = this.#question;
    const form = event.target as HTMLFormElement;
    const values = Object.fromEntries(new FormData(form)) as FieldValues;
    const fault = findFault(fields, values);
    if (fault) {
      this.#showFault(fault);
      return (form.elements.namedItem(fault.field.name) as HTMLInputElement).focus();
    }
    const answers = fields
      .filter((field) => !field.repeats)
      .map(({ name }) => [name, values[name]]);
    const { continuation } = choices.find((choice) => choice.isDefault)!;
    this.#close({ continuation, ...(Object.fromEntries(answers) as FieldValues) });
  }

  #showFault(fault: Fault | undefined): void {
    this.#fault = fault;
    this.#render();
  }

  #render(): void {
    const question = this.#question;
    const texts = this.#texts;
    const text = (id: string): string =>
      texts.manager.find(id) ? texts.text(id, question.args) : id;
    if (question.heading) this.#dialog.heading = text(question.heading);
    else this.#dialog.ariaLabel = text(question.lines[0] ?? question.fields?.[0]?.label ?? '');
    const content = renderQuestion({
      question,
      fault: this.#fault,
      locale: texts.locale,
      text,
      choose: (choice) => this.#choose(choice),
      onSubmit: (event) => this.#submit(event),
      onInput: () => this.#showFault(undefined),
    });
    render(content, this.#dialog);
  }
}
