import { describe, test } from 'vitest';
import { KINDS, randomOf, seeds } from './support/authors.js';
import { cachedStorage, delayedStorage, TextTabs } from './support/text-tabs.js';

// A failure lists its steps. Shorten them, and keep them in text-races.test.ts.

/** Of 40 choices, those below `edits` edit and those below `flushes` flush. A rough run also hides and adds tabs. */
const USUAL = { steps: 80, edits: 11, flushes: 19, pause: 200, failures: [12], isRough: false };
const ROUGH = { steps: 160, edits: 8, flushes: 14, pause: 1200, failures: [4, 12, 50], isRough: true };

async function simulate(kind, storageOf, seed, { steps, edits, flushes, pause, failures, isRough } = USUAL) {
  const random = randomOf(seed);
  const world = new TextTabs(kind, storageOf, random);
  const choose = () => {
    const [tab, choice] = [world.tabs[random(world.tabs.length)], random(40)];
    if (isRough && choice === 0) return `${tab.key} hides`;
    if (isRough && choice === 1) return world.tabs.length < 6 && 'open';
    if (choice < edits) return `${tab.key} ${world.ledger.choose(tab.collection)}`;
    if (choice < flushes) return `${tab.key} flushes`;
    if (choice < 38) return `${tab.key} ${['sends', 'hears'][random(2)]}`;
    if (choice === 38) return `wait ${pause}`;
    return tab !== world.tabs[0] && !(isRough && seed % 2) && `${tab.key} reloads`;
  };
  for (let step = -3; step < steps; step++) {
    const words = step < 0 ? 'open' : choose();
    if (words) await world.step(words, () => random(failures[seed % failures.length]) === 0);
  }
  await world.check(`seed ${seed}`);
}

describe.each([
  ['stale reads and failing writes', cachedStorage],
  ['delayed and failing calls', delayedStorage],
])('tabs with %s end equal and lose no edit', (_, storageOf) => {
  test.each(Object.keys(KINDS))('%s', async (name) => {
    for (const seed of seeds(3, name)) await simulate(KINDS[name], storageOf, seed);
  });

  test.each(['list', 'map'])('%s, in up to six tabs that open and hide in the race', async (name) => {
    for (const seed of seeds(1, name)) await simulate(KINDS[name], storageOf, seed, ROUGH);
  });
});
