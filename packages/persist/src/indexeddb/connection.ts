import { type IDBPDatabase, openDB, unwrap } from 'idb';
import { LAYOUT, type Reading, STORES } from './layout.js';

// Every edit pays for a write, so writes do without the proxies and listeners of `idb`. Only a request whose answer is
// needed is awaited. The failure of any other aborts the transaction, and is met there.

export function answerTo<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

function abort(transaction: { abort(): void }): void {
  try {
    transaction.abort();
  } catch {
    // The transaction is over already.
  }
}

async function connect(name: string, onLost: () => void): Promise<IDBPDatabase> {
  const open = (): Promise<IDBPDatabase> =>
    openDB(name, LAYOUT, {
      upgrade(created) {
        for (const store of STORES) {
          const objects = created.createObjectStore(store);
          if (store === 'heads') objects.createIndex('clock', 'clock');
        }
      },
      blocking() {
        database.close();
        onLost();
      },
      terminated: onLost,
    });
  // A browser may fail one open, as when its storage process has just ended.
  const database: IDBPDatabase = await open().catch(open);
  if (STORES.every((store) => database.objectStoreNames.contains(store))) return database;
  database.close();
  throw new TypeError(`the database "${name}" was made by other code; give indexedDbStorage a name of its own`);
}

export interface WriteOptions {
  readonly stores?: string[] | undefined;
  /** Whether the data must be on the disk, and not just with the browser, when the write resolves. */
  readonly isDurable?: boolean;
}

/** This page's transactions on one database, which is opened when one needs it. */
export class Connection {
  #database: IDBPDatabase | undefined;
  #opening: Promise<IDBPDatabase> | undefined;
  readonly #running = new Set<{ abort(): void }>();
  /** There while the page is frozen. */
  #pause: { readonly ended: Promise<void>; end(): void } | undefined;

  /** `onLost` is called when the database was deleted or upgraded, or the browser ended the connection. */
  constructor(
    private readonly name: string,
    private readonly onLost: () => void,
  ) {}

  /** Resolves when the page is not frozen. */
  get resumed(): Promise<void> | undefined {
    return this.#pause?.ended;
  }

  /** A frozen page's transactions would hold up every other tab. They are aborted, and run again on `resume`. */
  pause(): void {
    let end = (): void => {};
    const ended = new Promise<void>((resolve) => {
      end = resolve;
    });
    this.#pause ??= { ended, end };
    for (const transaction of this.#running) abort(transaction);
    this.#running.clear();
  }

  resume(): void {
    this.#pause?.end();
    this.#pause = undefined;
  }

  close(): void {
    this.#database?.close();
    this.#database = undefined;
  }

  /** Runs `body` in one transaction over all stores. `body` may be run again. */
  read<R>(body: (transaction: Reading) => Promise<R>): Promise<R> {
    const start = (database: IDBPDatabase): Reading => database.transaction(STORES);
    return this.#run(start, (transaction) => {
      // An abort also fails the requests, and is met there.
      transaction.done.catch(() => {});
      return body(transaction);
    });
  }

  /** Runs `body` in one transaction, which stores all of its writes or none. `body` may be run again. */
  write<R>(body: (transaction: IDBTransaction) => R | Promise<R>, options: WriteOptions = {}): Promise<R> {
    const { stores = STORES, isDurable } = options;
    const start = (database: IDBPDatabase): IDBTransaction =>
      unwrap(database).transaction(stores, 'readwrite', { durability: isDurable ? 'strict' : 'default' });
    const use = async (transaction: IDBTransaction): Promise<R> => {
      const completed = new Promise<boolean>((resolve) => {
        transaction.oncomplete = () => resolve(true);
        transaction.onabort = () => resolve(false);
      });
      try {
        // No `commit()` here: Firefox would then abort only if the last request failed, and store half a save.
        const result = await body(transaction);
        if (await completed) return result;
        throw new DOMException('the transaction was aborted', 'AbortError');
      } catch (error) {
        abort(transaction);
        throw transaction.error ?? error;
      }
    };
    return this.#run(start, use).catch((error) => {
      // After a full quota, Firefox lets the connection's next transaction only delete.
      if (error?.name !== 'InvalidStateError') throw error;
      return this.#run(start, use);
    });
  }

  /** Makes one request that needs no further task of this page, if the database is open. */
  sendAndCommit(store: string, request: (objects: IDBObjectStore) => void): void {
    try {
      const transaction = unwrap(this.#database as IDBPDatabase).transaction(store, 'readwrite');
      request(transaction.objectStore(store));
      transaction.commit?.();
    } catch {
      // Opening would take a task, which a closing page does not get.
    }
  }

  async #run<T extends { abort(): void }, R>(
    start: (database: IDBPDatabase) => T,
    use: (transaction: T) => Promise<R>,
  ): Promise<R> {
    for (;;) {
      while (this.#pause || !this.#database) await (this.resumed ?? this.#open());
      const transaction = start(this.#database);
      this.#running.add(transaction);
      try {
        return await use(transaction);
      } catch (error) {
        const wasPaused = !this.#running.has(transaction);
        if (!wasPaused) throw error;
      } finally {
        this.#running.delete(transaction);
      }
    }
  }

  async #open(): Promise<void> {
    this.#opening ??= connect(this.name, () => {
      this.close();
      this.onLost();
    });
    try {
      this.#database = await this.#opening;
    } finally {
      this.#opening = undefined;
    }
  }
}
