import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import 'ml-elements/controls';
import { DialogProvider } from 'ml-elements/dialog-provider';

const SAMPLE = import.meta.glob<string>('../demo/xdl/sample/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const control = (kind: string, place: number[], attributes = '', content = '') => {
  const [left, top, width, height] = place;
  return `<dlg:${kind} dlg:id="${kind}-${left}-${top}" dlg:left="${left}" dlg:top="${top}"
    dlg:width="${width}" dlg:height="${height}" ${attributes}>${content}</dlg:${kind}>`;
};
const board = (...controls: string[]) =>
  `<dlg:bulletinboard>${controls.join('')}</dlg:bulletinboard>`;
const row = (top: number, label: string, kind: string, attributes = '', height = 14) =>
  control('text', [6, top, 44, 14], `dlg:value="${label}" dlg:valign="center"`) +
  control(kind, [52, top, 80, height], attributes);
const page = (left: number, title: string, text: string) =>
  control(
    'page',
    [left, 0, 0, 0],
    `dlg:title="${title}"`,
    board(control('checkbox', [6, 6, 90, 10], `dlg:value="${text}"`)),
  );

/** The kinds of control for which the kit has no element of its own. */
const OTHER_KINDS = `<dlg:window xmlns:dlg="http://openoffice.org/2000/dialog" dlg:id="Kinds"
  dlg:width="256" dlg:height="124" dlg:title="More kinds of control">${board(
    row(6, '~File:', 'filecontrol'),
    row(24, '~Position:', 'scrollbar', 'dlg:curpos="30"'),
    row(42, '~Zoom:', 'spinbutton'),
    row(60, 'Picture:', 'img', '', 20),
    row(84, '~Table:', 'table', '', 34),
    control('fixedline', [136, 6, 4, 112], 'dlg:align="vertical"'),
    control(
      'multipage',
      [144, 6, 106, 52],
      '',
      board(page(0, 'General', 'Start with the system'), page(1, 'Updates', 'Check every day')),
    ),
    control(
      'frame',
      [144, 64, 106, 54],
      '',
      '<dlg:title dlg:value="Frame"/>' +
        board(control('linklabel', [6, 14, 90, 10], 'dlg:value="A link"')),
    ),
  )}</dlg:window>`;

const SIGN_IN = `<ml-dialog heading="Sign in">
  <ml-text-field name="email" type="email" label="Email" required></ml-text-field>
  <ml-checkbox name="stay" label="Stay signed in"></ml-checkbox>
</ml-dialog>`;

const FILES: Record<string, string> = { 'Kinds.xdl': OTHER_KINDS, 'sign-in.html': SIGN_IN };
const provider = new DialogProvider({
  loadFile(url) {
    const name = url.split('/').pop()!;
    return FILES[name] ?? SAMPLE[`../demo/xdl/sample/${name}`];
  },
});
const handler = { callHandlerMethod: () => true };

function containerWindow(url: string): StoryObj {
  // Lit gives the element before it is in the page.
  const fill = (parent?: Element) =>
    requestAnimationFrame(() => {
      if (parent?.isConnected) void provider.createContainerWindow(url, '', parent, handler);
    });
  return { render: () => html`<div ${ref(fill)}></div>` };
}

async function execute({ currentTarget }: Event) {
  const args = { parentWindow: currentTarget as Element, eventHandler: handler };
  const dialog = await provider.createDialogWithArguments('Labels.xdl', args);
  await dialog.execute();
  dialog.dispose();
}

export default { title: 'Dialog provider' } satisfies Meta;

export const LibreOfficeDialog = containerWindow('Labels.xdl');
export const OtherKindsOfControl = containerWindow('Kinds.xdl');
export const HtmlFile = containerWindow('sign-in.html');
export const Modal: StoryObj = {
  render: () => html`<ml-button label="Print labels…" @click=${execute}></ml-button>`,
};
