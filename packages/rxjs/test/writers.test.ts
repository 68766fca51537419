import { ArrayList, BlockingDeque, batch, createHistory, LinkedHashMap, optimistic } from '@sequenced/core';
import { from, map } from 'rxjs';
import { expect, test } from 'vitest';
import { collectInto, consume, mirrorInto, observeChanges, observeSize, observeValue } from '../src/index.js';
import { valuesOf } from './support.js';

const external = (edit) => batch(edit, { external: true });
const originsOf = (sequence) => valuesOf(observeChanges(sequence, { initial: false }).pipe(map((set) => set.origin)));

test('mirrorInto keeps an external change set external, also when it arrives later', () => {
  const [list, mirror] = [new ArrayList(), new ArrayList()];
  const [sent, origins] = [valuesOf(observeChanges(list)), originsOf(mirror)];
  external(() => list.add('theirs'));
  list.add('mine');
  valuesOf(from(structuredClone(sent)).pipe(mirrorInto(mirror)));
  expect(origins).toEqual(['external', undefined]);
  expect(mirror.toArray()).toEqual(['theirs', 'mine']);
});

test('a subscriber may make external edits from its first value on', () => {
  const list = new ArrayList();
  const origins = originsOf(list);
  expect(valuesOf(observeSize(list), (size) => size < 2 && external(() => list.add(size)))).toEqual([0, 1, 2]);
  expect(origins).toEqual(['external', 'external']);
});

test('a subscriber of consume may make external edits', async () => {
  const list = new ArrayList();
  const origins = originsOf(list);
  valuesOf(consume(new BlockingDeque('ab')), (item) => external(() => list.add(item)));
  await new Promise(setImmediate);
  expect(origins).toEqual(['external', 'external']);
});

test("an optimistic edit stays on top of a server's, and observeChanges names each origin", () => {
  const rows = new LinkedHashMap([[1, { title: 'a', votes: 0 }]]);
  const [history, mirror] = [createHistory([rows]), new ArrayList()];
  const [values, origins] = [valuesOf(observeValue(rows, 1)), originsOf(rows)];
  valuesOf(observeChanges(rows).pipe(mirrorInto(mirror)));
  const edit = optimistic(() => rows.set(1, { title: 'mine', votes: 0 }));
  external(() => rows.set(1, { title: 'theirs', votes: 1 }));
  edit.revert();
  expect(values).toEqual([
    { title: 'a', votes: 0 },
    { title: 'mine', votes: 0 },
    { title: 'mine', votes: 1 },
    { title: 'theirs', votes: 1 },
  ]);
  rows.delete(1);
  history.undo();
  history.redo();
  history.undo();
  expect(origins).toEqual([undefined, 'external', 'revert', undefined, 'undo', 'redo', 'undo']);
  expect(mirror.toArray()).toEqual([[1, { title: 'theirs', votes: 1 }]]);
});

test('what collectInto and mirrorInto write on hearing of an external edit makes no undo step', () => {
  const [list, sizes, mirror] = [new ArrayList(), new ArrayList(), new ArrayList()];
  valuesOf(observeSize(list).pipe(collectInto(sizes)));
  valuesOf(observeChanges(list).pipe(mirrorInto(mirror)));
  const history = createHistory([sizes, mirror]);
  external(() => list.add('theirs'));
  expect([sizes.toArray(), mirror.toArray(), history.canUndo]).toEqual([[0, 1], ['theirs'], false]);
});
