import { type Header, headerFor } from '../format/header.js';
import { USUAL_LINKS } from '../merging/links.js';
import { answerTo, type Connection } from './connection.js';
import { type Entry, isEntry, isTexts, lengthOf, sizeOf } from './entries.js';
import { type Head, headOf, MAX_NUMBER, type Receipts, rangeOf, type Stamp, stampOf } from './layout.js';

/** What one save does to one key. */
export interface Plan {
  readonly key: string;
  readonly header: Header;
  /** What the key must still hold. */
  readonly stamp: Stamp;
  readonly entries: readonly Entry[];
  /** Chunks that replace snapshot and log. Of the entries only the links are then kept. */
  readonly chunks: readonly string[] | undefined;
  readonly count: number;
  /** The time of the latest `clear` that the writer knows of. */
  readonly cleared: number;
  /** Whether the items are removed from another storage once they are saved. */
  readonly isMove: boolean;
  /** About how many characters the items gain. */
  readonly growth: number;
  readonly receipts: Receipts;
  /** What is replaced is copied first. Copies of the second kind replace each other. */
  readonly copy: 'backup' | 'evicted' | undefined;
  /** The texts of journal parts that could not be used. */
  readonly rejects: readonly string[];
}

const MAX_RECEIPTS = 32;

/**
 * The clock for this transaction, and the heads of `keys`. The clock starts from the time, so that a database that was
 * deleted and made again repeats no number.
 */
export async function begin(
  transaction: IDBTransaction,
  keys: readonly string[],
): Promise<[clock: number, ...records: unknown[]]> {
  const heads = transaction.objectStore('heads');
  const latest = await answerTo(heads.index('clock').openCursor(IDBKeyRange.upperBound(MAX_NUMBER / 2), 'prev'));
  const clock = Math.max(Math.floor((latest?.key as number | undefined) ?? 0) + 1, Date.now());
  // A key is mostly written again and again, and then needs no request of its own.
  const records = keys.map((key) => (key === latest?.primaryKey ? latest.value : answerTo(heads.get(key))));
  return [clock, ...(await Promise.all(records))];
}

/** Waits for each chunk, which spreads the work over many tasks. */
export async function putSnapshot(
  transaction: IDBTransaction,
  key: string,
  chunks: readonly string[],
  replaced: readonly string[],
): Promise<void> {
  const store = transaction.objectStore('chunks');
  store.delete(rangeOf(key));
  for (const [index, record] of [replaced, ...chunks].entries()) await answerTo(store.put(record, [key, index]));
}

async function copyAside(
  transaction: IDBTransaction,
  key: string,
  head: unknown,
  name: string | number,
): Promise<void> {
  const [snapshot, log] = await Promise.all(
    ['chunks', 'log'].map((store) => answerTo(transaction.objectStore(store).getAll(rangeOf(key)))),
  );
  transaction.objectStore('backups').put({ head, snapshot, log }, [key, name]);
}

/** A tab that is behind needs the latest links to follow the changed items of a list through a new snapshot. */
async function latestLinks(transaction: IDBTransaction, key: string): Promise<string[]> {
  const [kept, log] = await Promise.all([
    answerTo(transaction.objectStore('chunks').get([key, 0])),
    answerTo(transaction.objectStore('log').getAll(rangeOf(key))),
  ]);
  const links = [...(isTexts(kept) ? kept : []), ...log.filter(isEntry).flatMap(({ replaced }) => replaced)];
  return links.slice(-USUAL_LINKS);
}

