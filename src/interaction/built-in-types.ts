import { describeCertificate, describeCookies, describeMacros } from './consents.js';
import {
  consentButtons,
  errorButtons,
  formButtons,
  type Buttons,
  type Offer,
} from './continuations.js';
import { describeAugmentedIOError, describeIOError } from './io-errors.js';
import { describeLogin, describePassword } from './logins.js';
import type { Question } from './question.js';
import { detailsOf, RequestFields, textOf } from './request-fields.js';
import { ROOT_TYPE } from './type-tree.js';
import type { InteractionRequest } from './types.js';

/** What a request's fields add to its dialog. */
export interface Content extends Pick<Question, 'details' | 'warning' | 'fields'> {
  /** Replaces `ml.request.<type>`. */
  message?: string;
  notes?: string[];
}

interface Row {
  base: string;
  /** The end of an `ml.heading.` id. */
  heading: string;
  describe: (fields: RequestFields) => Content;
  /** A row without buttons of its own is an error, and is shown only for the six sets. */
  buttons?: (offer: Offer) => Buttons | undefined;
}

const CLASSIFIED = 'ClassifiedInteractionRequest';
const IO = 'InteractiveIOException';
const NETWORK = 'InteractiveNetworkException';

/** Shows fields as they are: `{ server: 'Server' }` labels `Server` with `ml.detail.server`. */
const show =
  (names: Record<string, string>): Row['describe'] =>
  (fields) => ({
    details: Object.entries(names).flatMap(([label, name]) =>
      detailsOf({ [label]: fields.list(name).map(textOf).join(', ') }),
    ),
  });

const network: Row = { base: NETWORK, heading: 'network', describe: show({ server: 'Server' }) };

const ROWS = new Map<string, Row>(
  Object.entries({
    [NETWORK]: { ...network, base: CLASSIFIED },
    InteractiveNetworkConnectException: network,
    InteractiveNetworkGeneralException: network,
    InteractiveNetworkOffLineException: network,
    InteractiveNetworkReadException: network,
    InteractiveNetworkResolveNameException: network,
    InteractiveNetworkWriteException: network,
    [IO]: { base: CLASSIFIED, heading: 'io', describe: describeIOError },
    InteractiveFileIOException: { base: IO, heading: 'file', describe: describeIOError },
    InteractiveAugmentedIOException: {
      base: IO,
      heading: 'item',
      describe: describeAugmentedIOError,
    },
    InteractiveCHAOSException: {
      base: CLASSIFIED,
      heading: 'io',
      describe: show({ code: 'ID', name: 'Arguments' }),
    },
    InteractiveWrongMediumException: {
      base: CLASSIFIED,
      heading: 'medium',
      describe: show({ medium: 'Medium' }),
    },
    BadPartnershipException: {
      base: ROOT_TYPE,
      heading: 'sync',
      describe: show({ name: 'Partnership' }),
    },
    WrongJavaVersionException: {
      base: ROOT_TYPE,
      heading: 'java',
      describe: show({
        version: 'DetectedVersion',
        lowestVersion: 'LowestSupportedVersion',
        highestVersion: 'HighestSupportedVersion',
      }),
    },
    AuthenticationRequest: {
      base: CLASSIFIED,
      heading: 'login',
      describe: describeLogin,
      buttons: (offer) => formButtons(offer, 'ml.choice.signIn'),
    },
    PasswordRequest: {
      base: CLASSIFIED,
      heading: 'password',
      describe: describePassword,
      buttons: (offer) => formButtons(offer, 'ml.ok'),
    },
    CertificateValidationRequest: {
      base: CLASSIFIED,
      heading: 'certificate',
      describe: describeCertificate,
      buttons: (offer) => consentButtons(offer, 'ml.choice.connect', 'ml.choice.dontConnect'),
    },
    DocumentMacroConfirmationRequest: {
      base: CLASSIFIED,
      heading: 'macros',
      describe: describeMacros,
      buttons: (offer) =>
        consentButtons(offer, 'ml.choice.enableMacros', 'ml.choice.disableMacros'),
    },
    HandleCookiesRequest: {
      base: CLASSIFIED,
      heading: 'cookies',
      describe: describeCookies,
      buttons: (offer) => consentButtons(offer, 'ml.choice.allow', 'ml.choice.block'),
    },
  } satisfies Record<string, Row>),
);

/** Each known type with its base. The last two are UNO's usual forms of their bases. */
export const BUILT_IN_BASES: [string, string][] = [
  ...[...ROWS].map(([type, { base }]): [string, string] => [type, base]),
  ['URLAuthenticationRequest', 'AuthenticationRequest'],
  ['DocumentPasswordRequest', 'PasswordRequest'],
];

/** The continuations of a request that names none. */
export function defaultContinuations(lineage: string[]): string[] {
  const isError = !lineage.some((type) => ROWS.get(type)?.buttons);
  return isError ? ['abort'] : ['approve', 'abort'];
}

/** The dialog of the nearest built-in type in a request's lineage, if the offer suits that type. */
export function builtInQuestion(
  request: InteractionRequest,
  lineage: string[],
  offer: Offer,
): Question | undefined {
  const type = lineage.find((name) => ROWS.has(name)) ?? '';
  const row = ROWS.get(type);
  const buttons = row && (row.buttons ?? errorButtons)(offer);
  if (!row || !buttons) return undefined;

  const fields = new RequestFields(request);
  const { message, notes = [], details = [], ...form } = row.describe(fields);
  // "Yes" and "No" under an error need a question to answer.
  const asksToGoOn = !row.buttons && offer.approve && buttons.choices.length > 1;
  return {
    heading: `ml.heading.${row.heading}`,
    lines: [message ?? `ml.request.${type}`, ...notes, ...(asksToGoOn ? ['ml.choice.goOn'] : [])],
    details: [...details, ...detailsOf({ diagnostic: fields.text('Diagnostic') })],
    ...form,
    ...buttons,
  };
}
