import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, test } from 'vitest';
import * as core from '../src/index.js';
import { checkNamedSteps, editAtRandom, external, TABLES } from './support/rows.js';
import { assertSameItems, chooser, range, rollBack, runs, shadow, useTinyNodes } from './support/tools.js';

useTinyNodes();

const FIELDS = ['a', 'b', 'place'];

/**
 * The model is a map from names to `{ a, b, place }`, and has no positions. A place is a token, and all that is asked of
 * the order is that two places never swap sides.
 */
class World {
  clock = 100;
  fresh = () => ++this.clock;
  sides = new Set();

  constructor(create) {
    const rows = range(6).map((name) => ({ name: 2 * name, a: this.fresh(), b: this.fresh() }));
    this.table = create(rows);
    this.start = new Map(rows.map(({ name, a, b }) => [name, { a, b, place: this.fresh() }]));
    const { collection } = this.table;
    const rowOf = (item) => (Array.isArray(item) ? item[1] : item);
    const view = core.sorted(
      core.filtered(collection, (item) => rowOf(item).a % 3),
      (x, y) => rowOf(x).b - rowOf(y).b,
    );
    this.followed = [collection, collection.reversed(), core.sliced(view, 0, 3)];
    this.followers = this.followed.map(shadow);
  }

  /** An edit as the model takes it: for each name, the fields that it sets or `gone`. */
  edit(choose, placed) {
    return editAtRandom(this.table, choose, this.fresh, placed).map(({ name, row, gone, fields, moved }) => {
      const place = row || moved ? { place: this.fresh() } : {};
      return { name, gone, inserts: !!row, fields: { ...(row && { a: row.a, b: row.b }), ...fields, ...place } };
    });
  }

  checkFollowers(origin) {
    this.followers.forEach((follower, at) => {
      const sets = follower.take();
      assert.ok(sets.length <= 1, 'notified twice');
      for (const set of sets) assert.equal(set.origin, origin);
      assertSameItems(follower.items, this.followed[at].toArray());
    });
    const names = this.table.rows().map(({ name }) => name);
    assert.equal(new Set(names).size, names.length, 'a name is there twice');
    if (this.table.sorted)
      assert.deepEqual(
        names,
        names.toSorted((x, y) => x - y),
      );
  }

  check(model) {
    const rows = this.table.rows();
    const expected = [...model].filter(([, { exit }]) => !exit).map(([name, { a, b }]) => [name, { name, a, b }]);
    assert.deepEqual(new Map(rows.map((row) => [row.name, row])), new Map(expected));
    const places = this.table.sorted ? [] : rows.map(({ name }) => model.get(name).place);
    places.forEach((place, at) => {
      for (const later of places.slice(at + 1)) {
        assert.ok(!this.sides.has(`${later} ${place}`), 'two places swapped sides');
        this.sides.add(`${place} ${later}`);
      }
    });
  }
}

/** A name that was removed has `{ exit }`, which tells one removal from another. */
const has = (model, name) => model.has(name) && !model.get(name).exit;

function applied(model, writes) {
  const next = new Map(model);
  for (const { name, gone, inserts, fields } of writes) {
    if (gone) next.set(name, { exit: {} });
    else if (inserts || has(next, name)) next.set(name, { ...(has(next, name) && next.get(name)), ...fields });
  }
  return next;
}

/** The table of the design: what is left of `model` when the step from `before` to `after` is taken back. */
function takenBack(model, { before, after }) {
  const next = new Map(model);
  for (const name of new Set([...before.keys(), ...after.keys()])) {
    const [was, became, is] = [before, after, model].map((state) => state.get(name));
    const [wasIn, cameIn, isIn] = [before, after, model].map((state) => has(state, name));
    if (!wasIn && cameIn && isIn) was ? next.set(name, was) : next.delete(name);
    else if (was && !cameIn && is?.exit === became?.exit && !isIn) next.set(name, was);
    else if (wasIn && cameIn && isIn)
      next.set(name, Object.fromEntries(FIELDS.map((f) => [f, is[f] === became[f] ? was[f] : is[f]])));
  }
  return next;
}

