import { describe, expect, test, vi } from 'vitest';
import { KINDS, Ledger, randomOf, seeds } from './support/authors.js';
import { fakePage, open, settle } from './support/storage.js';

// Each tab has a key of its own that leads to the one text, so that the tabs hear nothing but what the test lets them.

/** As in Chromium: a tab reads a cache of its own, and writes and events travel through queues. */
function cachedStorage(world, tab) {
  let cache = world.text;
  let unconfirmed = 0;
  const [outgoing, incoming] = [[], []];
  const storage = { getItem: () => cache, setItem: (_, text) => void write(text) };
  const write = (text) => {
    if (world.fails()) throw new Error('full');
    cache = text;
    unconfirmed++;
    outgoing.push(() => {
      world.text = text;
      for (const other of world.tabs) other.hear(text, other === tab);
    });
  };
  tab.queues = [outgoing, incoming];
  tab.hear = (text, isOwn) =>
    incoming.push(() => {
      if (isOwn) return unconfirmed--;
      if (unconfirmed === 0) cache = text;
      tab.page.window.dispatchEvent(Object.assign(new Event('storage'), { key: tab.key, newValue: text }));
    });
  return storage;
}

/** Calls take effect late and are answered later. A write that fails may have arrived. */
function delayedStorage(world, tab) {
  const [calls, news] = [[], []];
  const call = (effect) =>
    new Promise((resolve, reject) => {
      calls.push(() => {
        if (world.fails()) return reject(new Error('busy'));
        const result = effect();
        calls.push(() => (world.fails() ? reject(new Error('no answer')) : resolve(result)));
      });
    });
  const write = (text) => {
    world.text = text;
    for (const other of world.tabs) if (other !== tab) other.hear();
  };
  tab.queues = [calls, news];
  tab.hear = () => news.push(() => tab.page.setVisibility('visible'));
  return { getItem: () => call(() => world.text), setItem: (_, text) => call(() => write(text)) };
}

/** Of 40 choices, those below `edits` edit and those below `flushes` flush. A rough run also hides and adds tabs. */
const USUAL = { steps: 80, edits: 11, flushes: 19, pause: 200, failures: [12], isRough: false };
const ROUGH = { steps: 160, edits: 8, flushes: 14, pause: 1200, failures: [4, 12, 50], isRough: true };

async function simulate(kind, storageOf, seed, { steps, edits, flushes, pause, failures, isRough } = USUAL) {
  const random = randomOf(seed);
  const ledger = new Ledger(kind, random);
  let isCalm = false;
  let count = 0;
  const world = { text: null, tabs: [], fails: () => !isCalm && random(failures[seed % failures.length]) === 0 };
  const tick = () => vi.advanceTimersByTimeAsync(0);
  const openTab = () => {
    const tab = { key: `tab${count++}`, page: fakePage() };
    world.tabs.push(tab);
    return Object.assign(tab, open(kind.create(), storageOf(world, tab), { key: tab.key }));
  };
  const quieten = async () => {
    isCalm = true;
    for (let round = 0; round < 3 || world.tabs.some(({ queues }) => queues.flat().length > 0); round++) {
      expect(round, `seed ${seed} comes to rest`).toBeLessThan(100);
      for (const tab of world.tabs) {
        if (round === 0) tab.page.setVisibility('visible');
        tab.flush();
        while (tab.queues.flat().length > 0) {
          for (const queue of tab.queues) queue.shift()?.();
          await tick();
        }
      }
      await settle();
    }
    isCalm = false;
  };
  /** The tab goes as soon as its last write is out, whether or not another has replaced that. */
  const reload = async (tab) => {
    if (storageOf === delayedStorage) await quieten();
    isCalm = true;
    await tab.flush();
    tab.dispose();
    world.tabs.splice(world.tabs.indexOf(tab), 1);
    for (const send of tab.queues[0]) send();
    openTab();
    isCalm = false;
  };
  for (let index = 0; index < 3; index++) openTab();
  for (let step = 0; step < steps; step++) {
    const [tab, choice] = [world.tabs[random(world.tabs.length)], random(40)];
    if (isRough && choice === 0) tab.page.setVisibility('hidden');
    else if (isRough && choice === 1) world.tabs.length < 6 && openTab();
    else if (choice < edits) ledger.edit(tab.collection, tab.key)();
    else if (choice < flushes) tab.flush();
    else if (choice < 38) tab.queues[random(2)].shift()?.();
    else if (choice === 38) await vi.advanceTimersByTimeAsync(pause);
    else if (tab !== world.tabs[0] && !(isRough && seed % 2)) await reload(tab);
    await tick();
  }
  await quieten();
  openTab();
  await quieten();
  ledger.check(
    world.tabs.map(({ collection }) => collection),
    `seed ${seed}`,
  );
  for (const tab of world.tabs) {
    expect(
      tab.codes().filter((code) => !/^(read|write)-failed$/.test(code)),
      `seed ${seed}`,
    ).toEqual([]);
    tab.dispose();
  }
}

describe.each([
  ['stale reads and failing writes', cachedStorage, [78, 145, 801]],
  ['delayed and failing calls', delayedStorage, [129, 383, 700, 1149]],
])('tabs with %s end equal and lose no edit', (_, storageOf, hardSeeds) => {
  test.each(hardSeeds)('in the rare race of seed %i', (seed) => simulate(KINDS.list, storageOf, seed));

  test.each(Object.keys(KINDS))('%s', async (name) => {
    for (const seed of seeds(3)) await simulate(KINDS[name], storageOf, seed);
  });

  test.each(['list', 'map'])('%s, in up to six tabs that open and hide in the race', async (name) => {
    for (const seed of seeds(1)) await simulate(KINDS[name], storageOf, seed, ROUGH);
  });
});

test.each([
  ['a tab that opened in a race keeps its edits of items that are missing for a while', 'map', 10],
  ['tabs that can each repeat a part of the lost writes hand it on', 'map', 20],
  ['a write that got no answer, was replaced and was repeated by another tab is there once', 'list', 1],
  ['so is the first of several such writes', 'list', 429],
])('%s', (_, name, seed) => simulate(KINDS[name], delayedStorage, seed, ROUGH));
