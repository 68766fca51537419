import type { Change } from '@sequenced/core';
import type { Codec } from '../storage/codec.js';
import { run } from '../storage/job.js';
import type { PersistError } from '../storage/persist-error.js';
import { itemsIn, readChanges } from './entries.js';
import { type Head, headOf } from './layout.js';
import type { Part } from './parts.js';
import { checkLog, checkRecords, type Records } from './reading.js';
import { type Recovery, recover, type Sources } from './recovery.js';

// These functions may wait for `migrate` or a schema, so they change nothing. `StoredKey` applies the results.

function growthOf(change: Change<unknown>): number {
  return change.type === 'insert' ? change.items.length : change.type === 'remove' ? -change.items.length : 0;
}

/** The records of the log after entry `seq`, on `count` items. None if anything is amiss, which a full read then reports. */
export async function decodeLog(
  codec: Codec,
  head: Head,
  { log }: Records,
  { seq, count }: Pick<Head, 'seq' | 'count'>,
): Promise<Change<unknown>[] | undefined> {
  try {
    const entries = checkLog(log, head.seq - seq);
    const changes = readChanges(entries, await run(codec.decode(head, itemsIn(entries))), count);
    return changes.reduce((sum, change) => sum + growthOf(change), count) === head.count ? changes : undefined;
  } catch {
    return undefined;
  }
}

/**
 * All items of a key with the journals' `parts` on top, or the error that makes them unusable. `fallback` gives the items
 * of a key that the database lacks. Throws if nothing may be saved over the stored items.
 */
export async function decodeAll(
  { codec, tracker }: Pick<Sources, 'codec' | 'tracker'>,
  record: unknown,
  records: Records,
  parts: readonly Part[],
  fallback: () => Promise<Sources['fallback']>,
): Promise<Recovery | PersistError> {
  try {
    const head = headOf(record);
    if (head) codec.refuseNewer(head);
    const contents = record === undefined ? undefined : codec.attempt('damaged', () => checkRecords(head, records));
    return await recover({ codec, tracker, contents, fallback: contents ? undefined : await fallback() }, parts);
  } catch (error) {
    const { code } = error as PersistError;
    if (code === 'newer' || code === 'read-failed') throw error;
    return error as PersistError;
  }
}
