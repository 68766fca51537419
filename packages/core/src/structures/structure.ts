/** An array or a typed array. */
export interface Items<T> extends ArrayLike<T> {
  slice(from?: number, to?: number): Items<T>;
}

/** The positional primitives that every data structure offers. Callers have checked the positions. */
export interface Structure<T> {
  readonly size: number;
  get(index: number): T;
  slice(from: number, to: number): T[];
  insert(index: number, items: Items<T>): void;
  remove(index: number, count: number, evicted?: boolean): void;
  replace(index: number, items: Items<T>): void;
  move(from: number, to: number): void;
  reorder(index: number, order: readonly number[]): void;
}

/** Filled, so that V8 stores it in one way whatever it comes to hold. Code that meets several ways is slower. */
export function mixedArray<T>(length: number): (T | undefined)[] {
  return new Array<T | undefined>(length).fill(undefined);
}

/** The items at `positions`, in that order. */
export function itemsAt<T>(items: ArrayLike<T>, positions: ArrayLike<number>): T[] {
  const chosen = new Array<T>(positions.length);
  for (let at = 0; at < chosen.length; at++) chosen[at] = items[positions[at]];
  return chosen;
}

/** `reorder` for structures whose items can simply be overwritten. */
export function reorderByReplacing<T>(structure: Structure<T>, index: number, order: readonly number[]): void {
  structure.replace(index, itemsAt(structure.slice(index, index + order.length), order));
}

/** `move` for structures that have nothing better. */
export function moveByReinserting<T>(structure: Structure<T>, from: number, to: number): void {
  const item = structure.get(from);
  structure.remove(from, 1);
  structure.insert(to, [item]);
}

const SHORT = 64;

export function removeItems(array: unknown[], index: number, count: number): void {
  if (count > 1 || array.length - index > SHORT) array.splice(index, count);
  else {
    for (let at = index + 1; at < array.length; at++) array[at - 1] = array[at];
    array.pop();
  }
}

/** Inserts in place, without spreading `items` into a call, which overflows the stack when they are many. */
export function insertItems<T>(array: T[], index: number, items: ArrayLike<T>): void {
  if (items.length === 1) {
    // In a tree's short arrays a loop beats `splice`, which also makes an array for its result.
    if (array.length - index > SHORT) array.splice(index, 0, items[0]);
    else {
      for (let at = array.push(items[0]) - 1; at > index; at--) array[at] = array[at - 1];
      array[index] = items[0];
    }
    return;
  }
  const tail = array.splice(index);
  for (let offset = 0; offset < items.length; offset++) array.push(items[offset]);
  for (const item of tail) array.push(item);
}
