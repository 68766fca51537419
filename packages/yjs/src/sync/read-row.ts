import type * as Y from 'yjs';
import { decodeLeaf, decodeValue, KEY } from '../layout/fields.js';
import { movedSlotOf, rowIn } from '../layout/rows.js';
import type { SharingErrorCode } from '../sharing-error.js';
import { reuse } from '../values/json.js';
import { newEntry, type Row } from './entry.js';
import type { Table } from './table.js';

/** Reads an element and finds its entry. Gives nothing for an element that is deleted, or reported as left out. */
export function readRow(table: Table, element: Y.Item, previous: Row | undefined): Row | undefined {
  if (element.deleted) return undefined;
  const { kind, parse, byKey, report } = table;
  let failure: SharingErrorCode = 'unreadable';
  let item: unknown;
  try {
    const stored = rowIn(element);
    if (!stored) throw new TypeError('it is not a row of this layout');
    if (stored.has(KEY) !== (kind === 'map')) throw new TypeError(`it is not a row of a ${kind}`);
    let key = kind === 'map' ? decodeLeaf(stored.get(KEY)) : undefined;
    let value = decodeValue(stored);
    item = table.itemOf({ key, value });

    failure = 'invalid';
    if (parse) value = parse(value);
    if (previous) value = reuse(previous.value, value);

    failure = 'refused';
    if (kind !== 'map') key = table.keyOf(value);
    else if (previous) key = reuse(previous.key, key);
    const entry = (byKey ? byKey.get(key) : previous?.entry) ?? newEntry(key, value);
    byKey?.set(entry.key, entry);

    const row: Row = { element, entry, key, value, slot: element.id };
    try {
      row.slot = movedSlotOf(stored) ?? row.slot;
    } catch (error) {
      report('misplaced', error, item);
    }
    return row;
  } catch (error) {
    report(failure, error, item);
    return undefined;
  }
}
