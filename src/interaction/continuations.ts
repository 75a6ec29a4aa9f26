import type { Question } from './question.js';
import type { TypeTree } from './type-tree.js';

const STANDARD = ['approve', 'disapprove', 'retry', 'abort'] as const;
type Standard = (typeof STANDARD)[number];

/** The caller's name for each kind of continuation on offer. `supply` takes what was typed. */
export type Offer = Partial<Record<Standard | 'supply', string>>;
export type Buttons = Pick<Question, 'choices' | 'escape'>;

/** The six sets for which an error is shown. The safest choice is first, and the default last. */
const ERROR_BUTTONS: Partial<Record<Standard, string>>[] = [
  { abort: 'ml.ok' },
  { abort: 'ml.cancel', retry: 'ml.choice.retry' },
  { approve: 'ml.ok' },
  { abort: 'ml.cancel', approve: 'ml.ok' },
  { disapprove: 'ml.choice.no', approve: 'ml.choice.yes' },
  { abort: 'ml.cancel', disapprove: 'ml.choice.no', approve: 'ml.choice.yes' },
];

function kindOf(name: string): keyof Offer | undefined {
  const plain = name.toLowerCase().replace(/^x?interaction/, '');
  if (/^(supply|password|cookiehandling)/.test(plain)) return 'supply';
  return STANDARD.find((kind) => kind === plain);
}

/** Sorts continuations by kind. One that derives from a known kind counts as that kind. */
export function readOffer(continuations: readonly unknown[], types: TypeTree): Offer {
  const offer: Offer = {};
  for (const name of continuations) {
    if (typeof name !== 'string' || !name) continue;
    const kind = types.lineage(name).map(kindOf).find(Boolean);
    if (kind) offer[kind] ??= name;
  }
  return offer;
}

/** The buttons of an error, if the offer is one of the six sets. */
export function errorButtons(offer: Offer): Buttons | undefined {
  const labels = ERROR_BUTTONS.find((set) => STANDARD.every((kind) => !set[kind] === !offer[kind]));
  if (!labels) return undefined;
  const choices = Object.entries(labels).map(([kind, label], index, all) => ({
    continuation: offer[kind as Standard]!,
    label,
    isDefault: index === all.length - 1,
  }));
  return { choices, escape: choices[0]!.continuation };
}

/** Nobody can be made to agree or to give a password, so there is a way out even if not offered. */
const wayOut = (offer: Offer): string => offer.abort ?? offer.disapprove ?? 'abort';

/** The buttons under a form, if any continuation can take what is typed. */
export function formButtons(offer: Offer, label: string): Buttons | undefined {
  const continuation = offer.supply ?? offer.approve ?? offer.retry;
  if (!continuation) return undefined;
  const escape = wayOut(offer);
  const choices = [
    { continuation: escape, label: 'ml.cancel' },
    { continuation, label, isDefault: true },
  ];
  return { choices, escape };
}

/** The buttons of a request for trust. Refusing is the default. */
export function consentButtons(offer: Offer, allowLabel: string, refuseLabel: string): Buttons {
  const escape = wayOut(offer);
  const allow = offer.approve ?? offer.supply;
  const refuse = offer.disapprove ?? escape;
  const choices = [
    ...(refuse === escape ? [] : [{ continuation: escape, label: 'ml.cancel' }]),
    ...(allow ? [{ continuation: allow, label: allowLabel }] : []),
    { continuation: refuse, label: refuseLabel, isDefault: true },
  ];
  return { choices, escape };
}
