import type { ChangeOrigin } from '../contracts/change.js';
import { IllegalStateError } from '../contracts/errors.js';
import { report, reportAgain, throwReports } from './reports.js';
import { inScope, scope, scopeAfter } from './scope.js';
import { writeName } from './write-name.js';

/** Gathers what happens during a call, and is asked afterwards what its listener should hear. */
export abstract class Recipient<P = unknown> {
  pending = false;
  nextPending: Recipient | undefined = undefined;
  /** What to deliver for the call that just ended; `undefined` for nothing. */
  abstract seal(): P | undefined;
  abstract deliver(payload: P, origin: ChangeOrigin | undefined, label: string | undefined): void;
}

interface Delivery {
  recipient: Recipient;
  payload: unknown;
  origin: ChangeOrigin | undefined;
  label: string | undefined;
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
/** What the edits that are not sealed yet have in common; `null` before the first. */
let commonOrigin: ChangeOrigin | undefined | null = null;
let firstLabel: string | undefined;

/** Counts an edit towards the origin and label of its change set. Edits of several origins make an ordinary one. */
export function noteOrigin(): void {
  if (commonOrigin === null) firstLabel = undefined;
  commonOrigin = commonOrigin === null || commonOrigin === scope.origin ? scope.origin : undefined;
  firstLabel ??= scope.label;
}

/** Runs bookkeeping whose edits have no say in the origin of the change sets. */
export function keepingOrigin(task: () => void): void {
  const origin = commonOrigin;
  try {
    task();
  } finally {
    if (origin !== null) commonOrigin = origin;
  }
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
    deliver(recipient, recipient.seal(), takeOrigin(), firstLabel);
    deliveryRound++;
  }
  for (sealPending(); firstDelivery; deliveryRound++, sealPending()) {
    let delivery: Delivery | undefined = firstDelivery;
    firstDelivery = lastDelivery = undefined;
    waiting = 0;
    for (; delivery; delivery = delivery.next) {
      deliver(delivery.recipient, delivery.payload, delivery.origin, delivery.label);
    }
  }
  deliveryRound = 0;
  finishedCalls++;
  feedbackError = undefined;
  throwReports();
}

function takeOrigin(): ChangeOrigin | undefined {
  if (commonOrigin === null) noteOrigin();
  const origin = commonOrigin as ChangeOrigin | undefined;
  commonOrigin = null;
  return origin;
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
  const origin = takeOrigin();
  while (firstPending) {
    const recipient = takePending();
    const payload = recipient.seal();
    if (payload === undefined) continue;
    const delivery: Delivery = { recipient, payload, origin, label: firstLabel, next: undefined };
    if (lastDelivery) lastDelivery.next = delivery;
    else firstDelivery = delivery;
    lastDelivery = delivery;
    waiting++;
  }
}

function deliver(recipient: Recipient, payload: unknown, origin: ChangeOrigin | undefined, label?: string): void {
  if (payload === undefined) return;
  try {
    if (scope === scopeAfter(origin)) recipient.deliver(payload, origin, label);
    else inScope(scopeAfter(origin), recipient.deliver.bind(recipient, payload, origin, label));
  } catch (error) {
    if (!feedbackError || error !== feedbackError) reportAgain(error);
  }
}
