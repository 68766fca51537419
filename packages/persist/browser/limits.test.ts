import { expect, test } from 'vitest';
import { close, inEachBrowser, marksOf, stateOf } from './support.js';

const QUOTA_KB = 2048;
const DATABASE = '/tabs?indexedDbStorage';

/** Random text, which a browser cannot compress. */
function defineNoise() {
  window.noise = (length) => Array.from({ length: length / 8 }, () => Math.random().toString(36).slice(2, 10)).join('');
}

inEachBrowser(
  (newSite, name) => {
    /** Firefox has its quota from a preference. Chromium keeps one for as long as the page that set it. */
    async function smallSite() {
      const site = await newSite();
      const page = await site.open('/');
      if (name === 'chromium') {
        const session = await page.createCDPSession();
        await session.send('Storage.overrideQuotaForOrigin', { origin: site.origin, quotaSize: QUOTA_KB * 1024 });
      }
      return site;
    }

    test.each([1, 400])(
      '4 MB in %i rows on a quota of 2 MB is write-failed, and the stored items stay',
      async (count) => {
        const { open } = await smallSite();
        const page = await open(DATABASE);
        await page.evaluate(() => void ['a', 'b', 'c'].map((key) => rows.set(key, 1)) ?? flush());
        const stored = await stateOf(page);
        await page.evaluate(defineNoise);
        const addTooMuch = (count) => {
          for (let row = 0; row < count; row++) rows.set(row, noise(4_000_000 / count));
          return flush().catch(({ code }) => code);
        };
        expect(await page.evaluate(addTooMuch, count)).toBe('write-failed');
        // Without them, nothing is left for a journal.
        await page.evaluate(() => rows.sequencedKeySet().removeIf((key) => typeof key === 'number'));
        expect(await stateOf(await open(DATABASE))).toEqual(stored);
        await page.evaluate(() => rows.set('d', 1) && flush());
        expect((await stateOf(await open(DATABASE))).rows.map(([key]) => key)).toEqual(['a', 'b', 'c', 'd']);
        await page.evaluate(() => clear());
      },
    );

    test('clear empties every tab while another database fills the quota', async () => {
      const { open } = await smallSite();
      const [first, second] = [await open(DATABASE), await open(DATABASE)];
      await first.evaluate(() => edit('a', 0) ?? flush());
      await expect.poll(() => marksOf(second)).toEqual(['a0']);
      await first.evaluate(defineNoise);
      await first.evaluate(async () => {
        const opening = Object.assign(indexedDB.open('other'), {
          onupgradeneeded: () => opening.result.createObjectStore('all'),
        });
        await new Promise((resolve) => opening.addEventListener('success', resolve));
        for (let length = 2 ** 18, key = 0; length >= 8; key++) {
          const transaction = opening.result.transaction('all', 'readwrite');
          // After a full quota, Firefox lets one transaction only delete.
          if (transaction.mode === 'readwrite') transaction.objectStore('all').put(noise(length), key);
          const { type } = await new Promise((end) => Object.assign(transaction, { oncomplete: end, onabort: end }));
          if (type === 'abort') length /= 2;
        }
        opening.result.close();
      });
      await first.evaluate(() => clear());
      await expect.poll(async () => (await stateOf(second)).rows).toEqual([]);
      expect(await stateOf(await open(DATABASE))).toEqual({ rows: [], marks: [], errors: [] });

      await first.evaluate(() => void indexedDB.deleteDatabase('other'));
      await second.evaluate(() => marks.add('new'));
      // A browser frees the room a moment later.
      await expect.poll(() => second.evaluate(() => flush().then(() => 'saved', String))).toBe('saved');
      expect(await stateOf(await open(DATABASE))).toEqual({ rows: [], marks: ['new'], errors: [] });
    });

    // Only Chromium lets a test freeze a page or clear its site data.
    if (name !== 'chromium') return;
    const freeze = async (page) =>
      (await page.createCDPSession()).send('Page.setWebLifecycleState', { state: 'frozen' });
    const discard = async (page) => {
      (await page.createCDPSession()).send('Page.crash').catch(() => {});
      await new Promise((resolve) => page.once('error', resolve));
    };

    test.each(['localStorage', 'indexedDbStorage'])(
      '%s: the edit of a hidden tab that is frozen and discarded is kept',
      async (storage) => {
        const { open } = await newSite();
        const page = await open(`/tabs?${storage}`);
        const witness = await open(`/tabs?${storage}`);
        await expect.poll(() => page.evaluate(() => document.visibilityState)).toBe('hidden');
        await page.evaluate(() => {
          window.setTimeout = () => 0;
          edit('a', 0);
        });
        await freeze(page);
        await expect.poll(() => marksOf(witness)).toEqual(['a0']);
        await discard(page);
        expect(await marksOf(await open(`/tabs?${storage}`))).toEqual(['a0']);
      },
    );

    test('a tab that is frozen in the middle of a save holds up no other, and goes on when it resumes', async () => {
      const { open } = await newSite();
      const [frozen, other] = [await open(DATABASE), await open(DATABASE)];
      await frozen.evaluate(() => {
        // The save's transaction stays open until it is aborted.
        const { put } = IDBObjectStore.prototype;
        const started = new Promise((resolve) => {
          IDBObjectStore.prototype.put = function (...args) {
            IDBObjectStore.prototype.put = put;
            const spin = () => this.get(0).addEventListener('success', spin);
            spin();
            resolve();
            return put.apply(this, args);
          };
        });
        edit('a', 0);
        window.saving = flush();
        return started;
      });
      await freeze(frozen);
      await other.evaluate(() => void (edit('b', 0) ?? flush().then(() => Object.assign(window, { isSaved: true }))));
      await expect.poll(() => other.evaluate(() => window.isSaved)).toBe(true);
      await (await frozen.createCDPSession()).send('Page.setWebLifecycleState', { state: 'active' });
      await frozen.evaluate(() => saving);
      for (const page of [frozen, other]) await expect.poll(() => marksOf(page)).toEqual(['a0', 'b0']);
      expect((await stateOf(frozen)).errors).toEqual([]);
    });

    test('site data is cleared under an open page, which is edited and closed: all its items are kept', async () => {
      const { origin, open } = await newSite();
      const page = await open(DATABASE);
      await page.evaluate(() => {
        const { transaction } = IDBDatabase.prototype;
        window.connectionLost = new Promise((resolve) => {
          IDBDatabase.prototype.transaction = function (...args) {
            this.addEventListener('close', () => resolve());
            return transaction.apply(this, args);
          };
        });
        return marks.addAll(['a', 'b']) && flush();
      });
      await (await page.createCDPSession()).send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' });
      await page.evaluate(() => connectionLost);
      await page.evaluate(() => {
        window.setTimeout = () => 0;
        marks.add('c');
      });
      await close(page);
      const next = await open(DATABASE);
      await expect.poll(() => stateOf(next)).toEqual({ rows: [], marks: ['a', 'b', 'c'], errors: [] });
    });
  },
  { extraPrefsFirefox: { 'dom.quotaManager.temporaryStorage.fixedLimit': QUOTA_KB } },
);
