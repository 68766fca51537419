import { batch, type LinkedHashSet } from '@sequenced/core';
import { fromBase64, toBase64 } from 'lib0/buffer';
import { applyUpdate, type Doc, encodeStateAsUpdate } from 'yjs';

export const MAX_UPDATES = 200;

/**
 * Keeps a document's updates in a set, and applies those that others put there. Saving that set is all that it takes
 * for the document to survive a reload and to reach other tabs, also without the server.
 */
export function mirrorUpdates(document: Doc, updates: LinkedHashSet<string>): void {
  function apply(texts: readonly string[]): void {
    const applyAll = (): void => {
      for (const text of texts) applyUpdate(document, fromBase64(text), updates);
    };
    if (texts.length > 0) document.transact(applyAll, updates);
  }

  const own = new Set<string>();
  updates.subscribe(({ changes }) => {
    apply(
      changes.flatMap((change) => (change.type === 'insert' ? change.items.filter((text) => !own.delete(text)) : [])),
    );
  });

  document.on('update', (update, origin) => {
    if (origin === updates) return;
    const merges = updates.size >= MAX_UPDATES;
    const text = toBase64(merges ? encodeStateAsUpdate(document) : update);
    batch(() => {
      if (merges) updates.clear();
      if (updates.add(text)) own.add(text);
    });
  });
}
