import { isPlainObject, sameContent } from '../../changes/content.js';
import { isAbsent, type State } from '../item.js';

/** One write as it was made. */
export interface Write {
  readonly from: State;
  readonly to: State;
  /** Whether it gives the item whole, so that it also counts where the item would have been absent. */
  readonly offers: boolean;
}

/** A state from which the change to `state` names its place and each of its fields. */
export function withoutFields(isMap: boolean, state: State): State {
  return { ...state, value: isMap ? [(state.value as unknown[])[0], {}] : {}, place: undefined };
}

function valueIn({ value }: State): unknown {
  return (value as unknown[])[1];
}

/** An object that is read and written back says nothing about the fields that it leaves. A single value does. */
export function putOf(isMap: boolean, from: State, to: State): Write {
  const isSingle = !isAbsent(from) && !isPlainObject(isMap ? valueIn(to) : to.value);
  return { from: isSingle ? { ...withoutFields(isMap, to), place: from.place } : from, to, offers: true };
}

/** Whether a map's new value has nothing of the old one, and so would have been put without that too. */
export function keepsNothing(from: State, to: State): boolean {
  const [old, value] = [valueIn(from), valueIn(to)];
  return (
    !isPlainObject(old) ||
    !isPlainObject(value) ||
    !Object.keys(value).some((name) => sameContent(value[name], old[name]))
  );
}
