import { batch, createHistory } from '@sequenced/core';
import { expect, test } from 'vitest';
import { Refusal } from '../src/index.js';
import { changeSetsOf, connectByHand, keysOf, mapOf } from './support/server.js';

const rows = (keys) => [...keys].map((id) => ({ id }));

function board(keys) {
  const pins = mapOf(...rows(keys));
  const connection = connectByHand({ pins: { collection: pins, ordered: true } });
  const lastSent = () =>
    connection.server.outbox.getLast().mutation.changes.map(({ type, key, after }) => [type, key, after]);
  return { pins, shown: () => keysOf(pins).join(''), lastSent, ...connection };
}

test('a dragged pin stays on top of a push with the old order and a new pin, and the drag can be undone', async () => {
  const { pins, server, shown, lastSent, answer } = board('abc');
  const history = createHistory([pins]);
  pins.move(2, 0);
  expect(lastSent()).toEqual([['move', 'c', null]]);
  const changeSets = changeSetsOf(pins);
  server.receive({ pins: { rows: rows('anbc'), within: true } });
  await answer();
  expect(shown()).toBe('canb');
  expect(changeSets.map(({ changes }) => changes.map(({ type }) => type))).toEqual([['insert']]);
  history.undo();
  expect(lastSent()).toEqual([['move', 'c', 'b']]);
});

test("a refused move shows the server's latest order", async () => {
  const { pins, server, shown, fail } = board('abcd');
  pins.move(0, 3);
  server.receive({
    pins: {
      moved: [
        ['a', 'b'],
        ['c', null],
      ],
    },
  });
  expect(shown()).toBe('cbda');
  await fail(new Refusal());
  expect(shown()).toBe('cbad');
});

test("a push that answers a move makes it, though another user's equal move came and went before", async () => {
  const { pins, server, shown, sent } = board('abc');
  pins.move(2, 0);
  const { id } = await sent();
  server.receive({ pins: { moved: [['c', null]] } });
  server.receive({ pins: { moved: [['c', 'b']] } });
  server.receive({ pins: { moved: [['c', null]] } }, { answers: id });
  expect(shown()).toBe('cab');
});

test('an answer may put a row behind one that its mutation deletes', async () => {
  const { pins, shown, answer } = board('abc');
  batch(() => pins.set('n', { id: 'n' }).delete('a'));
  await answer({ pins: { moved: [['n', 'a']] } });
  expect(shown()).toBe('nbc');
});

test('a move past a row that is then refused is not sent', async () => {
  const { pins, server, shown, fail } = board('abc');
  pins.insert(1, 'n', { id: 'n' });
  const moving = server.mutate(() => pins.moveAfter('a', 'n'));
  await fail(new Refusal());
  await moving;
  expect([shown(), server.outbox.size, server.pendingIn('pins').size]).toEqual(['abc', 0, 0]);
});

test('a row that is put back behind its refused neighbour is not sent as behind itself', async () => {
  const { pins, shown, lastSent, fail } = board('abc');
  pins.insert(2, 'n', { id: 'n' });
  pins.delete('b');
  pins.insert(2, 'b', { id: 'b' });
  await fail(new Refusal());
  expect([shown(), lastSent()]).toEqual(['abc', [['insert', 'b', 'a']]]);
});

test('a move that was echoed is not made again by its answer', async () => {
  const { pins, server, shown, sent, answer } = board('abc');
  pins.move(2, 0);
  await sent();
  server.receive({ pins: { moved: [['c', null]] } });
  server.receive({ pins: { moved: [['c', 'a']] } });
  expect(shown()).toBe('cab');
  await answer({ pins: { moved: [['c', null]] } });
  expect(shown()).toBe('acb');
});

test('a sort gives the fewest moves, and a move there and back gives none', () => {
  const { pins, server, lastSent } = board('ebcad');
  batch(() => pins.move(0, 3) && pins.move(3, 0));
  expect(server.outbox.size).toBe(0);
  pins.sort();
  expect(lastSent()).toEqual([
    ['move', 'a', null],
    ['move', 'e', 'd'],
  ]);
});

test('each `after` is in its place by the time that it is named', () => {
  const { pins, lastSent } = board('abc');
  batch(() => {
    pins.insert(0, 'y', { id: 'y' });
    pins.insert(0, 'x', { id: 'x' });
    pins.moveAfter('c', 'x');
    pins.set('z', { id: 'z' });
  });
  expect(lastSent()).toEqual([
    ['insert', 'x', null],
    ['move', 'c', 'x'],
    ['insert', 'y', 'c'],
    ['insert', 'z', 'b'],
  ]);
});

test('a page takes the order of its rows, with its new rows among them', () => {
  const { server, shown } = board('bcxy');
  server.receive({ pins: { rows: rows('acbd'), within: ({ id }) => id < 'x' } });
  expect(shown()).toBe('acbdxy');
});

test('in an unordered map, the order of the server counts for nothing', () => {
  const pins = mapOf(...rows('ab'));
  const { server } = connectByHand({ pins });
  server.receive({ pins: { rows: rows('cba'), within: true, moved: [['b', null]] } });
  expect(keysOf(pins).join('')).toBe('abc');
});

test('a row is moved behind one that the same update removes', () => {
  const { server, shown } = board('abcd');
  server.receive({ pins: { moved: [['a', 'd']], removed: ['d'] } });
  expect(shown()).toBe('bca');
});

test('a joined mutation still shows the changes that it took over', () => {
  const { pins, server, shown } = board('ab');
  for (const id of 'xy') batch(() => pins.insert(0, id, { id }), { mergeKey: 'add' });
  server.receive({ pins: { rows: rows('c') } });
  batch(() => pins.insert(0, 'z', { id: 'z' }), { mergeKey: 'add' });
  expect([shown(), server.outbox.size]).toEqual(['zyxabc', 1]);
});

test.each([
  [
    'repeats the moves',
    [
      ['a', 'c'],
      ['c', null],
    ],
    'cba',
  ],
  [
    'has other moves',
    [
      ['a', 'c'],
      ['c', 'a'],
    ],
    'bac',
  ],
])('an answer that %s makes them once', async (_, moved, order) => {
  const { pins, shown, answer } = board('abc');
  batch(() => pins.moveAfter('a', 'c'), { mergeKey: 1 });
  batch(() => pins.move(1, 0), { mergeKey: 1 });
  await answer({ pins: { moved } });
  pins.set('d', { id: 'd' });
  await answer({ pins: { rows: rows('n') } });
  expect(shown()).toBe(`${order}dn`);
});
