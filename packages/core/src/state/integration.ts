import { type Branded, SOURCE } from '../collections/brand.js';
import { checkFunction } from '../contracts/checks.js';
import type { Sequence } from '../contracts/sequence.js';
import { openCalls, setCallHooks, settleViews } from '../engine/calls.js';
import { report } from '../engine/reports.js';
import { scope } from '../engine/scope.js';
import { NO_RECORDS } from '../graph/feed.js';
import { observeKey } from './key-observers.js';

// What a reactive system with its own caches and its own batches needs, beyond `subscribe`.

type Wrapper = (run: () => void, isDelivery: boolean) => void;

let wrappers: readonly Wrapper[] = [];

function install(next: readonly Wrapper[]): void {
  wrappers = next;
  const wrap = next.reduce<Wrapper | undefined>(
    (inner, wrapper) => (inner ? (run, isDelivery) => wrapper(() => inner(run, isDelivery), isDelivery) : wrapper),
    undefined,
  );
  setCallHooks({ wrap });
}

/**
 * For adapter authors. Runs every outermost batch, and every delivery to listeners, inside `wrapper`, such as a
 * framework's own `batch`. `isDelivery` says that `run` calls listeners, not the writer's own code. The wrapper must
 * call `run` once, synchronously, and let its errors pass. Returns the function that removes it. O(wrappers).
 */
export function wrapBatches(wrapper: (run: () => void, isDelivery: boolean) => void): () => void {
  checkFunction('wrapBatches', wrapper);
  const own: Wrapper = (run, isDelivery) => wrapper(run, isDelivery);
  install([...wrappers, own]);
  return () => install(wrappers.filter((other) => other !== own));
}

const due = new Set<() => void>();
let watcherCount = 0;

function runDue(): void {
  // Control is back with the user when every open call is a batch of theirs.
  if (scope.depth !== openCalls) return;
  settleViews();
  for (const run of due) {
    due.delete(run);
    try {
      run();
    } catch (error) {
      report(error);
    }
  }
}

/**
 * For adapter authors. Calls `invalidate` after each call that may have changed `sequence`, or only its `key`: even
 * inside a batch, also for a rollback, and before any listener. It is for marking caches stale, and should neither
 * write nor show anything. Without `key` it also takes a view whose callback throws, and tells of its recovery. While
 * one is active, observed views catch up after each call of a batch, not only at its end. Returns the function that
 * stops it. Costs are those of `watchVersion` and `watchKey`.
 */
export function watchEdits(
  sequence: Sequence<unknown>,
  invalidate: () => void,
  options?: { key: unknown },
): () => void {
  checkFunction('watchEdits', invalidate);
  const source = (sequence as Partial<Branded<unknown>>)[SOURCE];
  const run = (): void => invalidate();
  if (!source && !options) return sequence.subscribe(run);
  const touched = (): void => void due.add(run);
  const observer = { ...NO_RECORDS, receive: touched, reset: touched };
  if (!options) source?.observe(observer);
  const stop = options ? observeKey('watchEdits', sequence, options.key, touched) : () => source?.unobserve(observer);
  watcherCount++;
  setCallHooks({ afterCall: runDue });
  let active = true;
  return () => {
    if (!active) return;
    active = false;
    stop();
    due.delete(run);
    if (--watcherCount === 0) setCallHooks({ afterCall: undefined });
  };
}
