import { ArrayList, LinkedHashMap } from '@sequenced/core';
import { expect, test } from 'vitest';
import { KINDS } from './support/authors.js';
import { envelope, fakePage, KEY, memoryStorage, open, settle } from './support/storage.js';
import { cachedStorage, delayedStorage, TextTabs } from './support/text-tabs.js';

// Races that the simulation found, cut to the steps that matter. `TextTabs` explains the words, and checks that all tabs
// end equal and have every edit. A tab that reloads comes back under the next free letter.

test.each([
  ['a replaced write that is known only from its event is repeated', 'b adds 1, a adds 2, c adds 3, c reloads'],
  ['so is one whose event comes after the read', 'c adds 1, c reloads, a adds 2, b reloads'],
  ['edits of one row of a list merge when one is repeated', 'b adds 1, b reloads, c hears, d edits 1, c edits 1'],
  [
    'repeated writes are stored apart from the edits after them',
    `b adds 1, a adds 2, wait 200, a sends, c adds 3, b adds 4, b hears, a hears, c reloads, b reloads, a hears`,
  ],
])('with stale reads, %s', (_, script) => new TextTabs(KINDS.list, cachedStorage).play(script));

test.each([
  [
    'a first write whose edits cancel out has a number',
    'c sends, c adds 1, c sends, wait 200, c removes 1, c sends, b adds 2',
  ],
  [
    'a write that arrived but got no answer is not made again',
    'b adds 1, b reloads, c adds 2, wait 200, c sends, a edits 1, c sends, c sends (call 1 fails)',
  ],
  [
    'a tab that opened in a race keeps its edit of a row that is missing for a while',
    `c sends, b adds 1, b sends, b flushes, c adds 2, c flushes, c sends, c sends, c adds 3, c sends,
     b sends, b sends, c sends, a sends, b sends, b sends, a sends, a edits 3`,
  ],
  [
    'a write that got no answer, was replaced and was repeated by another tab is there once',
    `a adds 1, c sends, b adds 2, c sends, a sends, b sends (call 1 fails), a sends, a flushes, c adds 3,
     b flushes, a sends, c flushes, c sends, a sends, b sends, b sends, a sends, b sends, b sends, b sends,
     c sends, c sends, wait 1200, b sends, a sends (call 1 fails), b sends, b sends, b sends`,
  ],
])('with delayed calls, %s', (_, script) => new TextTabs(KINDS.list, delayedStorage).play(script));

test('a tab that can repeat only a part of the lost writes stores that part, and waits for the rest', async () => {
  const textOf = (items, writes) => JSON.stringify({ ...JSON.parse(envelope(items)), writes });
  const [page, inner] = [fakePage(), memoryStorage(textOf(['a'], { wa: 1 }))];
  const tab = open(new ArrayList(), { ...inner, getItem: async (key) => inner.getItem(key) });
  await tab.ready;
  tab.collection.add('own');
  // The write of `a` is replaced, which this tab cannot repeat. Then that of `c` is, which it can.
  for (const text of [
    textOf(['b'], { wb: 1 }),
    textOf(['b', 'c'], { wb: 1, wc: 2 }),
    textOf(['d', 'b'], { wb: 1, wd: 2 }),
  ]) {
    inner.data.set(KEY, text);
    page.setVisibility('visible');
    await settle();
  }
  expect([inner.items(), tab.collection.toArray()]).toEqual([
    ['d', 'b', 'c'],
    ['a', 'own'],
  ]);
  tab.dispose();
});

test('a replaced write that is repeated counts as later than the edits of a tab that never saw it', () => {
  const textOf = (row, writes) => JSON.stringify({ ...JSON.parse(envelope([[1, row]], { kind: 'map' })), writes });
  const [page, storage] = [fakePage(), memoryStorage(textOf({ n: 0 }, { wa: 1 }))];
  const tab = open(new LinkedHashMap(), storage);
  tab.collection.set(1, { n: 1 });
  tab.flush();
  storage.data.set(KEY, textOf({ n: 2, other: 2 }, { wa: 1, wb: 9 }));
  page.setVisibility('visible');
  expect(tab.collection.get(1)).toEqual({ n: 1, other: 2 });
  tab.dispose();
});
