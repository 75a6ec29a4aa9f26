import { sharedState } from '../text/shared-state.js';
import { SharedWork, untilAborted } from './shared-work.js';
import type { InteractionResult } from './types.js';

type Answer = InteractionResult | null;

const queue = sharedState('interactions', () => ({
  dialogs: new SharedWork<Answer>(),
  lastTurn: Promise.resolve<unknown>(undefined),
}));

/**
 * Has `show` called once all earlier dialogs of the page have closed. While a dialog of the same
 * identity is waiting or open, its answer serves instead.
 */
export function enqueue(
  identity: unknown,
  show: (withdrawn: AbortSignal) => Promise<Answer>,
  signal?: AbortSignal,
): Promise<Answer> {
  const awaitTurn = (withdrawn: AbortSignal): Promise<Answer> => {
    const answer = queue.lastTurn.then(() =>
      withdrawn.aborted ? null : untilAborted(show(withdrawn), withdrawn),
    );
    // The queue outlives every answer, and must not keep a password alive.
    const forget = (): void => {};
    queue.lastTurn = answer.then(forget, forget);
    return answer;
  };
  return queue.dialogs.join(identity, awaitTurn, signal);
}
