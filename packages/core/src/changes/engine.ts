import { IllegalStateError } from '../contracts/errors.js';

/** What one source or subscription held when a transaction first touched it. */
export interface Mark {
  /** Runs once a rollback has restored every collection and view. */
  restore(savepoint: Savepoint): void;
}

export interface Savepoint {
  /** The value of `engine.clock` when the transaction began. */
  readonly clock: number;
  /** Run last to first by a rollback. */
  readonly undo: (() => void)[];
  readonly marks: Map<object, Mark>;
}

/** Gathers what happens during a call, and is asked afterwards what its listener should hear. */
export abstract class Recipient<P = unknown> {
  pending = false;
  nextPending: Recipient | undefined = undefined;
  /** What to deliver for the call that just ended; `undefined` for nothing. */
  abstract seal(): P | undefined;
  abstract deliver(payload: P): void;
}

interface Delivery {
  recipient: Recipient;
  payload: unknown;
  next: Delivery | undefined;
}

const MAX_ROUNDS = 100;
/** With this many deliveries waiting, a round's further calls share one change set. Else a loop could double them. */
const MAX_WAITING = 1000;

/** The state of the call in progress. Everything is synchronous, so one is enough. */
export const engine = {
  /** Open calls and batches. */
  depth: 0,
  /** How many of those are batches that a user opened. */
  batches: 0,
  /** Counts recorded edits, to tell whether something joined before or after one. */
  clock: 0,
  /** The round of delivery in progress, from 1; otherwise 0. */
  round: 0,
  /** How many views are running their callbacks. */
  computing: 0,
  /** While views are being caught up, the queue of that pass. */
  settling: undefined as object | undefined,
  label: undefined as string | undefined,
  undoable: true,
  savepoint: undefined as Savepoint | undefined,
  /** What gates hold while they let edits by. The start of a transaction revokes it, and so closes them all at once. */
  pass: { valid: true },
  /** Whether a rollback is undoing edits. */
  rollingBack: false,
  /** Whether a user's list is editing its storage. Undoing the list's edit undoes those, so they keep no journal. */
  inUserPrimitive: false,
  /** Counts outermost calls. What listeners write belongs to the call that they heard of. */
  episode: 0,
  /** The savepoint whose views are catching up with a rollback. */
  restoring: undefined as Savepoint | undefined,
  /** For the writer, once every listener has run. */
  errors: [] as unknown[],
  /** Views with changes to work in. */
  dirty: [] as { catchUp(): void }[],
  /** Run when the outermost call ends, before views catch up. */
  closers: [] as (() => void)[],
  /** Set while `watchEdits` has listeners: runs those that are due. */
  wake: undefined as (() => void) | undefined,
  /** Set by `wrapBatches`. */
  around: undefined as ((run: () => void, isDelivery: boolean) => void) | undefined,
};

// Both queues are linked lists, so that a plain edit allocates no array for them.
let firstPending: Recipient | undefined;
let lastPending: Recipient | undefined;
let firstDelivery: Delivery | undefined;
let lastDelivery: Delivery | undefined;
let waiting = 0;
let feedbackError: Error | undefined;

export function onRollback(undo: () => void): void {
  if (!engine.rollingBack) engine.savepoint?.undo.push(undo);
}

/** Holds an error for the writer. One failure that reaches us by several routes counts once. */
export function report(error: unknown): void {
  if (!engine.errors.includes(error)) engine.errors.push(error);
}

/** Ends a feedback loop by refusing the write, so that no listener misses a change that was made. */
export function checkRounds(): void {
  if (engine.round <= MAX_ROUNDS) return;
  feedbackError ??= new IllegalStateError(`write: listeners kept writing for ${MAX_ROUNDS} rounds, a feedback loop`);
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

export function settleViews(): void {
  if (engine.dirty.length === 0 || engine.computing > 0 || engine.settling) return;
  engine.settling = engine.dirty;
  engine.depth++;
  // A view that catches up appends its own dependents, which this loop reaches too.
  for (const view of engine.dirty) {
    try {
      view.catchUp();
    } catch (error) {
      report(error);
    }
  }
  engine.dirty = [];
  engine.depth--;
  engine.settling = undefined;
}

/** Runs `body` as one call: listeners hear of its edits when the outermost call ends, even if it throws. */
export function asOneCall<R>(body: () => R): R {
  engine.depth++;
  let result: R;
  try {
    result = body();
  } catch (error) {
    if (engine.depth === 1 && engine.round === 0) engine.errors = [error, ...engine.errors.filter((e) => e !== error)];
    endCall();
    throw error;
  }
  endCall();
  return result;
}

/** Closes what `engine.depth++` opened. */
export function endCall(): void {
  if (engine.depth > 1) {
    if (--engine.depth === engine.batches) engine.wake?.();
    return;
  }
  while (engine.closers.length > 0) (engine.closers.pop() as () => void)();
  settleViews();
  engine.depth = 0;
  if (engine.round > 0) {
    if (waiting < MAX_WAITING) sealPending();
    engine.wake?.();
  } else if (engine.around) engine.around(deliverAll, true);
  else deliverAll();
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
  while (firstPending) {
    const recipient = takePending();
    const payload = recipient.seal();
    if (payload === undefined) continue;
    const delivery: Delivery = { recipient, payload, next: undefined };
    if (lastDelivery) lastDelivery.next = delivery;
    else firstDelivery = delivery;
    lastDelivery = delivery;
    waiting++;
  }
}

function deliver(recipient: Recipient, payload: unknown): void {
  try {
    if (payload !== undefined) recipient.deliver(payload);
  } catch (error) {
    if (!feedbackError || error !== feedbackError) engine.errors.push(error);
  }
}

function deliverAll(): void {
  engine.round = 1;
  engine.wake?.();
  // One listener is the commonest case, and needs no queue.
  if (firstPending && firstPending === lastPending && !firstDelivery) {
    const recipient = takePending();
    deliver(recipient, recipient.seal());
    engine.round++;
  }
  for (sealPending(); firstDelivery; engine.round++, sealPending()) {
    let delivery: Delivery | undefined = firstDelivery;
    firstDelivery = lastDelivery = undefined;
    waiting = 0;
    for (; delivery; delivery = delivery.next) deliver(delivery.recipient, delivery.payload);
  }
  engine.round = 0;
  engine.episode++;
  const { errors } = engine;
  if (errors.length === 0) return;
  engine.errors = [];
  feedbackError = undefined;
  throw errors.length === 1 ? errors[0] : new AggregateError(errors, `${errors.length} errors during one edit`);
}
