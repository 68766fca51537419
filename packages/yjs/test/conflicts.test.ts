import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { KINDS, row } from './support/kinds.js';
import { group, NETWORK } from './support/peers.js';

const IDS = [0, 1, 2, 3, 4, 5];
const place = fc.nat(IDS.length - 1);
const situation = fc.record({
  at: place,
  p: place,
  q: place,
  // Which peers act decides who wins, because Yjs ranks them by their ids.
  actors: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 2, maxLength: 2 }),
  delays: fc.infiniteStream(fc.nat(20)),
});

describe.each(KINDS)('at the same time, on a $name', (kind) => {
  /** Runs `act` on two of four peers, delivers all in any order and twice, and checks the rows that all then have. */
  function rule(title, applies, act, check) {
    if (!applies) return;
    it(title, () => {
      const property = fc.property(situation, (given) => {
        const peers = group(kind.make, IDS.map(row), 4);
        const change = (items, fields) => kind.update(items, given.at, { ...row(given.at), ...fields });
        act(...given.actors.map((at) => peers[at].items), { ...given, change });
        const updates = peers.flatMap(({ sent }) => [...sent, ...sent]);
        for (const { doc } of peers) {
          const timed = updates.map((update) => ({ update, delay: given.delays.next().value }));
          for (const { update } of timed.sort((x, y) => x.delay - y.delay)) Y.applyUpdate(doc, update, NETWORK);
        }
        expect(peers.flatMap(({ sent }) => sent).length * 2).toBe(updates.length);
        const rows = kind.rows(peers[0].items);
        for (const { items } of peers) expect(kind.rows(items)).toEqual(rows);
        check({ ...given, rows, ids: rows.map(({ id }) => id), item: rows.find(({ id }) => id === given.at) });
      });
      fc.assert(property, { seed: 16, numRuns: 8 });
    });
  }
  const without = (at) => IDS.filter((id) => id !== at);
  const moved = (at, to) => without(at).toSpliced(to, 0, at);

  rule(
    'two move one item: it is there once, in one of the places',
    kind.move,
    (x, y, { at, p, q }) => [kind.move(x, at, p), kind.move(y, at, q)],
    ({ ids, at, p, q }) => expect([moved(at, p), moved(at, q)]).toContainEqual(ids),
  );

  rule(
    'one moves it and one edits it: both hold',
    kind.move,
    (x, y, { at, p, change }) => [kind.move(x, at, p), change(y, { a: 1 })],
    ({ ids, item, at, p }) => expect([ids, item.a]).toEqual([moved(at, p), 1]),
  );

  rule(
    'two edit different fields, at any depth: both hold',
    kind.update,
    (x, y, { change }) => [change(x, { a: 1, inner: { b: 2, c: 0 } }), change(y, { inner: { b: 0, c: 3 }, d: 4 })],
    ({ item, at }) => expect(item).toEqual({ id: at, a: 1, inner: { b: 2, c: 3 }, d: 4 }),
  );

  rule(
    'two edit one field: the same one wins everywhere',
    kind.update,
    (x, y, { change }) => [change(x, { a: [1, 1] }), change(y, { a: [2] })],
    ({ item }) => expect([[1, 1], [2]]).toContainEqual(item.a),
  );

  rule(
    'one removes it and one edits and moves it: it is gone',
    kind.update,
    (x, y, { at, p, change }) => [kind.remove(x, at), change(y, { a: 1 }), kind.move?.(y, at, p)],
    ({ ids, at }) => expect(ids).toEqual(without(at)),
  );

  rule(
    'two insert runs at one place, forwards or backwards: both are there, and do not interleave',
    kind.placed || !kind.keyed,
    (x, y, { at, p, q }) => {
      for (const [items, first, isForward] of [
        [x, 10, p % 2],
        [y, 20, q % 2],
      ]) {
        for (const step of [0, 1, 2]) {
          const forwards = kind.placed ? isForward : at > 0;
          kind.insert(items, forwards ? at + step : at, row(forwards ? first + step : first + 2 - step));
        }
      }
    },
    ({ ids, at }) => {
      const gap = kind.placed || at === 0 ? at : IDS.length;
      const either = [IDS.toSpliced(gap, 0, 10, 11, 12, 20, 21, 22), IDS.toSpliced(gap, 0, 20, 21, 22, 10, 11, 12)];
      expect(either).toContainEqual(ids);
    },
  );

  rule(
    'two add one key: it is there once',
    kind.keyed,
    (x, y, { p, q }) => [kind.insert(x, p, { ...row(9), a: 1 }), kind.insert(y, q, { ...row(9), a: 2 })],
    ({ ids }) => expect(ids.toSorted()).toEqual([...IDS, 9]),
  );
});
