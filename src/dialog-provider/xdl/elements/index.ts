import { define } from '../../../text/define.js';
import { XdlBoard } from './xdl-board.js';
import { XdlBox } from './xdl-box.js';
import { XdlFileField } from './xdl-file-field.js';
import { XdlImage } from './xdl-image.js';
import { XdlLabel, XdlLink } from './xdl-label.js';
import { XdlLine } from './xdl-line.js';
import { XdlMultiPage, XdlPage } from './xdl-pages.js';
import { XdlScrollBar, XdlSpinButton } from './xdl-range.js';
import { XdlTable } from './xdl-table.js';

const ELEMENTS = {
  'ml-xdl-board': XdlBoard,
  'ml-xdl-box': XdlBox,
  'ml-xdl-file-field': XdlFileField,
  'ml-xdl-image': XdlImage,
  'ml-xdl-label': XdlLabel,
  'ml-xdl-line': XdlLine,
  'ml-xdl-link': XdlLink,
  'ml-xdl-multipage': XdlMultiPage,
  'ml-xdl-page': XdlPage,
  'ml-xdl-scroll-bar': XdlScrollBar,
  'ml-xdl-spin-button': XdlSpinButton,
  'ml-xdl-table': XdlTable,
};

for (const [tag, element] of Object.entries(ELEMENTS)) define(tag, element);

/** These tags are no part of the public names, so they stay out of `HTMLElementTagNameMap`. */
export type XdlElements = {
  [Tag in keyof typeof ELEMENTS]: InstanceType<(typeof ELEMENTS)[Tag]>;
};
