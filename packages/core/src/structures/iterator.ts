// Inheriting from the built-in prototype makes an iterator iterable, and gives it the helpers of newer runtimes.
const iteratorPrototype: object = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

/** What a step returns when the items have run out. */
export const DONE: unique symbol = Symbol();

/** An iterator over what `step` returns. Once finished it stays finished, as native ones do. */
export function iteratorOf<T>(step: () => T | typeof DONE): SetIterator<T> {
  let finished = false;
  const iterator = Object.create(iteratorPrototype);
  iterator.next = (): IteratorResult<T> => {
    const value = finished ? DONE : step();
    finished = value === DONE;
    return { done: finished, value: finished ? undefined : value } as IteratorResult<T>;
  };
  return iterator;
}

/** A loop in progress: each call gives the next item. */
export type Steps<T> = () => T | typeof DONE;

export function mapSteps<T, U>(step: Steps<T>, convert: (item: T) => U): Steps<U> {
  return () => {
    const item = step();
    return item === DONE ? DONE : convert(item);
  };
}
