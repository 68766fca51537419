// The layout of the database. It is a stored format: see docs/formats.md before changing it.

import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB, type StoreNames } from 'idb';
import type { Key } from '../api/maps.js';
import { after, type Lease } from '../outbox/lease.js';
import type { AnyMutation } from '../rows/entry.js';
import type { Row } from '../rows/row.js';
import type { Outcome } from './unsaved.js';

export interface State {
  /** Tells this database from an earlier one of the same name. */
  readonly id: string;
  /** The ids of the latest `clear` calls, newest first. */
  readonly clears: readonly string[];
  /** The key of the latest outcome. */
  readonly outcomes: number;
  readonly lease?: Lease | undefined;
}

export interface StoredMutation {
  readonly position?: number;
  readonly mutation: AnyMutation;
}

/** One `clear`, mutation or outcome that a closing page had yet to store. */
export interface JournalRecord {
  /** Rises with the time of writing. */
  readonly name: string;
  /** As its tab knew it. A record of an earlier epoch is void. */
  readonly epoch?: string | undefined;
  readonly clear?: string;
  readonly mutation?: AnyMutation;
  readonly outcome?: Outcome;
}

export interface StoredRow {
  readonly collection: string;
  readonly key: Key;
  readonly row: Row;
  /** Rises in the order in which the rows first came. */
  readonly arrival: number;
  /** If ordered, the key before it. */
  readonly after?: Key | null | undefined;
}

interface Layout extends DBSchema {
  state: { key: 0; value: State };
  outbox: { key: number; value: StoredMutation };
  outcomes: { key: number; value: Outcome };
  rows: { key: [string, Key]; value: StoredRow };
  journal: { key: string; value: JournalRecord };
}

export const STORES: StoreNames<Layout>[] = ['state', 'outbox', 'outcomes', 'rows', 'journal'];
/** How many ids of `clear` calls are kept, so that one in the journal is carried out only once. */
export const KEPT_CLEARS = 5;
/** How many outcomes are kept. A tab that is further behind reads the rows again. */
export const KEPT_OUTCOMES = 200;
/** Browsers have had faults that left `open` without an answer, and edits must still be sent. */
const PATIENCE = 10_000;

export type Database = IDBPDatabase<Layout>;
export type Transaction = IDBPTransaction<Layout, typeof STORES, 'readwrite'>;

export function openDatabase(name: string, onClosed: () => void): Promise<Database> {
  return new Promise((resolve, reject) => {
    const opening = openDB<Layout>(name, 1, {
      upgrade(database) {
        database.createObjectStore('state');
        database.createObjectStore('outbox', { keyPath: 'position', autoIncrement: true });
        database.createObjectStore('outcomes');
        database.createObjectStore('rows', { keyPath: ['collection', 'key'] });
        database.createObjectStore('journal', { keyPath: 'name' });
      },
      blocking: onClosed,
      terminated: onClosed,
    });
    const stop = after(PATIENCE, () => {
      reject(new Error('the database does not open'));
      opening.then((late) => late.close(), reject);
    });
    opening.then(resolve, reject).then(stop);
  });
}
