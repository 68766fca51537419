import * as Y from 'yjs';
import type { Stored } from './fields.js';
import { IdMap } from './id-map.js';

const overwrittenBy = new WeakMap<Uint8Array, IdMap<true>>();

function hasGap(map: Stored, overwritten: IdMap<true>): boolean {
  const maps = [map];
  for (const { _map } of maps) {
    for (const { deleted, lastId, content } of _map.values()) {
      if (deleted && overwritten.get(lastId)) return true;
      if (!deleted && content instanceof Y.ContentType) maps.push(content.type as Stored);
    }
  }
  return false;
}

/**
 * Whether a field of `row` is between two values. Of an update that comes too early, Yjs applies the deletions at once
 * and holds back the writes, so the row lacks the overwritten fields until the missing update is there.
 */
export function isIncomplete(row: Stored): boolean {
  const early = row.doc?.store.pendingStructs?.update;
  if (!early) return false;
  let overwritten = overwrittenBy.get(early);
  if (!overwritten) {
    overwritten = new IdMap();
    for (const write of Y.decodeUpdateV2(early).structs) {
      if (write instanceof Y.Item && write.origin) overwritten.set(write.origin, true);
    }
    overwrittenBy.set(early, overwritten);
  }
  return hasGap(row, overwritten);
}
