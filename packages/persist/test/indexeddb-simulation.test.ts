import { batch } from '@sequenced/core';
import { expect, test, vi } from 'vitest';
import { KINDS, Ledger, randomOf, seeds } from './support/authors.js';
import { fakeBrowser, turns } from './support/browser.js';

vi.mock('../src/storage/peers.js', () => import('./support/news.js'));

async function simulate(kind, seed) {
  const random = randomOf(seed);
  const browser = fakeBrowser();
  const ledger = new Ledger(kind, random);
  const errors = [];
  let [isReliable, batches] = [true, 0];
  const openTab = async () => {
    const tab = Object.assign(browser.newTab(), { news: [] });
    const onError = (error) => tab.isDead || errors.push(error);
    // Each edit is in a batch with an entry of this long list, whose log soon needs compaction.
    const [rows, marks] = [
      tab.open(kind.create(), { onError }),
      tab.open(KINDS.list.create(), { key: 'marks', onError }),
    ];
    await marks.ready;
    tab.failure = () => (!isReliable && random(8) === 0 ? random(6) : undefined);
    return Object.assign(tab, { rows, marks });
  };
  const edit = (tab) =>
    batch(() => {
      ledger.edit(tab.rows.collection, tab.name);
      tab.marks.collection.add(++batches);
      tab.marks.collection.removeIf((mark) => typeof mark === 'string');
      tab.marks.collection.add(`${batches}`.padEnd(3000));
    });
  const tabs = [await openTab(), await openTab(), await openTab()];
  isReliable = false;
  for (let step = 0; step < 80; step++) {
    const [index, choice] = [random(3), random(40)];
    const tab = tabs[index];
    if (choice < 13) tab.run(() => edit(tab));
    else if (choice < 22) tab.rows.flush();
    else if (choice < 26) tab.news.shift()?.();
    else if (choice < 34) await turns(random(20));
    else if (choice < 36) tab.hide();
    else if (choice < 38) tab.show();
    else {
      tab.close();
      tabs[index] = await openTab();
    }
  }
  isReliable = true;
  for (const tab of tabs) tab.news = undefined;
  await browser.rest();
  for (const tab of tabs) await tab.rows.flush().then(tab.marks.flush).then(tab.show);
  await browser.rest();
  tabs.push(await openTab());
  ledger.check(
    tabs.map(({ rows }) => rows.collection),
    `seed ${seed}`,
  );
  for (const { marks } of tabs) {
    const numbers = marks.collection.toArray().filter((mark) => typeof mark === 'number');
    expect(
      numbers.sort((a, b) => a - b),
      `seed ${seed}`,
    ).toEqual(Array.from({ length: batches }, (_, index) => index + 1));
  }
  expect(
    errors.filter(({ code }) => !/^(read|write)-failed$/.test(code)),
    `seed ${seed}`,
  ).toEqual([]);
  expect([...browser.local.keys()], `seed ${seed}`).toEqual([]);
  for (const tab of tabs) tab.kill();
}

test.each(Object.keys(KINDS))('three tabs that fail, hide and close end equal and lose no edit: %s', async (name) => {
  for (const seed of seeds(2, name)) await simulate(KINDS[name], seed);
});
