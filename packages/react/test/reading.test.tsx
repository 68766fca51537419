import {
  ArrayDeque,
  ArrayList,
  batch,
  createHistory,
  filtered,
  grouped,
  LinkedHashMap,
  LinkedHashSet,
  LinkedList,
  MruSet,
  TreeList,
  TreeMap,
  TreeSet,
} from '@sequenced/core';
import { Component, StrictMode, Suspense, startTransition, useState } from 'react';
import { renderToString } from 'react-dom/server.browser';
import { describe, expect, test, vi } from 'vitest';
import * as hooks from '../src';
import { edit, render, renderHook } from './support/render';

const { useAggregate, useAt, useChanges, useCollection, useFirst, useHas, useHistory } = hooks;
const { useItems, useLast, useSelector, useSize, useSlice, useValue } = hooks;

/** A user's own `Sequence`, with nothing but the members of the interface. */
function foreign(list) {
  const methods = ['isEmpty', 'at', 'slice', 'toArray', 'reversed', 'subscribe', Symbol.iterator];
  return {
    ...Object.fromEntries(methods.map((name) => [name, list[name].bind(list)])),
    get size() {
      return list.size;
    },
    get version() {
      return list.version;
    },
  };
}

const itself = (collection) => collection;

test.each([
  ['ArrayList', new ArrayList([1, 2]), itself],
  ['TreeList', new TreeList([1, 2]), itself],
  ['LinkedList', new LinkedList([1, 2]), itself],
  ['ArrayDeque', new ArrayDeque([1, 2]), itself],
  ['LinkedHashSet', new LinkedHashSet([1, 2]), itself],
  ['TreeSet', new TreeSet([1, 2]), itself],
  ['range', new TreeSet([0, 1, 2]), (set) => set.tailSet(1)],
  ['reversed view', new MruSet([2, 1], { capacity: 5 }), (set) => set.reversed()],
  ['live view', new ArrayList([0, 1, 2]), (list) => filtered(list, Boolean)],
  ["user's own Sequence", new ArrayList([1, 2]), foreign],
])('the hooks read a %s', (_, collection, viewOf) => {
  const x = viewOf(collection);
  const { results } = renderHook(() => [
    [useItems(x), useSlice(x, 1), useSlice(x, -1)],
    [useSize(x), useFirst(x), useLast(x), useAt(x, -2), useAt(x, 2)],
    [useHas(x, 3), useSelector(x, (items) => items.toArray().join())],
  ]);
  edit(() => collection.add(3));
  expect(results).toEqual([
    [
      [[1, 2], [2], [2]],
      [2, 1, 2, 1, undefined],
      [false, '1,2'],
    ],
    [
      [[1, 2, 3], [2, 3], [3]],
      [3, 1, 3, 2, 3],
      [true, '1,2,3'],
    ],
  ]);
});

test.each([LinkedHashMap, TreeMap])('an edit that changes no result renders nothing on a %o', (MapType) => {
  const map = new MapType(Object.entries({ a: 1, b: 2, c: 3, d: 4 }));
  const { results } = renderHook(() => [
    [useSize(map), useFirst(map), useLast(map), useAt(map, 1), useSlice(map, 0, 2)],
    [useHas(map, 'c'), useValue(map, 'a'), useItems(map.sequencedKeySet()), useSelector(map, (m) => m.get('b'))],
  ]);
  edit(() => map.put('c', 30));
  expect(results).toHaveLength(1);
});

test('useItems does not render for a batch whose edits cancel out', () => {
  const list = new ArrayList([1]);
  const { results } = renderHook(() => useItems(list));
  edit(() => batch(() => list.add(2) && list.removeLast()));
  expect(results).toEqual([[1]]);
});

test('arrays are frozen, and stay as they were after an edit', () => {
  const list = new ArrayList([1]);
  const { results } = renderHook(() => [useItems(list), useSlice(list, 0, 5)]);
  edit(() => list.add(2));
  expect(results[0]).toEqual([[1], [1]]);
  expect(results.flat().every(Object.isFrozen)).toBe(true);
});

test('a view made anew in every render is right, and does not loop', () => {
  const list = new ArrayList([0, 1]);
  const { results } = renderHook(() => useItems(filtered(list, Boolean)));
  edit(() => list.add(2));
  expect(results).toEqual([[1], [1, 2]]);
});

