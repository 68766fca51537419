import { IllegalStateError } from '../contracts/errors.js';
import { attempt, report, reportAgain, throwReports } from './reports.js';
import { inScope, type Scope, scope, scopeAfter } from './scope.js';
import { writeName } from './write-name.js';

/** What the edits of one change set have in common. */
export type Cause = Pick<Scope, 'origin' | 'label' | 'skipHistory'>;

/** Gathers what happens during a call, and is asked afterwards what its listener should hear. */
export abstract class Recipient<P = unknown> {
  pending = false;
  nextPending: Recipient | undefined = undefined;
  /** What to deliver for the call that just ended; `undefined` for nothing. */
  abstract seal(): P | undefined;
  abstract deliver(payload: P, cause: Cause): void;
}

interface Delivery {
  recipient: Recipient;
  payload: unknown;
  cause: Cause;
  next: Delivery | undefined;
}

const MAX_ROUNDS = 100;
/** With this many deliveries waiting, a round's further calls share one change set. Else a loop could double them. */
const MAX_WAITING = 1000;

/** The round of delivery in progress, from 1; otherwise 0. */
export let deliveryRound = 0;
/** Counts the outermost calls whose listeners have all run, with all that those wrote. */
export let finishedCalls = 0;

// Both queues are linked lists, so that a plain edit allocates no array for them.
let firstPending: Recipient | undefined;
let lastPending: Recipient | undefined;
let firstDelivery: Delivery | undefined;
let lastDelivery: Delivery | undefined;
let waiting = 0;
let feedbackError: Error | undefined;
/** That of the edits that are not sealed yet. */
let openCause: Cause | undefined;

/** Counts an edit towards the cause of its change set. Several origins make an ordinary one, and the first label wins. */
export function noteOrigin(): void {
  openCause ??= scope;
  if (openCause === scope) return;
  const { origin, label = scope.label, skipHistory } = openCause;
  openCause = {
    origin: origin === scope.origin ? origin : undefined,
    label,
    skipHistory: skipHistory && scope.skipHistory,
  };
}

/** Runs bookkeeping whose edits have no say in the cause of the change sets. If it throws, the call still ends. */
export function keepingOrigin(task: () => void): void {
  const cause = openCause;
  attempt(task);
  openCause = cause ?? openCause;
}

/** Ends a feedback loop by refusing the write, so that no listener misses a change that was made. */
export function checkRounds(): void {
  if (deliveryRound <= MAX_ROUNDS) return;
  feedbackError ??= new IllegalStateError(
    `${writeName}: listeners kept writing for ${MAX_ROUNDS} rounds, a feedback loop`,
  );
  report(feedbackError);
  throw feedbackError;
}

export function markPending(recipient: Recipient): void {
  if (recipient.pending) return;
  recipient.pending = true;
  if (lastPending) lastPending.nextPending = recipient;
  else firstPending = recipient;
  lastPending = recipient;
}

/** Queues what a listener's own call did, for the next round. */
export function deliverLater(): void {
  if (waiting < MAX_WAITING) sealPending();
}

/** Runs `beforeListeners`, then every listener, and then throws what was reported. */
export function deliverAll(beforeListeners: (() => void) | undefined): void {
  deliveryRound = 1;
  beforeListeners?.();
  // One listener is the commonest case, and needs no queue.
  if (firstPending && firstPending === lastPending && !firstDelivery) {
    const recipient = takePending();
    deliver(recipient, recipient.seal(), takeCause());
    deliveryRound++;
  }
  for (sealPending(); firstDelivery; deliveryRound++, sealPending()) {
    let delivery: Delivery | undefined = firstDelivery;
    firstDelivery = lastDelivery = undefined;
    waiting = 0;
    for (; delivery; delivery = delivery.next) deliver(delivery.recipient, delivery.payload, delivery.cause);
  }
  deliveryRound = 0;
  finishedCalls++;
  feedbackError = undefined;
  throwReports();
}

function takeCause(): Cause {
  const cause = openCause ?? scope;
  openCause = undefined;
  return cause;
}

function takePending(): Recipient {
  const recipient = firstPending as Recipient;
  firstPending = recipient.nextPending;
  if (!firstPending) lastPending = undefined;
  recipient.nextPending = undefined;
  recipient.pending = false;
  return recipient;
}

function sealPending(): void {
  const cause = takeCause();
  while (firstPending) {
    const recipient = takePending();
    const payload = recipient.seal();
    if (payload === undefined) continue;
    const delivery: Delivery = { recipient, payload, cause, next: undefined };
    if (lastDelivery) lastDelivery.next = delivery;
    else firstDelivery = delivery;
    lastDelivery = delivery;
    waiting++;
  }
}

function deliver(recipient: Recipient, payload: unknown, cause: Cause): void {
  if (payload === undefined) return;
  try {
    if (scope === scopeAfter(cause)) recipient.deliver(payload, cause);
    else inScope(scopeAfter(cause), recipient.deliver.bind(recipient, payload, cause));
  } catch (error) {
    if (!feedbackError || error !== feedbackError) reportAgain(error);
  }
}
