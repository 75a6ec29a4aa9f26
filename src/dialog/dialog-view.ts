import { html, nothing, type TemplateResult } from 'lit';
import type { LanguageController } from '../text/language-controller.js';
import { isStepElement, type DialogSteps, type Step } from './dialog-steps.js';
import { localizedText } from './localized-text.js';

/** What the view reads of its element. */
interface Shown {
  heading?: string;
  headingId?: string;
  ariaLabel: string | null;
  alert: boolean;
  locked: boolean;
  noFooter: boolean;
  busy: boolean;
}

/** @param failure What a handler threw: a message, or the id of one. */
export function renderDialog(
  dialog: Shown,
  steps: DialogSteps,
  texts: LanguageController,
  failure: string,
): TemplateResult {
  const heading = localizedText(dialog.headingId, dialog.heading);
  const hasHeading = heading !== nothing;
  const goTo = (step: Step): unknown => dialog.busy || steps.flow.goTo(step);
  return html`
    <dialog
      part="dialog"
      tabindex="-1"
      role=${dialog.alert ? 'alertdialog' : nothing}
      aria-labelledby=${hasHeading ? 'heading' : nothing}
      aria-label=${dialog.ariaLabel ?? nothing}
      aria-describedby=${dialog.alert ? 'body' : nothing}
      closedby=${dialog.locked ? 'none' : nothing}
    >
      <div part="header" class=${hasHeading ? 'header titled' : 'header'}>
        <h2 part="heading" id="heading" ?hidden=${!hasHeading}>${heading}</h2>
        <span class="busy" role="status">
          ${
            dialog.busy
              ? html`<span class="spinner"></span
                  ><span class="visually-hidden">${texts.text('ml.busy')}</span>`
              : nothing
          }
        </span>
        <slot name="actions"></slot>
      </div>
      ${renderProgress(steps, texts, goTo)}
      <div part="body" class="body" id="body" aria-busy=${dialog.busy || nothing}>
        <slot></slot>
      </div>
      ${
        failure
          ? html`<p part="error" class="error" role="alert" dir="auto">
              ${texts.manager.find(failure) ? texts.text(failure) : failure}
            </p>`
          : nothing
      }
      <div part="footer" class="footer" ?hidden=${dialog.noFooter}>
        <slot name="footer"
          >${dialog.noFooter ? nothing : renderButtons(steps, texts, dialog.busy)}</slot
        >
      </div>
    </dialog>
  `;
}

/** The progress header. A step that the user has been to can be clicked. */
function renderProgress(
  { flow, hasElements }: DialogSteps,
  texts: LanguageController,
  goTo: (step: Step) => void,
): TemplateResult | typeof nothing {
  const { route, current, visited } = flow;
  if (!hasElements || route.length < 2 || current === undefined) return nothing;
  const position = route.indexOf(current);

  const renderStep = (step: HTMLElement, index: number): TemplateResult => {
    const number = (index + 1).toLocaleString(texts.locale);
    const heading = localizedText(step.getAttribute('heading-id'), step.getAttribute('heading'));
    return html`<li>
      <button
        part="step"
        class=${index < position ? 'step done' : 'step'}
        aria-current=${index === position ? 'step' : nothing}
        tabindex=${index === position ? -1 : nothing}
        ?disabled=${index > position && !visited.has(step)}
        @click=${() => goTo(step)}
      >
        ${heading === nothing ? texts.text('ml.step', { number }) : heading}
      </button>
    </li>`;
  };
  return html`<ol part="progress" aria-label=${texts.text('ml.progress')}>
    ${route.filter(isStepElement).map(renderStep)}
  </ol>`;
}

/** The stock buttons. Next turns into Finish in place, so that it keeps the focus. */
function renderButtons(
  { flow, hasElements }: DialogSteps,
  texts: LanguageController,
  isBusy: boolean,
): TemplateResult {
  const hasSteps = flow.steps.length > 1;
  const isLast = flow.following === undefined;
  const forward = isLast ? (hasSteps || hasElements ? 'finish' : 'ok') : 'next';
  return html`
    <button part="button cancel" class="button quiet" data-dialog="cancel">
      ${texts.text('ml.cancel')}
    </button>
    <button
      part="button back"
      class="button"
      data-dialog="back"
      ?hidden=${!hasSteps}
      ?disabled=${flow.preceding === undefined}
      aria-disabled=${isBusy || nothing}
    >
      ${texts.text('ml.back')}
    </button>
    <button
      part="button ${forward}"
      class="button primary"
      data-dialog=${isLast ? 'ok' : 'next'}
      aria-disabled=${isBusy || nothing}
    >
      ${texts.text(`ml.${forward}`)}
    </button>
  `;
}
