import * as Y from 'yjs';
import { MOVED } from './fields.js';
import type { Stored } from './paths.js';

// A name is a `Y.Array` of rows. A row's slot is its own element, or the empty one that its last move left. Yjs keeps
// the order of elements for good, so a slot is a position of fixed size. `Y.Array`'s methods find an index by a scan,
// so this file works with the elements themselves, which Yjs calls items.

export type Root = Y.Array<unknown>;

/** Yjs ids are equal by content, so maps and sets need a key for them. */
export const keyOfId = ({ client, clock }: Y.ID): string => `${client}:${clock}`;

/** The row that an element holds, unless it is deleted or something else. */
export function rowIn(element: Y.Item): Stored | undefined {
  const { content, deleted, parentSub } = element;
  const isRow = !deleted && parentSub === null && content instanceof Y.ContentType && content.type instanceof Y.Map;
  return isRow ? (content.type as Stored) : undefined;
}

/** The slot of a row's last move: the element that its client wrote just before `$moved`. Throws if that is none. */
export function movedSlotOf(row: Stored): Y.ID | undefined {
  const mark = row._map.get(MOVED);
  if (!mark || mark.deleted) return undefined;
  const slot = Y.createID(mark.id.client, mark.lastId.clock - 1);
  const element = slot.clock < 0 ? undefined : Y.getItem((row.doc as Y.Doc).store, slot);
  if (element?.parent === row.parent && element.parentSub === null && element.deleted) return slot;
  throw new TypeError(`${MOVED} does not follow a slot`);
}

function insertAfter(root: Root, slot: Y.ID | undefined, content: Y.ContentType | Y.ContentDeleted): Y.Item {
  const doc = root.doc as Y.Doc;
  const left = slot ? Y.getItem(doc.store, slot) : null;
  const right = left ? left.right : root._start;
  const id = Y.createID(doc.clientID, Y.getState(doc.store, doc.clientID));
  const element = new Y.Item(id, left, left?.lastId ?? null, right, right?.id ?? null, root, null, content);
  edit(root, (transaction) => element.integrate(transaction, 0));
  return element;
}

function edit(root: Root, write: (transaction: Y.Transaction) => void): void {
  // The array's cache of indexes would be wrong for whoever reads it directly.
  root._searchMarker?.splice(0);
  (root.doc as Y.Doc).transact(write);
}

/** Adds an empty row behind `slot`, or at the front. */
export function addRow(root: Root, slot: Y.ID | undefined): Y.Item {
  return insertAfter(root, slot, new Y.ContentType(new Y.Map()));
}

/** Moves a row behind `slot`, or to the front, and gives its new slot. */
export function moveRow(root: Root, element: Y.Item, slot: Y.ID | undefined): Y.ID {
  const { id } = insertAfter(root, slot, new Y.ContentDeleted(1));
  rowIn(element)?.set(MOVED, true);
  return id;
}

export function deleteRow(root: Root, element: Y.Item): void {
  edit(root, (transaction) => element.delete(transaction));
}

/** Asks `find` about the slots in front of `slot`, nearest first. Of merged elements only the last can be in use. */
export function findBefore<T>(root: Root, slot: Y.ID, find: (slot: Y.ID) => T | undefined): T | undefined {
  for (let { left } = Y.getItem((root.doc as Y.Doc).store, slot); left; left = left.left) {
    const found = find(left.lastId);
    if (found) return found;
  }
  return undefined;
}

export function* elementsOf(root: Root): Generator<Y.Item> {
  for (let element = root._start; element; element = element.right) yield element;
  yield* root._map.values();
}

/** Adds to `touched` each element of `root` that a finished transaction inserted, deleted or changed inside. */
export function collectTouched(root: Root, transaction: Y.Transaction, touched: Set<Y.Item>): void {
  let isResized = false;
  for (const type of transaction.changed.keys()) {
    isResized ||= (type as unknown) === root;
    let element = type._item;
    while (element && element.parent !== root) element = (element.parent as Stored)._item;
    if (element) touched.add(element);
  }
  if (!isResized) return;
  const visit = (struct: Y.Item | Y.GC): void => {
    if (struct instanceof Y.Item && struct.parent === root) touched.add(struct);
  };
  Y.iterateDeletedStructs(transaction, transaction.deleteSet, visit);
  for (const [client, structs] of transaction.doc.store.clients) {
    const start = transaction.beforeState.get(client) ?? 0;
    for (let at = structs.length - 1; at >= 0 && structs[at].id.clock >= start; at--) visit(structs[at]);
  }
}
