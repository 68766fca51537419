import { show } from '../json/values.js';
import { isTextStorage, type PersistStorage } from '../storage/options.js';
import { type Client, IndexedDbStorage, type Session } from '../storage/session.js';
import { Database } from './database.js';

export interface IndexedDbOptions {
  /**
   * Where the keys were stored until now. One that the database has never held is loaded from there, and after a
   * durable save removed there, if that storage has `removeItem`. A function that throws, as on blocked `localStorage`,
   * has nothing to move.
   */
  moveFrom?: PersistStorage | (() => PersistStorage | undefined) | undefined;
}

/** By the `indexedDB` that they belong to, which tests replace, and by name. */
const databases = new WeakMap<object, Map<string, Database>>();

function factory(): object | undefined {
  const scope = globalThis as Partial<typeof globalThis>;
  try {
    // A page without IndexedDB is no server. It goes on, to report that it cannot read.
    return scope.indexedDB ?? scope.window;
  } catch {
    return scope;
  }
}

class NamedStorage extends IndexedDbStorage {
  constructor(
    readonly name: string,
    private readonly moveFrom: IndexedDbOptions['moveFrom'],
  ) {
    super();
  }

  open(client: Client): Session | undefined {
    const owner = factory();
    if (!owner) return undefined;
    const byName = databases.get(owner) ?? new Map<string, Database>();
    const database = byName.get(this.name) ?? new Database(this.name);
    databases.set(owner, byName.set(this.name, database));
    return database.open(client, this.#moveSource());
  }

  #moveSource(): PersistStorage | undefined {
    try {
      return typeof this.moveFrom === 'function' ? this.moveFrom() : this.moveFrom;
    } catch {
      return undefined;
    }
  }
}

/**
 * A storage for `persist` in the IndexedDB database `name`, which it owns. A save writes only the edits, stores a batch
 * over several collections whole or not at all, and tells other tabs. On a server nothing is loaded or saved. O(1).
 */
export function indexedDbStorage(name: string, options?: IndexedDbOptions): IndexedDbStorage {
  const moveFrom = options?.moveFrom;
  if (typeof name !== 'string') throw new TypeError(`indexedDbStorage: the name must be a string, not ${show(name)}`);
  if (moveFrom !== undefined && typeof moveFrom !== 'function' && !isTextStorage(moveFrom)) {
    throw new TypeError(`indexedDbStorage: moveFrom must be an object with getItem and setItem, not ${show(moveFrom)}`);
  }
  return new NamedStorage(name, moveFrom);
}
