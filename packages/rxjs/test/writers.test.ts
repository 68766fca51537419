import { ArrayList, BlockingDeque, batch } from '@sequenced/core';
import { from, map } from 'rxjs';
import { expect, test } from 'vitest';
import { consume, mirrorInto, observeChanges, observeSize } from '../src/index.js';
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
