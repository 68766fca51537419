import { batch, createHistory, LinkedHashMap, optimistic } from '@sequenced/core';
import { describe, expect, test } from 'vitest';
import { useChanges, useHistory, useValue } from '../src';
import { cases, changeEverything, createStore } from './support/cases';
import { edit, renderHook } from './support/render';

const external = (write) => edit(() => batch(write, { external: true }));

describe.each(cases)('$name', ({ useResult, expected }) => {
  test.each(['confirm', 'revert'])('follows an optimistic edit, an external one and its %s', (outcome) => {
    const store = createStore();
    const hook = renderHook(useResult, store);
    const pending = [];
    for (const step of [
      () => edit(() => pending.push(optimistic(() => changeEverything(store)))),
      () => external(() => store.map.putFirst('e', 6)),
      () => edit(pending[0][outcome]),
    ]) {
      step();
      expect(hook.current()).toEqual(expected(store));
    }
  });
});

test("a row never shows a server's value in place of a pending one, and useChanges names each origin", () => {
  const rows = new LinkedHashMap([[1, { title: 'a', votes: 0 }]]);
  const [history, origins, pending] = [createHistory([rows]), [], []];
  const { results } = renderHook(() => {
    useChanges(rows, ({ origin }) => origins.push(origin));
    return { ...useValue(rows, 1), undo: useHistory(history).undoLabel };
  });
  edit(() => pending.push(optimistic(() => rows.set(1, { title: 'mine', votes: 0 }), { label: 'Rename' })));
  external(() => rows.set(1, { title: 'theirs', votes: 1 }));
  edit(pending[0].revert);
  expect(results).toEqual([
    { title: 'a', votes: 0, undo: undefined },
    { title: 'mine', votes: 0, undo: 'Rename' },
    { title: 'mine', votes: 1, undo: 'Rename' },
    { title: 'theirs', votes: 1, undo: undefined },
  ]);
  expect(origins).toEqual([undefined, 'external', 'revert']);
});
