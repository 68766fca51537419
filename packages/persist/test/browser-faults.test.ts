import { ArrayList, createHistory } from '@sequenced/core';
import { describe, expect, test, vi } from 'vitest';
import { fakeBrowser, NAME, turns } from './support/browser.js';
import { envelope, fakePage, KEY, memoryStorage, open, settle, slowStorage } from './support/storage.js';
import { edit, itemsOnNextVisit, visit } from './support/visits.js';

vi.mock('../src/storage/peers.js', () => import('./support/news.js'));

const failWrites = (mode) => (mode === 'readwrite' ? 0 : undefined);
const send = (tab, type) => tab.run(() => tab.document.dispatchEvent(new Event(type)));
const deleteDatabase = (browser) =>
  new Promise((resolve) => browser.factory.deleteDatabase(NAME).addEventListener('success', resolve));

test('a journal that removes what another journal inserts is merged after it, whichever is found first', async () => {
  for (const order of [(names) => names, (names) => names.reverse()]) {
    const browser = fakeBrowser();
    const inserter = await visit(browser, {}, new ArrayList(['stored']));
    inserter.tab.failure = failWrites;
    inserter.tab.run(() => inserter.collection.add('inserted'));
    inserter.tab.close();
    const tab = Object.assign(browser.newTab(), { failure: failWrites });
    const { collection } = await tab.load(new ArrayList());
    expect(tab.run(() => collection.delete('inserted'))).toBe(true);
    tab.close();
    const journals = order([...browser.local]);
    browser.local.clear();
    for (const [name, text] of journals) browser.local.set(name, text);
    expect([journals.length, await itemsOnNextVisit(browser)]).toEqual([2, ['stored']]);
  }
});

test('a tab that is behind follows a changed row of a list through a snapshot that a failed save led to', async () => {
  const browser = fakeBrowser();
  const [writer, behind] = [await visit(browser, {}, new ArrayList([{ id: 1 }])), await visit(browser)];
  behind.tab.news = [];
  await edit(writer, (list) => list.set(0, { id: 1, done: true }));
  writer.tab.failure = failWrites;
  for (const change of [(list) => list.add('x'.repeat(500)), (list) => list.removeLast()]) {
    writer.tab.run(() => change(writer.collection));
    writer.tab.hide();
    await writer.flush().catch(() => {});
  }
  writer.tab.failure = undefined;
  await writer.flush();
  expect((await browser.dump()).log).toEqual([]);
  await edit(behind, (list) => list.removeFirst());
  expect(await itemsOnNextVisit(browser)).toEqual([]);
});

describe('a page that is frozen', () => {
  test.each([memoryStorage, slowStorage])('writes a text storage before the event is over (%#)', async (create) => {
    const [page, storage] = [fakePage(), create()];
    const { collection } = open(new ArrayList(), storage);
    await storage.drain?.();
    collection.add(1);
    page.document.dispatchEvent(new Event('freeze'));
    await storage.step?.();
    expect((storage.inner ?? storage).items()).toEqual([1]);
  });

  test('and discarded keeps its edit in IndexedDB', async () => {
    const browser = fakeBrowser();
    const { tab, collection } = await visit(browser, {}, new ArrayList([1]));
    tab.run(() => collection.add(2));
    send(tab, 'freeze');
    tab.kill();
    expect(await itemsOnNextVisit(browser)).toEqual([1, 2]);
  });

  test.each([0, 1, 2, 3, 4, 6])(
    '%i turns into a save starts no transaction until it resumes, and then saves once',
    async (delay) => {
      const browser = fakeBrowser();
      const frozen = await visit(browser, {}, new ArrayList([1]));
      const flushed = edit(frozen, (list) => list.add(2));
      await turns(delay);
      send(frozen.tab, 'freeze');
      const started = [];
      frozen.tab.failure = (mode) => void started.push(mode);
      await edit(await visit(browser), (list) => list.add(3));
      await browser.rest();
      expect(started).toEqual([]);
      send(frozen.tab, 'resume');
      await flushed;
      await browser.rest();
      expect([frozen.collection.toArray(), frozen.errors, await itemsOnNextVisit(browser)]).toEqual([
        [1, 2, 3],
        [],
        [1, 2, 3],
      ]);
    },
  );
});

