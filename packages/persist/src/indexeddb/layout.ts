import { isPlainObject } from '@sequenced/core/internal';
import type { IDBPTransaction } from 'idb';
import type { Header } from '../format/header.js';
import { isPair, isWhole } from '../json/values.js';

/** The version of the database. What an earlier release would misread needs a higher one. */
export const LAYOUT = 1;

export const STORES = ['heads', 'chunks', 'log', 'journals', 'backups'];

export type Reading = IDBPTransaction<unknown, string[], 'readonly' | 'readwrite'>;

/** For each writer, the number of its latest stored step. The latest writer comes first. */
export type Receipts = readonly (readonly [writer: string, step: number])[];

/** All that is known of a key without reading its items. */
export interface Head extends Header {
  /** The number of the snapshot. The log holds the entries after it, up to `seq`. */
  readonly base: number;
  readonly seq: number;
  /** How many chunks of items the snapshot has. */
  readonly chunks: number;
  /** How many items there are after the log. */
  readonly count: number;
  /** The characters that snapshot and log take, and about how many the items alone would. */
  readonly size: number;
  readonly live: number;
  /** The time of the latest `clear`, or 0. */
  readonly cleared: number;
  /** Rises with every write to the database, so that a tab finds the heads that changed. */
  readonly clock: number;
  readonly receipts: Receipts;
}

const NUMBERS = ['version', 'base', 'seq', 'chunks', 'count', 'size', 'live', 'cleared', 'clock'];
/** Leaves room to count on. */
export const MAX_NUMBER = 2 ** 52;

/** The head, if `record` is a sound one. */
export function headOf(record: unknown): Head | undefined {
  const isSound =
    isPlainObject(record) &&
    NUMBERS.every((name) => isWhole(record[name]) && record[name] < MAX_NUMBER) &&
    (record.kind === 'collection' || record.kind === 'map') &&
    (record.base as number) <= (record.seq as number) &&
    Array.isArray(record.receipts) &&
    record.receipts.every((receipt) => isPair(receipt) && isWhole(receipt[1]));
  return isSound ? (record as unknown as Head) : undefined;
}

/** Differs whenever the items may. */
export type Stamp = number | 'nothing' | 'damaged';

export function stampOf(record: unknown): Stamp {
  return record === undefined ? 'nothing' : (headOf(record)?.seq ?? 'damaged');
}

export function receiptOf(head: Head | undefined, writer: string): number {
  return head?.receipts.find(([other]) => other === writer)?.[1] ?? 0;
}

/** The records `[key, from]` to `[key, to]`; by default, all of the key. */
export function rangeOf(key: string, from = -Infinity, to: number | [] = []): IDBKeyRange {
  return IDBKeyRange.bound([key, from], [key, to]);
}
