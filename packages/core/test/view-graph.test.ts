import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'vitest';
import * as core from '../src/index.js';
import { assertSameItems, chooser, range, runs, shadow, useTinyFronts, useTinyNodes } from './support/tools.js';
import { PlainList } from './support/user-lists.js';

useTinyNodes();
useTinyFronts();

// Items are numbers, entries, mapped boxes and group entries. Each has a number to filter, sort and group by.
const rank = (item) =>
  typeof item === 'number' ? item : Array.isArray(item) ? rank(item[0]) + weigh(item[1]) : rank(item.of) + 1;
const weigh = (value) => (typeof value === 'number' ? value : 0);
const pairs = (items) => items.map((item) => [item, item % 3]);

const SOURCES = [
  (items) => new core.ArrayList(items),
  (items) => new core.TreeList(items),
  (items) => new core.LinkedList(items),
  (items) => new core.IntArrayList(items),
  (items) => new PlainList(items),
  (items) => new core.ArrayDeque(items),
  (items) => new core.BlockingDeque(items),
  (items) => new core.LinkedHashSet(items),
  (items) => new core.MruSet(items, { capacity: 9 }),
  (items) => new core.TreeSet(items),
  (items) => new core.LinkedHashMap(pairs(items)),
  (items) => new core.LinkedHashMap(pairs(items), { accessOrder: true }),
  (items) => new core.TreeMap(pairs(items)),
];

class Poisoned extends Error {}

/** A node is a sequence, and the array expression that it must equal. */
class World {
  /** The settings of retunable views, which a rollback restores too. */
  settings = [];
  shadows = new Map();
  /** While set, callbacks throw for items of this rank. */
  poison = undefined;

  constructor(choose, poison) {
    this.sources = range(1 + choose.int(3)).map(() => choose.pick(SOURCES)(choose.some(12, () => choose.int(40))));
    this.nodes = this.sources.map((sequence) => ({ sequence, expected: () => sequence.toArray() }));
    this.history = core.createHistory(choose.int(3) ? this.sources : []);
    for (let count = 2 + choose.int(8); count > 0; count--) this.nodes.push(this.derive(choose));
    for (const node of this.nodes) if (choose.int(2)) this.toggle(node);
    this.poison = poison;
  }

  rank = (item) => {
    if (rank(item) === this.poison) throw new Poisoned();
    return rank(item);
  };

  tunable(choose, make, build, apply, evaluate) {
    const slot = this.settings.push(make(choose)) - 1;
    const sequence = build(this.settings[slot]);
    const retune = (next) => {
      const setting = make(next);
      apply(sequence, setting);
      this.settings[slot] = setting;
    };
    return { sequence, retune, expected: () => evaluate(this.settings[slot]) };
  }

