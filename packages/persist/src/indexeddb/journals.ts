import { isPlainObject, readLocal, removeLocal, writeLocal } from '@sequenced/core/internal';
import { newWriter } from '../format/lineage.js';
import { isWhole } from '../json/values.js';
import type { Connection } from './connection.js';
import { LAYOUT, type Reading } from './layout.js';
import { isPart, type Part } from './parts.js';

const textOf = (parts: readonly Part[]): string => JSON.stringify({ layout: LAYOUT, parts });

/** A journal without the items that its edits were made on. The next reader says so if it lacks those. */
function editsOnly(parts: readonly Part[]): string {
  return textOf(parts.map((part) => (Array.isArray(part.base) ? { ...part, base: null } : part)));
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
 * journal goes to `localStorage`, which is written at once, or to the database if it does not fit there. A browser
 * may drop that last transaction too.
 */
export class Journals {
  readonly prefix: string;
  /** The journals of other pages, by name. */
  #found = new Map<string, readonly Part[]>();
  /** Each writing has a new name, so that a reader who trims a journal never undoes its owner's work. */
  #own: { name: string; text: string } | undefined;

  constructor(
    name: string,
    private readonly connection: Connection,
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
    const journals = readLocal(this.prefix);
    // Of two copies, the database has the whole one.
    for (const [index, name] of names.entries()) journals.set(name as string, String(texts[index]));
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
    const text = textOf(parts);
    if (text === old?.text) return false;
    this.#own = parts.length > 0 ? { name: this.prefix + newWriter(), text } : undefined;
    const isSafe = !this.#own || this.#put(this.#own.name, text) || writeLocal(this.#own.name, editsOnly(parts));
    // Only `localStorage` is sure to take a closing page's write. Else the old journal stays there until a reader trims it.
    if (old) this.#remove(old.name, isSafe);
    return parts.length > 0;
  }

  /** Takes out of the other journals what is no longer pending. */
  trim(isPending: (part: Part) => boolean): void {
    for (const [name, parts] of this.#found) {
      const pending = parts.filter(isPending);
      if (pending.length === parts.length && parts.length > 0) continue;
      this.#found.set(name, pending);
      if (pending.length > 0) this.#put(name, textOf(pending));
      else {
        this.#found.delete(name);
        this.#remove(name);
      }
    }
  }

  /** Says whether the journal fits into `localStorage`. */
  #put(name: string, text: string): boolean {
    const fits = writeLocal(name, text);
    this.connection.sendAndCommit('journals', (store) => (fits ? store.delete(name) : store.put(text, name)));
    return fits;
  }

  #remove(name: string, alsoLocally = true): void {
    if (alsoLocally) removeLocal(name);
    this.connection.sendAndCommit('journals', (store) => store.delete(name));
  }
}