const steps = fc.array(fc.array(fc.nat(9999), { minLength: 17, maxLength: 17 }), { maxLength: 40, size: 'max' });

test('a list of equal values is followed just as one of distinct rows', () => {
  const property = fc.property(steps, (picks) => {
    let names = 6;
    // Rows that differ only in their names. Replacing one is left out, since equal values would make that no edit.
    const sides = [(name) => ({ name }), (name) => name % 2].map((make) => {
      const list = new core.TreeList(range(names).map(make));
      return { make, list, history: core.createHistory(list), pending: [], follower: shadow(list) };
    });
    for (const numbers of picks) {
      names++;
      for (const { make, list, history, pending } of sides) {
        const choose = chooser(numbers);
        const [from, to, gap] = [choose.int(list.size), choose.int(list.size), choose.int(list.size + 1)];
        const move = () => core.applyChanges(list, [{ type: 'move', from, to, item: list.get(from) }]);
        const insert = () => list.insert(gap, make(names));
        const edit = list.size > 0 ? choose.pick([insert, () => list.removeAt(from), move]) : insert;
        const settle = () => pending.splice(choose.int(pending.length), 1)[0]?.[choose.pick(['confirm', 'revert'])]();
        choose.pick([
          edit,
          () => external(edit),
          () => pending.push(core.optimistic(edit)),
          settle,
          history.undo,
          history.redo,
        ])();
      }
      assert.deepEqual(
        sides[1].follower.items,
        sides[0].list.toArray().map(({ name }) => name % 2),
      );
    }
  });
  fc.assert(property, runs(100));
});

test('refetches of a list without keys, among pending edits and undo, end as the last reply', () => {
  const property = fc.property(steps, (picks) => {
    const list = new core.ArrayList([0, 1, 2]);
    const [history, follower, pending] = [core.createHistory(list), shadow(list), []];
    for (const choose of picks.map(chooser)) {
      const [value, index] = [() => choose.int(4), () => choose.int(list.size)];
      const edits = [
        () => list.insert(index(), value()),
        () => list.sort(),
        () => list.reconcile(choose.some(5, value)),
      ];
      if (list.size > 0)
        edits.push(
          () => list.set(index(), value()),
          () => list.removeAt(index()),
          () => list.move(index(), index()),
        );
      const edit = choose.pick(edits);
      const refetch = () => external(() => list.reconcile(choose.some(5, value)));
      const settle = () => pending.splice(choose.int(pending.length), 1)[0]?.[choose.pick(['confirm', 'revert'])]();
      choose.pick([
        edit,
        () => external(edit),
        () => pending.push(core.optimistic(edit)),
        refetch,
        settle,
        history.undo,
        history.redo,
      ])();
      assert.deepEqual(follower.items, list.toArray());
    }
    external(() => list.reconcile([3, 0, 0, 1]));
    for (const edit of pending) edit.revert();
    assert.deepEqual(list.toArray(), [3, 0, 0, 1]);
  });
  fc.assert(property, runs(300));
});

test('neither a sweep of the anchors nor the shortcut of a revert changes a result, among pending undos', () => {
  const property = fc.property(steps, (picks) => {
    const [kept, swept] = [false, true].map((sweeps) => {
      const map = new core.LinkedHashMap(range(3).map((key) => [key, 0]));
      const [history, pending] = [core.createHistory(map), []];
      return picks.map(chooser).map((choose, at) => {
        const key = choose.int(2);
        const change = () => map.set(key, { ...map.get(key), [choose.pick(['a', 'b'])]: at });
        const edit = choose.pick([() => map.delete(key), () => map.putFirst(key, at), change, change]);
        const travel = choose.pick([history.undo, history.undo, history.redo]);
        const revert = () => pending.splice(choose.int(pending.length), 1)[0]?.revert();
        const later = (body) => () => pending.push(core.optimistic(body));
        choose.pick([edit, () => external(edit), travel, later(edit), later(travel), later(travel), revert, revert])();
        // Another document starts a sweep and has later reverts replay their logs. Its rollback calls off neither.
        if (sweeps) rollBack(() => core.batch(() => map.clear(), { undoable: false }));
        return [map.toArray(), history.canUndo, history.canRedo];
      });
    });
    assert.deepEqual(swept, kept);
  });
  fc.assert(property, runs(300));
});

