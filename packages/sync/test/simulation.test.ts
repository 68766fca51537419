import { isDeepStrictEqual } from 'node:util';
import { batch, createHistory, transaction } from '@sequenced/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { connect, Refusal } from '../src/index.js';
import { newWindow, useBrowser } from './support/browser.js';
import { ModelServer, NAMES, withChanges } from './support/model.js';
import { edit, keysOf, mapOf, rowsOf, settle } from './support/server.js';

const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 4) }, (_, at) => FIRST_SEED + at);
const STEPS = 300;

/**
 * - `pushed`: every answer is a push, so the server's rows that a tab knows are exactly those of its last push.
 * - `racing`: answers with rows, pushes and loads overtake each other, and three of the clients have a database, with one to three tabs.
 * - `empty`: the same, but an answer has only its renames.
 */
async function simulate(seed, answers) {
  const dice = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 20 * STEPS });
  const below = (count) => (dice.pop() ?? 0) % count;
  const pick = (list) => list[below(list.length)];
  const take = (list) => list.splice(below(list.length), 1)[0];
  const browser = useBrowser({ locks: seed % 3 > 0 });
  vi.spyOn(Math, 'random').mockReturnValue(0.5);
  browser.isHolding = true;
  const model = new ModelServer();
  const isExact = answers === 'pushed';
  /** Requests, answers and replies on their way, which arrive in any order. */
  const network = [];
  const seen = new Map();
  const takenBack = new Set();
  let isCalm = false;
  let serial = 0;

  function load(tab) {
    const neverLost = (arrive) => network.push(Object.assign(arrive, { isNeverLost: true }));
    const request = () =>
      new Promise((resolve) =>
        neverLost(() => {
          const { state } = model;
          neverLost(() => resolve(state));
        }),
      );
    const toUpdate = (state) => Object.fromEntries(NAMES.map((name) => [name, { rows: state[name], within: true }]));
    tab.server.load(request, toUpdate).catch((error) => expect(error.name).toBe('AbortError'));
  }

  function open(database) {
    const [issues, comments] = NAMES.map((name) => mapOf(...(isExact ? model.state[name] : [])));
    const send = (mutation) =>
      new Promise((resolve, reject) =>
        network.push(function arrive() {
          const { update, refusal } = model.handle(mutation, !isCalm && below(8) === 0);
          if (!isCalm && below(10) === 0) network.push(arrive);
          if (isExact && update) return;
          const renames = Object.entries(update ?? {}).map(([name, { renamed }]) => [name, { renamed }]);
          const answer = answers === 'empty' ? Object.fromEntries(renames) : update;
          if (!isCalm && below(6) === 0) network.push(() => reject(new Error('504')));
          else network.push(() => (refusal ? reject(new Refusal(refusal)) : resolve(answer)));
        }),
      );
    const dispatch = newWindow();
    const server = connect(
      {
        issues: { collection: issues, revision: 'revision', ordered: true },
        comments: { collection: comments, revision: 'revision', references: { issueId: 'issues' } },
      },
      { send, database, onError: (error) => tab.errors.push(error) },
    );
    const history = createHistory([issues, comments]);
    const tab = {
      database,
      issues,
      comments,
      server,
      history,
      dispatch,
      pushes: [],
      errors: [],
      ids: new Set(),
      known: model.state,
    };
    if (!isExact) load(tab);
    return tab;
  }

  const tabs = (isExact ? [undefined, undefined, undefined] : [undefined, 'a', 'b', 'b', 'c', 'c', 'c']).map(open);
  model.onPush = (push) => {
    for (const tab of tabs) tab.pushes.push(push);
  };

  function push(tab) {
    if (tab.pushes.length === 0) return;
    const { id, update, state } = tab.pushes.shift();
    tab.server.receive(update, { answers: isExact || below(3) === 0 ? id : undefined });
    tab.known = state;
  }

  function editOnce({ issues, comments }) {
    const [issue, comment] = [pick(keysOf(issues)), pick(keysOf(comments))];
    const id = `tmp${++serial}`;
    const insert = () => issues.insert(below(issues.size + 1), id, { id, a: 0, b: 0, revision: 0 });
    if (issue === undefined) return insert();
    pick([
      insert,
      () => edit(issues, issue, { a: serial }),
      () => edit(issues, issue, { b: below(2) }),
      () => issues.delete(issue),
      () => issues.move(below(issues.size), below(issues.size)),
      () => issues.sort(([, x], [, y]) => y.a - x.a),
      () => comments.set(id, { id, issueId: issue, text: '', revision: 0 }),
      () => comment && edit(comments, comment, { text: String(serial) }),
      () => comments.delete(comment),
    ])();
  }

  const actions = [
    ...Array(3).fill(editOnce),
    ...Array(10).fill(() => take(network)?.()),
    ...Array(8).fill(push),
    ...Array(4).fill(() => take(browser.messages)?.()),
    (tab) => batch(() => [1, 2, 3].forEach(() => void editOnce(tab))),
    (tab) => [1, 2].forEach(() => void batch(() => editOnce(tab), { mergeKey: 'run', label: 'may be joined' })),
    (tab) => tab.history.undo(),
    (tab) => pick([tab.history.undo, tab.history.redo])(),
    (tab) =>
      pick([
        () => isExact || load(tab),
        () => tab.server.retry(),
        () => {
          // Only a mutation that no tab has sent, since the server might apply another all the same.
          const entry = pick(tab.server.outbox.toArray().slice(1));
          if (entry && tabs.every((other) => other === tab || !tab.database || other.database !== tab.database)) {
            tab.server.discard(entry.mutation.id);
            takenBack.add(entry.mutation.id);
          }
        },
        () => void tab.server.mutate(() => editOnce(tab), { intent: 'deed' }),
        () => batch(() => editOnce(tab), { skipHistory: true }),
        async () => {
          tab.dispatch('freeze');
          await settle(pick([0, 5, 50]));
          tab.dispatch('resume');
        },
        () =>
          Promise.all(tabs.map(({ server }) => server.ready)).then(() => vi.advanceTimersByTime(pick([1000, 40_000]))),
        () => isExact || network.at(-1)?.isNeverLost || network.pop(),
        () => {
          const rollBack = () => {
            editOnce(tab);
            throw new Error('rolled back');
          };
          expect(() => transaction(rollBack)).toThrow('rolled back');
        },
        () => {
          if (!tab.database) return;
          // A tab that is frozen and never resumes stores nothing more in the database.
          if (below(3) > 0) tab.dispatch('freeze');
          tab.server.dispose();
          tabs[tabs.indexOf(tab)] = Object.assign(open(tab.database), { hasMissedPushes: true });
        },
      ])(),
  ];

  /** A row that is shown must be the changes on top of a row that the server has had, and no older than its answers. */
  function checkAgainstVersions(tab, name, changes) {
    const keys = new Set([...keysOf(tab[name]), ...changes.map(({ key }) => key)]);
    for (const key of keys) {
      const row = tab[name].get(key);
      const own = changes.filter((change) => change.key === key);
      const bases = [[], ...[...model.versions.values()].filter(({ id }) => id === key).map((version) => [version])];
      const fits = bases.some((base) => isDeepStrictEqual(withChanges(base, own)[0], row));
      if (!fits) expect.fail(`${JSON.stringify(row)} is not ${JSON.stringify(own)} on a row of the server`);
    }
    for (const id of tab.ids) {
      for (const { id: key, revision } of model.results.get(id)?.update?.[name]?.rows ?? []) {
        if (tab.waiting.has(id) || model.everDeleted.has(key) || changes.some((change) => change.key === key)) continue;
        expect(tab[name].get(key)?.revision).toBeGreaterThanOrEqual(revision);
      }
    }
  }

  function check(tab) {
    const entries = tab.server.outbox.toArray();
    tab.waiting = new Set(entries.map(({ mutation }) => mutation.id));
    for (const { mutation } of entries) {
      tab.ids.add(mutation.id);
      seen.set(mutation.id, mutation);
    }
    for (const error of tab.errors.splice(0)) {
      if (error.code !== 'refused') throw error;
      takenBack.add(error.mutation.id);
    }
    for (const name of NAMES) {
      const changesOf = ({ mutation }) => mutation.changes.filter(({ collection }) => collection === name);
      const changes = entries.flatMap(changesOf);
      const firstEntries = new Map(
        entries.flatMap((entry) => changesOf(entry).map(({ key }) => [key, entry])).reverse(),
      );
      if (!tab.server.pendingIn(name).equals(firstEntries)) expect.fail(`pendingIn("${name}") differs from the outbox`);
      if (answers === 'racing') checkAgainstVersions(tab, name, changes);
      else if (isExact)
        expect(sortedUnless(name, rowsOf(tab[name]))).toEqual(
          sortedUnless(name, withChanges(tab.known[name], changes)),
        );
    }
  }

  async function calmDown() {
    for (let quiet = 0, round = 0; quiet < 3; round++) {
      expect(round).toBeLessThan(2000);
      const isBusy = network.length + browser.messages.length > 0 || tabs.some((tab) => tab.server.outbox.size > 0);
      quiet = isBusy ? 0 : quiet + 1;
      if (network.length === 0) vi.advanceTimersByTime(5000);
      browser.deliver();
      while (network.length > 0) take(network)();
      for (const tab of tabs) while (tab.pushes.length > 0) push(tab);
      await settle(20);
      tabs.forEach(check);
    }
  }

  for (let step = 0; step < STEPS; step++) {
    await pick(actions)(pick(tabs));
    tabs.forEach(check);
    await settle(pick([0, 1, 5, 20]));
  }
  isCalm = true;
  await calmDown();
  if (answers !== 'empty') {
    for (const tab of tabs.filter(({ hasMissedPushes }) => !hasMissedPushes))
      for (const name of NAMES) expect(byKey(rowsOf(tab[name]))).toEqual(byKey(model.state[name]));
  }
  tabs.forEach(load);
  await calmDown();
  for (const tab of tabs) {
    for (const name of NAMES)
      expect(sortedUnless(name, rowsOf(tab[name]))).toEqual(sortedUnless(name, model.state[name]));
    tab.server.dispose();
  }
  // A move past a refused row has nothing left to do.
  const mayVanish = ({ label, changes }) => label === 'may be joined' || changes.every(({ type }) => type === 'move');
  const isAccountedFor = (mutation) =>
    model.results.has(mutation.id) || takenBack.has(mutation.id) || mayVanish(mutation);
  expect([...seen.values()].filter((mutation) => !isAccountedFor(mutation))).toEqual([]);
  expect([...takenBack].filter((id) => model.results.get(id)?.update)).toEqual([]);
  expect(model.results.size).toBeGreaterThan(5);
}

const byKey = (rows) => [...rows].sort((a, b) => String(a.id).localeCompare(String(b.id)));
const sortedUnless = (name, rows) => (name === 'issues' ? rows : byKey(rows));

describe.each(['pushed', 'racing', 'empty'])('clients and a model server, with %s answers', (answers) => {
  test.each(SEEDS)('seed %i', (seed) => simulate(seed, answers));
});