  derive(choose) {
    const { sequence: input, expected } = choose.pick([this.nodes.at(-1), choose.pick(this.nodes)]);
    const modulus = 1 + choose.int(6);
    const key = (item) => this.rank(item) % modulus;
    const firsts = () =>
      expected().filter((item, at, all) => all.findIndex((other) => key(other) === key(item)) === at);
    const kinds = [
      () => ({ sequence: input.reversed(), expected: () => expected().toReversed() }),
      () => ({ sequence: core.unmodifiable(input), expected }),
      () =>
        this.tunable(
          choose,
          (next) =>
            (
              (by, rest) => (item) =>
                this.rank(item) % by !== rest
            )(2 + next.int(3), next.int(3)),
          (predicate) => core.filtered(input, predicate),
          (view, predicate) => view.setPredicate(predicate),
          (predicate) => expected().filter(predicate),
        ),
      () =>
        this.tunable(
          choose,
          (next) =>
            (
              (by, sign) => (a, b) =>
                sign * ((rank(a) % by) - (rank(b) % by)) + 0 * (this.rank(a) + this.rank(b))
            )(next.pick([2, 5, 100]), next.pick([1, -1])),
          (comparator) => core.sorted(input, comparator),
          (view, comparator) => view.setComparator(comparator),
          (comparator) => expected().toSorted(comparator),
        ),
      () =>
        this.tunable(
          choose,
          (next) => [next.int(5), next.pick([next.int(12), 60, undefined])],
          (bounds) => core.sliced(input, ...bounds),
          (view, bounds) => view.setRange(...bounds),
          (bounds) => expected().slice(...bounds),
        ),
      () => ({ sequence: core.mapped(input, key), expected: () => expected().map(key) }),
      () => {
        const sequence = core.mapped(input, (item) => ({ of: item, rank: this.rank(item) }));
        const boxes = () => {
          assertSameItems(
            sequence.toArray().map((box) => box.of),
            expected(),
          );
          return sequence.toArray();
        };
        return { sequence, expected: boxes };
      },
      () => {
        const other = choose.pick(this.nodes);
        const sequence = core.concatenated(input, other.sequence);
        return { sequence, expected: () => expected().concat(other.expected()) };
      },
      () => ({ sequence: core.distinct(input, key), expected: firsts }),
      () => {
        const sequence = core.grouped(input, key);
        const entries = () => {
          assert.deepEqual([...sequence.keys()], firsts().map(key));
          for (const [name, group] of sequence)
            assertSameItems(
              [...group],
              expected().filter((item) => key(item) === name),
            );
          return sequence.toArray();
        };
        const [name, group] = sequence.firstEntry() ?? [];
        if (group)
          this.nodes.push({ sequence: group, expected: () => expected().filter((item) => key(item) === name) });
        return { sequence, expected: entries };
      },
      () => {
        const of = (item) => `${this.rank(item)},`;
        const total = core.aggregated(input, { empty: '', of, combine: (a, b) => a + b });
        this.nodes.push({ total, sequence: input, expected, text: () => expected().map(of).join('') });
        return { sequence: input, expected };
      },
      () => {
        // Any map will do: a source, a live one, or the input itself.
        const maps = this.nodes.filter((node) => core.isSequencedMap(node.sequence));
        const other = choose.pick(maps) ?? { sequence: new core.LinkedHashMap(), expected: () => [] };
        const foreignKey = (item) => (key(item) === 4 ? null : this.rank(item) % 9);
        const sequence = core.joined(input, other.sequence, foreignKey, (item, match) => ({ of: item, match }));
        const rows = () => {
          const matches = new Map(other.expected());
          const actual = sequence.toArray();
          assertSameItems(
            actual.map((row) => row.of),
            expected(),
          );
          assertSameItems(
            actual.map((row) => row.match),
            expected().map((item) => matches.get(foreignKey(item))),
          );
          return actual;
        };
        return { sequence, expected: rows };
      },
      () => {
        const inners = [choose.pick(this.nodes), choose.pick(this.nodes)];
        const expand = (read) => (item) => (key(item) < 2 ? read(inners[key(item)]) : Array(key(item) - 2).fill(item));
        const few = core.sliced(input, 0, 4);
        return {
          sequence: core.flatMapped(
            few,
            expand((inner) => inner.sequence),
          ),
          expected: () =>
            expected()
              .slice(0, 4)
              .flatMap(expand((inner) => inner.expected())),
        };
      },
      () => {
        const sequence = core.keyed(input, key);
        const entries = () => {
          assertSameItems([...sequence.values()], firsts());
          assert.deepEqual(
            firsts().map((item) => sequence.indexOf(key(item))),
            range(firsts().length),
          );
          return sequence.toArray();
        };
        return { sequence, expected: entries };
      },
      () => {
        const of = (item) => `${this.rank(item)},`;
        const sequence = core.aggregatedBy(input, key, { empty: '>', of, combine: (a, b) => a + b });
        const entries = () => {
          const text = (name) =>
            `>${expected()
              .filter((item) => key(item) === name)
              .map(of)
              .join('')}`;
          assert.deepEqual(
            [...sequence],
            firsts().map((item) => [key(item), text(key(item))]),
          );
          for (const [name, value] of sequence) assert.equal(sequence.get(name), value);
          return sequence.toArray();
        };
        return { sequence, expected: entries };
      },
      () => {
        const name = choose.int(modulus + 1);
        return {
          sequence: core.grouped(input, key).group(name),
          expected: () => expected().filter((item) => key(item) === name),
        };
      },
      () =>
        this.tunable(
          choose,
          (next) =>
            (
              (by) => (item) =>
                this.rank(item) % by
            )(2 + next.int(9)),
          (convert) => core.mapped(input, convert),
          (view, convert) => view.setMapper(convert),
          (convert) => expected().map(convert),
        ),
    ];
    if (core.isSequencedMap(input)) {
      kinds.push(() => ({ sequence: input.sequencedKeySet(), expected: () => expected().map(([name]) => name) }));
    }
    if (input instanceof core.TreeMap || input instanceof core.LinkedHashMap) {
      kinds.push(() => ({ sequence: input.sequencedValues(), expected: () => expected().map(([, value]) => value) }));
    }
    if (input instanceof core.TreeSet) {
      kinds.push(() => ({ sequence: input.subSet(8, 30), expected: () => expected().filter((n) => n >= 8 && n < 30) }));
    }
    return choose.pick(kinds)();
  }

