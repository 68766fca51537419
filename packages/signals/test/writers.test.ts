import { effect, signal } from '@preact/signals-core';
import { ArrayList, batch, createHistory, LinkedHashMap, optimistic } from '@sequenced/core';
import { expect, onTestFinished, test } from 'vitest';
import { fromSignal, tracked } from '../src/index.js';

const external = (edit) => batch(edit, { external: true });
const run = (body) => onTestFinished(effect(() => void body()));

test("an effect runs once for each step, and never sees a server's value in place of a pending one", () => {
  const [rows, seen] = [tracked(new LinkedHashMap([[1, { title: 'a', votes: 0 }]])), []];
  run(() => seen.push(rows.get(1)));
  const edit = optimistic(() => rows.set(1, { title: 'mine', votes: 0 }));
  external(() => rows.set(1, { title: 'theirs', votes: 1 }));
  edit.revert();
  expect(seen).toEqual([
    { title: 'a', votes: 0 },
    { title: 'mine', votes: 0 },
    { title: 'mine', votes: 1 },
    { title: 'theirs', votes: 1 },
  ]);
});

test('what an effect writes on hearing of an external edit is external', () => {
  const [list, sizes, origins] = [tracked(new ArrayList()), tracked(new ArrayList()), []];
  run(() => sizes.add(list.size));
  const history = createHistory([list, sizes]);
  sizes.subscribe(({ origin }) => origins.push(origin));
  external(() => list.add('theirs'));
  expect([origins, history.canUndo]).toEqual([['external'], false]);
});

test('an effect may make an external edit, whether a signal or an edit woke it', () => {
  const [reply, list, copy, origins] = [signal('a'), tracked(new ArrayList()), new ArrayList(), []];
  copy.subscribe(({ origin }) => origins.push(origin));
  run(() => external(() => copy.add(reply.value + list.size)));
  reply.value = 'b';
  batch(() => list.add('mine'));
  expect(copy.toArray()).toEqual(['a0', 'b0', 'b1']);
  expect(origins).toEqual(['external', 'external', 'external']);
});

test('an array that is set in an external batch reaches fromSignal as external', () => {
  const [reply, origins] = [signal(['a']), []];
  fromSignal(reply).subscribe(({ origin }) => origins.push(origin));
  external(() => {
    reply.value = ['a', 'b'];
  });
  expect(origins).toEqual(['external']);
});
