import { ArrayList, batch, filtered, LinkedHashMap, LinkedHashSet, sorted, TreeList } from '@sequenced/core';
import { memo, useEffect } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { useAt, useCollection, useHas, useItems, useSelector, useSlice, useValue } from '../src';
import { edit, render, renderHook } from './support/render';

const calls = vi.hoisted(() => ({ keyListeners: 0 }));

// The real `watchKey`, with its listeners counted.
vi.mock('@sequenced/core', async (importOriginal) => {
  const core = await importOriginal();
  const watchKey = (collection, key, listener) =>
    core.watchKey(collection, key, (...state) => {
      calls.keyListeners++;
      listener(...state);
    });
  return { ...core, watchKey };
});

const range = (length) => Array.from({ length }, (_, index) => index);

test('React re-inserts 999 of 1,000 rows for one move to the front, as the README says', () => {
  const set = new LinkedHashSet(range(1000));
  const List = () => useItems(set).map((id) => <p key={id}>{id}</p>);
  const { container } = render(<List />);
  const observer = new MutationObserver(() => {});
  observer.observe(container, { childList: true });
  edit(() => set.addFirst(999));
  expect(observer.takeRecords().flatMap(({ addedNodes }) => [...addedNodes])).toHaveLength(999);
});

describe('rows', () => {
  function renderRows(keys, useRow) {
    const rendered = [];
    const Row = memo(({ id }) => {
      rendered.push(id);
      return <li>{String(useRow(id))}</li>;
    });
    const List = () => (
      <ul>
        {useItems(keys).map((id) => (
          <Row key={id} id={id} />
        ))}
      </ul>
    );
    const { container } = render(<List />);
    expect(rendered.splice(0)).toHaveLength(keys.size);
    calls.keyListeners = 0;
    return { rendered, textOf: (id) => container.querySelectorAll('li')[id].textContent };
  }

  test("of 10,000 with useValue, one update renders one and runs one row's listener", () => {
    const map = new LinkedHashMap(range(10_000).map((id) => [id, 'old']));
    const { rendered, textOf } = renderRows(map.sequencedKeySet(), (id) => useValue(map, id));
    const peek = vi.spyOn(map, 'peek');
    edit(() => map.put(4321, 'new'));
    expect(rendered).toEqual([4321]);
    expect(calls.keyListeners).toBe(1);
    expect(new Set(peek.mock.calls.flat())).toEqual(new Set([4321]));
    expect(textOf(4321)).toBe('new');
  });

  test('with useHas, a new selection renders the two that it touches', () => {
    const selection = new LinkedHashSet([3]);
    const { rendered, textOf } = renderRows(new ArrayList(range(500)), (id) => useHas(selection, id));
    edit(() => selection.reconcile([7]));
    expect(rendered).toEqual([3, 7]);
    expect(calls.keyListeners).toBe(2);
    expect([textOf(3), textOf(7)]).toEqual(['false', 'true']);
  });
});

describe('useSlice', () => {
  test('does not render for edits that leave its window alone', () => {
    const list = new TreeList(range(100));
    const { results } = renderHook(() => useSlice(list, 10, 13));
    edit(() => list.addLast(100));
    edit(() => list.set(0, -1));
    edit(() => list.move(1, 9));
    edit(() => batch(() => list.insert(0, list.removeAt(50)) ?? list.removeAt(1)));
    expect(results).toEqual([[10, 11, 12]]);
    edit(() => list.removeFirst());
    expect(results.slice(1)).toEqual([[11, 12, 13]]);
  });

  test('copies only the window', () => {
    const list = new TreeList(range(100_000));
    const [slice, toArray, iterate] = ['slice', 'toArray', Symbol.iterator].map((name) => vi.spyOn(list, name));
    const hook = renderHook(() => useSlice(list, 500, 520));
    edit(() => list.removeFirst());
    expect(hook.current()[0]).toBe(501);
    expect(slice.mock.results.map(({ value }) => value.length)).toEqual([20, 20]);
    expect(toArray).not.toHaveBeenCalled();
    expect(iterate).not.toHaveBeenCalled();
  });

  test('keeps its array when other bounds give the same items', () => {
    const list = new ArrayList('abc');
    const hook = renderHook(({ end }) => useSlice(list, 1, end), { end: 5 });
    hook.rerender({ end: 9 });
    expect(hook.results[1]).toBe(hook.results[0]);
  });
});

test.each([
  ['useSlice', (view, start) => useSlice(view, start, start + 20)[0]],
  ['useAt', (view, start) => useAt(view, start)],
  ['useSelector', (view, start) => useSelector(view, (items) => items.at(start))],
])('%s keeps the views upstream connected while it scrolls and the source changes', (_, useTop) => {
  const list = new TreeList(range(5000));
  const isEven = vi.fn((n) => n % 2 === 0);
  const view = sorted(filtered(list, isEven));
  const hook = renderHook(
    ({ start }) => {
      // Runs after the cleanup of a renewed subscription and before its successor, as "load more" would.
      useEffect(() => void list.add(5000 + start), [start]);
      return useTop(view, start);
    },
    { start: 0 },
  );
  isEven.mockClear();
  for (let start = 1; start <= 10; start++) hook.rerender({ start });
  expect(hook.current()).toBe(20);
  expect(isEven).toHaveBeenCalledTimes(10);
});

test('useItems copies twice, not a thousand times, for a thousand writes in one event', () => {
  const list = new ArrayList();
  const { results } = renderHook(() => useItems(list));
  const toArray = vi.spyOn(list, 'toArray');
  edit(() => {
    for (const n of range(1000)) list.add(n);
  });
  expect(results).toEqual([[], range(1000)]);
  expect(toArray).toHaveBeenCalledTimes(2);
});

test('a stable selector runs once for an edit, and not for a render', () => {
  const list = new ArrayList([1]);
  const selector = vi.fn((items) => items.toArray());
  const hook = renderHook(() => useSelector(list, selector));
  hook.rerender();
  expect(selector).toHaveBeenCalledTimes(1);
  edit(() => list.add(2));
  expect(selector).toHaveBeenCalledTimes(2);
});

test('the view of an unmounted component is collected while its source lives', async () => {
  const list = new ArrayList([1, 2]);
  let view: WeakRef<object>;
  function Evens() {
    const evens = useCollection(() => {
      const isEven = (n) => n % 2 === 0;
      view = new WeakRef(isEven);
      return filtered(list, isEven);
    });
    return useItems(evens).join();
  }
  const { text, unmount } = render(<Evens />);
  expect(text()).toBe('2');
  unmount();
  // React holds on to the last tree and the last hooks that it rendered.
  unmount();
  renderHook(() => useItems(list));
  const isCollected = () => {
    globalThis.gc();
    return view.deref() === undefined;
  };
  // One collection may not do: a compiler thread can hold an object a while.
  await expect.poll(isCollected, { interval: 10, timeout: 60_000 }).toBe(true);
  expect(list.size).toBe(2);
});
