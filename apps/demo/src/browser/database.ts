import type { PersistStorage } from '@sequenced/persist';
import { createStore, entries, promisifyRequest } from 'idb-keyval';

export interface Database extends PersistStorage {
  readonly wasEmpty: boolean;
}

/**
 * IndexedDB, which has room for large imports, behind a copy in memory. No call waits for the one before it, so the
 * save that starts when the page is left is under way before the page goes.
 */
export async function openDatabase(onWriteError: (error: unknown) => void): Promise<Database> {
  const table = createStore('sequenced-demo', 'collections');
  const texts = new Map(await entries<string, string>(table));
  return {
    wasEmpty: texts.size === 0,
    getItem: (key) => texts.get(key),
    setItem(key, text) {
      texts.set(key, text);
      table('readwrite', (store) => {
        store.put(text, key);
        // Left to commit by itself, a transaction is aborted when the page closes.
        store.transaction.commit();
        return promisifyRequest(store.transaction);
      }).catch(onWriteError);
    },
  };
}
