import { adoptStyles, css, html, render } from 'lit';
import { baseStyles } from '../../theme/base-styles.js';
import { buttonStyles } from '../../theme/button-styles.js';
import type { Words } from '../words.js';
import { topModal } from './flat-tree.js';
import type { Target } from './text-finder.js';

const styles = css`
  .layer {
    inline-size: 100%;
    block-size: 100%;
    padding: 0;
    border: 0;
    overflow: hidden;
    background: none;
    color: inherit;
    pointer-events: none;
  }

  .frame {
    position: fixed;
    border-radius: 2px;
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
    background: color-mix(in srgb, var(--_accent) 15%, transparent);
  }

  .bar {
    position: fixed;
    inset: auto 0.5rem 0.5rem;
    display: flex;
    align-items: center;
    gap: 1em;
    max-inline-size: 44rem;
    margin-inline: auto;
    padding: 0.6em 1em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    outline: none;
    background: var(--_surface);
    box-shadow: var(--_shadow);
    font-size: 0.875rem;
  }

  .bar div {
    flex: 1;
    min-inline-size: 0;
  }

  p {
    margin: 0;
  }

  [role='status'] {
    block-size: 1lh;
    overflow: hidden;
    color: var(--_accent);
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  button {
    pointer-events: auto;
  }
`;

/** What pick mode shows above the page: a frame around a text, a hint, and a way out. */
export class PickBar {
  readonly element = document.createElement('div');

  readonly #root = this.element.attachShadow({ mode: 'open' });
  readonly #words: Words;
  readonly #cancel: () => void;

  constructor(words: Words, cancel: () => void) {
    this.#words = words;
    this.#cancel = cancel;
    this.element.style.display = 'contents';
    adoptStyles(this.#root, [baseStyles, buttonStyles, styles]);
  }

  show(target: Target | undefined, text: string): void {
    const words = this.#words;
    render(
      html`<div class="layer" popover="manual" lang=${words.locale} dir=${words.texts.direction}>
        <div class="frame" ?hidden=${!target}></div>
        <div
          class="bar"
          role="dialog"
          tabindex="-1"
          aria-label=${words.say('pick')}
          aria-describedby="hint"
        >
          <div>
            <p id="hint">${words.say('pickHint')}</p>
            <p role="status">${target ? html`<bdi>${target.id}</bdi>: <bdi>${text}</bdi>` : ''}</p>
          </div>
          <button class="button" @click=${this.#cancel}>${words.texts.text('ml.cancel')}</button>
        </div>
      </div>`,
      this.#root,
    );
    this.#stayOnTop();
    if (!target) return;
    const box = target.element.getBoundingClientRect();
    for (const name of ['left', 'top', 'width', 'height'] as const) {
      this.#find('.frame').style.setProperty(name, `${box[name]}px`);
    }
  }

  /** Outside an open modal dialog, the bar would be inert and hidden from screen readers. */
  #stayOnTop(): void {
    const parent = topModal() ?? document.body;
    if (this.element.parentNode === parent) return;
    parent.append(this.element);
    this.#find('.layer').showPopover();
    this.#find('.bar').focus({ preventScroll: true });
  }

  #find(selector: string): HTMLElement {
    return this.#root.querySelector(selector)!;
  }
}
