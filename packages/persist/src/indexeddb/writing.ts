import type { Header } from '../format/envelope.js';
import { type Entry, lengthOf, sizeOf } from './entries.js';
import {
  type Connection,
  type Head,
  headOf,
  MAX_NUMBER,
  put,
  type Receipts,
  rangeOf,
  type Stamp,
  send,
  stampOf,
  type Writing,
  write,
} from './layout.js';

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
  transaction: Writing,
  keys: readonly string[],
): Promise<[clock: number, ...records: unknown[]]> {
  const heads = transaction.objectStore('heads');
  const latest = await heads.index('clock').openCursor(IDBKeyRange.upperBound(MAX_NUMBER / 2), 'prev');
  const clock = Math.max(Math.floor((latest?.key as number | undefined) ?? 0) + 1, Date.now());
  // A key is mostly written again and again, and then needs no request of its own.
  return [
    clock,
    ...(await Promise.all(keys.map((key) => (key === latest?.primaryKey ? latest.value : heads.get(key))))),
  ];
}

/** Waits for each chunk, which spreads the work over many tasks. */
export async function putSnapshot(
  transaction: Writing,
  key: string,
  chunks: readonly string[],
  replaced: readonly string[],
): Promise<void> {
  const store = transaction.objectStore('chunks');
  send(store.delete(rangeOf(key)));
  for (const [index, record] of [replaced, ...chunks].entries()) await store.put(record, [key, index]);
}

async function copyAside(transaction: Writing, key: string, head: unknown, name: string | number): Promise<void> {
  const [snapshot, log] = await Promise.all(
    ['chunks', 'log'].map((store) => transaction.objectStore(store).getAll(rangeOf(key))),
  );
  await transaction.objectStore('backups').put({ head, snapshot, log }, [key, name]);
}

async function carryOut(transaction: Writing, plan: Plan, record: unknown, clock: number): Promise<Head> {
  const { key, entries, chunks, count } = plan;
  const old = headOf(record);
  const earlier = old?.receipts.filter(([writer]) => !plan.receipts.some(([other]) => other === writer)) ?? [];
  const common = { count, clock, receipts: [...plan.receipts, ...earlier].slice(0, MAX_RECEIPTS) };
  if (plan.rejects.length > 0) put(transaction, 'backups', [key, `journal ${clock}`], plan.rejects);
  let head: Head;
  if (old && !chunks) {
    for (const [index, entry] of entries.entries()) put(transaction, 'log', [key, old.seq + index + 1], entry);
    const size = entries.reduce((sum, entry) => sum + sizeOf(entry), old.size);
    const live = count === 0 ? 0 : Math.max(0, old.live + plan.growth);
    head = { ...old, ...common, seq: old.seq + entries.length, size, live };
  } else {
    if (plan.copy && record !== undefined)
      await copyAside(transaction, key, record, plan.copy === 'backup' ? clock : plan.copy);
    send(transaction.objectStore('log').delete(rangeOf(key)));
    const items = chunks as readonly string[];
    await putSnapshot(
      transaction,
      key,
      items,
      entries.flatMap(({ replaced }) => replaced),
    );
    // Further on than any journal expects, which counts one entry for each of its steps.
    const seq = Math.max(clock, old?.seq ?? 0) + entries.length + 1;
    const size = lengthOf(items);
    head = {
      ...plan.header,
      ...common,
      base: seq,
      seq,
      chunks: items.length,
      size,
      live: size,
      cleared: old?.cleared ?? 0,
    };
  }
  put(transaction, 'heads', key, head);
  return head;
}

/** Carries out all plans and gives the new heads, or none if another writer was first. */
export function commit(connection: Connection, plans: readonly Plan[]): Promise<Head[] | undefined> {
  const onlyAppends = plans.every(({ chunks, rejects }) => !chunks && rejects.length === 0);
  const carryOutAll = async (transaction: Writing): Promise<Head[] | undefined> => {
    const [clock, ...records] = await begin(
      transaction,
      plans.map(({ key }) => key),
    );
    if (plans.some(({ stamp }, index) => stamp !== stampOf(records[index]))) return undefined;
    const heads: Head[] = [];
    for (const [index, plan] of plans.entries()) heads.push(await carryOut(transaction, plan, records[index], clock));
    return heads;
  };
  return write(connection, carryOutAll, onlyAppends ? ['heads', 'log'] : undefined);
}

/** Removes all that `key` holds, unread, and leaves a head that says so. */
export async function wipe(connection: Connection, key: string, header: Header): Promise<Head> {
  const remove = async (transaction: Writing): Promise<void> => {
    await Promise.all(['chunks', 'log', 'backups'].map((store) => transaction.objectStore(store).delete(rangeOf(key))));
  };
  const replace = async (transaction: Writing): Promise<Head> => {
    const heads = transaction.objectStore('heads');
    const [[clock, record]] = await Promise.all([begin(transaction, [key]), remove(transaction)]);
    const seq = Math.max(clock, headOf(record)?.seq ?? 0) + 1;
    const head = {
      ...header,
      base: seq,
      seq,
      chunks: 0,
      count: 0,
      size: 0,
      live: 0,
      cleared: clock,
      clock,
      receipts: [],
    };
    await Promise.all([putSnapshot(transaction, key, [], []), heads.put(head, key)]);
    return head;
  };
  try {
    return await write(connection, replace);
  } catch {
    // A full quota still admits a transaction that only deletes.
    await write(connection, (transaction) =>
      Promise.all([remove(transaction), transaction.objectStore('heads').delete(key)]),
    );
    return write(connection, replace);
  }
}
