import { unwrap } from 'idb';
import { type Connection, STORES } from './layout.js';

// Every edit pays for a write, so writes do without the proxies and listeners of `idb`. Only a request whose answer is
// needed is awaited. The failure of any other aborts the transaction, and is met there.

export function answerTo<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Runs `body` in one transaction, which stores all of its writes or none. */
export async function write<R>(
  connection: Connection,
  body: (transaction: IDBTransaction) => R | Promise<R>,
  stores = STORES,
): Promise<R> {
  const transaction = unwrap(connection).transaction(stores, 'readwrite');
  const completed = new Promise<boolean>((resolve) => {
    transaction.oncomplete = () => resolve(true);
    transaction.onabort = () => resolve(false);
  });
  try {
    const result = await body(transaction);
    // Left to commit by itself, a transaction first waits for the page to hear of its last request.
    transaction.commit?.();
    if (await completed) return result;
    throw new DOMException('the transaction was aborted', 'AbortError');
  } catch (error) {
    try {
      transaction.abort();
    } catch {
      // It has aborted by itself.
    }
    throw transaction.error ?? error;
  }
}