  toggle(node) {
    const existing = this.shadows.get(node);
    existing?.stop();
    if (existing) this.shadows.delete(node);
    else if (!node.total) this.shadows.set(node, shadow(node.sequence));
    else {
      const follower = { value: node.total.value, sets: [] };
      follower.stop = node.total.subscribe((value) => {
        follower.sets.push(value);
        follower.value = value;
      });
      this.shadows.set(node, follower);
    }
  }

  edit(choose) {
    const source = choose.pick(this.sources);
    const target = choose.int(4) ? source : source.reversed();
    const value = () => choose.int(40);
    const many = () =>
      choose.pick([choose.some(4, value), choose.some(4, value), choose.some(70, () => choose.int(99))]);
    const index = () => choose.int(target.size);
    const isMap = core.isSequencedMap(target);
    const items = isMap ? () => many().map((key) => [key, value()]) : many;
    const edits = isMap
      ? [
          () => target.put(value(), value()),
          () => target.get(value()),
          () => target.putAll(items()),
          () => target.pollFirstEntry(),
        ]
      : [() => target.add(value()), () => target.add(value()), () => target.addAll(items()), () => target.pollLast()];
    const remainder = choose.int(3);
    edits.push(
      () => target.delete(value()),
      () => (isMap ? target.sequencedKeySet() : target).removeIf((item) => item % 3 === remainder),
      () => choose.int(3) || target.clear(),
      () => core.setEvictionPolicy(source, choose.pick([core.keepLast(6), core.keepFirst(20), undefined, undefined])),
    );
    if (target.move && target.size > 0) {
      edits.push(
        () => target.move(index(), index()),
        () => target.move(index(), index()),
        () => target.sort((a, b) => (rank(a) % 7) - (rank(b) % 7)),
        () => target.reconcile([...items(), ...target.slice(index())]),
      );
    }
    if (target.subList && target.size > 0) {
      edits.push(
        () => target.set(index(), value()),
        () => target.insertAll(index(), items()),
        () => target.subList(index(), target.size).replaceAll((item) => (item * 7) % 40),
        () => target.subList(0, index()).sort(),
      );
    }
    choose.pick(edits)();
  }

  /** One random action. Within a transaction, `joins` says whether listeners may come and go. */
  act(choose, depth, joins) {
    const several = (mayJoin) => {
      for (let count = 1 + choose.int(4); count > 0; count--) this.act(choose, depth + 1, mayJoin);
    };
    const actions = [
      () => this.edit(choose),
      () => this.edit(choose),
      () => this.edit(choose),
      () => this.edit(choose),
      () => choose.pick(this.nodes).retune?.(choose),
      () => this.check(choose.pick(this.nodes)),
      () => joins && this.toggle(choose.pick(this.nodes)),
      () => (choose.int(3) ? this.history.undo() : this.history.redo()),
    ];
    if (depth < 3) {
      actions.push(
        () => core.batch(() => several(joins)),
        () => core.transaction(() => several(joins)),
        () => this.rollBack(() => several(joins)),
      );
    }
    if (depth === 0) actions.push(() => core.batch(() => several(joins), { external: true }));
    choose.pick(actions)();
  }

  rollBack(body) {
    const contents = this.sources.map((source) => source.toArray());
    const settings = [...this.settings];
    const failure = new Error('roll back');
    try {
      core.transaction(() => {
        body();
        throw failure;
      });
    } catch (error) {
      this.settings = settings;
      for (const [at, source] of this.sources.entries())
        assertSameItems(source.toArray(), contents[at], 'not restored');
      if (error !== failure) throw error;
    }
  }

  check(node) {
    if (node.total) return assert.equal(node.total.value, node.text());
    const expected = node.expected();
    assertSameItems(node.sequence.toArray(), expected);
    assert.equal(node.sequence.size, expected.length);
    assertSameItems([node.sequence.at(expected.length >> 1)], [expected[expected.length >> 1]]);
  }

  checkFollowers() {
    for (const [node, follower] of this.shadows) {
      // Taken first: a follower must be up to date without the help of a read.
      const heard = node.total ? follower.value : [...follower.items];
      if (node.total) assert.equal(heard, node.text());
      else assertSameItems(heard, node.expected(), 'replay differs');
      follower.sets.length = 0;
    }
  }
}

const numbers = fc.array(fc.nat(9999), { minLength: 23, maxLength: 23 });
const scenario = [
  fc.array(fc.nat(9999), { minLength: 97, maxLength: 97 }),
  fc.array(numbers, { maxLength: 25, size: 'max' }),
];

