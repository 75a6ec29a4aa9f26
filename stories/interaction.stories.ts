import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import 'ml-elements/controls';
import { InteractionHandler, type InteractionRequest } from 'ml-elements/interaction';

export default {
  title: 'Interaction',
  parameters: {
    catalogs: {
      en: { show: 'Show again', saving: 'While saving the report:', name: 'New name' },
      de: { show: 'Erneut zeigen', saving: 'Beim Speichern des Berichts:', name: 'Neuer Name' },
      ar: { show: 'عرض مرة أخرى', saving: 'أثناء حفظ التقرير:', name: 'الاسم الجديد' },
    },
  },
} satisfies Meta;

type Ask = (handler: InteractionHandler, signal: AbortSignal) => Promise<unknown>;

/** Asks once when the story appears and again on each click. Leaving it withdraws the question. */
function story(ask: Ask, context?: string): StoryObj {
  let whileShown = new AbortController();
  const run = (parent: Element) => {
    const { signal } = whileShown;
    ask(new InteractionHandler({ parent, context }), signal).catch((error) => {
      if (!signal.aborted) throw error;
    });
  };
  const onRendered = (parent?: Element) => {
    whileShown.abort();
    whileShown = new AbortController();
    if (parent) requestAnimationFrame(() => parent.isConnected && run(parent));
  };
  return {
    render: () =>
      html`<div ${ref(onRendered)}>
        <ml-button
          label-id="show"
          @click=${(event: Event) => run(event.target as Element)}
        ></ml-button>
      </div>`,
  };
}

const raise =
  (request: InteractionRequest, continuations = ['approve', 'abort']): Ask =>
  (handler, signal) =>
    handler.handle({ request, continuations, signal });

export const NetworkError = story(
  raise({ type: 'InteractiveNetworkConnectException', Server: 'example.org' }, ['retry', 'abort']),
);

export const FileErrorWithContext = story(
  raise(
    {
      type: 'InteractiveAugmentedIOException',
      Code: 'CANT_CREATE',
      Arguments: { ResourceName: 'report.ods', Folder: '/shared/2026' },
    },
    ['approve', 'disapprove', 'abort'],
  ),
  'saving',
);

export const Login = story(
  raise({ type: 'AuthenticationRequest', ServerName: 'example.org', Realm: 'Invoices' }),
);

export const NewPassword = story(raise({ type: 'PasswordRequest', Mode: 'PASSWORD_CREATE' }));

export const Certificate = story(
  raise({
    type: 'CertificateValidationRequest',
    HostName: 'example.org',
    CertificateValidity: 0x4,
    Certificate: {
      SubjectName: 'CN=example.org',
      IssuerName: 'CN=Test CA',
      NotValidAfter: '2024-03-01',
    },
  }),
);

export const Macros = story(
  raise({
    type: 'DocumentMacroConfirmationRequest',
    DocumentURL: 'https://example.org/budget.ods',
  }),
);

export const Prompt = story((handler, signal) => handler.prompt('name', 'report.ods', { signal }));
