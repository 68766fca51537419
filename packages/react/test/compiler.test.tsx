import { StrictMode } from 'react';
import { expect, test } from 'vitest';
import { cases, changeEverything, createStore } from './support/cases';
import { DirectRead, Everything, Log } from './support/compiled';
import { edit, render } from './support/render';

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