test.each([Infinity, 0])(
  'clear empties every tab when the database takes no record (room in localStorage: %d)',
  async (quota) => {
    const browser = fakeBrowser();
    const [a, b] = [await visit(browser, {}, new ArrayList(['secret'])), await visit(browser)];
    const history = createHistory(b.collection);
    b.tab.run(() => b.collection.add('secret too'));
    a.tab.quota = quota;
    const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
      throw new DOMException('', 'QuotaExceededError');
    });
    await a.clear();
    await browser.rest();
    expect([b.collection.size, history.canUndo, a.errors, b.errors]).toEqual([0, false, [], []]);
    expect(JSON.stringify(await browser.dump())).not.toContain('secret');
    if (quota > 0) expect(await itemsOnNextVisit(browser, {}, new ArrayList(['initial']))).toEqual([]);

    put.mockRestore();
    await edit(b, (list) => list.add('new'));
    await browser.rest();
    expect([a.collection.toArray(), await itemsOnNextVisit(browser), browser.local.size]).toEqual([
      ['new'],
      ['new'],
      0,
    ]);
  },
);

describe('a page that goes before its clear is stored', () => {
  test.each([0, 1, 2, 3, 4, 6, 10])('%i turns after the call leaves only what it added since', async (delay) => {
    for (const added of [[], ['new']]) {
      const browser = fakeBrowser();
      const { tab, collection, clear } = await visit(browser, {}, new ArrayList(['secret']));
      await browser.withDatabase((database) => database.put('backups', 'secret', [KEY, 1]));
      clear();
      tab.run(() => collection.addAll(added));
      await turns(delay);
      tab.close();
      expect(await itemsOnNextVisit(browser, {}, new ArrayList(['initial']))).toEqual(added);
      expect([JSON.stringify(await browser.dump()).includes('secret'), browser.local.size]).toEqual([false, 0]);
    }
  });

  test.each([0, 1])('and comes back keeps what another tab has saved since (failing writes: %i)', async (failures) => {
    const browser = fakeBrowser();
    const frozen = await visit(browser, {}, new ArrayList(['secret']));
    const cleared = frozen.clear();
    send(frozen.tab, 'freeze');
    await edit(await visit(browser), (list) => list.add('new'));
    frozen.tab.failure = (mode) => (mode === 'readwrite' && failures-- > 0 ? 0 : undefined);
    send(frozen.tab, 'resume');
    await cleared;
    expect([frozen.collection.toArray(), await itemsOnNextVisit(browser)]).toEqual([['new'], ['new']]);
  });
});

describe('a closing page whose journal is too large for localStorage, and whose last transaction is dropped', () => {
  function closeAndDrop(tab) {
    const commitless = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {});
    tab.close();
    commitless.mockRestore();
  }

  test('keeps its edits if those alone fit', async () => {
    const browser = fakeBrowser();
    const long = 'a'.repeat(1000);
    await itemsOnNextVisit(browser, {}, new ArrayList([long]));
    const tab = Object.assign(browser.newTab(), { failure: failWrites, quota: 1000 });
    // Until the migrated items are stored, a journal holds them all.
    const options = { version: 1, migrate: (items) => items };
    const { collection } = await tab.load(new ArrayList(), options);
    await browser.rest();
    await tab.load(new ArrayList(), { key: 'opens the database again' });
    tab.run(() => collection.add('last'));
    closeAndDrop(tab);
    expect((await itemsOnNextVisit(browser, options)).sort()).toEqual([long, 'last']);
  });

  test('keeps the edits of its earlier journal', async () => {
    const browser = fakeBrowser();
    const { tab, collection } = await visit(browser, {}, new ArrayList(['stored']));
    tab.quota = 1000;
    tab.run(() => collection.add('small'));
    tab.hide();
    tab.run(() => collection.add('a'.repeat(1000)));
    closeAndDrop(tab);
    expect(await itemsOnNextVisit(browser)).toEqual(['stored', 'small']);
  });
});

describe('the database is deleted under an open page, which is edited and closed', () => {
  async function deleteAndClose(browser, { tab, collection }) {
    await deleteDatabase(browser);
    tab.run(() => collection.add('c'));
    tab.close();
  }

  test('the next visit has all its items', async () => {
    const browser = fakeBrowser();
    await deleteAndClose(browser, await visit(browser, {}, new ArrayList(['a', 'b'])));
    expect(await itemsOnNextVisit(browser)).toEqual(['a', 'b', 'c']);
  });

  test('the next visit says what is lost if the journal had no room for them', async () => {
    const browser = fakeBrowser();
    const saved = await visit(browser, {}, new ArrayList(['a'.repeat(1000)]));
    saved.tab.quota = 1000;
    await deleteAndClose(browser, saved);
    const { collection, errors } = await visit(browser);
    expect(collection.toArray()).toEqual(['c']);
    expect(errors).toMatchObject([{ code: 'damaged', message: expect.stringContaining('database was deleted') }]);
  });

  test.each([Infinity, 1000])('another open tab keeps them (room for the journal: %d)', async (quota) => {
    const browser = fakeBrowser();
    const long = 'a'.repeat(1000);
    const [saved, other] = [await visit(browser, {}, new ArrayList([long])), await visit(browser)];
    saved.tab.quota = quota;
    await deleteAndClose(browser, saved);
    await browser.rest();
    const items = other.collection.toArray();
    expect([items.toSorted(), other.errors, await itemsOnNextVisit(browser)]).toEqual([[long, 'c'], [], items]);
  });
});

