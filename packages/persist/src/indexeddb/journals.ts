import { isPlainObject } from '@sequenced/core/internal';
import type { IDBPObjectStore } from 'idb';
import { newWriter } from '../format/lineage.js';
import { isWhole } from '../json/values.js';
import { type Connection, LAYOUT, type Reading, send } from './layout.js';
import { isPart, type Part } from './parts.js';

/** `localStorage` may be missing, blocked or full, and the database has to work without it. */
function locally<R>(use: (storage: Storage) => R): R | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** `undefined` for the journal of a later release. */
function partsIn(text: string): readonly Part[] | 'damaged' | undefined {
  try {
    const json: unknown = JSON.parse(text);
    const { layout, parts } = isPlainObject(json) ? json : { layout: undefined, parts: undefined };
    if (isWhole(layout) && layout > LAYOUT) return undefined;
    return layout === LAYOUT && Array.isArray(parts) && parts.every(isPart) ? parts : 'damaged';
  } catch {
    return 'damaged';
  }
}

/**
 * A closing page loses its unfinished transactions, so it leaves its unsaved edits in a journal for the next reader. A
 * journal goes to `localStorage`, which is written at once, or to the database if it does not fit there.
 */
export class Journals {
  readonly prefix: string;
  /** The journals of other pages, by name. */
  #found = new Map<string, readonly Part[]>();
  /** Each writing has a new name, so that a reader who trims a journal never undoes its owner's work. */
  #own: { name: string; text: string } | undefined;

  constructor(
    name: string,
    private readonly connection: () => Connection | undefined,
  ) {
    this.prefix = `sequenced:${name}:journal:`;
  }

  get hasOwn(): boolean {
    return this.#own !== undefined;
  }

  partsOf(key: string): Part[] {
    return [...this.#found.values()].flat().filter((part) => part.key === key);
  }

  /** Finds the journals of other pages. Removes damaged ones, and gives their texts. */
  async read(transaction: Reading): Promise<string[]> {
    const store = transaction.objectStore('journals');
    const [names, texts] = await Promise.all([store.getAllKeys(), store.getAll()]);
    const journals = new Map(names.map((name, index) => [name as string, String(texts[index])]));
    locally((storage) => {
      for (let index = 0; index < storage.length; index++) {
        const name = storage.key(index);
        const text = name?.startsWith(this.prefix) ? storage.getItem(name) : null;
        if (text !== null) journals.set(name as string, text);
      }
    });
    const damaged: string[] = [];
    this.#found = new Map();
    for (const [name, text] of journals) {
      const parts = name === this.#own?.name ? undefined : partsIn(text);
      if (parts === 'damaged') {
        damaged.push(text);
        this.#remove(name);
      } else if (parts) this.#found.set(name, parts);
    }
    return damaged;
  }

  /** Makes `parts` this page's journal, and says whether that is news. */
  write(parts: readonly Part[]): boolean {
    const old = this.#own;
    const text = JSON.stringify({ layout: LAYOUT, parts });
    if (text === old?.text) return false;
    this.#own = parts.length > 0 ? { name: this.prefix + newWriter(), text } : undefined;
    if (this.#own) this.#put(this.#own.name, text);
    if (old) this.#remove(old.name);
    return parts.length > 0;
  }

  /** Takes out of the other journals what is no longer pending. */
  trim(isPending: (part: Part) => boolean): void {
    for (const [name, parts] of this.#found) {
      const pending = parts.filter(isPending);
      if (pending.length === parts.length && parts.length > 0) continue;
      this.#found.set(name, pending);
      if (pending.length > 0) this.#put(name, JSON.stringify({ layout: LAYOUT, parts: pending }));
      else {
        this.#found.delete(name);
        this.#remove(name);
      }
    }
  }

  #put(name: string, text: string): void {
    const fits = locally((storage) => {
      storage.setItem(name, text);
      return true;
    });
    this.#change((store) => (fits ? store.delete(name) : store.put(text, name)));
  }

  #remove(name: string): void {
    locally((storage) => storage.removeItem(name));
    this.#change((store) => store.delete(name));
  }

  #change(request: (store: IDBPObjectStore<unknown, ['journals'], 'journals', 'readwrite'>) => Promise<unknown>): void {
    try {
      const transaction = this.connection()?.transaction('journals', 'readwrite');
      if (!transaction) return;
      send(transaction.done);
      send(request(transaction.store));
      // Left to commit by itself, a transaction waits for a page that may be gone.
      transaction.commit?.();
    } catch {
      // The connection has ended. The save that this stands in for reports it.
    }
  }
}