async function carryOut(transaction: IDBTransaction, plan: Plan, record: unknown, clock: number): Promise<Head> {
  const { key, entries, chunks, count } = plan;
  const old = headOf(record);
  const earlier = old?.receipts.filter(([writer]) => !plan.receipts.some(([other]) => other === writer)) ?? [];
  const common = { count, clock, receipts: [...plan.receipts, ...earlier].slice(0, MAX_RECEIPTS) };
  if (plan.rejects.length > 0) transaction.objectStore('backups').put(plan.rejects, [key, `journal ${clock}`]);
  const log = transaction.objectStore('log');
  let head: Head;
  if (old && !chunks) {
    for (const [index, entry] of entries.entries()) log.put(entry, [key, old.seq + index + 1]);
    const size = entries.reduce((sum, entry) => sum + sizeOf(entry), old.size);
    const live = count === 0 ? 0 : Math.max(0, old.live + plan.growth);
    head = {
      ...old,
      ...headerFor(
        old,
        entries.flatMap(({ items }) => items),
      ),
      ...common,
      seq: old.seq + entries.length,
      size,
      live,
    };
  } else {
    if (plan.copy && record !== undefined)
      await copyAside(transaction, key, record, plan.copy === 'backup' ? clock : plan.copy);
    const earlierLinks = old ? await latestLinks(transaction, key) : [];
    log.delete(rangeOf(key));
    const items = chunks as readonly string[];
    await putSnapshot(transaction, key, items, [...earlierLinks, ...entries.flatMap(({ replaced }) => replaced)]);
    // The new `seq` is further on than any journal expects, which counts one entry for each of its steps.
    const seq = Math.max(clock, old?.seq ?? 0) + entries.length + 1;
    const size = lengthOf(items);
    head = {
      ...headerFor(plan.header, items),
      ...common,
      base: seq,
      seq,
      chunks: items.length,
      size,
      live: size,
      cleared: Math.max(plan.cleared, old?.cleared ?? 0),
    };
  }
  transaction.objectStore('heads').put(head, key);
  return head;
}

/** Carries out all plans and gives the new heads, or none if another writer was first. */
export function commit(connection: Connection, plans: readonly Plan[]): Promise<Head[] | undefined> {
  const onlyAppends = plans.every(({ chunks, rejects }) => !chunks && rejects.length === 0);
  const carryOutAll = async (transaction: IDBTransaction): Promise<Head[] | undefined> => {
    const [clock, ...records] = await begin(
      transaction,
      plans.map(({ key }) => key),
    );
    if (plans.some(({ stamp }, index) => stamp !== stampOf(records[index]))) return undefined;
    const heads: Head[] = [];
    for (const [index, plan] of plans.entries()) heads.push(await carryOut(transaction, plan, records[index], clock));
    return heads;
  };
  return connection.write(carryOutAll, {
    stores: onlyAppends ? ['heads', 'log'] : undefined,
    isDurable: plans.some(({ isMove }) => isMove),
  });
}

function removeRecords(transaction: IDBTransaction, key: string): void {
  for (const store of ['chunks', 'log', 'backups']) transaction.objectStore(store).delete(rangeOf(key));
}

/**
 * Removes all that `key` holds, unread, and leaves a head with the `time` of the `clear`. Does nothing if another tab has
 * found the tombstone and been first, since that tab may have saved new items.
 */
export function wipe(connection: Connection, key: string, header: Header, time: number): Promise<Head | undefined> {
  return connection.write(async (transaction) => {
    const [clock, record] = await begin(transaction, [key]);
    const old = headOf(record);
    if (old?.cleared === time) return undefined;
    removeRecords(transaction, key);
    const cleared = Math.max(time, (old?.cleared ?? 0) + 1);
    const seq = Math.max(clock, old?.seq ?? 0) + 1;
    const sizes = { chunks: 0, count: 0, size: 0, live: 0 };
    const head = { ...header, ...sizes, base: seq, seq, cleared, clock, receipts: [] };
    await putSnapshot(transaction, key, [], []);
    transaction.objectStore('heads').put(head, key);
    return head;
  });
}

/** As `wipe`, but removes the head too. A full quota still admits a transaction that only deletes. */
export function erase(connection: Connection, key: string, time: number): Promise<void> {
  return connection.write(async (transaction) => {
    if (headOf(await answerTo(transaction.objectStore('heads').get(key)))?.cleared === time) return;
    removeRecords(transaction, key);
    transaction.objectStore('heads').delete(key);
  });
}
