import { ArrayList, aggregated, createHistory, describe, LinkedHashMap } from '@sequenced/core';
import { connect } from '@sequenced/sync';
import { expect, test } from 'vitest';
import { inspect } from '../src/index.js';
import { sortParts } from '../src/parts.js';

test('on a server it observes nothing', () => {
  const list = new ArrayList([1]);
  const remove = inspect({ list }, { open: true });
  expect(describe(list).observers).toBe(0);
  remove();
});

test('a history and a connection are known by their members', () => {
  const issues = new LinkedHashMap();
  const [history, server] = [createHistory(issues), connect({ issues }, { send() {} })];
  expect(sortParts({ server, issues, history })).toEqual({
    sequences: [['issues', issues]],
    histories: [['history', history]],
    connections: [['server', server]],
  });
  server.dispose();
});

test.each([
  [undefined, 'undefined'],
  [7, 'a number'],
  [[], 'an array'],
  [new Map(), 'a native Map'],
  [() => {}, 'a function'],
  [{ undo() {}, redo() {} }, 'another object'],
  [aggregated(new ArrayList(), { empty: 0, of: () => 1, combine: (a, b) => a + b }), 'another object'],
])('a part that it cannot show is refused by name: %#', (total, got) => {
  expect(() => inspect({ total })).toThrow(
    new TypeError(`inspect: "total" must be a collection, a view with items, a history or a connection, but is ${got}`),
  );
});

test.each([
  [undefined, 'undefined'],
  [null, 'null'],
  [[new ArrayList()], 'an array'],
  [new ArrayList(), 'a part without a name'],
  [createHistory([]), 'a part without a name'],
])('parts must have names: %#', (parts, got) => {
  expect(() => inspect(parts)).toThrow(
    new TypeError(`inspect: expected an object of named parts, such as { issues, history }, but got ${got}`),
  );
});
