import type { MlDialog } from '../../dialog/ml-dialog.js';
import { FormatError, IllegalArgumentError } from '../../errors.js';
import { defineElements } from '../define-elements.js';
import type { DialogFile } from '../dialog-file.js';
import { MAX_CONTROLS } from '../limits.js';
import { parseHtml } from './parse-html.js';
import { SafeCopy } from './safe-copy.js';

const CONTROL = /^(button|input|select|textarea|ml-(?!text$|option$|step$).*)$/;

/** The first `<ml-dialog>` of an HTML file, or the one whose id is the URL's fragment. */
export async function buildDialog({ url, name, text }: DialogFile): Promise<MlDialog> {
  const dialogs = [...(await parseHtml(text)).querySelectorAll('ml-dialog')];
  if (!dialogs.length) throw new FormatError(name, 1, 'the file holds no <ml-dialog>');
  const source = dialogs.find(({ id }) => !url.hash || url.hash === `#${encodeURI(id)}`);
  if (!source) throw new IllegalArgumentError(`The URL ${name} names no <ml-dialog> of its file`);

  const tags = [...source.querySelectorAll('*')].map(({ localName }) => localName);
  if (tags.filter((tag) => CONTROL.test(tag)).length > MAX_CONTROLS) {
    const line = text.slice(0, text.search(/<ml-dialog/i)).split('\n').length;
    throw new FormatError(name, line, `<ml-dialog> has more than ${MAX_CONTROLS} controls`);
  }
  await defineElements(tags);

  // Opening is up to the caller.
  source.removeAttribute('open');
  return new SafeCopy(source, url).element(source) as MlDialog;
}
