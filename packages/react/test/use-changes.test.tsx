import { ArrayList, applyChanges, batch, filtered } from '@sequenced/core';
import * as React from 'react';
import { renderToString } from 'react-dom/server.browser';
import { expect, test, vi } from 'vitest';
import { useChanges } from '../src';
import { edit, render, renderHook } from './support/render';

const { Activity, Fragment, StrictMode, Suspense, useEffect, useLayoutEffect } = React;

function Listener({ list, listener, children = null }) {
  useChanges(list, listener);
  return children;
}

test('delivers one change set for a batch, and renders nothing', () => {
  const [list, listener] = [new ArrayList(), vi.fn()];
  const { results } = renderHook(() => useChanges(list, listener));
  edit(() => batch(() => list.add('a') && list.set(0, 'b')));
  expect(listener.mock.calls.map(([{ changes }]) => changes.map(({ type }) => type))).toEqual([['insert', 'replace']]);
  expect(results).toHaveLength(1);
});

test('calls the latest listener without subscribing again', () => {
  const [list, heard] = [new ArrayList(), []];
  const subscribe = vi.spyOn(list, 'subscribe');
  const hook = renderHook(({ name }) => useChanges(list, () => heard.push(name)), { name: 'old' });
  hook.rerender({ name: 'new' });
  list.add(1);
  expect(heard).toEqual(['new']);
  expect(subscribe).toHaveBeenCalledTimes(1);
});

test.each([
  ['plainly', Fragment],
  ['under StrictMode', StrictMode],
])("hears each write of its children's effects once, %s", async (_, Mode) => {
  const [list, copy] = [new ArrayList(), []];
  function Writer() {
    useLayoutEffect(() => void list.add('layout'), []);
    useEffect(() => void list.add('passive'), []);
    return null;
  }
  const listener = ({ changes }) => applyChanges(copy, changes);
  render(
    <Mode>
      <Listener list={list} listener={listener}>
        <Writer />
      </Listener>
    </Mode>,
  );
  await Promise.resolve();
  list.add('later');
  expect(new Set(copy)).toEqual(new Set(['layout', 'passive', 'later']));
  expect(copy).toEqual(list.toArray());
});

test('moves to another collection, and releases a view as it unmounts', async () => {
  const [first, second, listener] = [new ArrayList(), new ArrayList(), vi.fn()];
  const predicate = vi.fn(() => true);
  const hook = renderHook(({ list }) => useChanges(list, listener), { list: first }, StrictMode);
  hook.rerender({ list: filtered(second, predicate) });
  first.add('first');
  await Promise.resolve();
  second.add('second');
  hook.unmount();
  second.add('too late');
  expect(listener.mock.calls.map(([{ changes }]) => changes[0].items)).toEqual([['second']]);
  expect(predicate).toHaveBeenCalledTimes(1);
});

test('listens while suspended, and stops when it is unmounted in that state', async () => {
  const [list, listener] = [new ArrayList(), vi.fn()];
  function Pending() {
    throw new Promise(() => {});
  }
  const page = (sibling) => (
    <Suspense fallback="…">
      <Listener list={list} listener={listener} />
      {sibling}
    </Suspense>
  );
  const { show, text, unmount } = render(page(null));
  show(page(<Pending />));
  expect(text()).toBe('…');
  list.add(1);
  unmount();
  await Promise.resolve();
  list.add(2);
  expect(listener).toHaveBeenCalledTimes(1);
});

test.runIf(Activity)('pauses while an Activity hides it', async () => {
  const [list, listener] = [new ArrayList(), vi.fn()];
  const { show } = render(null);
  for (const mode of ['visible', 'hidden', 'visible']) {
    show(
      <Activity mode={mode}>
        <Listener list={list} listener={listener} />
      </Activity>,
    );
    await Promise.resolve();
    list.add(mode);
  }
  expect(listener.mock.calls.flatMap(([{ changes }]) => changes[0].items)).toEqual(['visible', 'visible']);
});

test('does not listen on the server', () => {
  const [list, listener] = [new ArrayList(), vi.fn()];
  expect(
    renderToString(
      <Listener list={list} listener={listener}>
        text
      </Listener>,
    ),
  ).toBe('text');
  list.add(1);
  expect(listener).not.toHaveBeenCalled();
});
