import axe from 'axe-core';
import type { Browser, Page } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { BROWSERS, launch } from '../../../scripts/browsers.js';
import { serve } from './site.js';

describe.each(BROWSERS)('in %s', (name) => {
  let site: Awaited<ReturnType<typeof serve>>;
  let browser: Browser;
  let page: Page;
  let errors: unknown[];

  beforeAll(async () => {
    [site, browser] = await Promise.all([serve(), launch(name)]);
    page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error));
    await page.setViewport({ width: 1200, height: 800 });
  });

  afterAll(async () => {
    await browser?.close();
    site?.close();
  });

  beforeEach(async () => {
    errors = [];
    await page.goto(`${site.url}?rows=5000`, { timeout: 0 });
  });

  afterEach(() => expect(errors).toEqual([]));

  const open = () => page.evaluate(() => void app.inspect(app.parts, { open: true }));

  const texts = (selector) =>
    page.$eval(
      'sequenced-inspector',
      (host, wanted) =>
        // biome-ignore lint/performance/useDomNodeTextContent: the tests read what a user sees, with its line breaks.
        [...host.shadowRoot.querySelectorAll(wanted)].map((found) => found.innerText.replace(/\s+/g, ' ').trim()),
      selector,
    );
  const expectTexts = (selector) => expect.poll(() => texts(selector));
  const expectPane = () => expect.poll(async () => (await texts('#pane'))[0]);
  const expectNode = (title) => expect.poll(async () => (await texts('.node')).find((text) => text.startsWith(title)));
  const expectFocus = () =>
    expect.poll(() => page.$eval('sequenced-inspector', (host) => host.shadowRoot.activeElement?.textContent));

  async function click(text) {
    const indexOf = async () => (await texts('button')).findIndex((label) => `${label} `.startsWith(`${text} `));
    await expect.poll(indexOf).not.toBe(-1);
    await (await page.$$('sequenced-inspector >>> button'))[await indexOf()].click();
  }

  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }

  /** In light and dark, where the browser can be switched. */
  async function expectAccessible() {
    if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(axe.source);
    for (const value of name === 'chromium' ? ['dark', 'light'] : [undefined]) {
      if (value) await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      const { violations } = await page.evaluate(() => globalThis.axe.run('sequenced-inspector', { preload: false }));
      expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
    }
  }

  test('the graph has every node, lights up what changes, and marks a rebuild and a full sort', async () => {
    await open();
    await expectTexts('.node').toEqual([
      expect.stringMatching(/^issues LinkedHashMap 5,000 items, \d observers$/),
      expect.stringMatching(/^sequencedValues #\d+ 5,000 items/),
      expect.stringMatching(/^filtered #\d+ 5,000 items, 1 observer$/),
      'byVotes sorted 5,000 items, 1 observer',
      'page sliced 20 items, 1 observer',
      'byTitle grouped not computed, 0 observers',
    ]);
    expect(await page.$$('sequenced-inspector >>> .edge')).toHaveLength(5);
    expect(await page.$eval('sequenced-inspector >>> .panel', (one) => getComputedStyle(one).position)).toBe('fixed');

    const timer = await page.evaluate(() => setInterval(() => app.edit(0, { title: `${performance.now()}` }), 20));
    await expectTexts('.changed b').toContain('issues');
    expect(await texts('.changed b')).not.toContain('byTitle');
    await page.evaluate((id) => clearInterval(id), timer);
    await expectTexts('.changed').toEqual([]);

    await page.evaluate(() => {
      const { core, issues, byTitle, byVotes } = app;
      byTitle.toArray();
      // More edits than an unobserved view can catch up with.
      core.batch(
        () => {
          for (const id of [...issues.keys()]) app.edit(id, { title: 'Same' });
        },
        { external: true },
      );
      byTitle.toArray();
      byVotes.toArray();
    });
    await expectNode('byTitle').toContain('rebuilt ×1');
    await expectNode('byVotes').toContain('sorted all');
    await expectAccessible();
  });

  test('rows are read on request only, a page at a time, with a warning for a view that must compute', async () => {
    await open();
    await click('byTitle');
    await expectPane().toContain('Reading can make these views compute or sort further: byTitle.');
    expect(await page.evaluate(() => app.core.describe(app.byTitle).rebuilds)).toBe(0);
    await click('Read rows');
    await expectTexts('td').toContain('group(1000)');

    await click('issues');
    await expectPane().toBe('issues Read rows');
    await click('Read rows');
    await expectTexts('th').toEqual(['#', 'Key', 'id', 'title', 'votes', 'done']);
    expect(await texts('tbody tr')).toHaveLength(25);
    for (const [button, range] of [
      ['Next', '25 to 49'],
      ['Last', '4975 to 4999'],
      ['Previous', '4950 to 4974'],
      ['First', '0 to 24'],
    ]) {
      await click(button);
      await expectTexts('[role=status]').toEqual([`${range} of 5,000 rows.`]);
    }
    await page.evaluate(() => void app.edit(0, { title: 'Edited' }));
    await expectPane().toContain('Changed since this read.');
    await click('Read again');
    await expectTexts('td').toContain('"Edited"');
    await expectAccessible();
  });

  test('a view that throws is reported in the panel', async () => {
    await page.evaluate(() => {
      const broken = app.core.mapped(app.issues, () => {
        throw new RangeError('no such user');
      });
      app.inspect({ broken }, { open: true });
    });
    await click('broken');
    await click('Read rows');
    await expectTexts('[role=alert]').toEqual(['Reading threw RangeError: no such user']);
  });

  test('the log has what happened while it was closed, and can be filtered, paused and cleared', async () => {
    await page.evaluate(() => {
      app.inspect(app.parts);
      app.edit(7, { title: 'Mine' }, { label: 'Rename' });
      app.edit(8, { done: true }, { external: true });
    });
    await click('Inspect');
    const rename = '1 issues Rename replace 7 title: "Slow search" → "Mine"';
    await expectTexts('li').toEqual(['2 issues external replace 8 done: false → true', rename]);
    await expectAccessible();

    await page.type('sequenced-inspector >>> input', '7');
    await expectTexts('li').toEqual([rename]);
    await click('Pause');
    await page.evaluate(() => void app.edit(7, { done: true }));
    await expectPane().toContain('3 change sets so far');
    expect(await texts('li')).toEqual([rename]);
    await click('Clear');
    await click('Resume');
    await page.evaluate(() => {
      for (let votes = 0; votes < 1000; votes++) app.edit(7, { votes }, { external: true });
    });
    await expectTexts('li').toHaveLength(20);
    await click('Pause');
    await expectTexts('li').toHaveLength(200);
  });

  test('a history shows its steps, and undoes and redoes', async () => {
    await open();
    await page.evaluate(() => {
      app.edit(1, { title: 'Mine' }, { label: 'Rename' });
      app.edit(2, { done: true }, { label: 'Finish' });
    });
    await click('history');
    await expectTexts('[aria-label="To undo"] li').toEqual(['Finish', 'Rename']);
    await click('Undo');
    await expectTexts('[aria-label="To redo"] li').toEqual(['Finish']);
    expect(await page.evaluate(() => app.issues.get(2).done)).toBe(false);
    await expectAccessible();
    await click('Redo');
    await expectTexts('[aria-disabled=true]').toEqual(['Redo']);
    expect(await page.evaluate(() => app.issues.get(2).done)).toBe(true);
  });

  test('an outbox shows states and errors, and discards and retries', async () => {
    await page.evaluate(() => {
      // The connection's own retries never come.
      const { setTimeout: real } = globalThis;
      globalThis.setTimeout = (task, delay) => (app.isFailing && delay > 0 ? 0 : real(task, delay));
      app.isFailing = true;
      app.network.isUp = false;
      app.edit(1, { title: 'Mine' }, { label: 'Rename' });
      app.edit(2, { done: true }, { label: 'Finish' });
    });
    await expect.poll(() => page.evaluate(() => app.server.outbox.getFirst().state)).toBe('failed');
    await page.evaluate(() => void Object.assign(app, { isFailing: false }));
    await open();
    await click('server');
    await expectTexts('li').toEqual([
      expect.stringMatching(/^Discard failed Rename \S+ update issues 1 {title: "Mine"} Error: Service Unavailable$/),
      expect.stringMatching(/^Discard waiting Finish \S+ update issues 2 {done: true}$/),
    ]);
    await expectAccessible();
    await page.click('sequenced-inspector >>> li:last-child button');
    await expectTexts('li b:first-of-type').not.toContain('Finish');
    await expectFocus().toContain('1 mutation in the outbox');
    expect(await page.evaluate(() => app.issues.get(2).done)).toBe(false);
    await page.evaluate(() => Object.assign(app.network, { isUp: true }));
    await click('Retry');
    await expectPane().toContain('0 mutations');
    expect(await page.evaluate(() => app.network.sent)).toEqual(['Rename']);
  });

  test("it works by keyboard, and keeps its keys from the app's shortcuts", async () => {
    await page.evaluate(() => void app.inspect(app.parts));
    await expectAccessible();
    await page.focus('sequenced-inspector >>> button');
    await page.evaluate(() => addEventListener('keydown', ({ key }) => Object.assign(app, { key })));
    await press('Enter');
    await expectFocus().toBe('Log');
    await press('ArrowLeft');
    await expectFocus().toBe('server');
    await expectPane().toContain('0 mutations');
    await page.keyboard.down('Shift');
    await press('Tab');
    await page.keyboard.up('Shift');
    await expectFocus().toContain('byTitle');
    await press('Enter');
    await expectPane().toContain('Read rows');
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
    await expectFocus().toBe('Read again');
    await press('Escape');
    await expectFocus().toBe('Inspect');
    expect(await page.evaluate(() => app.key)).toBeUndefined();
  });

  test('the end of a page can be scrolled out from under the open panel, and a closed one takes no room', async () => {
    const gapBelowPage = () =>
      page.$eval('main', (main) => {
        main.style.height = '2000px';
        scrollTo(0, 10_000);
        return innerHeight - main.getBoundingClientRect().bottom;
      });
    const usual = await gapBelowPage();
    await open();
    const panelHeight = await page.$eval('sequenced-inspector >>> .panel', (panel) => panel.offsetHeight);
    expect(await gapBelowPage()).toBeGreaterThanOrEqual(panelHeight);
    await click('Close');
    await expect.poll(gapBelowPage).toBe(usual);
  });

  test('markup in names, keys, fields and labels stays text', async () => {
    const markup = '<img src=x>';
    await page.evaluate((text) => {
      const map = new app.core.LinkedHashMap();
      app.inspect({ [text]: map }, { open: true });
      app.core.batch(() => map.set(text, { [text]: text }), { label: text });
    }, markup);
    await expectTexts('li').toEqual([`1 ${markup} ${markup} insert "${markup}" at 0: {${markup}: "${markup}"}`]);
    await click(markup);
    await click('Read rows');
    await expectTexts('th').toEqual(['#', 'Key', markup]);
    expect(await texts('img')).toEqual([]);
  });

  test('a second inspector replaces the first, and removing it leaves no observer, element or timer', async () => {
    const outcome = await page.evaluate(async () => {
      const { inspect, parts, core } = app;
      const timers = new Set();
      const { setTimeout: set, clearTimeout: clear } = globalThis;
      globalThis.setTimeout = (task, delay) => {
        const id = set(() => timers.delete(id) && task(), delay);
        timers.add(id);
        return id;
      };
      globalThis.clearTimeout = (id) => timers.delete(id) && clear(id);
      const count = () => ({
        observers: core.describe(parts.issues).observers,
        elements: document.querySelectorAll('sequenced-inspector').length,
        timers: timers.size,
      });
      const before = count();
      const removeFirst = inspect(parts, { open: true });
      const remove = inspect({}, { open: true });
      const removeLast = inspect(parts, { open: true });
      removeFirst();
      remove();
      const during = count();
      removeLast();
      await new Promise((resolve) => set(resolve));
      return { before, during, after: count() };
    });
    expect(outcome.during).toEqual({ observers: outcome.before.observers + 1, elements: 1, timers: 1 });
    expect(outcome.after).toEqual(outcome.before);
  });
});