describe('a first read that fails', () => {
  async function visitFailing(times) {
    const browser = fakeBrowser();
    await itemsOnNextVisit(browser, {}, new ArrayList([1]));
    vi.spyOn(browser.factory, 'open');
    for (let time = 0; time < times; time++) {
      browser.factory.open.mockImplementationOnce(() => {
        const request = Object.defineProperty(new IDBOpenDBRequest(), 'error', {
          value: new DOMException('lost', 'UnknownError'),
        });
        request.addEventListener = (type, listener) => type === 'error' && queueMicrotask(listener);
        return request;
      });
    }
    return { browser, ...(await visit(browser)) };
  }

  test('once is tried again before ready', async () => {
    const { collection, errors } = await visitFailing(1);
    expect([collection.toArray(), errors]).toEqual([[1], []]);
  });

  test('for a while is reported without advising clear, and tried until it works', async () => {
    const { browser, collection, errors } = await visitFailing(4);
    expect(errors).toMatchObject([{ code: 'read-failed', message: expect.not.stringContaining('clear') }]);
    await browser.rest();
    expect(collection.toArray()).toEqual([1]);
  });

  test('on a text storage is tried again too', async () => {
    const storage = memoryStorage(envelope([1]));
    vi.spyOn(storage, 'getItem').mockRejectedValueOnce(new Error('busy'));
    const { collection, errors } = open(new ArrayList(), storage);
    await settle();
    expect(errors).toMatchObject([{ code: 'read-failed', message: expect.not.stringContaining('clear') }]);
    expect(collection.toArray()).toEqual([1]);
  });

  test('for good is tried seven times, and no more after dispose', async () => {
    const [kept, disposed] = [0, 1].map(() => open(new ArrayList(), () => BigInt('blocked')));
    disposed.dispose();
    await vi.advanceTimersByTimeAsync(600_000);
    expect([kept.errors.length, disposed.errors.length, vi.getTimerCount()]).toEqual([7, 1, 0]);
  });
});

test('moveFrom removes the old copy after a durable commit, which later saves do without', async () => {
  const browser = fakeBrowser();
  const events = [];
  const { transaction } = IDBDatabase.prototype;
  vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(function (stores, mode, options) {
    const started = transaction.call(this, stores, mode, options);
    if (mode === 'readwrite') started.addEventListener('complete', () => events.push(options.durability));
    return started;
  });
  const moveFrom = Object.assign(memoryStorage(envelope([1])), { removeItem: () => events.push('removed') });
  await edit(await visit(browser, { moveFrom }), (list) => list.add(2));
  expect(events).toEqual(['strict', 'removed', 'default']);
});

describe('a row with bytes', () => {
  const rows = [{ title: 'plain' }, { cover: Uint8Array.of(1, 255) }];
  // The first releases compare this with their own version, and save nothing over a higher one.
  const guarded = { version: 2 ** 52 - 1, dataVersion: 3 };

  test('is stored as text, under a version that keeps the first releases away for as long as it is there', async () => {
    const storage = memoryStorage();
    const header = () => JSON.parse(storage.data.get('k'));
    await open(new ArrayList(rows), storage, { version: 3 }).flush();
    expect(header()).toMatchObject(guarded);
    expect(open(new ArrayList(), storage, { version: 2 }).codes()).toEqual(['newer']);
    const migrate = vi.fn((items) => items);
    const later = open(new ArrayList(), storage, { version: 4, migrate });
    expect(migrate.mock.calls).toEqual([[rows, 3]]);
    later.collection.removeLast();
    await later.flush();
    expect([header().version, header().dataVersion]).toEqual([4, undefined]);
  });

  test('reaches other tabs through the log and through a journal', async () => {
    const browser = fakeBrowser();
    const [a, b] = [
      await visit(browser, { version: 3 }, new ArrayList([rows[0]])),
      await visit(browser, { version: 3 }),
    ];
    await edit(a, (list) => list.add(rows[1]));
    await browser.rest();
    expect([b.collection.toArray(), (await browser.dump()).heads[0][1]]).toMatchObject([rows, guarded]);
    a.tab.run(() => a.collection.add(Float32Array.of(0.5)));
    a.tab.close();
    expect(JSON.parse([...browser.local.values()][0]).parts).toMatchObject([guarded]);
    expect(await itemsOnNextVisit(browser, { version: 3 })).toEqual([...rows, Float32Array.of(0.5)]);
  });
});
