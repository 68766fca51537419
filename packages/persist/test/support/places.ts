import { indexedDbStorage } from '../../src/index.js';
import { fakeBrowser } from './browser.js';
import { open } from './storage.js';

/** Tabs of a fake browser on one kind of storage. `storageFor(user)` gives a tab's way to that user's data. */
function worldOf(browser, storageFor) {
  const world = {
    browser,
    rest: () => browser.rest(),
    finish: (promise) => Promise.all([promise, browser.rest()]).then(world.rest),
    open(collection, user = 'anyone', tab = browser.newTab()) {
      const saved = tab.run(() => open(collection, storageFor(user), { key: user }));
      for (const name of ['flush', 'clear', 'dispose']) saved[name] = tab.run.bind(tab, saved[name]);
      return { ...saved, tab, run: tab.run };
    },
    async load(...args) {
      const saved = world.open(...args);
      await world.finish(saved.ready);
      return saved;
    },
    /** What the next visit has. */
    async stored(collection, user?) {
      (await world.load(collection, user)).tab.kill();
      return collection.toArray();
    },
  };
  return world;
}

function textWorld(answer) {
  const texts = new Map();
  // Without Web Locks, a write that is replaced just as its tab goes stays lost.
  let lastTurn = Promise.resolve();
  const request = (_, hold) => {
    lastTurn = lastTurn.then(hold);
    return lastTurn;
  };
  return worldOf(fakeBrowser(), () => {
    window.navigator = { locks: { request } };
    return {
      getItem: (key) => answer(() => texts.get(key)),
      setItem: (key, text) => answer(() => texts.set(key, text)),
      removeItem: (key) => answer(() => texts.delete(key)),
    };
  });
}

/** A test file that uses these replaces `peers.js` with `news.js`. */
export const STORAGES = {
  localStorage: () => textWorld((call) => call()),
  'an async storage': () => textWorld((call) => Promise.resolve().then(call)),
  indexedDbStorage: () => worldOf(fakeBrowser(), (user) => indexedDbStorage(user)),
};
