import { batch, filtered, grouped, LinkedHashMap, transaction } from '@sequenced/core';
import { StrictMode, startTransition, useEffect, useLayoutEffect, useState } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';
import { describe, expect, test, vi } from 'vitest';
import { cases, changeEverything, createStore, sumOf } from './support/cases';
import { edit, keep, render, renderHook } from './support/render';

describe.each(cases)('$name', ({ name, useResult, expected }) => {
  const expectedText = (store) => JSON.stringify([expected(store)]);

  function Reader({ store }) {
    return <p>{JSON.stringify([useResult(store)])}</p>;
  }

  test('renders once for a batch', () => {
    const store = createStore();
    const before = expected(store);
    const { results } = renderHook(useResult, store);
    edit(() =>
      batch(() => {
        store.map.clear();
        changeEverything(store);
      }),
    );
    expect(expected(store)).not.toEqual(before);
    expect(results).toEqual([before, expected(store)]);
  });

  test('does not render for a transaction that is rolled back', () => {
    const store = createStore();
    const { results } = renderHook(useResult, store);
    const fail = () => {
      changeEverything(store);
      throw new Error('declined');
    };
    edit(() => expect(() => transaction(fail)).toThrow('declined'));
    expect(results).toEqual([expected(store)]);
  });

  test('follows edits under StrictMode', () => {
    const store = createStore();
    const hook = renderHook(useResult, store, StrictMode);
    expect(hook.current()).toEqual(expected(store));
    edit(() => changeEverything(store));
    expect(hook.current()).toEqual(expected(store));
    edit(store.history.undo);
    expect(hook.current()).toEqual(expected(store));
  });

  test('moves to another collection without a stale render, and leaves the old one', () => {
    const [first, second] = [createStore(), createStore()];
    changeEverything(second);
    const hook = renderHook(useResult, first);
    hook.rerender(second);
    expect(hook.results).toEqual([expected(first), expected(second)]);
    edit(() => changeEverything(first));
    expect(hook.results).toHaveLength(2);
    edit(second.history.undo);
    expect(hook.results.slice(2)).toEqual([expected(second)]);
  });

  test.each([
    ['layout', useLayoutEffect],
    ['passive', useEffect],
  ])('sees a write by a %s effect between render and subscription', (_, useMountEffect) => {
    const store = createStore();
    function Writer() {
      useMountEffect(() => void changeEverything(store), []);
      return null;
    }
    const { text } = render([<Writer key="writer" />, <Reader key="reader" store={store} />]);
    expect(store.map.has('c')).toBe(true);
    expect(text()).toBe(expectedText(store));
  });

  test('renders on the server without subscribing, and hydrates', () => {
    const [onServer, inBrowser] = [createStore(), createStore()];
    const subscribe = vi.spyOn(onServer.map, 'subscribe');
    const container = document.createElement('div');
    container.innerHTML = renderToString(<Reader store={onServer} />);
    expect(container.textContent).toBe(expectedText(onServer));
    expect(subscribe).not.toHaveBeenCalled();

    const serverNode = container.firstChild;
    const onRecoverableError = vi.fn();
    edit(() => keep(hydrateRoot(container, <Reader store={inBrowser} />, { onRecoverableError })));
    edit(() => changeEverything(inBrowser));
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(container.firstChild).toBe(serverNode);
    expect(container.textContent).toBe(expectedText(inBrowser));
  });

  test.each(['mount', 'update'])('does not tear when a write interrupts the %s of a transition', async (phase) => {
    // `act` would render in one go. The real scheduler yields between the rows.
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    // Its clock moves only when told to. After a real stall of 5 s, React would finish the transition without yielding.
    let now = performance.now();
    vi.spyOn(performance, 'now').mockImplementation(() => now);
    const store = createStore();
    const before = expectedText(store);
    const container = document.createElement('div');
    const [rendered, commits] = [[], []];
    let setStep: (step: number) => void;

    function Row({ step }) {
      const text = JSON.stringify([useResult(store)]);
      if (step === 1 && rendered.push(text) === 1) {
        queueMicrotask(() => changeEverything(store));
        // Outlasts React's time slice of 5 ms.
        now += 20;
      }
      useLayoutEffect(() => void commits.push([...container.children].map((row) => row.textContent)));
      return <p data-step={step}>{text}</p>;
    }
    function Rows() {
      const [step, set] = useState(0);
      useEffect(() => {
        setStep = set;
      }, []);
      return (step === 1 || phase === 'update') && [0, 1, 2].map((row) => <Row key={row} step={step} />);
    }

    keep(createRoot(container)).render(<Rows />);
    await vi.waitUntil(() => setStep, { timeout: 60_000, interval: 1 });
    startTransition(() => setStep(1));
    await vi.waitUntil(() => container.querySelector('[data-step="1"]'), { timeout: 60_000, interval: 1 });

    const after = expectedText(store);
    expect(rendered.slice(0, 2), 'the write fell between two rows').toEqual([before, after]);
    expect(commits.filter((rows) => new Set(rows).size > 1)).toEqual([]);
    expect(commits.at(-1)).toEqual([after, after, after]);
  });

  test('never reorders an access-order map', () => {
    const store = createStore(undefined, { accessOrder: true });
    const { version } = store.map;
    renderToString(<Reader store={store} />);
    const hook = renderHook(useResult, store, StrictMode);
    hook.rerender();
    expect(store.map.version).toBe(version);
    edit(() => store.map.put('c', 3));
    expect([...store.map.keys()]).toEqual(['a', 'b', 'c']);
    edit(() => store.map.get('a'));
    expect([...store.map.keys()]).toEqual(['b', 'c', 'a']);
    expect(hook.current()).toEqual(expected(store));
  });

  // A history is no view.
  if (name === 'useHistory') return;

  test('releases its views when it unmounts', () => {
    const source = new LinkedHashMap();
    const predicate = vi.fn(() => true);
    const map = grouped(filtered(source, predicate), ([key]) => key);
    const hook = renderHook(useResult, { map, total: sumOf(filtered(source, predicate)) }, StrictMode);
    edit(() => source.put('a', 1));
    expect(predicate).toHaveBeenCalledTimes(1);
    hook.unmount();
    source.put('b', 2);
    expect(predicate).toHaveBeenCalledTimes(1);
  });
});
