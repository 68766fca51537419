import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BROWSERS, launch } from '../../../scripts/browsers.js';
import { openSite } from './site.js';

const expectState = (page) => expect.poll(() => page.evaluate('state()'));
const sentBy = (site) => site.requests.map(({ changes: [{ key, row }] }) => `${key} ${row.text}`);

describe.each(BROWSERS.filter((name) => name === (process.env.ONLY_BROWSER ?? name)))('%s', (name) => {
  let browser: Awaited<ReturnType<typeof launch>>;
  beforeAll(async () => {
    browser = await launch(name);
  });
  afterAll(() => browser?.close());

  test('edits made offline outlive a reload, and are sent with the real key when the line returns', async () => {
    const site = await openSite(browser);
    const page = await site.open();
    site.line = 'down';
    await page.evaluate(`write('tmp', 'a'); write('tmp', 'b'); server.flush()`);
    await page.reload();
    await expectState(page).toEqual({ notes: ['tmp b'], pending: 2, errors: [] });
    await expect.poll(() => page.evaluate('server.outbox.getFirst().state')).toBe('failed');

    site.line = 'up';
    await page.evaluate(`dispatchEvent(new Event('online'))`);
    await expectState(page).toEqual({ notes: ['1 b'], pending: 0, errors: [] });
    expect(sentBy(site)).toEqual(['tmp a', '1 b']);

    await page.evaluate('server.flush()');
    await page.reload();
    await expectState(page).toEqual({ notes: ['1 b'], pending: 0, errors: [] });
  });

  test.each([0, 20_000])(
    'an edit in the task that reloads the page is kept, while %i rows are being stored',
    async (length) => {
      const site = await openSite(browser);
      const page = await site.open();
      site.line = 'down';
      for (const pending of [1, 2, 3]) {
        await page.evaluate(
          `server.receive({ notes: { rows: Array.from({ length: ${length} }, (_, id) => ({ id, text: ${pending} })) } })`,
        );
        await Promise.all([
          page.waitForNavigation(),
          page.evaluate(`void setTimeout(() => { write('tmp', ${pending}); location.reload() })`),
        ]);
        await page.evaluate('server.ready');
        await expect
          .poll(() => page.evaluate(`[server.outbox.size, notes.get('tmp')?.text]`))
          .toEqual([pending, pending]);
      }
    },
  );

  test('two tabs write offline and close; the next tabs send each edit once, and all take back a refused one', async () => {
    const site = await openSite(browser);
    site.line = 'down';
    const [a, b] = [await site.open(), await site.open()];
    await a.evaluate(`write('a', 'bad'); server.flush()`);
    await b.evaluate(`write('b', 'good'); server.flush()`);
    await expectState(a).toEqual({ notes: ['a bad', 'b good'], pending: 2, errors: [] });
    for (const page of [a, b]) await page.close();

    const tabs = [await site.open(), await site.open()];
    for (const page of tabs) await expectState(page).toEqual({ notes: ['a bad', 'b good'], pending: 2, errors: [] });
    site.line = 'up';
    for (const page of tabs) await page.evaluate('server.retry()');
    for (const page of tabs) await expectState(page).toEqual({ notes: ['2 good'], pending: 0, errors: ['Not that.'] });
    expect(sentBy(site)).toEqual(['a bad', 'b good']);
  });

  test('when the sender is killed in the middle of a request, another tab sends the same mutation', async () => {
    const site = await openSite(browser);
    site.line = 'hanging';
    const tabs = [await site.open(), await site.open()];
    await tabs[0].evaluate(`write('tmp', 'a'); write('tmp', 'b')`);
    await expect.poll(() => site.requests.length).toBe(1);
    const [{ tab, ...first }] = site.requests;
    site.line = 'up';
    // Closing gives it no turn to hand over: its request is still open.
    await tabs[tab].close();
    await expectState(tabs[1 - tab]).toEqual({ notes: ['1 b'], pending: 0, errors: [] });
    expect(site.requests[1]).toMatchObject(first);
    expect(sentBy(site)).toEqual(['tmp a', 'tmp a', '1 b']);
  });

  test('`clear` empties every tab and the database, even if the page leaves at once', async () => {
    const site = await openSite(browser);
    const [a, b] = [await site.open(), await site.open()];
    await a.evaluate(`server.mutate(() => write('answered', 'a'))`);
    site.line = 'down';
    await b.evaluate(`write('waiting', 'b'); server.flush()`);
    await Promise.all([
      a.waitForNavigation(),
      a.evaluate('void setTimeout(() => { server.clear(); location.reload() })'),
    ]);
    await a.evaluate('server.ready');
    for (const page of [a, b]) await expectState(page).toEqual({ notes: [], pending: 0, errors: [] });
  });

  test.each([
    ['an edit', `write('late', 'b')`, ['1 a', 'late b']],
    ['`clear`', 'server.clear()', []],
  ])('%s in the task that reloads the page holds, while another tab has the database', async (_, action, notes) => {
    const site = await openSite(browser);
    const [a, b] = [await site.open(), await site.open()];
    await a.evaluate(`server.mutate(() => write('answered', 'a')).then(server.flush)`);
    site.line = 'down';
    await b.evaluate('occupyDatabase()');
    await Promise.all([a.waitForNavigation(), a.evaluate(`void setTimeout(() => { ${action}; location.reload() })`)]);
    await b.evaluate('releaseDatabase()');
    for (const page of [a, b]) await expectState(page).toMatchObject({ notes, errors: [] });
  });

  // Only Chromium lets a test freeze a page.
  if (name !== 'chromium') return;
  test('a tab that is frozen in the middle of a save holds up no other, which sends its edit', async () => {
    const site = await openSite(browser);
    const [frozen, other] = [await site.open(), await site.open()];
    await frozen.evaluate(`prolongNextSave(() => write('tmp', 'a'))`);
    const session = await frozen.createCDPSession();
    await session.send('Page.setWebLifecycleState', { state: 'frozen' });
    await expectState(other).toEqual({ notes: ['1 a'], pending: 0, errors: [] });
    await session.send('Page.setWebLifecycleState', { state: 'active' });
    await expectState(frozen).toEqual({ notes: ['1 a'], pending: 0, errors: [] });
    expect(sentBy(site)).toEqual(['tmp a']);
  });
});
