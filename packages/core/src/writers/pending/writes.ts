import { isPlainObject, sameContent } from '../../changes/content.js';
import { isAbsent, type State, valueIn } from '../tracking/item.js';
import { rebase } from '../tracking/rebase.js';

/** One write as it was made. */
export interface Write {
  readonly from: State;
  readonly to: State;
  /** Whether it gives the item whole, so that it also counts where the item would have been absent. */
  readonly isUpsert?: boolean | undefined;
}

export function samePosition(a: State, b: State): boolean {
  return a.place === b.place && a.departure === b.departure;
}

/** What a write makes of `target`, which may be another state than the one that it was made on. */
export function applyWrite(isMap: boolean, { from, to, isUpsert }: Write, target: State): State {
  return isAbsent(from) || (isUpsert && isAbsent(target)) ? to : rebase(isMap, from, to, target, true);
}

/** A state from which the change to `state` names its place and each of its fields. */
export function withoutFields(isMap: boolean, state: State): State {
  return { ...state, value: isMap ? [(state.value as unknown[])[0], {}] : {}, place: undefined };
}

function isSingle(isMap: boolean, { value }: State): boolean {
  return !isPlainObject(isMap ? valueIn(value) : value);
}

/** Whether one of two states is absent, or only one has fields. */
export function changesForm(isMap: boolean, a: State, b: State): boolean {
  return isAbsent(a) || isAbsent(b) || isSingle(isMap, a) !== isSingle(isMap, b);
}

/** An object that is read and written back says nothing about the fields that it leaves. A single value does. */
export function upsert(isMap: boolean, from: State, to: State): Write {
  return {
    from: !isAbsent(from) && isSingle(isMap, to) ? { ...withoutFields(isMap, to), place: from.place } : from,
    to,
    isUpsert: true,
  };
}

/** Two external writes as one. */
export function joinWrites(isMap: boolean, earlier: Write, later: Write): Write {
  const to = applyWrite(isMap, later, earlier.to);
  if (isAbsent(later.from)) return later;
  const from = later.from.place === later.to.place ? earlier.from : { ...earlier.from, place: undefined };
  if (later.isUpsert) return upsert(isMap, isAbsent(earlier.to) ? earlier.to : from, to);
  return { from, to, isUpsert: earlier.isUpsert };
}

/** `sameContent` for this user's own writes, which are never refused: what cannot be compared is different. */
export function isKnownEqual(a: unknown, b: unknown): boolean {
  try {
    return sameContent(a, b);
  } catch {
    return false;
  }
}

export function isSameState(a: State, b: State): boolean {
  return samePosition(a, b) && isKnownEqual(a.value, b.value);
}

/** Whether a map's new value has nothing of the old one, and so would have been put without that too. */
export function keepsNothing(from: State, to: State): boolean {
  const [old, value] = [valueIn(from.value), valueIn(to.value)];
  if (!isPlainObject(old) || !isPlainObject(value)) return true;
  try {
    return !Object.keys(value).some((name) => sameContent(value[name], old[name]));
  } catch {
    return false;
  }
}
