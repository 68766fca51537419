import { run } from '../storage/job.js';
import type { PersistError } from '../storage/persist-error.js';
import { itemsIn, readChanges } from './entries.js';
import { withPresentInstances } from './instances.js';
import { type Head, headOf, stampOf } from './layout.js';
import { nameOf, type Part, pendingSteps } from './parts.js';
import { checkLog, checkRecords, type Records } from './reading.js';
import { type Recovery, recover } from './recovery.js';
import type { Found, StoredKey } from './stored-key.js';

/** Decoded news, to be applied inside a batch while `isValid`. It gives what is to be reported. */
export interface Update {
  isValid(): boolean;
  apply(): readonly PersistError[];
}

export function isBehind(key: StoredKey, { record, parts }: Found): boolean {
  return (
    stampOf(record) !== key.stamp ||
    othersOf(key, parts, headOf(record)).some((part) => !key.consideredParts.has(nameOf(part)))
  );
}

/** The entry after which the log is all that must be read, if that is so. */
export function followsFrom(key: StoredKey, { record, parts }: Found): number | undefined {
  const [head, seq] = [headOf(record), key.stamp];
  const isPlain = key.isInStep && !key.mustReadAll && !key.recovered && key.outbox.sealed.length === 0;
  if (!head || !isPlain || typeof seq !== 'number' || othersOf(key, parts, head).length > 0) return undefined;
  return seq >= head.base && seq < head.seq ? seq : undefined;
}

/** Throws if the stored items must stay where they are. */
export async function readUpdate(
  key: StoredKey,
  found: Found,
  records: Records,
  after: number | undefined,
): Promise<Update> {
  const turn = key.turn;
  const isStillPlain = after === undefined || followsFrom(key, found) === after;
  const apply = await (after === undefined
    ? decodeAll(key, found, records)
    : decodeLog(key, headOf(found.record) as Head, records, after));
  return { isValid: () => isStillPlain && turn === key.turn && (after === undefined || !key.mustReadAll), apply };
}

function othersOf(key: StoredKey, parts: readonly Part[], head: Head | undefined): Part[] {
  const isUsable = ({ writer, version }: Part): boolean =>
    writer !== key.outbox.writer && version <= key.codec.header.version;
  return parts.filter((part) => isUsable(part) && pendingSteps(part, head).length > 0);
}

/** Whatever goes wrong here is looked into by reading all. */
async function decodeLog(key: StoredKey, head: Head, { log }: Records, after: number): Promise<Update['apply']> {
  try {
    const entries = checkLog(log, head.seq - after);
    const changes = readChanges(entries, await run(key.codec.decode(head, itemsIn(entries))), key.count);
    const growth = changes.reduce(
      (sum, change) =>
        sum + (change.type === 'insert' ? change.items.length : change.type === 'remove' ? -change.items.length : 0),
      0,
    );
    key.mustReadAll = key.count + growth !== head.count;
    return () => {
      key.outbox.putBack();
      try {
        key.tracker.receive(withPresentInstances(key.tracker, changes));
        [key.stamp, key.count] = [head.seq, head.count];
      } catch {
        key.mustReadAll = true;
      }
      return [];
    };
  } catch {
    key.mustReadAll = true;
    return () => [];
  }
}

async function decodeAll(key: StoredKey, { record, parts }: Found, records: Records): Promise<Update['apply']> {
  const { tracker, codec } = key;
  const head = headOf(record);
  const others = othersOf(key, parts, head);
  const own = key.parts().filter((part) => pendingSteps(part, head).length > 0);
  const note = (): void => {
    key.stamp = stampOf(record);
    key.consideredParts = new Set(others.map(nameOf));
    key.isInStep = false;
  };
  const keepContents = (loss?: PersistError): PersistError[] => {
    note();
    key.loss = loss;
    key.cleared = head?.cleared ?? 0;
    key.owed ||= !tracker.loaded && !loss && tracker.size > 0;
    tracker.loaded = true;
    return loss ? [loss] : [];
  };
  let recovery: Recovery;
  try {
    if (head) codec.refuseNewer(head);
    const contents = record === undefined ? undefined : codec.attempt('damaged', () => checkRecords(head, records));
    const moved = contents ? undefined : await key.former?.read();
    // What an open tab holds is all there is after the database was deleted.
    if (!contents && tracker.loaded && others.length === 0) return () => keepContents();
    recovery = await recover({ codec, model: tracker.model, contents, moved }, [...others, ...own]);
  } catch (error) {
    const { code } = error as PersistError;
    if (code === 'newer' || code === 'read-failed') throw error;
    return () => keepContents(error as PersistError);
  }
  const { items, ...recovered } = recovery;
  if (!items) return () => keepContents();
  return () => {
    const outbox = key.outbox;
    const isCleared = tracker.loaded && head !== undefined && head.cleared > key.cleared;
    outbox.putBack();
    const links = [...recovered.links, ...outbox.steps.flatMap(({ entry }) => entry.replaced)];
    outbox.steps = [];
    const stored = { key: codec.key, text: undefined, items, isPlain: recovered.isPlain };
    const loss = isCleared ? tracker.reset(stored) : tracker.adopt(stored, links);
    key.forget();
    note();
    if (loss) key.former?.keep();
    [key.count, key.cleared, key.loss, key.overtaken] = [items.length, head?.cleared ?? 0, loss, own];
    key.isInStep = tracker.aligned && !loss && head?.version === codec.header.version;
    key.recovered = recovered.receipts.length > 0 ? recovered : undefined;
    key.owed = loss?.code !== 'refused' && (!key.isInStep || key.recovered !== undefined);
    if (loss?.code === 'refused') key.recovered = undefined;
    return [...recovered.rejects, ...(loss ? [loss] : [])];
  };
}
