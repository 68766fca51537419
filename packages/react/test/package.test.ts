import { expect, test } from 'vitest';

test('exports the hooks and nothing else', async () => {
  const hooks = 'Aggregate At Changes Collection First Has History Items Last Selector Size Slice Value'.split(' ');
  expect(Object.keys(await import('../src')).sort()).toEqual(hooks.map((name) => `use${name}`));
});

test('renders on a server that has no DOM', async () => {
  const { ArrayList } = await import('@sequenced/core');
  const { createElement } = await import('react');
  const { renderToString } = await import('react-dom/server');
  const { useSlice } = await import('../src');
  const list = new ArrayList('abc');
  expect(globalThis.document).toBeUndefined();
  expect(renderToString(createElement(() => useSlice(list, 1).join()))).toBe('b,c');
});
