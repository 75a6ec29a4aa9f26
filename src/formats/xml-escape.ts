const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

const toReference = (character: string): string =>
  REFERENCES[character] ?? `&#${character.charCodeAt(0)};`;

export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, toReference);
}

/** For a value in double quotes. Readers turn tabs and line breaks there into spaces. */
export function escapeAttribute(value: string): string {
  return value.replace(/[&<>"\t\n\r]/g, toReference);
}
