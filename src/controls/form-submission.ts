interface FormMember extends HTMLElement {
  type?: string;
}

/** The types of field of which a form without a submit button may have one, and still submit. */
const TYPED = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

const membersOf = (form: HTMLFormElement): FormMember[] => [...form.elements] as FormMember[];

export function defaultButtonOf(form: HTMLFormElement): HTMLElement | undefined {
  return membersOf(form).find(({ type }) => type === 'submit');
}

/** Whether a `keypress` is Enter in a one-line input. None follows a `keydown` that was prevented. */
export function asksForSubmission(event: KeyboardEvent): boolean {
  const [origin] = event.composedPath();
  const isInField =
    origin instanceof HTMLInputElement &&
    !/^(button|submit|reset|image|file|color)$/.test(origin.type);
  return event.key === 'Enter' && isInField && !event.defaultPrevented;
}

/** HTML's implicit submission, which the browser does not do from inside a shadow root. */
export function submitImplicitly(form: HTMLFormElement): void {
  const button = defaultButtonOf(form);
  if (button) button.click();
  else if (membersOf(form).filter(({ type }) => TYPED.test(type ?? '')).length < 2)
    form.requestSubmit();
}

/** Only a native button can be a form's submitter, so one stands in for the moment. */
export function submitFor(button: HTMLElement & { value: string }, form: HTMLFormElement): void {
  const submitter = document.createElement('button');
  for (const { name, value } of button.attributes) {
    if (/^(name$|form.)/.test(name)) submitter.setAttribute(name, value);
  }
  submitter.value = button.value;
  submitter.hidden = true;
  form.append(submitter);
  form.requestSubmit(submitter);
  submitter.remove();
}
