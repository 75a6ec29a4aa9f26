import {
  isLiteralElement,
  isPluralElement,
  isPoundElement,
  isSelectElement,
  type MessageFormatElement,
} from '@formatjs/icu-messageformat-parser';

export type MessageArgument = Extract<MessageFormatElement, { value: string }>;

/** Each use of an argument in a parsed message, those inside branches included. */
export function argumentsOf(elements: readonly MessageFormatElement[]): MessageArgument[] {
  return elements.flatMap((element) => {
    if (isLiteralElement(element) || isPoundElement(element)) return [];
    return [element, ...argumentsOf(branchContents(element))];
  });
}

/** Whether the reader sees the value. An argument that only picks a branch is not shown. */
export function isShown(argument: MessageArgument): boolean {
  if (isPluralElement(argument)) return branchContents(argument).some(isPoundElement);
  return !isSelectElement(argument);
}

function branchContents(element: MessageFormatElement): MessageFormatElement[] {
  if (!isPluralElement(element) && !isSelectElement(element)) return [];
  return Object.values(element.options).flatMap(({ value }) => value);
}
