import assert from 'node:assert/strict';
import * as core from '../../src/index.js';
import { rollBack } from './tools.js';
import { PlainList } from './user-lists.js';

// One way to edit rows `{ name, a, b }` by name, in every kind of collection.

const key = (row) => row.name;
const entry = (row) => [row.name, row];
const byName = (x, y) => x - y;

function positional(collection) {
  const at = (name) => collection.toArray().findIndex((row) => row.name === name);
  return {
    collection,
    rows: () => collection.toArray(),
    insert: (row, index) => collection.insert(index, row),
    remove: (name) => collection.removeAt(at(name)),
    replace: (row) => collection.set(at(row.name), row),
    move: (name, to) => collection.move(at(name), to),
    sort: (compare) => collection.sort(compare),
    reconcile: (rows, options) => collection.reconcile(rows, { key, ...options }),
  };
}

function deque(collection) {
  const { rows } = positional(collection);
  return {
    collection,
    rows,
    insert: (row, index) => (index % 2 ? collection.addLast(row) : collection.addFirst(row)),
    remove: (name) => collection.removeIf((row) => row.name === name),
  };
}

function linkedSet(collection) {
  return {
    ...positional(collection),
    keyed: true,
    remove: (name) => collection.delete({ name }),
    replace: (row) => collection.update(row),
  };
}

function sortedMap(collection) {
  return {
    collection,
    keyed: true,
    sorted: true,
    rows: () => [...collection.values()],
    insert: (row) => collection.set(row.name, row),
    remove: (name) => collection.delete(name),
    replace: (row) => collection.set(row.name, row),
  };
}

function linkedMap(collection) {
  return {
    ...sortedMap(collection),
    sorted: false,
    insert: (row, index) => collection.insert(index, row.name, row),
    move: (name, to) => collection.move(collection.indexOf(name), to),
    sort: (compare) => collection.sort((x, y) => compare(x[1], y[1])),
    reconcile: (rows, options) => collection.reconcile(rows.map(entry), options),
  };
}

function sortedSet(collection) {
  return {
    collection,
    keyed: true,
    sorted: true,
    rows: () => collection.toArray(),
    insert: (row) => collection.add(row),
    remove: (name) => collection.delete({ name }),
  };
}

export const TABLES = {
  ArrayList: (rows) => positional(new core.ArrayList(rows)),
  TreeList: (rows) => positional(new core.TreeList(rows)),
  'a reversed LinkedList': (rows) => positional(new core.LinkedList(rows.toReversed()).reversed()),
  "a user's list": (rows) => positional(new PlainList(rows)),
  ArrayDeque: (rows) => deque(new core.ArrayDeque(rows)),
  BlockingDeque: (rows) => deque(new core.BlockingDeque(rows)),
  LinkedHashSet: (rows) => linkedSet(new core.LinkedHashSet(rows, { key })),
  MruSet: (rows) => linkedSet(new core.MruSet(rows, { key })),
  TreeSet: (rows) => sortedSet(new core.TreeSet(rows, { comparator: (x, y) => byName(x.name, y.name) })),
  LinkedHashMap: (rows) => linkedMap(new core.LinkedHashMap(rows.map(entry))),
  'a reversed LinkedHashMap': (rows) => linkedMap(new core.LinkedHashMap(rows.toReversed().map(entry)).reversed()),
  TreeMap: (rows) => sortedMap(new core.TreeMap(rows.map(entry))),
};

export const external = (body) => core.batch(body, { external: true });

/** Tries an undo and a redo, and takes them back. Each must carry out the step that was named, and change something. */
export function checkNamedSteps(history, table) {
  const directions = [
    ['undo', history.canUndo, () => history.past.peekLast()],
    ['redo', history.canRedo, () => history.future.peekFirst()],
  ];
  directions.forEach(([operation, can, next], at) => {
    const [named, before] = [next(), table.rows()];
    let seen;
    rollBack(() => {
      const done = history[operation]();
      const after = table.rows();
      const changed = after.length !== before.length || after.some((row, index) => row !== before[index]);
      seen = [done, changed, !!named, done ? directions[1 - at][2]() === named : true];
    });
    assert.deepEqual(seen, [can, can, can, true], `${operation} is not as named`);
  });
}

/**
 * Makes one random edit, and returns what it did to each name: `{ name, row?, gone?, fields?, moved? }`. `fresh`
 * gives a number that nothing has had yet, so that a value tells who wrote it. A sort also counts as a move
 * for the names in `placed` that it leaves where they are.
 */
export function editAtRandom(table, choose, fresh, placed = new Set()) {
  const rows = table.rows();
  const row = choose.pick(rows);
  const insert = () => {
    const again = table.keyed && choose.int(12);
    const name = table.keyed && !rows.some((other) => other.name === again) ? again : fresh();
    const added = { name, a: fresh(), b: fresh() };
    table.insert(added, choose.int(rows.length + 1));
    return [{ name, row: added }];
  };
  const edits = [insert];
  if (row) edits.push(() => [table.remove(row.name)].map(() => ({ name: row.name, gone: true })));
  if (row && table.replace) {
    const change = () => {
      const fields = { [choose.pick(['a', 'b'])]: fresh() };
      table.replace({ ...row, ...fields });
      return [{ name: row.name, fields }];
    };
    edits.push(change, change);
  }
  if (row && table.move) {
    const move = () => (table.move(row.name, choose.int(rows.length)) ? [{ name: row.name, moved: true }] : []);
    const sort = () => {
      const modulus = 2 + choose.int(5);
      table.sort((x, y) => (x.a % modulus) - (y.a % modulus));
      return table.rows().flatMap(({ name }, at) => {
        return name !== rows[at].name || placed.has(name) ? { name, moved: true } : [];
      });
    };
    edits.push(move, choose.int(2) ? move : sort);
  }
  return choose.pick(edits)();
}
