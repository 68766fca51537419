import { readFileSync } from 'node:fs';
import { ArrayList, LinkedHashMap } from '@sequenced/core';
import { expect, test, vi } from 'vitest';
import { parse, shape, stringify } from '../src/index.js';
import { randomOf, seeds } from './support/authors.js';
import { fakeBrowser } from './support/browser.js';
import { memoryStorage, open } from './support/storage.js';

vi.mock('../src/storage/peers.js', () => import('./support/news.js'));

const sample = (name) => readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8').trim();
const PIECES = ['"', '\\', '\\u', '[', ']', '{', '}', ',', ':', '-', '0', '9e9', 'null', '\n', '\0', '\ud800', '"$"'];
const VALUES = [undefined, null, -1, 0, 1, 0.5, 2 ** 40, Number.NaN, '', '[]', 'x', [], [[]], {}];
const CODES = ['damaged', 'newer', 'migration-failed', 'refused', 'evicted'];

function mutateText(text, random) {
  const [at, length] = [random(text.length + 1), random(8)];
  const middles = ['', PIECES[random(PIECES.length)], text.slice(at, at + length).repeat(2), `${random(10)}`];
  return random(10) === 0
    ? text.slice(0, at)
    : text.slice(0, at) + middles[random(4)] + text.slice(at + (random(2) ? length : 0));
}

function mutate(value, random) {
  if (typeof value === 'string' && random(4) > 0) return mutateText(value, random);
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
  if (keys.length === 0 || random(6) === 0) return VALUES[random(VALUES.length)];
  const key = keys[random(keys.length)];
  return Object.assign(structuredClone(value), { [key]: mutate(value[key], random) });
}

function attempt(body) {
  try {
    return body();
  } catch {
    return undefined;
  }
}

test('parse gives what JSON.parse does, or a ParseError', () => {
  const text = '[{"a":"caf\\u00e9 \\"au\\" lait\\n","b":[1,-2.5e3,true,null]},"a string of some length",[[]]]';
  const outcomes = new Set();
  for (const seed of seeds(1500)) {
    const mutant = mutateText(text, randomOf(seed));
    let list;
    try {
      list = parse(mutant, shape.list());
    } catch (error) {
      expect(error.name, mutant).toBe('ParseError');
      if (Array.isArray(attempt(() => JSON.parse(mutant)))) expect(error.message).toMatch(/duplicate|would be read/);
    }
    if (list) expect(JSON.parse(stringify(list)), mutant).toEqual(JSON.parse(mutant));
    outcomes.add(Boolean(list));
  }
  expect(outcomes.size).toBe(2);
});

test.each([
  ['format-1', 3, () => new LinkedHashMap([['initial', 0]])],
  ['format-1-merged', 0, () => new ArrayList(['initial'])],
])('a mutant of %s loads whole, or is reported and changes nothing', (name, version, create) => {
  const outcomes = new Set();
  for (const seed of seeds(200)) {
    const mutant = mutateText(sample(name), randomOf(seed));
    const { collection, codes, changeSets, dispose } = open(create(), memoryStorage(mutant), { version });
    const [code = 'loaded'] = codes();
    expect(['loaded', ...CODES], mutant).toContain(code);
    if (code === 'loaded') {
      const storage = memoryStorage();
      open(collection, storage, { version }).dispose();
      // Unknown fields of a tagged value are passed over.
      expect(storage.data.size ? storage.items().length : 0, mutant).toBe(JSON.parse(mutant).items.length);
      if (!mutant.includes('$')) expect(collection.toArray(), mutant).toEqual(JSON.parse(mutant).items);
    } else if (code !== 'evicted') expect(changeSets, mutant).toEqual([]);
    outcomes.add(code);
    dispose();
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(['loaded', 'damaged']));
});

/** The items of the key `queue`, read with no check at all. */
function naiveItems({ heads, chunks, log }) {
  const recordsOf = (store) => store.filter(([[key]]) => key === 'queue').map(([, record]) => record);
  const head = heads.find(([key]) => key === 'queue')[1];
  const items = recordsOf(chunks)
    .slice(1, head.chunks + 1)
    .flatMap((chunk) => JSON.parse(chunk));
  for (const entry of recordsOf(log).slice(0, head.seq - head.base)) {
    const fresh = entry.items.flatMap((chunk) => JSON.parse(chunk));
    for (const [type, at, more] of JSON.parse(entry.edits)) {
      if (type === 'move') items.splice(more, 0, ...items.splice(at, 1));
      else if (type === 'reorder') items.splice(at, more.length, ...more.map((from) => items[at + from]));
      else items.splice(at, type === 'insert' ? 0 : more, ...fresh.splice(0, type === 'remove' ? 0 : more));
    }
  }
  return items;
}

test('a damaged head, snapshot, log or journal loads whole or is reported, and saving goes on', async () => {
  const outcomes = new Set();
  for (const seed of seeds(100)) {
    const [random, browser] = [randomOf(seed), fakeBrowser()];
    const { stores, journals } = JSON.parse(sample('layout-1'));
    const store = ['heads', 'chunks', 'log', 'log', 'journal'][random(5)];
    if (store === 'journal') {
      const [[name, text]] = journals;
      browser.local.set(
        name,
        random(2) ? mutateText(text, random) : (JSON.stringify(mutate(JSON.parse(text), random)) ?? ''),
      );
    } else {
      const records = stores[store].filter(([key]) => [key].flat()[0] === 'queue');
      const record = records[random(records.length)];
      if (store !== 'heads' && random(8) === 0) stores[store].splice(stores[store].indexOf(record), 1);
      else record[1] = mutate(record[1], random) ?? null;
    }
    await browser.restore(stores);
    const tab = browser.newTab();
    const { collection, codes, flush } = await tab.load(new ArrayList(['initial']), { key: 'queue' });
    const [code = 'loaded'] = codes();
    expect(['loaded', ...CODES], `seed ${seed}`).toContain(code);
    if (store === 'journal')
      expect(collection.toArray(), `seed ${seed}`).toEqual(expect.arrayContaining(['d', 'B', 'a']));
    else expect(collection.toArray(), `seed ${seed}`).toEqual(code === 'loaded' ? naiveItems(stores) : ['initial']);
    outcomes.add(code);
    if (code !== 'newer') {
      tab.run(() => collection.add('new'));
      await flush();
      const next = browser.newTab();
      expect((await next.load(new ArrayList(), { key: 'queue' })).collection.toArray(), `seed ${seed}`).toEqual(
        collection.toArray(),
      );
      next.kill();
    }
    tab.kill();
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(['loaded', 'damaged']));
});
