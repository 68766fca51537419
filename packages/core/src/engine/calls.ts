import { deliverAll, deliverLater, deliveryRound, keepingOrigin } from './delivery.js';
import { reportFirst } from './reports.js';
import { runScheduled } from './scheduler.js';

/** Where adapters plug in. */
export interface CallHooks {
  /** Runs each outermost batch, and each delivery. */
  readonly wrap?: ((run: () => void, isDelivery: boolean) => void) | undefined;
  /** Runs when any call has ended, before listeners. */
  readonly afterCall?: (() => void) | undefined;
}

/** How many calls and batches are open. Everything is synchronous, so one count is enough. */
export let openCalls = 0;
export let callHooks: CallHooks = {};
const finalTasks: (() => void)[] = [];

export function setCallHooks(changed: CallHooks): void {
  callHooks = { ...callHooks, ...changed };
}

/** Runs `task` when the outermost call ends, before views catch up. Its edits take on the call's origin and label. */
export function beforeCallEnds(task: () => void): void {
  finalTasks.push(() => keepingOrigin(task));
}

/** Brings every observed view up to date. */
export function settleViews(): void {
  openCalls++;
  runScheduled();
  openCalls--;
}

/** Runs `body` as one call: listeners hear of its edits when the outermost call ends, even if it throws. */
export function asOneCall<R>(body: () => R): R {
  beginCall();
  let result: R;
  try {
    result = body();
  } catch (error) {
    if (openCalls === 1 && deliveryRound === 0) reportFirst(error);
    endCall();
    throw error;
  }
  endCall();
  return result;
}

/** With `endCall`, this is `asOneCall` for code that cannot throw. */
export function beginCall(): void {
  openCalls++;
}

export function endCall(): void {
  if (openCalls > 1) {
    openCalls--;
    callHooks.afterCall?.();
    return;
  }
  while (finalTasks.length > 0) (finalTasks.pop() as () => void)();
  runScheduled();
  openCalls = 0;
  if (deliveryRound > 0) {
    deliverLater();
    callHooks.afterCall?.();
  } else if (callHooks.wrap) callHooks.wrap(() => deliverAll(callHooks.afterCall), true);
  else deliverAll(callHooks.afterCall);
}
