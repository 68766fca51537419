import { describe, expect, test } from 'vitest';
import {
  AbstractList,
  AbstractSequentialList,
  ArrayList,
  transaction,
  UnsupportedOperationError,
} from '../src/index.js';
import { range, rollBack, shadow } from './support/tools.js';
import { PlainList, ZipperList } from './support/user-lists.js';

// The two subclasses in support/user-lists.ts run the whole contract suite. These are the partial ones.

class Squares extends AbstractList {
  get size() {
    return 4;
  }
  get(index) {
    return index ** 2;
  }
}

test('size and get make a read-only list with checked indexes', () => {
  const squares = new Squares();
  expect([[...squares.reversed().subList(0, 2)], squares.indexOf(4)]).toEqual([[9, 4], 2]);
  expect(() => squares.get(4)).toThrow(RangeError);
  for (const write of [() => squares.set(0, 0), () => squares.addAll([]), () => squares.sort()])
    expect(write).toThrow(UnsupportedOperationError);
});

test('an iterator without writes makes a read-only sequential list', () => {
  class Letters extends AbstractSequentialList {
    size = 3;
    listIterator(start) {
      let index = start;
      return { next: () => 'abc'[index++], previous: () => 'abc'[--index], nextIndex: () => index };
    }
  }
  expect([...new Letters().reversed()]).toEqual(['c', 'b', 'a']);
  expect(() => new Letters().clear()).toThrow(UnsupportedOperationError);
});

test('set alone makes a list of fixed size that can be rearranged', () => {
  class Fixed extends Squares {
    items = [1, 2, 3, 4];
    get(index) {
      return this.items[index];
    }
    set(index, item) {
      this.items[index] = item;
    }
  }
  const list = new Fixed();
  const follower = shadow(list);
  list.move(0, 2);
  list.move(3, 1);
  expect(() => list.reconcile([1, 2, 3, 4, 5])).toThrow('insert: this list does not implement it');
  expect([list.items, follower.items]).toEqual([
    [2, 4, 3, 1],
    [2, 4, 3, 1],
  ]);
});

test('a primitive that refuses an item half-way leaves the list as it was', () => {
  class Positive extends PlainList {
    insert(index, item) {
      if (item < 0) throw new RangeError('negative');
      super.insert(index, item);
    }
  }
  const list = new Positive([1, 2]);
  const follower = shadow(list);
  expect(() => list.addAll([3, -1])).toThrow('negative');
  expect(() => list.reconcile([2, -1])).toThrow('negative');
  expect([[...list], follower.sets]).toEqual([[1, 2], []]);
});

test('a loop over a sequential list opens no iterator for each item', () => {
  let opened = 0;
  class Counting extends ZipperList {
    listIterator(index) {
      opened++;
      return super.listIterator(index);
    }
  }
  expect([[...new Counting(range(500)).reversed()].length, opened]).toEqual([500, 2]);
});

describe('a list whose storage is one of our collections, and whose set calls its other primitives', () => {
  class Wrapper extends AbstractList {
    inner = new ArrayList([2, 1]);
    get size() {
      return this.inner.size;
    }
    get(index) {
      return this.inner.get(index);
    }
    set(index, item) {
      const old = this.removeAt(index);
      this.insert(index, item);
      return old;
    }
    insert(index, item) {
      this.inner.insert(index, item);
    }
    removeAt(index) {
      return this.inner.removeAt(index);
    }
  }

  test('reports each edit once', () => {
    const list = new Wrapper();
    const follower = shadow(list);
    list.sort();
    expect([follower.items, follower.changes().length]).toEqual([[1, 2], 1]);
  });

  test('is rolled back once', () => {
    const list = new Wrapper();
    const followers = [shadow(list), shadow(list.inner)];
    rollBack(() => list.addFirst(9) && list.removeLast() && list.sort());
    expect([[...list], followers.flatMap(({ sets }) => sets)]).toEqual([[2, 1], []]);
  });
});

test('a list that cannot remove reports as far as an insert got, and refuses a transaction', () => {
  class Log extends Squares {
    items = [];
    get size() {
      return this.items.length;
    }
    get(index) {
      return this.items[index];
    }
    insert(index, item) {
      this.items.splice(index, 0, item.trim());
    }
  }
  const log = new Log();
  const follower = shadow(log);
  expect(() => log.addAll(['a', null])).toThrow(TypeError);
  expect(() => transaction(() => log.add('b'))).toThrow('needs both insert and removeAt');
  expect([log.items, follower.items]).toEqual([['a'], ['a']]);
});

test('a primitive written as a class field is refused, since it would not notify', () => {
  class Field extends PlainList {
    insert = () => {};
  }
  expect(() => new Field()).toThrow(/insert/);
});
