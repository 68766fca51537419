import { expect, test, vi } from 'vitest';
import { close, inEachBrowser, marksOf, reload, stateOf } from './support.js';

inEachBrowser((newSite, name) => {
  for (const storage of ['localStorage', 'keyval', 'indexedDbStorage']) {
    test(`${storage}: three tabs edit at once, reload and close, and end equal with every edit`, async () => {
      const site = await newSite();
      const [authors, stints, rounds] = [['a', 'b', 'c'], 4, 15];
      const first = await site.open(`/tabs?${storage}`);
      await first.evaluate(() => rows.set('shared', {}) && flush());
      const tabs = [first, await site.open(`/tabs?${storage}`), await site.open(`/tabs?${storage}`)];
      const work = async (author, index) => {
        for (let stint = 0; stint < stints; stint++) {
          const run = async ([author, from, to]) => {
            // A new tab may load while the last tab's write is replaced. Edits made before that is repeated would compete with it.
            while ((rows.get('shared')?.[author] ?? -1) !== from - 1) await new Promise((go) => setTimeout(go, 10));
            for (let round = from; round < to; round++) {
              edit(author, round);
              await flush();
              if (round % 3 === 0) await new Promise((resolve) => setTimeout(resolve, 30));
            }
            return errors;
          };
          expect(await tabs[index].evaluate(run, [author, stint * rounds, (stint + 1) * rounds])).toEqual([]);
          if (author === 'b') await reload(tabs[index]);
          if (author === 'c') tabs[index] = await close(tabs[index]).then(() => site.open(`/tabs?${storage}`));
        }
      };
      await Promise.all(authors.map(work));

      const names = authors.flatMap((author) => Array.from({ length: stints * rounds }, (_, round) => author + round));
      const last = stints * rounds - 1;
      await vi.waitFor(async () => {
        const states = await Promise.all(tabs.map(stateOf));
        expect(states).toEqual(Array(3).fill({ ...states[0], errors: [] }));
        expect(states[0].marks.toSorted()).toEqual(names.toSorted());
        expect(states[0].rows.map(([key]) => key).sort()).toEqual([...names, 'shared'].sort());
        expect(new Map(states[0].rows).get('shared')).toEqual({ a: last, b: last, c: last });
      }, 30_000);
      await tabs[0].evaluate(() => flush());
      const later = await site.open(`/tabs?${storage}`);
      await expect.poll(() => stateOf(later)).toEqual(await stateOf(tabs[0]));
    });

    test(`${storage}: clear empties every tab`, async () => {
      const site = await newSite();
      const [first, second] = [await site.open(`/tabs?${storage}`), await site.open(`/tabs?${storage}`)];
      await second.evaluate(() => edit('b', 0));
      await expect.poll(() => marksOf(first)).toEqual(['b0']);
      await first.evaluate(() => clear());
      const empty = { rows: [], marks: [], errors: [] };
      await expect.poll(() => stateOf(second)).toEqual(empty);
      expect(await stateOf(await site.open(`/tabs?${storage}`))).toEqual(empty);
    });
  }

  test('indexedDbStorage: edits made as the page goes are there on the next visit', async () => {
    const site = await newSite();
    const names = [];
    for (const [round, leave] of [close, (page) => page.goto('about:blank'), close].entries()) {
      const page = await site.open('/tabs?indexedDbStorage');
      expect(await marksOf(page)).toEqual(names);
      await page.evaluate((round) => {
        // Without timers, only the end of the page can save.
        window.setTimeout = () => 0;
        edit('early', round);
        addEventListener('pagehide', () => edit('late', round));
      }, round);
      await leave(page);
      names.push(`early${round}`, `late${round}`);
      names.sort();
      // A page is reported closed before its last write to localStorage has arrived.
      const witness = await site.open('/tabs?indexedDbStorage');
      await expect.poll(() => marksOf(witness)).toEqual(names);
      await close(witness);
    }
  });

  test('indexedDbStorage: a clear made as the page goes holds, and so does an edit after it', async () => {
    const page = await (await newSite()).open('/tabs?indexedDbStorage');
    await page.evaluate(() => edit('old', 0) ?? flush());
    await page.evaluate(() => addEventListener('pagehide', () => [clear(), marks.add('new')]));
    await reload(page);
    await expect.poll(() => stateOf(page)).toEqual({ rows: [], marks: ['new'], errors: [] });
  });

  // Only Chromium lets a test kill one tab.
  test.runIf(name === 'chromium')(
    'indexedDbStorage: a tab that is killed leaves every flushed batch, and none in half',
    async () => {
      const site = await newSite();
      for (const [index, author] of ['a', 'b', 'c'].entries()) {
        const page = await site.open('/tabs?indexedDbStorage');
        let flushed = -1;
        page.on('console', (message) => {
          flushed = Math.max(flushed, Number(message.text()));
        });
        const run = async (author) => {
          // The padding makes every other save start a compaction.
          for (let round = 0; ; round++) {
            edit(author, round, 200_000);
            await flush();
            console.log(round);
          }
        };
        page.evaluate(run, author).catch(() => {});
        await expect.poll(() => flushed).toBeGreaterThan(5 + index);
        const session = await page.createCDPSession();
        session.send('Page.crash').catch(() => {});
        await new Promise((resolve) => page.once('error', resolve));
        await page.close();

        const next = await site.open('/tabs?indexedDbStorage');
        const { rows, marks, errors } = await stateOf(next);
        const own = (names) => names.filter((name) => new RegExp(`^${author}\\d`).test(name)).sort();
        const last = new Map(rows).get('shared')[author];
        const names = Array.from({ length: last + 1 }, (_, round) => author + round).sort();
        expect([own(marks), own(rows.map(([key]) => key)), errors]).toEqual([names, names, []]);
        expect(last).toBeGreaterThanOrEqual(flushed);
        await close(next);
      }
    },
  );

  for (const [from, to] of [
    ['localStorage', 'fromLocalStorage'],
    ['keyval', 'fromKeyval'],
  ]) {
    test(`indexedDbStorage: keys move over from ${from}`, async () => {
      const site = await newSite();
      const old = await site.open(`/tabs?${from}`);
      await old.evaluate(() => edit('a', 0) ?? flush());
      const state = await stateOf(old);
      await site.visit(old, `/tabs?${to}`);
      expect(await stateOf(await site.open('/tabs?indexedDbStorage'))).toEqual(state);
      expect(await marksOf(await site.open(`/tabs?${from}`))).toEqual([]);
    });
  }
});
