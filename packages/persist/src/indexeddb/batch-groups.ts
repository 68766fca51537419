import type { StoredKey } from './stored-key.js';

/** Knows which keys have an unsaved batch in common. The keys of a group are stored together or not at all. */
export class BatchGroups {
  readonly #groups = new WeakMap<StoredKey, Set<StoredKey>>();
  readonly #versions = new WeakMap<StoredKey, number | undefined>();

  /** The group of `key`, which includes `key`. */
  of(key: StoredKey): StoredKey[] {
    return [...(this.#groups.get(key) ?? [key])];
  }

  /** Joins the groups of the keys that changed since they were last noted, which is in the batch that has just ended. */
  noteBatch(keys: Iterable<StoredKey>): void {
    const edited = [...keys].filter((key) => this.noteVersion(key));
    if (edited.length < 2) return;
    const group = new Set(edited.flatMap((key) => this.of(key)));
    for (const key of group) this.#groups.set(key, group);
  }

  /** Says whether the key's collection has changed since the last call. */
  noteVersion(key: StoredKey): boolean {
    const hasChanged = key.version !== this.#versions.get(key);
    this.#versions.set(key, key.version);
    return hasChanged;
  }

  leave(key: StoredKey): void {
    this.#groups.get(key)?.delete(key);
    this.#groups.delete(key);
  }
}
