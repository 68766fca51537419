import * as Y from 'yjs';
import type { Stored } from './paths.js';
import { keyOfId } from './rows.js';

/** For each update that Yjs holds back, the ids of what its writes overwrite. */
const overwrittenBy = new WeakMap<Uint8Array, Set<string>>();

/**
 * Whether a field of `row` is between two values. Of an update that comes too early, Yjs applies the deletions at once
 * and holds back the writes, so the row lacks the overwritten fields until the missing update is there.
 */
export function isIncomplete(row: Stored): boolean {
  const early = row.doc?.store.pendingStructs?.update;
  if (!early) return false;
  const overwritten =
    overwrittenBy.get(early) ??
    new Set(
      Y.decodeUpdateV2(early).structs.flatMap((write) =>
        write instanceof Y.Item && write.origin ? keyOfId(write.origin) : [],
      ),
    );
  overwrittenBy.set(early, overwritten);
  return [...row._map.values()].some(({ deleted, lastId, content }) =>
    deleted
      ? overwritten.has(keyOfId(lastId))
      : content instanceof Y.ContentType && isIncomplete(content.type as Stored),
  );
}
