import type { PersistStorage } from '../storage/options.js';
import type { Target } from '../storage/target.js';

// The queue orders the jobs of one storage object. A storage that is written inline is a new object for each
// `persist`, so a successor is known by its key and by its collection or its `setItem` function.

interface LastSave {
  readonly storage: PersistStorage;
  readonly key: string;
  readonly ended: Promise<void>;
}

const underWay = new WeakMap<object, Set<LastSave>>();

/** An inherited `setItem` serves unrelated storages too. */
function ownersOf(target: Target, storage: PersistStorage): object[] {
  return Object.hasOwn(storage, 'setItem') ? [target, storage.setItem] : [target];
}

/** Remembers the last save of a disposed `persist` until it is over. */
export function noteLastSave(target: Target, storage: PersistStorage, key: string, saving: Promise<void>): void {
  const save = { storage, key, ended: saving.catch(() => {}) };
  for (const owner of ownersOf(target, storage)) {
    const saves = underWay.get(owner) ?? new Set();
    underWay.set(owner, saves.add(save));
    save.ended.then(() => saves.delete(save));
  }
}

/** The saves under way that may go to the same place through another storage object. The promises never reject. */
export function lastSavesBefore(target: Target, storage: PersistStorage, key: string): Promise<void>[] {
  return ownersOf(target, storage)
    .flatMap((owner) => [...(underWay.get(owner) ?? [])])
    .filter((save) => save.key === key && save.storage !== storage)
    .map((save) => save.ended);
}
