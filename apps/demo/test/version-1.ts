/** Writes texts into the database of version 1. It also runs in a page, so it refers to nothing outside itself. */
export function storeVersion1(texts) {
  return new Promise((resolve) => {
    const opening = indexedDB.open('sequenced-demo');
    opening.onupgradeneeded = () => {
      const table = opening.result.createObjectStore('collections');
      for (const [key, text] of Object.entries(texts)) table.put(text, key);
    };
    opening.onsuccess = () => resolve(opening.result.close());
  });
}
