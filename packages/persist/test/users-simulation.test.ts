import { batch, createHistory, optimistic } from '@sequenced/core';
import { describe, expect, test, vi } from 'vitest';
import { KINDS, randomOf, seeds } from './support/authors.js';
import { turns } from './support/browser.js';
import { STORAGES } from './support/places.js';

vi.mock('../src/storage/peers.js', () => import('./support/news.js'));

const USERS = ['ada', 'grace'];

/**
 * Three tabs mix edits, pending edits, undo, reloads, `clear` and switching users. Only the session that made a row removes
 * it, and each session writes a field of its own, so what a session last did to a row or field is what must be stored.
 */
async function simulate(storageName, kind, seed) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  const [random, world] = [randomOf(seed), STORAGES[storageName]()];
  /** By id. `fate` is `stored`, `removed`, `cleared`, or `open` for a row made as a `clear` was on its way to its tab. */
  const ledger = new Map();
  const [story, sessions] = [[], []];
  const says = (what) => `${what}, seed ${seed}, after ${story.join(', ')}`;
  let count = 0;

  function signIn(tab, collection, history, pending, user) {
    const session = { ...world.open(collection, user, tab), history, pending, user, name: `s${sessions.length}` };
    session.ready.then(() => Object.assign(session, { isLoaded: true }));
    session.mayMissClear = sessions.some((other) => other.user === user && other.mayMissClear);
    sessions.push(session);
    return session;
  }
  function newTab(user) {
    const collection = kind.create();
    return signIn(Object.assign(world.browser.newTab(), { news: [] }), collection, createHistory(collection), [], user);
  }

  /** Runs a call of the user's, and enters what it did. */
  function act(session, call) {
    const rowsNow = () => new Map(kind.rows(session.collection).map((row) => [row.id, row]));
    const before = rowsNow();
    session.run(call);
    const after = rowsNow();
    for (const id of new Set([...before.keys(), ...after.keys()])) {
      const [old, row] = [before.get(id), after.get(id)];
      if (!ledger.has(id)) ledger.set(id, { session, fate: session.mayMissClear ? 'open' : 'stored', fields: {} });
      const entry = ledger.get(id);
      if (!old || !row) {
        expect(entry.session.name, says(`row ${id} came or went`)).toBe(session.name);
        if (entry.fate === 'stored' || entry.fate === 'removed') entry.fate = row ? 'stored' : 'removed';
        // What others wrote into a row may be lost with it.
        if (!row) entry.fields = undefined;
      } else if (old[session.name] !== row[session.name] && entry.fields)
        entry.fields[session.name] = row[session.name];
    }
  }

  function edit({ collection, name }) {
    const rows = kind.rows(collection);
    const [index, choice] = [random(rows.length || 1), random(6)];
    const row = rows[index];
    if (row && choice < 2 && kind.replace) kind.replace(collection, index, { ...row, [name]: ++count });
    else if (row && choice === 2 && ledger.get(row.id).session.name === name) kind.remove(collection, row);
    else kind.add(collection, { id: ++count });
  }

  async function until(promise) {
    let isOver = false;
    promise.finally(() => {
      isOver = true;
    });
    while (!isOver) await turns().then(() => vi.advanceTimersByTime(1));
  }

  function checkRows({ collection, user }, isFinal) {
    const rows = kind.rows(collection);
    for (const { id } of rows) {
      const { session, fate } = ledger.get(id);
      expect(session.user, says(`the owner of row ${id}`)).toBe(user);
      expect(fate, says(`row ${id}`)).not.toBe('cleared');
    }
    if (!isFinal) return;
    for (const [id, { session, fate, fields }] of ledger) {
      if (session.user !== user || fate === 'open') continue;
      const found = rows.filter((row) => row.id === id);
      expect(found.length, says(`the copies of row ${id}`)).toBe(fate === 'stored' ? 1 : 0);
      if (found[0] && fields) expect(found[0], says('a row')).toEqual({ id, ...fields });
    }
  }

  const tabs = [newTab('ada'), newTab('ada'), newTab(USERS[random(2)])];
  async function rest() {
    do {
      for (const { tab } of tabs) for (const deliver of tab.news.splice(0)) deliver();
      await world.rest();
    } while (tabs.some(({ tab }) => tab.news.length > 0));
    for (const session of sessions) session.mayMissClear = false;
    for (const session of tabs) checkRows(session, false);
  }

  /** A text storage saves nothing of a page that goes before it has loaded, and an async one has to be waited for. */
  const readyToLeave = (session) => storageName === 'indexedDbStorage' || until(session.ready.then(session.flush));
  const steps = {
    edits: (session) => act(session, () => edit(session)),
    'edits pending': (session) => act(session, () => session.pending.push(optimistic(() => edit(session)))),
    confirms: (session) => act(session, () => session.pending.splice(random(3), 1)[0]?.confirm()),
    reverts: (session) => act(session, () => session.pending.splice(random(3), 1)[0]?.revert()),
    undoes: (session) => act(session, () => session.history.undo()),
    redoes: (session) => act(session, () => session.history.redo()),
    flushes: (session) => void session.flush(),
    hears: (session) => session.tab.news.shift()?.(),
    waits: () => turns(random(20)),
    rests: rest,
    async reloads(session, index) {
      await readyToLeave(session);
      session.tab.close();
      tabs[index] = newTab(session.user);
    },
    async switches(session, index) {
      await readyToLeave(session);
      const { tab, collection, history, pending, user } = session;
      session.dispose();
      batch(() => collection.clear(), { undoable: false });
      tabs[index] = signIn(tab, collection, history, pending, USERS[1 - USERS.indexOf(user)]);
    },
    async clears(session) {
      for (const entry of ledger.values()) {
        if (entry.session.user !== session.user || entry.fate === 'cleared') continue;
        entry.fate = entry.session.isLoaded || entry.session === session ? 'cleared' : 'open';
      }
      for (const other of sessions) other.mayMissClear ||= other.user === session.user;
      await until(session.clear());
    },
  };
  const weights = {
    edits: 8,
    'edits pending': 6,
    confirms: 2,
    reverts: 3,
    undoes: 4,
    flushes: 4,
    hears: 4,
    waits: 4,
    rests: 2,
  };
  const choices = Object.keys(steps).flatMap((verb) => Array(weights[verb] ?? 1).fill(verb));

  for (let step = 0; step < 60; step++) {
    const [index, verb] = [random(3), choices[random(choices.length)]];
    story.push(`${tabs[index].name} ${verb}`);
    vi.advanceTimersByTime(5);
    await steps[verb](tabs[index], index);
  }
  for (const session of tabs) for (const { confirm } of session.pending) act(session, confirm);
  await rest();
  for (const user of USERS) {
    const visit = await world.load(kind.create(), user);
    checkRows({ ...visit, user }, true);
    for (const { collection } of tabs.filter((session) => session.user === user)) {
      expect(collection.toArray(), says('a tab')).toEqual(visit.collection.toArray());
    }
    visit.tab.kill();
  }
  expect(
    sessions.flatMap(({ errors, tab }) => (tab.isDead ? [] : errors)),
    says('errors'),
  ).toEqual([]);
  for (const { tab } of tabs) tab.kill();
}

describe.each(Object.keys(STORAGES))(
  'on %s no edit is lost, and nothing that was cleared comes back',
  (storageName) => {
    test.each(Object.keys(KINDS))('%s', async (name) => {
      for (const seed of seeds(1, name)) await simulate(storageName, KINDS[name], seed);
    });
  },
);