test('a component that suspended on one result shows a later one', () => {
  const list = new ArrayList(['ready']);
  const never = new Promise(() => {});
  function Last() {
    const last = useLast(list);
    if (last === 'loading') throw never;
    return last;
  }
  const { text } = render(
    <Suspense fallback="…">
      <Last />
    </Suspense>,
  );
  edit(() => list.add('loading'));
  expect(text()).toBe('…');
  edit(() => list.add('loaded'));
  expect(text()).toBe('loaded');
});

test('while a transition to other bounds is suspended, the window on screen stays live', () => {
  const list = new ArrayList('abcd');
  const never = new Promise(() => {});
  let setStart: (start: number) => void;
  function Page() {
    const [start, set] = useState(0);
    setStart = set;
    const page = useSlice(list, start, start + 2);
    if (start > 0) throw never;
    return page.join('');
  }
  const { text } = render(
    <Suspense>
      <Page />
    </Suspense>,
  );
  edit(() => startTransition(() => setStart(2)));
  edit(() => list.set(0, 'A'));
  expect(text()).toBe('Ab');
});

describe('keyed hooks', () => {
  test('follow a change of key', () => {
    const map = new LinkedHashMap([['a', 1]]);
    const hook = renderHook(({ id }) => [useHas(map, id), useValue(map, id)], { id: 'a' });
    hook.rerender({ id: 'b' });
    edit(() => map.delete('a'));
    edit(() => map.put('b', undefined));
    edit(() => map.put('b', 2));
    expect(hook.results).toEqual([
      [true, 1],
      [false, undefined],
      [true, undefined],
      [true, 2],
    ]);
  });

  test.each([
    ['key', new LinkedHashSet([], { key: ({ id }) => id }), () => ({ id: 1 }), itself],
    ['comparator', new TreeSet([], { comparator: (a, b) => a.id - b.id }), () => ({ id: 1 }), itself],
    ['equals', new ArrayList([], { equals: (a, b) => a.id === b.id }), () => ({ id: 1 }), itself],
    ['NaN', new ArrayList(), () => Number.NaN, foreign],
  ])('useHas goes by the equality of the collection: %s', (_, collection, createItem, viewOf) => {
    const view = viewOf(collection);
    const { results } = renderHook(() => useHas(view, createItem()));
    edit(() => collection.add(createItem()));
    edit(() => collection.clear());
    expect(results).toEqual([false, true, false]);
  });

  test('useValue gives a group, which the other hooks then follow', () => {
    const words = new ArrayList(['ant']);
    const groups = grouped(words, (word) => word[0]);
    const none = new ArrayList();
    const { results } = renderHook(() => useItems(useValue(groups, 'b') ?? none));
    for (const word of ['bee', 'asp', 'bat']) edit(() => words.add(word));
    expect(results).toEqual([[], ['bee'], ['bee', 'bat']]);
  });
});

describe('useSelector', () => {
  test('takes an inline selector that returns a new object', () => {
    const list = new ArrayList([1]);
    const { results } = renderHook(() => useSelector(list, (items) => ({ size: items.size })));
    edit(() => list.add(2));
    expect(results).toEqual([{ size: 1 }, { size: 2 }]);
  });

  test('keeps the result across edits and renders while an inline isEqual holds', () => {
    const list = new ArrayList([1]);
    const hook = renderHook(() =>
      useSelector(
        list,
        (items) => ({ size: items.size }),
        (a, b) => a.size === b.size,
      ),
    );
    edit(() => list.set(0, 9));
    expect(hook.results).toHaveLength(1);
    hook.rerender();
    expect(hook.results[1]).toBe(hook.results[0]);
  });

  test('uses the props of the render that it is in', () => {
    const list = new ArrayList('ab');
    const hook = renderHook(({ item }) => useSelector(list, (items) => items.indexOf(item)), { item: 'a' });
    hook.rerender({ item: 'b' });
    edit(() => list.addFirst('c'));
    expect(hook.results).toEqual([0, 1, 2]);
  });

  test('lets a row go whose selector would throw on its removed item', () => {
    const map = new LinkedHashMap([
      [1, { name: 'one' }],
      [2, { name: 'two' }],
    ]);
    const Row = ({ id }) => useSelector(map, (rows) => rows.get(id).name);
    const Rows = () => useItems(map.sequencedKeySet()).map((id) => <Row key={id} id={id} />);
    const { text } = render(<Rows />);
    edit(() => map.delete(1));
    expect(text()).toBe('two');
  });

  test("sends a selector's error to the error boundary, not to the writer", () => {
    class Boundary extends Component {
      state = {};
      static getDerivedStateFromError = (error) => ({ error });
      render = () => this.state.error?.name ?? this.props.children;
    }
    const list = new ArrayList([1]);
    const First = () => useSelector(list, (items) => items.getFirst());
    const { text } = render(
      <Boundary>
        <First />
      </Boundary>,
    );
    // React 18 also raises a caught error on the window.
    window.addEventListener('error', (event) => event.preventDefault());
    edit(() => list.clear());
    expect(text()).toBe('NoSuchElementError');
    console.error.mockClear();
  });
});

