import { colors, font, placement, setStyles, type Size } from './appearance.js';
import { bindControlEvents } from './bind-events.js';
import { ControlCaption } from './control-caption.js';
import { createControl, type BuildContext, type ControlElement } from './create-control.js';
import type { Control } from './description.js';
import { boxAround, findLabels, inTabOrder, needsLabel, radioRuns } from './tab-order.js';

/** Puts controls on a board, in the order in which Tab visits them. */
export class BoardBuilder {
  readonly captions = new Map<HTMLElement, ControlCaption>();

  readonly #context: BuildContext;
  readonly #elements = new Map<Control, ControlElement>();

  constructor(context: BuildContext) {
    this.#context = context;
  }

  fill(container: HTMLElement, controls: readonly Control[], size: Size): void {
    const ordered = inTabOrder(controls);
    for (const control of ordered) container.append(this.#build(control, size));
    const labels = findLabels(ordered);
    for (const field of ordered.filter(needsLabel)) this.#nameField(field, labels.get(field));
    for (const run of radioRuns(ordered)) {
      const first = run[0]!;
      this.#group(run, boxAround(ordered, first) ?? labels.get(first));
    }
  }

  #build(control: Control, container: Size): ControlElement {
    const { strings } = this.#context;
    const { kind, style, helpText, children } = control;
    const element = createControl(control, this.#context);
    this.#elements.set(control, element);
    setStyles(element, { ...placement(control, container), ...font(style), ...colors(style) });
    bindControlEvents(element, control);

    if (helpText) {
      strings.bind(element, 'title', () => strings.resolve(helpText));
      // The hint is not shown, but describes the control to a screen reader.
      if ('hint' in element) strings.bind(element, 'hint', () => strings.resolve(helpText));
    }
    if (control.label !== undefined) {
      const caption = new ControlCaption(element, control, strings);
      this.captions.set(element, caption);
      if (kind === 'button' || kind === 'checkbox' || kind === 'radio') {
        this.#keepName(element, caption, () => (caption.text ? '' : this.#lastResort(control)));
      }
    }

    // Pages keep the order of the file, by which a multipage counts them.
    if (kind === 'multipage') element.append(...children.map((page) => this.#build(page, control)));
    else this.fill(element, children, kind === 'page' ? container : control);
    return element;
  }

  #nameField(control: Control, label: Control | undefined): void {
    const field = this.#elements.get(control)!;
    const caption = this.#captionOf(label);
    this.#keepName(field, caption, () => caption?.text.trim() || this.#lastResort(control));
    if (label?.kind !== 'text') return;
    this.#elements.get(label)!.addEventListener('click', () => field.focus());
  }

  #group(run: Control[], label: Control | undefined): void {
    const radios = run.map((control) => this.#elements.get(control)!);
    const group = document.createElement('ml-radio-group');
    radios[0]!.before(group);
    group.append(...radios);
    const caption = this.#captionOf(label);
    this.#keepName(group, caption, () => caption?.text ?? '');
  }

  #keepName(element: HTMLElement, caption: ControlCaption | undefined, name: () => string): void {
    const update = (): void => void (element.ariaLabel = name() || null);
    caption?.watch(update);
    this.#context.strings.watch(update);
  }

  #captionOf(label: Control | undefined): ControlCaption | undefined {
    return label && this.captions.get(this.#elements.get(label)!);
  }

  /** The accessible name of a control that nothing on the screen names. */
  #lastResort({ helpText, name }: Control): string {
    return this.#context.strings.resolve(helpText) || name;
  }
}
