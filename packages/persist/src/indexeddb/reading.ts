import { type Entry, isEntry, isTexts, parseChunks, replay } from './entries.js';
import { type Head, MAX_NUMBER, type Reading, rangeOf } from './layout.js';

/** Records as the database gave them. */
export interface Records {
  /** The links that the snapshot keeps, and then its chunks. */
  readonly snapshot: readonly unknown[];
  readonly log: readonly unknown[];
}

export const NO_RECORDS: Records = { snapshot: [], log: [] };

/** A key's records, once they are known to be complete. */
export interface Contents {
  readonly head: Head;
  readonly chunks: readonly unknown[];
  readonly log: readonly Entry[];
  /** The links of the snapshot. */
  readonly replaced: readonly string[];
}

/** One answer is unpacked in one task. */
const PAGE = { chunks: 32, log: 512 };
const PAGES_AT_ONCE = 16;

async function readPages(
  transaction: Reading,
  store: 'chunks' | 'log',
  key: string,
  from: number,
  to: number,
): Promise<unknown[]> {
  const records: unknown[] = [];
  const [objects, length] = [transaction.objectStore(store), PAGE[store]];
  // A damaged head may name any number, so this stops where records are missing.
  for (let first = from; first <= to && records.length === first - from; ) {
    const pages: Promise<unknown[]>[] = [];
    for (; first <= to && pages.length < PAGES_AT_ONCE; first += length) {
      pages.push(objects.getAll(rangeOf(key, first, Math.min(to, first + length - 1))));
    }
    for (const page of await Promise.all(pages)) records.push(...page);
  }
  return records;
}

/** The log after entry `after`; without that, all of the key. */
export async function readRecords(transaction: Reading, key: string, head: Head, after?: number): Promise<Records> {
  const [snapshot, log] = await Promise.all([
    after === undefined ? readPages(transaction, 'chunks', key, 0, head.chunks) : [],
    readPages(transaction, 'log', key, (after ?? head.base) + 1, head.seq),
  ]);
  return { snapshot, log };
}

/** The heads that were written after `clock`, or all. */
export async function readHeads(transaction: Reading, clock?: number): Promise<[key: string, record: unknown][]> {
  const heads = transaction.objectStore('heads');
  const [source, range] =
    clock === undefined ? [heads] : [heads.index('clock'), IDBKeyRange.bound(clock, MAX_NUMBER, true)];
  const [keys, records] = await Promise.all([source.getAllKeys(range), source.getAll(range)]);
  return keys.map((key, index) => [key as string, records[index]]);
}

export function checkLog(log: readonly unknown[], length: number): readonly Entry[] {
  if (log.length !== length) throw new TypeError(`the log has ${log.length} of its ${length} entries`);
  if (!log.every(isEntry)) throw new TypeError('the log has a record that is no entry');
  return log;
}

export function checkRecords(head: Head | undefined, { snapshot, log }: Records): Contents {
  if (!head) throw new TypeError('its head lacks a field, or has a wrong one');
  const [replaced, ...chunks] = snapshot;
  if (chunks.length !== head.chunks || !isTexts(replaced)) throw new TypeError('a part of the snapshot is missing');
  return { head, chunks, replaced, log: checkLog(log, head.seq - head.base) };
}

/** The items after entry `seq`, as JSON that nothing else holds. O(n). */
export function jsonAt({ head, chunks, log }: Contents, seq = head.seq): unknown[] {
  const json = replay(parseChunks(chunks), log.slice(0, seq - head.base));
  if (seq === head.seq && json.length !== head.count)
    throw new TypeError(`it has ${json.length} of its ${head.count} items`);
  return json;
}

export function linksIn({ replaced, log }: Contents): string[] {
  return [...replaced, ...log.flatMap((entry) => entry.replaced)];
}
