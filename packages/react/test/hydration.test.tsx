import { ArrayDeque, ArrayList, grouped, LinkedHashMap, MruSet, sorted, TreeMap, TreeSet } from '@sequenced/core';
import { persist } from '@sequenced/persist';
import { act, lazy, StrictMode, Suspense, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';
import { afterEach, expect, test, vi } from 'vitest';
import { useItems, useSize } from '../src';
import { cases, changeEverything, createStore } from './support/cases';
import { keep, render } from './support/render';

afterEach(() => localStorage.clear());

async function store(collection, change) {
  const saved = persist(collection, { key: 'items', storage: localStorage });
  change();
  await saved.flush();
  saved.dispose();
}

function Page({ collection, children }) {
  useEffect(() => {
    const saved = persist(collection, { key: 'items', storage: localStorage });
    return () => void saved.dispose();
  }, [collection]);
  return <Suspense fallback="…">{children}</Suspense>;
}

/** Expects React to keep the server's elements without complaint. */
async function hydrate(html, page) {
  const container = document.createElement('div');
  container.innerHTML = html;
  const serverNode = container.querySelector('p');
  const onRecoverableError = vi.fn();
  await act(async () => keep(hydrateRoot(container, page, { onRecoverableError })));
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(container.querySelector('p')).toBe(serverNode);
  return container;
}

const Items = ({ of }) => <p>{useItems(of).join()}</p>;

test.each(cases)('$name under Suspense hydrates as the server rendered, then shows what was stored', async (hook) => {
  const [earlier, onServer, inBrowser] = [createStore(), createStore(), createStore()];
  await store(earlier.map, () => changeEverything(earlier));
  const Reader = ({ state }) => <p>{JSON.stringify([hook.useResult(state)])}</p>;
  const page = (state) => (
    <StrictMode>
      <Page collection={state.map}>
        <Reader state={state} />
      </Page>
    </StrictMode>
  );
  const container = await hydrate(renderToString(page(onServer)), page(inBrowser));
  expect(inBrowser.map.toArray()).toEqual(earlier.map.toArray());
  expect(container.textContent).toBe(JSON.stringify([hook.expected(inBrowser)]));
});

test.each([ArrayList, ArrayDeque, MruSet, TreeSet])(
  'a %o hydrates, and its listeners hear only the load',
  async (Kind) => {
    const [earlier, onServer, inBrowser] = [0, 1, 2].map(() => new Kind(['a', 'b']));
    await store(earlier, () => earlier.add('c'));
    const listener = vi.fn();
    inBrowser.subscribe(listener);
    const page = (items) => (
      <Page collection={items}>
        <Items of={items} />
      </Page>
    );
    const container = await hydrate(renderToString(page(onServer)), page(inBrowser));
    expect(container.textContent).toBe(earlier.toArray().join());
    expect(listener).toHaveBeenCalledTimes(1);
  },
);

test.each([LinkedHashMap, TreeMap])(
  'views of a %o hydrate in a boundary whose code comes after an edit',
  async (Kind) => {
    const [earlier, onServer, inBrowser] = [0, 1, 2].map(() => new Kind(Object.entries({ a: 1, b: 2, c: 1 })));
    await store(earlier, () => earlier.delete('b') && earlier.set('d', 3));
    const Group = ({ group }) => `${useSize(group)};`;
    const Groups = ({ groups }) => useItems(groups).map(([key, group]) => <Group key={key} group={group} />);
    const page = (map, List) => (
      <Page collection={map}>
        <List of={sorted(map.sequencedKeySet()).reversed()} />
        <Groups groups={grouped(map, ([, value]) => value)} />
      </Page>
    );
    const waiting = [];
    const Late = lazy(() => new Promise((resolve) => waiting.push(resolve)));
    const container = await hydrate(renderToString(page(onServer, Items)), page(inBrowser, Late));
    inBrowser.set('e', 3);
    expect(container.textContent).toBe('c,b,a2;1;');
    const serverNode = container.querySelector('p');
    await act(async () => waiting[0]({ default: Items }));
    expect(container.querySelector('p')).toBe(serverNode);
    expect(container.textContent).toBe('e,d,c,a2;2;');
  },
);

test('renderToString in a browser shows what was loaded', async () => {
  const [earlier, list] = [new ArrayList(), new ArrayList()];
  await store(earlier, () => earlier.add('stored'));
  render(<Page collection={list} />);
  expect(renderToString(<Items of={list} />)).toBe('<p>stored</p>');
});

test('what loads before React starts, as from a cookie that the server read too, is hydrated', async () => {
  const [earlier, list] = [new ArrayList(), new ArrayList()];
  await store(earlier, () => earlier.add('stored'));
  for (const mark of Object.keys(document)) if (mark.startsWith('_react')) delete document[mark];
  const saved = persist(list, { key: 'items', storage: localStorage });
  expect((await hydrate('<p>stored</p>', <Items of={list} />)).textContent).toBe('stored');
  saved.dispose();
});
