import type { AnyMutation, Entry } from '../rows/entry.js';
import { applyChange, type Change } from '../rows/row.js';

/** A join costs the changes of both mutations, so a long run of batches on ever new rows is cut here. */
const MAX_CHANGES = 100;

/** Adds `next` to `changes`, unless the result would not be the net change of each row. */
function absorb(changes: Change[], next: Change): boolean {
  const { type, collection, key, fields, row, after } = next;
  const isOwn = (change: Change): boolean => change.collection === collection && change.key === key;
  const at = changes.findIndex((change) => isOwn(change) && change.type !== (type === 'move' ? 'update' : 'move'));
  const earlier = changes[at];
  if (!earlier) return (type !== 'delete' || !changes.some(isOwn)) && changes.push(next) > 0;
  if (type === 'update' && earlier.row) {
    changes[at] = earlier.fields
      ? { ...earlier, fields: { ...earlier.fields, ...fields }, row }
      : { ...earlier, row: applyChange(earlier.row, next) };
    return true;
  }
  // Any later place may rest on the earlier place of this row.
  if (type !== 'move' || changes.slice(at + 1).some((change) => change.type !== 'update')) return false;
  changes[at] = { ...earlier, after };
  return true;
}

/**
 * The one mutation that does the work of `entry` and then of `next`, if they have one merge key and `entry` was never
 * sent. It has the id of `next`, so that the id of `entry` keeps its content. Intents are never joined.
 */
export function join(entry: Entry | undefined, next: AnyMutation, mergeKey: unknown): AnyMutation | undefined {
  if (!entry || entry.sent || mergeKey === undefined || !Object.is(entry.mergeKey, mergeKey)) return undefined;
  const { mutation } = entry.status;
  if ('intent' in mutation || 'intent' in next || mutation.changes.length + next.changes.length > MAX_CHANGES) {
    return undefined;
  }
  const changes = [...mutation.changes];
  return next.changes.every((change) => absorb(changes, change))
    ? { ...next, ...mutation, id: next.id, changes }
    : undefined;
}
