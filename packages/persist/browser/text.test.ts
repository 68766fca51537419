import { expect, test } from 'vitest';
import { close, inEachBrowser, reload } from './support.js';

const keysOf = (page) => page.evaluate(() => [...map.keys()]);
const logOf = (page) => page.evaluate(() => log);

const WAYS_TO_LEAVE = {
  'a reload': (page) => page.reload(),
  'closing the tab': close,
};

inEachBrowser((newSite) => {
  for (const storage of ['localStorage', 'indexeddb']) {
    test(`${storage}: a burst is one write, and a reload keeps order and types`, async () => {
      const site = await newSite();
      const page = await site.open(`/main?${storage}`);
      await page.evaluate(() => void map.set('2025', new Date(5)).set('7', Number.NaN).set(3, { plays: 1n }));
      await expect.poll(() => page.evaluate(() => storage.getItem('tracks'))).toContain('2025');
      expect((await logOf(page)).writes).toBe(1);
      await reload(page);
      const types = () => [
        [...map.keys()],
        map.get('2025').getTime(),
        Number.isNaN(map.get('7')),
        map.get(3).plays === 1n,
      ];
      expect(await page.evaluate(types)).toEqual([['2025', '7', 3], 5, true, true]);
      expect(await logOf(page)).toEqual({ writes: 0, changes: [['insert']], errors: [] });
    });

    test(`${storage}: what is pending is saved when the page is hidden`, async () => {
      const site = await newSite();
      const page = await site.open(`/main?${storage}&no-timers`);
      await page.evaluate(() => {
        map.set('pending', 1);
        Object.defineProperty(document, 'visibilityState', { value: 'hidden' });
        document.dispatchEvent(new Event('visibilitychange'));
      });
      expect(await page.evaluate(() => storage.getItem('tracks'))).toContain('pending');
    });

    for (const [way, leave] of Object.entries(WAYS_TO_LEAVE)) {
      test(`${storage}: what is pending survives ${way}`, async () => {
        const site = await newSite();
        const other = await site.open(`/main?${storage}&commit`);
        const isStored = () => expect.poll(() => other.evaluate(() => storage.getItem('tracks'))).toContain('pending');
        const page = await site.open(`/main?${storage}&commit&no-timers`);
        await page.evaluate(() => void map.set('pending', 1));

        if (storage === 'localStorage') await leave(page);
        else {
          // No browser waits for an async write. A prompt gives the disk its time, but lets the page run no further task.
          await page.evaluate(() => addEventListener('beforeunload', (event) => event.preventDefault()));
          await page.click('html');
          const prompt = new Promise((resolve) => page.once('dialog', resolve));
          await Promise.all([leave(page), prompt.then((dialog) => isStored().then(() => dialog.accept()))]);
        }
        await isStored();
        expect(await keysOf(await site.visit(page.isClosed() ? other : page, `/main?${storage}&commit`))).toEqual([
          'pending',
        ]);
      });
    }
  }

  test('indexeddb: an edit made before the load joins the stored items', async () => {
    const site = await newSite();
    const page = await site.open('/main?indexeddb');
    await page.evaluate(() => map.set('stored', 1) && saved.flush());
    await site.visit(page, '/main?indexeddb&early');
    await page.evaluate(() => saved.flush());
    await site.visit(page, '/main?indexeddb');
    expect(await keysOf(page)).toEqual(['stored', 'early']);
  });

  test('two tabs follow each other with small changes and no echo', async () => {
    const site = await newSite();
    const first = await site.open('/main');
    const second = await site.open('/main');
    await first.evaluate(() => void map.set('a', { plays: 0 }).set('b', { plays: 0 }).set('c', { plays: 0 }));
    await expect.poll(() => keysOf(second)).toEqual(['a', 'b', 'c']);
    await second.evaluate(() => saved.flush());
    expect((await logOf(second)).writes).toBe(0);

    await second.evaluate(() => void map.set('b', { plays: 1 }).move(0, 2));
    await expect.poll(() => keysOf(first)).toEqual(['b', 'c', 'a']);
    await first.evaluate(() => saved.flush());
    const [firstLog, secondLog] = [await logOf(first), await logOf(second)];
    expect(firstLog.changes.slice(3)).toEqual([['move', 'replace']]);
    expect([firstLog.writes, secondLog.writes, firstLog.errors, secondLog.errors]).toEqual([1, 1, [], []]);
  });

  test('a full localStorage is reported, and the next save tries again', async () => {
    const site = await newSite();
    const page = await site.open('/main');
    await page.evaluate(() => {
      localStorage.setItem('other', 'x'.repeat(4_000_000));
      map.set('large', 'y'.repeat(2_000_000));
    });
    await expect.poll(async () => (await logOf(page)).errors).toEqual([['write-failed', 'QuotaExceededError']]);
    await page.evaluate(() => {
      localStorage.removeItem('other');
      return saved.flush();
    });
    expect(await keysOf(await site.visit(page, '/main'))).toEqual(['large']);
  });
});
