import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as core from '../src/index.js';
import { editAtRandom, external, TABLES } from './support/rows.js';
import { chooser, range, rollBack, runs, shadow, useTinyNodes } from './support/tools.js';

useTinyNodes();

const steps = (maxLength) =>
  fc.array(fc.array(fc.nat(9999), { minLength: 24, maxLength: 24 }), { maxLength, size: 'max' });

/** Two collections under one history. A second history on them makes it follow every item from the start. */
function createSide(create, followsAtOnce) {
  let clock = 100;
  const fresh = () => ++clock;
  const tables = [0, 1].map(() => create(range(5).map((name) => ({ name: 2 * name, a: fresh(), b: fresh() }))));
  const collections = tables.map(({ collection }) => collection);
  const history = core.createHistory(collections, { limit: 6 });
  if (followsAtOnce) core.createHistory(collections, { limit: 0 });
  const followers = collections.map(shadow);
  const pending = [];
  const contents = () => {
    for (const [at, { items }] of followers.entries()) assert.deepEqual(items, collections[at].toArray());
    return [tables.map((table) => table.rows()), history.past.size, history.future.size];
  };
  return {
    /** Others write while some steps are undone. */
    interrupt(choose) {
      for (let count = choose.int(4); count > 0; count--) history.undo();
      external(() => editAtRandom(choose.pick(tables), choose, fresh));
      return range(choose.int(4)).map(() => [history.redo(), contents()]);
    },
    act(choose, isAlone) {
      const edit = () => editAtRandom(choose.pick(tables), choose, fresh);
      const own = [edit, edit, history.undo, history.redo];
      const shared = [
        () => external(edit),
        () => rollBack(() => core.batch(edit, { mergeKey: 'drag' })),
        () => pending.push(core.optimistic(edit)),
        () => pending.shift()?.revert(),
      ];
      const one = () => choose.pick(isAlone ? own : [...own, history.undo, ...shared.slice(1)])();
      const twice = () => [one(), one()];
      const several = [
        () => core.batch(twice),
        () => rollBack(twice),
        () => core.batch(() => [rollBack(one), twice()]),
      ];
      choose.pick([one, one, one, ...several, ...(isAlone ? [] : shared)])();
      return contents();
    },
  };
}

test.each(Object.entries(TABLES))('steps made before a second writer came are as good as any: %s', (_name, create) => {
  const property = fc.property(steps(14), steps(14), (alone, together) => {
    const [lazy, eager] = [false, true].map((followsAtOnce) => createSide(create, followsAtOnce));
    const compare = (act) => assert.deepEqual(act(lazy), act(eager));
    for (const numbers of alone) compare((side) => side.act(chooser(numbers), true));
    if (together.length % 2) compare((side) => side.interrupt(chooser(together[0])));
    for (const numbers of together) compare((side) => side.act(chooser(numbers), false));
  });
  fc.assert(property, runs(25));
});

test('with one writer, a bulk step takes a few bytes an item', () => {
  const list = new core.ArrayList(range(50_000));
  const history = core.createHistory(list);
  const heap = () => globalThis.gc() ?? process.memoryUsage().heapUsed;
  const before = heap();
  for (const sign of [-1, 1, -1]) list.sort((a, b) => sign * (a - b));
  list.clear();
  expect((heap() - before) / (4 * 50_000)).toBeLessThan(25);
  while (history.undo());
  expect(list.toArray()).toEqual(range(50_000));
});
