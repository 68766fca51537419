import { act, Fragment } from 'react';
import { createRoot } from 'react-dom/client';

const roots = [];

/** Runs `write` and lets React finish. Unlike `act`, it ignores what `write` returns. */
export function edit(write) {
  act(() => void write());
}

export function keep(root) {
  roots.push(root);
  return root;
}

export function unmountAll() {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  for (const root of roots.splice(0)) edit(() => root.unmount());
}

export function render(element) {
  const container = document.createElement('div');
  const root = keep(createRoot(container));
  const show = (next) => edit(() => root.render(next));
  show(element);
  return { container, show, unmount: () => show(null), text: () => container.textContent };
}

/** Renders a component that calls `useResult(props)`, and keeps the result of every render. */
export function renderHook(useResult, props = {}, Wrapper = Fragment) {
  const results = [];
  function Probe(given) {
    results.push(useResult(given));
    return null;
  }
  const elementFor = (given) => (
    <Wrapper>
      <Probe {...given} />
    </Wrapper>
  );
  const { show, unmount } = render(elementFor(props));
  return { results, unmount, current: () => results.at(-1), rerender: (next = props) => show(elementFor(next)) };
}
