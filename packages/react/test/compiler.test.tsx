import { StrictMode } from 'react';
import { expect, test } from 'vitest';
import { useValue } from '../dist/index.js';
import { cases, changeEverything, createStore } from './support/cases';
import { DirectRead, Everything, Log } from './support/compiled';
import { edit, render, renderHook } from './support/render';

test('React Compiler has compiled the components', () => {
  for (const component of [Everything, Log, DirectRead]) expect(String(component)).toMatch(/\$\[0\]/);
  const store = createStore();
  const { text } = render(<DirectRead {...store} />);
  edit(() => changeEverything(store));
  expect(text()).toBe('3 [a, b]');
});

test('every reading hook stays current in a compiled component', () => {
  const store = createStore();
  const { text } = render(
    <StrictMode>
      <Everything {...store} />
    </StrictMode>,
  );
  const { map, history } = store;
  for (const write of [
    () => {},
    () => changeEverything(store),
    history.undo,
    () => map.put('a', 9),
    () => map.move(0, 1),
  ]) {
    edit(write);
    expect(text()).toBe(JSON.stringify(cases.map(({ expected }) => expected(store))));
  }
});

test('useCollection and useChanges work in a compiled component', () => {
  const { map } = createStore();
  const { text } = render(<Log map={map} />);
  edit(() => map.put('c', 3));
  edit(() => map.delete('a'));
  expect(text()).toBe('insert,remove');
});

test('useValue stays current when the compiler is run on the built package', () => {
  const { map } = createStore();
  const { current } = renderHook(() => useValue(map, 'a'));
  edit(() => map.put('a', 9));
  expect(current()).toBe(9);
});

test('the compiler leaves every built hook alone', () => {
  const modules = import.meta.glob('../dist/**/*.js', { eager: true });
  const exported = Object.values(modules).flatMap((module) => Object.entries(module));
  expect(exported.map(([name]) => name)).toEqual(expect.arrayContaining(['useValue', 'useStore']));
  expect(exported.filter(([, hook]) => String(hook).includes('$[0]')).map(([name]) => name)).toEqual([]);
});
