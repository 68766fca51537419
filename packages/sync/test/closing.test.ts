import { batch } from '@sequenced/core';
import { IDBObjectStore } from 'fake-indexeddb';
import { describe, expect, test, vi } from 'vitest';
import { newWindow, useBrowser } from './support/browser.js';
import { edit, keysOf, rowsOf, settle } from './support/server.js';
import { close, dump, offline, open, openNow, quiet, storeRows } from './support/tabs.js';

const TURNS = [0, 1, 2, 3, 4, 5, 6, 8, 12];

/** A tab with a window of its own. After `vanish` it never runs another transaction, like a page that has closed. */
function openPageNow(options = {}) {
  const dispatch = newWindow();
  const tab = openNow({ send: offline, ...options });
  newWindow();
  return { ...tab, dispatch, vanish: () => dispatch('freeze') };
}

async function openPage(options = {}) {
  const page = openPageNow(options);
  await page.server.ready;
  return page;
}

async function nextVisit() {
  const tab = await open({ send: offline });
  await quiet();
  expect([tab.errors, Object.keys(localStorage), (await dump()).journal]).toEqual([[], [], []]);
  return tab;
}

const pendingIn = ({ server }) => server.outbox.toArray().map(({ mutation }) => mutation.changes.map(({ key }) => key));

describe.each(TURNS)('a page that vanishes %i turns after', (turns) => {
  test('two edits leaves each once, in order', async () => {
    useBrowser();
    const page = await openPage();
    page.notes.set(1, { id: 1 });
    await settle(turns);
    page.notes.set(2, { id: 2 });
    await settle(turns);
    page.vanish();
    expect(pendingIn(await nextVisit())).toEqual([[1], [2]]);
  });

  test('`clear` and an edit leaves only that edit, in every tab', async () => {
    useBrowser();
    await storeRows([{ id: 1 }]);
    const [page, other] = [await openPage(), await openPage()];
    other.notes.set(2, { id: 2 });
    await quiet();
    page.server.clear();
    page.notes.set(3, { id: 3 });
    await settle(turns);
    page.vanish();
    for (const tab of [await nextVisit(), other]) expect([keysOf(tab.notes), pendingIn(tab)]).toEqual([[3], [[3]]]);
  });

  test('`discard` does not leave that edit', async () => {
    useBrowser();
    const page = await openPage();
    page.notes.set(1, { id: 1 });
    await quiet();
    page.server.discard(page.server.outbox.getFirst().mutation.id);
    await settle(turns);
    page.vanish();
    const next = await nextVisit();
    expect([keysOf(next.notes), pendingIn(next)]).toEqual([[], []]);
  });

  test('an answer leaves the real key, and nothing to send again', async () => {
    useBrowser();
    const page = await openPage();
    page.notes.set('tmp', { id: 'tmp' });
    edit(page.notes, 'tmp', { done: true });
    await quiet();
    const answers = page.server.outbox.getFirst().mutation.id;
    page.server.receive({ notes: { renamed: [['tmp', 9]], rows: [{ id: 9 }] } }, { answers });
    await settle(turns);
    page.vanish();
    const next = await nextVisit();
    expect([rowsOf(next.notes), pendingIn(next)]).toEqual([[{ id: 9, done: true }], [[9]]]);
  });

  test('a keystroke inserts its row once', async () => {
    useBrowser();
    const page = await openPage();
    page.notes.set(0, { id: 0 });
    for (const text of ['a', 'ab']) {
      await quiet();
      batch(() => page.notes.set(1, { id: 1, text }), { mergeKey: 'typing' });
    }
    await settle(turns);
    page.vanish();
    const next = await nextVisit();
    const changes = next.server.outbox.toArray().flatMap(({ mutation }) => mutation.changes);
    expect([next.notes.get(1).text, changes.filter(({ type }) => type === 'insert').length]).toEqual(['ab', 2]);
  });
});