test('every view equals its array expression, and every replayed copy equals its view', () => {
  const property = fc.property(...scenario, (setup, steps) => {
    const world = new World(chooser(setup));
    for (const step of steps) {
      const choose = chooser(step);
      world.act(choose, 0, true);
      for (const { sets } of world.shadows.values()) assert.ok(sets.length <= 1, 'notified twice');
      world.checkFollowers();
      // Left unread now and then, so that unobserved views fall behind by several steps.
      if (choose.int(3)) for (const node of world.nodes) world.check(node);
    }
  });
  fc.assert(property, runs(400));
});

test('views that are read, left and read again catch up, through rollbacks and callbacks that throw', () => {
  let caughtUp = 0;
  const property = fc.property(...scenario, fc.nat(30), (setup, steps, poison) => {
    const world = new World(chooser(setup));
    for (const node of [...world.shadows.keys()]) world.toggle(node);
    for (const node of world.nodes) node.retune = undefined;
    for (const choose of steps.map(chooser)) {
      world.poison = choose.int(4) === 0 ? poison : undefined;
      try {
        world.act(choose, 1, choose.int(3) === 0);
        choose.pick(world.nodes).sequence.at(choose.pick([0, -1]));
      } catch (error) {
        if (!onlyPoison(error)) throw error;
      }
      world.poison = undefined;
      for (const node of world.nodes) {
        if (choose.int(3) > 0) continue;
        const before = core.describe(node.sequence);
        world.check(node);
        const after = core.describe(node.sequence);
        caughtUp += +(after.rebuilds > 0 && after.rebuilds === before.rebuilds && after.version !== before.version);
      }
    }
    for (const node of world.nodes) world.check(node);
    world.checkFollowers();
  });
  fc.assert(property, runs(150));
  assert.ok(caughtUp > 150, `only ${caughtUp} reads caught up`);
});

test('a rollback notifies nobody, and observed views keep their objects and versions', () => {
  const property = fc.property(...scenario, (setup, steps) => {
    const world = new World(chooser(setup));
    for (const step of steps) {
      const choose = chooser(step);
      world.act(choose, 2, true);
      world.checkFollowers();
      const versions = () => [...world.shadows.keys()].map((node) => (node.total ? 0 : node.sequence.version));
      const before = [versions(), world.history.past.toArray(), world.history.future.toArray()];
      world.rollBack(() => range(3).map(() => world.act(choose, 1, false)));
      for (const { sets } of world.shadows.values()) assert.deepEqual(sets, []);
      assert.deepEqual([versions(), world.history.past.toArray(), world.history.future.toArray()], before);
      world.checkFollowers();
    }
  });
  fc.assert(property, runs(200));
});

const onlyPoison = (error) =>
  error instanceof Poisoned || error.message === 'roll back' || error.errors?.every(onlyPoison);

test('after callbacks threw at random, every view and follower catches up', () => {
  const property = fc.property(...scenario, fc.nat(12), (setup, steps, poison) => {
    const world = new World(chooser(setup), poison);
    // A transaction that a callback ends restores the settings too, which only `rollBack` models.
    for (const node of world.nodes) node.retune = undefined;
    for (const step of steps) {
      try {
        world.act(chooser(step), 0, true);
      } catch (error) {
        if (!onlyPoison(error)) throw error;
      }
    }
    world.poison = undefined;
    for (const node of world.nodes) world.check(node);
    world.checkFollowers();
  });
  fc.assert(property, runs(300));
});

test('a cache that joins a view while that throws hears of its recovery, and of every later change', () => {
  const attempt = (action) => {
    try {
      return action();
    } catch (error) {
      if (!onlyPoison(error)) throw error;
    }
  };
  const property = fc.property(...scenario, fc.nat(12), (setup, steps, poison) => {
    const world = new World(chooser(setup), poison);
    for (const node of world.nodes) node.retune = undefined;
    const caches = [];
    for (const step of steps) {
      const choose = chooser(step);
      attempt(() => world.act(choose, 0, true));
      const cache = { node: choose.pick(world.nodes), dirty: true };
      cache.stop = core.watchEdits(cache.node.sequence, () => Object.assign(cache, { dirty: true }));
      if (caches.push(cache) > 3) caches.shift().stop();
      for (const cache of caches) {
        const { dirty, node } = cache;
        const items = attempt(() => node.sequence.toArray());
        if (items && !dirty) assertSameItems(cache.items ?? assert.fail('recovered in silence'), items);
        Object.assign(cache, { items, dirty: false });
      }
    }
    world.poison = undefined;
    for (const node of world.nodes) world.check(node);
    world.checkFollowers();
    for (const { stop } of caches) stop();
  });
  fc.assert(property, runs(200));
});
