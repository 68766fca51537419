import type { Browser } from 'puppeteer-core';
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest';
import { BROWSERS, launch } from '../../../scripts/browsers.js';
import { newOrigin } from './site.js';

/** Runs `define` for each browser, or for the one that `ONLY_BROWSER` names. It gets the function that gives a test its site. */
export function inEachBrowser(define, options = {}) {
  describe.each(BROWSERS.filter((name) => name === (process.env.ONLY_BROWSER ?? name)))('%s', (name) => {
    let browser: Browser;
    beforeAll(async () => {
      browser = await launch(name, options);
    });
    afterAll(() => browser?.close());
    define(() => siteIn(browser), name);
  });
}

/** An origin with empty storage. Its tabs are closed after the test. */
async function siteIn(browser) {
  const origin = await newOrigin();
  const pages = [];
  onTestFinished(() => Promise.all(pages.filter((page) => !page.isClosed()).map((page) => page.close())));
  const visit = async (page, path) => {
    await page.goto(origin + path);
    await page.evaluate(() => window.ready);
    return page;
  };
  const open = async (path) => {
    pages.push(await browser.newPage());
    return visit(pages.at(-1), path);
  };
  return { origin, visit, open };
}

export async function reload(page) {
  await page.reload();
  await page.evaluate(() => window.ready);
}

/** Closes a tab as its user would, with all the events of a page that goes. */
export function close(page) {
  return Promise.all([new Promise((resolve) => page.once('close', resolve)), page.close({ runBeforeUnload: true })]);
}

export const stateOf = (page) => page.evaluate(() => ({ rows: rows.toArray(), marks: marks.toArray(), errors }));
export const marksOf = async (page) => (await stateOf(page)).marks.sort();