test('useHistory gives what undo and redo buttons need, and renders only when that changes', () => {
  const list = new ArrayList();
  const history = createHistory([list]);
  const hook = renderHook(() => useHistory(history));
  const add = (label) => edit(() => batch(() => list.add(0), { label }));
  add('Add');
  add('Add');
  add(undefined);
  edit(hook.current().undo);
  edit(hook.current().undo);
  edit(history.clear);
  expect(hook.results.map((state) => [state.canUndo, state.undoLabel, state.canRedo, state.redoLabel])).toEqual([
    [false, undefined, false, undefined],
    [true, 'Add', false, undefined],
    [true, undefined, false, undefined],
    [true, 'Add', true, undefined],
    [true, 'Add', true, 'Add'],
    [false, undefined, false, undefined],
  ]);
  hook.rerender();
  expect(hook.current()).toBe(hook.results.at(-2));
  expect(Object.isFrozen(hook.current())).toBe(true);
});

describe('useCollection', () => {
  test('calls the factory once, and does not subscribe', () => {
    const factory = vi.fn(() => new ArrayList());
    const hook = renderHook(() => useCollection(() => factory()));
    edit(() => hook.current().add(1));
    hook.rerender();
    expect(factory).toHaveBeenCalledTimes(1);
    expect(hook.results).toHaveLength(2);
    expect(hook.results[1]).toBe(hook.results[0]);
  });

  test('gives each component its own, also under StrictMode', () => {
    function Counter() {
      const clicks = useCollection(() => new ArrayList());
      return (
        <button type="button" onClick={() => clicks.add(0)}>
          {useSize(clicks)}
        </button>
      );
    }
    const { container, text } = render(
      <StrictMode>
        <Counter />
        <Counter />
      </StrictMode>,
    );
    edit(() => container.firstChild.click());
    edit(() => container.firstChild.click());
    expect(text()).toBe('20');
  });
});

describe('bad input', () => {
  const list = new ArrayList([1]);

  test.each([
    ['useItems: expected a Sequence, but got [object Array]', () => useItems([1])],
    ['useSize: expected a Sequence, but got undefined', () => useSize(undefined)],
    ['useFirst: expected a Sequence, but got "ab"', () => useFirst('ab')],
    ['useLast: expected a Sequence, but got null', () => useLast(null)],
    ['useHas: expected a Sequence, but got [object Set]', () => useHas(new Set(), 1)],
    ['useAt: expected an integer index, but got 0.5', () => useAt(list, 0.5)],
    ['useSlice: expected a number as a bound, but got NaN', () => useSlice(list, 0, Number.NaN)],
    ['useSlice: expected a number as a bound, but got undefined', () => useSlice(list)],
    ['useValue: expected a sequenced map, but got [object ArrayList]', () => useValue(list, 0)],
    ['useSelector: expected a Sequence, but got undefined', () => useSelector(undefined, itself)],
    ['useSelector: expected a function, but got "size"', () => useSelector(list, 'size')],
    ['useSelector: expected a function, but got true', () => useSelector(list, itself, true)],
    ['useSelector: expected the selector to return data', () => useSelector(list, itself)],
    ['the collection is read-only', () => useSelector(list, (items) => items.removeFirst())],
    ['useAggregate: expected the result of aggregated(), but got [object ArrayList]', () => useAggregate(list)],
    ['useChanges: expected a Sequence, but got 1', () => useChanges(1, itself)],
    ['useChanges: expected a function, but got undefined', () => useChanges(list)],
    ['useHistory: expected the result of createHistory(), but got [object History]', () => useHistory(window.history)],
    ['useCollection: expected a function, but got [object ArrayList]', () => useCollection(list)],
  ])('%s', (message, useBadly) => {
    const Probe = () => void useBadly();
    expect(() => renderToString(<Probe />)).toThrow(message);
  });
});
