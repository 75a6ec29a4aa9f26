import { ROOT_LOCALE } from '../locale/tag.js';
import type { MessageFault } from '../strings/message-faults.js';
import type { LanguageController } from '../text/language-controller.js';
import type { Translation } from './texts/index.js';

/** The name of one of the editor's own texts, without `ml.editor.`. */
export type Word = keyof Translation extends `ml.editor.${infer Name}` ? Name : never;

/** What the editor says, in the language of its page. */
export class Words {
  readonly texts: LanguageController;
  #names: { locale: string; format: Intl.DisplayNames } | undefined;

  constructor(texts: LanguageController) {
    this.texts = texts;
  }

  /** The page's locale, unless the editor has no words in it. */
  get locale(): string {
    return this.texts.manager.find('ml.editor.texts')?.locale ?? this.texts.locale;
  }

  say(word: Word, args?: Record<string, string | number>): string {
    const formatted = Object.entries(args ?? {}).map(([name, value]): [string, string] => [
      name,
      typeof value === 'number' ? value.toLocaleString(this.locale) : value,
    ]);
    return this.texts.text(`ml.editor.${word}`, args && Object.fromEntries(formatted));
  }

  /** Rounds down, so that 100% means that nothing is left. */
  percent(done: number, total: number): string {
    const share = total ? Math.floor((100 * done) / total) / 100 : 1;
    return share.toLocaleString(this.locale, { style: 'percent' });
  }

  localeName(tag: string): string {
    const { locale } = this;
    if (this.#names?.locale !== locale) {
      this.#names = { locale, format: new Intl.DisplayNames(locale, { type: 'language' }) };
    }
    // `DisplayNames` refuses extensions.
    const { baseName } = new Intl.Locale(tag);
    return tag === ROOT_LOCALE ? tag : (this.#names.format.of(baseName) ?? tag);
  }

  fault(fault: MessageFault): string {
    switch (fault.kind) {
      case 'syntax':
        return this.say('faultSyntax', { position: fault.offset + 1, code: fault.code });
      case 'missing-placeholder':
        return this.say('faultMissing', { name: fault.placeholder });
      case 'extra-placeholder':
        return this.say('faultExtra', { name: fault.placeholder });
      case 'missing-tag':
        return this.say('faultMissing', { name: `<${fault.tag}>` });
      case 'extra-tag':
        return this.say('faultExtra', { name: `<${fault.tag}>` });
      case 'swallowed-placeholder':
        return this.say('faultSwallowed', { name: fault.placeholder });
      case 'missing-plural-forms':
        return this.say('faultPlural', { name: fault.placeholder, forms: fault.forms.join(', ') });
    }
  }
}
