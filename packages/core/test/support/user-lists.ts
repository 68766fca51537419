import { AbstractList, AbstractSequentialList } from '../../src/index.js';

/** A list over a plain array, as a user would write it. */
export class PlainList extends AbstractList {
  #items;
  constructor(items = []) {
    super();
    this.#items = [...items];
  }
  get size() {
    return this.#items.length;
  }
  get(index) {
    return this.#items[index];
  }
  set(index, item) {
    return this.#items.splice(index, 1, item)[0];
  }
  insert(index, item) {
    this.#items.splice(index, 0, item);
  }
  removeAt(index) {
    return this.#items.splice(index, 1)[0];
  }
}

/** A list over two stacks that meet at the cursor, as in a text editor's gap buffer. */
export class ZipperList extends AbstractSequentialList {
  #left = [];
  #right;
  constructor(items = []) {
    super();
    this.#right = [...items].reverse();
  }
  get size() {
    return this.#left.length + this.#right.length;
  }
  listIterator(index = 0) {
    const [left, right] = [this.#left, this.#right];
    let last;
    const shift = (from, to) => {
      last = to;
      return to[to.push(from.pop()) - 1];
    };
    while (left.length !== index) left.length < index ? shift(right, left) : shift(left, right);
    return {
      hasNext: () => right.length > 0,
      hasPrevious: () => left.length > 0,
      nextIndex: () => left.length,
      previousIndex: () => left.length - 1,
      next: () => shift(right, left),
      previous: () => shift(left, right),
      set: (item) => last.splice(-1, 1, item),
      remove: () => last.pop(),
      add: (item) => left.push(item),
    };
  }
}
