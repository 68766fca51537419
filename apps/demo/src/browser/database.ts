import type { PersistStorage } from '@sequenced/persist';
import { createStore, entries, promisifyRequest } from 'idb-keyval';
import { journal } from './journal';

export interface Database extends PersistStorage {
  readonly wasEmpty: boolean;
  /** Whether leaving the page now could lose a write, because it was too large for the journal. */
  isAtRisk(): boolean;
  /** Resolves when every write so far has succeeded or failed. */
  settled(): Promise<unknown>;
}

/**
 * IndexedDB, which has room for large imports, behind a copy in memory. That makes it a synchronous storage, so the
 * save that starts when the page is left is in the journal before the page goes.
 */
export async function openDatabase(onWriteError: (error: unknown) => void): Promise<Database> {
  const table = createStore('sequenced-demo', 'collections');
  const texts = new Map(await entries<string, string>(table));
  const lastWrites = new Map<string, Promise<void>>();
  const atRisk = new Set<string>();

  function setItem(key: string, text: string): void {
    texts.set(key, text);
    if (journal.put(key, text)) atRisk.delete(key);
    else atRisk.add(key);
    const write = table('readwrite', (store) => {
      store.put(text, key);
      // Left to commit by itself, a transaction waits for the page, which may be busy or asking whether to leave.
      store.transaction.commit();
      return promisifyRequest(store.transaction);
    }).then(() => {
      if (lastWrites.get(key) !== write) return;
      journal.remove(key);
      atRisk.delete(key);
    }, onWriteError);
    lastWrites.set(key, write);
  }

  for (const [key, text] of journal.entries()) setItem(key, text);

  return {
    wasEmpty: texts.size === 0,
    getItem: (key) => texts.get(key),
    setItem,
    isAtRisk: () => atRisk.size > 0,
    settled: () => Promise.all(lastWrites.values()),
  };
}
