import * as Y from 'yjs';

/** From this many deleted structs on, one pass over the store costs less than a splice for each row. */
const BULK = 500;

/** Whether a struct is an overwritten value of a `Y.Map`, or lies inside one. */
function isOverwritten(struct: Y.Item | Y.GC | null): boolean {
  if (!(struct instanceof Y.Item)) return false;
  return (struct.parentSub !== null && !!struct.right) || isOverwritten((struct.parent as Y.Map<unknown>)._item);
}

/** Yjs's garbage collection in linear time. Yjs itself splices a client's whole array of structs for each deleted row. */
function collectGarbage(transaction: Y.Transaction): void {
  const { deleteSet, doc } = transaction;
  Y.iterateDeletedStructs(transaction, deleteSet, (struct) => {
    if (struct instanceof Y.Item && !struct.keep && doc.gcFilter(struct)) struct.gc(doc.store, false);
  });
  for (const client of deleteSet.clients.keys()) {
    const structs = doc.store.clients.get(client) as (Y.Item | Y.GC)[];
    let length = 0;
    for (const struct of structs) {
      const left = structs[length - 1];
      if (!(left instanceof Y.GC && left.mergeWith(struct as Y.GC))) structs[length++] = struct;
    }
    structs.length = length;
  }
  // Yjs merges what is left, such as the deleted text of the app's own roots.
  Y.tryGc(deleteSet, doc.store, doc.gcFilter);
}

/**
 * Changes how Yjs ends a transaction whose observers are about to run.
 *
 * The update leaves out the deletions of overwritten fields, which every peer infers from the new write. A server that
 * has to hold the write back would apply and relay such a deletion alone, and others would see the row without the field.
 */
export function finishDeletions(transaction: Y.Transaction): void {
  const { doc } = transaction;
  const clients: Y.Transaction['deleteSet']['clients'] = new Map();
  let count = 0;
  Y.iterateDeletedStructs(transaction, transaction.deleteSet, (struct) => {
    count++;
    if (isOverwritten(struct)) return;
    const { client, clock } = struct.id;
    if (!clients.has(client)) clients.set(client, []);
    clients.get(client)?.push({ clock, len: struct.length });
  });
  if (count === 0) return;
  const isBulk = doc.gc && count >= BULK;
  if (isBulk) doc.gc = false;
  doc.once('afterTransactionCleanup', () => {
    if (isBulk) {
      doc.gc = true;
      collectGarbage(transaction);
    }
    transaction.deleteSet = Y.mergeDeleteSets([{ clients }]);
  });
}
