import type { BatchState } from '@sequenced/core/internal';
import { newId } from '../outbox/id.js';
import { join } from '../outbox/join.js';
import type { Outbox } from '../outbox/outbox.js';
import type { AnyMutation, Waiter } from '../rows/entry.js';
import type { Change } from '../rows/row.js';

/** Adds the mutation of one outermost call. `batches` made its writes, and `calls` are those of `mutate` in it. */
export function submit(
  outbox: Outbox,
  changes: Change[],
  batches: BatchState[],
  calls: (readonly [waiter: Waiter, intent: unknown])[],
): void {
  const intents = calls.filter(([, intent]) => intent !== undefined);
  const waiters = calls.flatMap(([waiter, intent]) => (intent === undefined ? [waiter] : []));
  const label = batches.find((batch) => batch.label !== undefined)?.label;
  const origin = batches.every((batch) => batch.origin === batches[0].origin) ? batches[0]?.origin : undefined;
  const mergeKey = batches[0]?.mergeKey;
  // A mutation has one intent, so each further one follows in a mutation without changes.
  const count = Math.max(intents.length, changes.length > 0 ? 1 : 0);
  for (let at = 0; at < count; at++) {
    const mutation: AnyMutation = {
      id: newId(),
      changes: at === 0 ? changes : [],
      ...(label !== undefined && { label }),
      ...(origin && { origin }),
      ...(at < intents.length && { intent: intents[at][1] }),
    };
    let entry = outbox.at(-1);
    // Another tab may have begun to send a stored entry. The storage joins those.
    const joined = entry && !entry.isShared && join(entry, mutation, mergeKey);
    if (entry && joined) outbox.replace(entry, joined);
    else entry = outbox.add(mutation);
    entry.mergeKey = mergeKey;
    if (at < intents.length) waiters.push(intents[at][0]);
    for (const waiter of waiters.splice(0)) entry.waiters.push(waiter);
  }
  for (const waiter of waiters) waiter();
}
