/** Writes the records of a sample into a database of `persist`'s layout 1. It also runs in a page. */
export function restoreDatabase({ name, stores }) {
  return new Promise((resolve) => {
    const opening = indexedDB.open(name, 1);
    opening.onupgradeneeded = () => {
      for (const { name, keyPath, indexes, records } of stores) {
        const store = opening.result.createObjectStore(name, { keyPath });
        for (const index of indexes) store.createIndex(index.name, index.keyPath);
        for (const [key, value] of records) store.put(value, keyPath === null ? key : undefined);
      }
    };
    opening.onsuccess = () => resolve(opening.result.close());
  });
}