describe.each(Object.entries(TABLES))('%s', (_name, create) => {
  test('undo and redo follow the table among other writers', () => {
    const property = fc.property(steps, (picks) => {
      const world = new World(create);
      const history = core.createHistory(world.table.collection, { limit: 8 });
      const stacks = { past: [], future: [] };
      let model = world.start;
      const shown = (state) => new Map([...state].filter(([, { exit }]) => !exit).map(([n, { a, b }]) => [n, [a, b]]));
      /** The steps in front of the named one must have nothing left to show. Gives the model behind them. */
      const passOver = (from) => {
        const named = from === 'past' ? history.past.peekLast() : history.future.peekFirst();
        const next = stacks[from].findIndex(({ label }) => label === named?.label);
        assert.equal(next >= 0, !!named, 'a step that is over is named');
        const passed = stacks[from].slice(next + 1).reduceRight((state, step) => {
          const result = takenBack(state, step);
          assert.deepEqual(shown(result), shown(state));
          return result;
        }, model);
        return [next, passed];
      };
      const travel = (origin, from, to) => {
        const [next, passed] = passOver(from);
        assert.equal(history[origin](), next >= 0);
        if (next < 0) return origin;
        const [step] = stacks[from].splice(next);
        const before = model;
        model = takenBack(passed, step);
        stacks[to].push({ label: step.label, before, after: model });
        return origin;
      };
      for (const choose of picks.map(chooser)) {
        const several = () => choose.some(2, () => world.edit(choose)).flat();
        const mine = () => {
          const label = `step ${world.fresh()}`;
          const writes = core.batch(several, { label });
          if (writes.length === 0) return;
          const before = model;
          model = applied(model, writes);
          stacks.past = [...stacks.past, { label, before, after: model }].slice(-8);
          stacks.future = [];
        };
        const unrecorded = () => {
          model = applied(model, core.batch(several, { skipHistory: true }));
        };
        const another = () => {
          const { table } = world;
          const clears = !table.reconcile || choose.int(2);
          const gone = clears ? table.rows().map(({ name }) => ({ name, gone: true })) : [];
          core.batch(() => (clears ? table.collection.clear() : table.reconcile(table.rows())), { undoable: false });
          model = applied(model, gone);
          stacks.past = [];
          stacks.future = [];
        };
        const theirs = () => {
          model = applied(model, external(several));
          return 'external';
        };
        const undo = () => travel('undo', 'past', 'future');
        const failure = () => rollBack(() => [several(), history.undo(), several(), history.redo()]);
        const origin = choose.pick([
          mine,
          mine,
          theirs,
          theirs,
          undo,
          undo,
          () => travel('redo', 'future', 'past'),
          failure,
          choose.int(4) ? unrecorded : another,
        ])();
        world.checkFollowers(origin);
        world.check(model);
        for (const side of ['past', 'future']) passOver(side);
        checkNamedSteps(history, world.table);
      }
    });
    fc.assert(property, runs(40));
  });

  test('a pending edit stays on top, and a revert leaves what there would have been without it', () => {
    const property = fc.property(steps, (picks) => {
      const world = new World(create);
      const log = [];
      /** Replays all but the reverted edits. Each field knows the pending edit whose value it shows. */
      const evaluate = () => {
        let model = world.start;
        const owners = new Map();
        for (const { writes, edit, pendingThen } of log.filter((event) => !event.edit?.reverted)) {
          for (const write of writes) {
            const holds = (field) =>
              pendingThen && owners.get(`${write.name} ${field}`)?.some((one) => pendingThen.has(one));
            const present = has(model, write.name);
            if (write.gone ? holds('in') : holds('out')) continue;
            // The server's row counts whole where ours would not have been there, if a key names it.
            const brings = world.table.keyed && pendingThen && !present && write.row;
            if (!present && !write.inserts && !write.gone && !brings) continue;
            const fields = Object.entries(brings ? { ...write.row, ...write.fields } : write.fields).filter(
              ([field]) => !present || !holds(field),
            );
            model = applied(model, [{ ...write, inserts: !write.gone, fields: Object.fromEntries(fields) }]);
            const touched = [
              ...fields.map(([field]) => field),
              ...(write.gone ? ['out'] : write.inserts ? ['in'] : []),
            ];
            if (write.gone || write.inserts)
              for (const field of write.gone ? ['in', ...FIELDS] : ['out']) owners.delete(`${write.name} ${field}`);
            for (const field of touched) owners.set(`${write.name} ${field}`, edit ? [edit] : []);
          }
        }
        return model;
      };
      const pending = new Set();
      for (const choose of picks.map(chooser)) {
        // Names that come back, and two pending edits of one field, have their own cases in `optimistic.test`.
        const claimed = new Set(
          log.flatMap(({ edit, writes }) => (pending.has(edit) ? writes.map(({ name }) => name) : [])),
        );
        const attempt = (run) => {
          let writes = [];
          const guarded = () => {
            writes = world.edit(choose, claimed);
            if (writes.some(({ name, inserts }) => inserts && claimed.has(name))) throw new RangeError('claimed');
          };
          try {
            const result = run(guarded);
            return [writes, result];
          } catch (error) {
            if (error.message !== 'claimed') throw error;
            return [[], undefined];
          }
        };
        const mine = () => void log.push({ writes: attempt(core.transaction)[0] });
        const hopeful = () => {
          const [writes, handle] = attempt(core.optimistic);
          const edit = { handle };
          if (handle) pending.add(edit);
          log.push({ writes, edit });
        };
        const theirs = () => {
          const before = evaluate();
          const [writes] = attempt((body) => core.transaction(body, { external: true }));
          for (const write of writes)
            if (!write.inserts && (write.fields.a || write.fields.b)) write.row = before.get(write.name);
          log.push({ writes, pendingThen: new Set(pending) });
          return 'external';
        };
        const settle = () => {
          const edit = choose.pick([...pending]);
          if (!pending.delete(edit)) return;
          edit.reverted = choose.int(3) > 0;
          edit.handle[edit.reverted ? 'revert' : 'confirm']();
          return edit.reverted ? 'revert' : 'nothing';
        };
        const failure = () =>
          rollBack(() => [choose.pick([...pending])?.handle.revert(), core.optimistic(() => world.edit(choose))]);
        world.checkFollowers(choose.pick([mine, hopeful, hopeful, theirs, theirs, settle, failure])());
        world.check(evaluate());
      }
    });
    fc.assert(property, runs(40));
  });

  test('in any mix, with eviction, no reverted value comes back and nothing pending is taken away', () => {
    const property = fc.property(steps, fc.boolean(), (picks, evicts) => {
      const world = new World(create);
      const { table } = world;
      if (evicts) core.setEvictionPolicy(table.collection, core.keepLast(7));
      const history = core.createHistory(table.collection);
      const pending = [];
      const reverted = new Set();
      const values = () =>
        table.rows().flatMap(({ name, a, b }) => [
          [name, a],
          [name, b],
        ]);
      for (const choose of picks.map(chooser)) {
        const several = () => choose.some(3, () => world.edit(choose)).flat();
        const mine = () => void core.batch(several, { mergeKey: choose.pick([undefined, 'drag']) });
        const hopeful = () => {
          const { clock } = world;
          const handle = core.optimistic(several, { mergeKey: choose.pick([undefined, 'drag']) });
          pending.push({ handle, own: new Set(range(world.clock - clock, clock + 1)) });
        };
        const theirs = () => {
          const held = values().filter(([, value]) => pending.some(({ own }) => own.has(value)));
          const isTheirs = (value) => !pending.some(({ own }) => own.has(value));
          const reply = table.rows().flatMap((row) => {
            const [a, b] = [row.a, row.b].map((value) => (isTheirs(value) && choose.int(4) ? value : world.fresh()));
            return choose.int(6) ? { name: row.name, a, b } : [];
          });
          if (choose.int(3) === 0) reply.reverse();
          // Writing back a row that was read would pass a pending insert off as the server's.
          if (table.reconcile && choose.int(2)) external(() => table.reconcile(reply, { keepEqual: true }));
          else {
            for (const { name, fields } of external(() => world.edit(choose))) {
              if (!fields.a && !fields.b) continue;
              for (const [owner, value] of values())
                if (owner === name) for (const edit of pending) edit.sent = [...(edit.sent ?? []), value];
            }
          }
          const now = values();
          for (const [name, value] of held) {
            if (now.some(([other]) => other === name))
              assert.ok(
                now.some(([, other]) => other === value),
                'a field was taken',
              );
          }
          return 'external';
        };
        const settle = () => {
          const [edit] = pending.splice(choose.int(pending.length), 1);
          if (choose.int(3) === 0) edit?.handle.confirm();
          else if (edit) {
            edit.handle.revert();
            for (const value of edit.own) if (!edit.sent?.includes(value)) reverted.add(value);
            return 'revert';
          }
          return 'nothing';
        };
        const roundTrip = () => {
          const before = table.rows();
          core.batch(() => {
            const count = range(choose.int(5)).filter(history.undo).length;
            range(count).forEach(history.redo);
          });
          assert.deepEqual(table.rows(), before);
        };
        const travel = () => [choose.pick(['undo', 'undo', 'redo'])].find((name) => history[name]() || true);
        const failure = () => {
          const before = table.rows();
          rollBack(() => [several(), history.undo(), choose.pick(pending)?.handle.revert(), core.optimistic(several)]);
          assertSameItems(table.rows(), before);
          return 'nothing';
        };
        const action = choose.pick([
          mine,
          hopeful,
          hopeful,
          theirs,
          theirs,
          settle,
          travel,
          travel,
          roundTrip,
          failure,
        ]);
        const origin = action();
        if (action === roundTrip) for (const follower of world.followers) follower.take();
        world.checkFollowers(origin);
        checkNamedSteps(history, table);
        assert.deepEqual(
          values().filter(([, value]) => reverted.has(value)),
          [],
          'a reverted value is back',
        );
      }
    });
    fc.assert(property, runs(40));
  });

  test('a replica and its copy converge, and lose no edit of either', () => {
    const property = fc.property(steps, (picks) => {
      const world = new World(create);
      const [here, there] = [world.table, create(world.table.rows())];
      const [local, remote] = [here, there].map(({ collection }) => core.createReplica(collection, () => {}));
      const history = core.createHistory(here.collection);
      const unsent = new Map();
      const send = () => {
        const changes = local.take();
        core.transaction(() => remote.receive(changes), { external: true });
        unsent.clear();
        assert.deepEqual([here.rows(), local.hasEdits, remote.hasEdits], [there.rows(), false, false]);
      };
      for (const choose of picks.map(chooser)) {
        const mine = () => {
          for (const { name, gone, fields } of editAtRandom(here, choose, world.fresh)) {
            if (gone) unsent.delete(name);
            if (fields) unsent.set(name, { ...unsent.get(name), ...fields });
          }
        };
        const theirs = () => {
          const writes = choose.some(3, () => editAtRandom(there, choose, world.fresh)).flat();
          const changes = remote.take();
          if (choose.int(3) === 0)
            assert.throws(
              () => core.transaction(() => [local.receive(changes), JSON.parse('{')], { external: true }),
              SyntaxError,
            );
          local.receive(changes);
          for (const row of here.rows()) assert.deepEqual({ ...row, ...unsent.get(row.name) }, row);
          for (const { name, gone } of writes) if (gone) unsent.delete(name);
          for (const { name, row } of writes) {
            if (row && !here.keyed)
              assert.equal(...[here, there].map((side) => side.rows().some((other) => other.name === name)));
          }
        };
        const fail = () => local.putBack(local.take());
        const undo = () => [unsent.clear(), history.undo()];
        const failure = () => rollBack(() => [editAtRandom(here, choose, world.fresh), choose.int(2) && fail()]);
        choose.pick([mine, mine, mine, theirs, theirs, theirs, send, fail, undo, failure])();
      }
      send();
    });
    fc.assert(property, runs(40));
  });
});