describe('the journal', () => {
  test("has an edit that the app's own `pagehide` listener makes, and tells the other tabs", async () => {
    useBrowser();
    const [page, other] = [await openPage(), await openPage()];
    page.dispatch('pagehide');
    page.notes.set(1, { id: 1 });
    const [[key, newValue], ...rest] = Object.entries(localStorage);
    page.vanish();
    other.dispatch('storage', { key, newValue });
    await quiet();
    expect([keysOf(other.notes), rest]).toEqual([[1], []]);
  });

  test('has an edit made just before `dispose`', async () => {
    useBrowser();
    const page = await openPage();
    page.notes.set(1, { id: 1 });
    page.server.dispose();
    page.vanish();
    expect(pendingIn(await nextVisit())).toEqual([[1]]);
  });

  test.each([
    ['text', { $: 'price', gone: undefined, at: new Date(5), tags: new Set([1n]), bytes: new Uint8Array([1, 2]) }, 1],
    ['the database', { pattern: /a/g }, 0],
  ])('keeps values whole, in %s', async (_, fields, inText) => {
    useBrowser();
    const page = await openPage();
    page.notes.set(1, { id: 1, ...fields });
    page.vanish();
    expect(Object.keys(localStorage)).toHaveLength(inText);
    expect((await nextVisit()).notes.get(1)).toStrictEqual({ id: 1, ...fields });
  });

  test('goes to the database when `localStorage` is full', async () => {
    useBrowser();
    await storeRows([{ id: 1 }]);
    const page = await openPage();
    vi.spyOn(Object.getPrototypeOf(localStorage), 'setItem').mockImplementation(() => {
      throw new DOMException('full', 'QuotaExceededError');
    });
    page.server.clear();
    page.notes.set(2, { id: 2 });
    page.vanish();
    expect(keysOf((await nextVisit()).notes)).toEqual([2]);
  });

  test('is sent, and kept, while the database is full', async () => {
    useBrowser();
    const page = await openPage();
    page.notes.set(1, { id: 1 });
    page.vanish();
    vi.spyOn(IDBObjectStore.prototype, 'add').mockImplementation(() => {
      throw new DOMException('full', 'QuotaExceededError');
    });
    const next = await open();
    expect([(await next.sent()).changes[0].key, Object.keys(localStorage).length]).toEqual([1, 1]);
    await next.answer();
    await quiet();
    expect([next.requests.length, Object.keys(localStorage)]).toEqual([1, []]);
  });

  test('comes before what the next visit edits, and its `clear` spares that', async () => {
    useBrowser();
    await storeRows([{ id: 1 }]);
    const page = await openPage();
    page.server.clear();
    page.notes.set(2, { id: 2 });
    page.vanish();
    const next = openNow({ send: offline });
    next.notes.set(3, { id: 3 });
    await next.server.ready;
    await close(next);
    expect(pendingIn(await nextVisit())).toEqual([[2], [3]]);
  });

  test('has a `clear` and edits from before `ready`', async () => {
    useBrowser();
    await storeRows([{ id: 1 }]);
    for (const act of [({ notes }) => notes.set(2, { id: 2 }), ({ server }) => server.clear()]) {
      const page = openPageNow();
      act(page);
      page.vanish();
      vi.advanceTimersByTime(1);
    }
    const page = openPageNow();
    page.notes.set(3, { id: 3 });
    page.vanish();
    expect(keysOf((await nextVisit()).notes)).toEqual([3]);
  });

  test.each([true, false])('of a user who is logged out next is void (its page was ready: %s)', async (isReady) => {
    useBrowser();
    const page = isReady ? await openPage() : openPageNow();
    page.notes.set(1, { id: 1 });
    page.vanish();
    const next = openNow();
    await next.server.clear();
    expect([next.notes.size, next.requests, Object.keys(localStorage)]).toEqual([0, [], []]);
  });

  test('of another database is left alone, and a damaged record is reported once', async () => {
    useBrowser();
    const page = await openPage({ database: 'test:2' });
    page.notes.set(1, { id: 1 });
    page.vanish();
    localStorage.setItem('sequenced-sync:"test":0', '{"mutation":');
    const tab = await open();
    await tab.server.flush();
    expect([tab.notes.size, tab.errors.map(({ code }) => code)]).toEqual([0, ['storage-failed']]);
    expect(Object.keys(localStorage)).toEqual([expect.stringContaining('test:2')]);
  });
});

describe('a page that resumes', () => {
  test.each(TURNS)('%i turns after an edit has stored it once', async (turns) => {
    useBrowser();
    const page = await openPage();
    page.notes.set(1, { id: 1 });
    await settle(turns);
    page.dispatch('pagehide');
    page.dispatch('pageshow');
    await close(page);
    expect([(await dump()).outbox.length, page.errors, Object.keys(localStorage)]).toEqual([1, [], []]);
  });

  test('does not send again what another tab has sent for it', async () => {
    useBrowser();
    const page = await openPage();
    const answered = page.server.mutate(() => page.notes.set(1, { id: 1 }));
    page.dispatch('freeze');
    await (await open()).answer();
    await quiet();
    page.dispatch('resume');
    await answered;
    expect([keysOf(page.notes), pendingIn(page)]).toEqual([[1], []]);
  });

  test.each([0, 1])('does not repeat a `clear` that another tab carried out, after %i more', async (more) => {
    useBrowser();
    const page = await openPage();
    const clearing = page.server.clear();
    page.dispatch('freeze');
    const other = await open({ send: offline });
    if (more) await other.server.clear();
    other.notes.set(1, { id: 1 });
    await quiet();
    page.dispatch('resume');
    await clearing;
    await quiet();
    expect([page, other].map(pendingIn)).toEqual([[[1]], [[1]]]);
  });
});
