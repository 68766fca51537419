import { sameContent } from '../../changes/content.js';
import { assign } from '../../engine/journal.js';
import { isAbsent, type State } from '../tracking/item.js';
import { rebase } from '../tracking/rebase.js';
import type { ExternalRun, LogEntry } from './log-entry.js';
import { applyWrite, samePosition, withoutFields } from './writes.js';

/** One pending write, with the item as it is shown when all above are taken off, and when this one is too. */
interface Layer {
  readonly entry: LogEntry;
  readonly shown: State;
  readonly uncovered: State;
}

/** Takes the pending writes off `current`, newest first, as far as each is still to be seen. Returns them oldest first. */
export function peel(isMap: boolean, pending: readonly LogEntry[], current: State): Layer[] {
  const layers = new Array<Layer>(pending.length);
  for (let at = pending.length - 1, shown = current; at >= 0; shown = layers[at--].uncovered) {
    const entry = pending[at];
    layers[at] = { entry, shown, uncovered: rebase(isMap, entry.after, entry.beneath, shown, false) };
  }
  return layers;
}

/** Puts what is still to be seen of a pending write back on top of `next`, which has the external `write`. */
function reapply(isMap: boolean, { entry, shown }: Layer, next: State, { write, sawInserts }: ExternalRun): State {
  const { from, to, isUpsert } = entry.write;
  if (isAbsent(to)) return isAbsent(shown) && shown.departure === entry.after.departure ? shown : next;
  if (isAbsent(shown)) return next;
  // Once the edit that brought the item is reverted, an upsert is the insert.
  if (!isAbsent(from) && !(isUpsert && isAbsent(entry.input))) {
    return isAbsent(next) ? next : rebase(isMap, rebase(isMap, to, from, shown, false), shown, next, true);
  }
  if (isAbsent(write.to)) return shown;
  const written = applyWrite(isMap, write, shown);
  // An insert holds the fields that it brought, and leaves room for the server's others.
  return sawInserts
    ? written
    : rebase(isMap, rebase(isMap, to, withoutFields(isMap, to), shown, false), shown, written, true);
}

/**
 * Works external writes in beneath those that were pending then, and returns the state to show. Each of those notes
 * what it held back, for its revert and its undo.
 */
export function holdBack(isMap: boolean, run: ExternalRun, current: State): State {
  const layers = peel(
    isMap,
    run.holders.filter(({ status }) => status !== 'reverted'),
    current,
  );
  let next = applyWrite(isMap, run.write, layers[0]?.uncovered ?? current);
  for (const layer of layers) {
    const kept = reapply(isMap, layer, next, run);
    if (next !== layer.uncovered && isAbsent(kept) === isAbsent(layer.shown)) noteHeldBack(isMap, layer, next, kept);
    next = kept;
  }
  return next;
}

/** Notes the part of the change to `next` that does not show in `kept`. The rest has an entry of its own in the log. */
function noteHeldBack(isMap: boolean, { entry, shown, uncovered }: Layer, next: State, kept: State): void {
  const { beneath, input } = entry;
  const isWhole = isAbsent(next) || isAbsent(kept) || isAbsent(uncovered);
  const to = isWhole ? next : rebase(isMap, rebase(isMap, shown, kept, uncovered, true), next, beneath, true);
  const isNews = !samePosition(to, beneath) || !sameContent(to.value, beneath.value);
  if (isNews) assign(entry, 'heldBack', { from: input, to });
}
