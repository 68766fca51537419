import * as Y from 'yjs';
import type { Stored } from './fields.js';
import { nameOfSlot } from './rows.js';

const overwrittenBy = new WeakMap<Uint8Array, Set<string>>();

function hasGap(map: Stored, overwritten: Set<string>): boolean {
  const maps = [map];
  for (const { _map } of maps) {
    for (const { deleted, lastId, content } of _map.values()) {
      if (deleted && overwritten.has(nameOfSlot(lastId))) return true;
      if (!deleted && content instanceof Y.ContentType) maps.push(content.type as Stored);
    }
  }
  return false;
}

/**
 * Whether a field of `row` is between two values. Of an update that comes too early, Yjs applies the deletions at once
 * and holds back the writes, so the row lacks what they overwrite until the missing update is there.
 */
export function isIncomplete(row: Stored): boolean {
  const early = row.doc?.store.pendingStructs?.update;
  if (!early) return false;
  let overwritten = overwrittenBy.get(early);
  if (!overwritten) {
    const { structs } = Y.decodeUpdateV2(early);
    overwritten = new Set(
      structs.flatMap((write) => (write instanceof Y.Item && write.origin ? nameOfSlot(write.origin) : [])),
    );
    overwrittenBy.set(early, overwritten);
  }
  return hasGap(row, overwritten);
}
