export interface Caption {
  /** Without the marks. */
  text: string;
  /** Where in `text` the mnemonic is, or -1. */
  mnemonicAt: number;
}

/** `~` marks the next character as the mnemonic, and `~~` is one tilde. */
export function parseCaption(marked: string): Caption {
  let mnemonicAt = -1;
  let dropped = 0;
  const text = marked.replace(/~(.)/gs, (_, next: string, index: number) => {
    if (next !== '~' && mnemonicAt < 0) mnemonicAt = index - dropped;
    dropped++;
    return next;
  });
  return { text, mnemonicAt };
}

/** The text before the mnemonic, the mnemonic, and the text after it. */
export function splitCaption({ text, mnemonicAt }: Caption): [string, string, string] {
  if (mnemonicAt < 0) return [text, '', ''];
  const [key = ''] = text.slice(mnemonicAt);
  return [text.slice(0, mnemonicAt), key, text.slice(mnemonicAt + key.length)];
}
