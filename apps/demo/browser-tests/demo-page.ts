import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BrowserContext, test as base, expect, type Locator, type Page } from '@playwright/test';
import { startServer } from '../server/server';

export { expect };

/** Each track is longer than a test may take, so none ends by itself on a slow machine. */
export const MIX = 'title;artist;duration\nAlpha;Ada;3:45\nBravo;Teo;6:00\nCharlie;Uma;4:15\nDelta;Wren;5:00';

/** The demo as a visitor sees it. */
export class Demo {
  constructor(readonly page: Page) {}

  /** A new tab. */
  static async open(context: BrowserContext, address: string): Promise<Demo> {
    const demo = new Demo(await context.newPage());
    await demo.page.goto(address);
    await demo.loaded();
    return demo;
  }

  /** A font that arrives later would change sizes in the middle of a test. */
  async loaded(): Promise<void> {
    await expect(this.heading).toBeAttached();
    await this.page.evaluate(() => document.fonts.ready.then(() => {}));
  }

  get rows(): Locator {
    return this.page.getByRole('table', { name: 'Tracks' }).locator('tbody tr');
  }

  get totals(): Locator {
    return this.page.getByLabel('Library totals');
  }

  get heading(): Locator {
    return this.page.getByRole('heading', { level: 1 });
  }

  get nowPlaying(): Locator {
    return this.region('Now playing').locator('.track-title');
  }

  get connection(): Locator {
    return this.page.getByRole('main').getByLabel('Connection').first();
  }

  region(name: string): Locator {
    return this.page.getByRole('region', { name, exact: true });
  }

  button(name: string | RegExp, scope: Locator | Page = this.page): Locator {
    return scope.getByRole('button', { name, exact: true });
  }

  items(list: string): Locator {
    return this.page.getByRole('list', { name: list }).getByRole('listitem');
  }

  titles(list: string): Locator {
    return this.items(list).locator('.track-title');
  }

  async goTo(name: string): Promise<void> {
    await this.page.getByRole('link', { name }).click();
    await expect(this.heading).toHaveText(name);
  }

  async pick(name: string, content: string | Buffer): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button('Import').click();
    await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  }

  /** Opens a playlist of four known tracks, which are also all that is queued. */
  async startWithMix(): Promise<void> {
    await this.button('Clear', this.region('Queue')).click();
    await this.pick('Mix.csv', MIX);
    await expect(this.heading).toHaveText('Mix');
    await this.button('Queue all').click();
    await expect(this.titles('Queued tracks')).toHaveText(['Alpha', 'Bravo', 'Charlie', 'Delta']);
  }

  /** Starts noting the values of `read` as the page changes, for what may come and go between two looks of a test. */
  async record<T>(read: () => T): Promise<() => Promise<T[]>> {
    const values = await this.page.evaluateHandle<Set<T>>(`{
      const values = new Set();
      const observer = new MutationObserver(() => values.add((${read})()));
      observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
      values;
    }`);
    return () => values.evaluate((seen) => [...seen]);
  }

  get inspector(): Locator {
    return this.page.getByRole('dialog', { name: 'Inspector' });
  }

  /** Starts the inspector's log, and closes its panel, which takes half the window. */
  async startLog(): Promise<void> {
    await this.button('Open the inspector').click();
    await this.button('Close', this.inspector).click();
  }

  async expectNewestLog(text: RegExp): Promise<void> {
    await this.button('Inspect').click();
    await expect(this.inspector.getByRole('listitem').first()).toContainText(text);
    await this.button('Close', this.inspector).click();
  }

  /** Makes a playlist shared, and gives its link. */
  async share(): Promise<string> {
    await this.button('Share').click();
    const link = await this.page.getByRole('textbox', { name: 'Link' }).inputValue();
    await this.page.keyboard.press('Escape');
    return link;
  }

  async submitName(name: string): Promise<void> {
    await this.page.getByRole('dialog').getByRole('textbox').fill(name);
    await this.page.keyboard.press('Enter');
    await expect(this.page.getByRole('dialog')).toHaveCount(0);
  }
}

function watchForProblems(context: BrowserContext, origin: string): string[] {
  const problems: string[] = [];
  // The browser itself logs each request that meets a stopped server or a cut line, also one for an icon or a font.
  const unreachable = /^WebSocket connection to|ERR_(CONNECTION_(REFUSED|RESET)|EMPTY_RESPONSE|INTERNET_DISCONNECTED)/;
  const isProblem = (message) => message.type() === 'error' && !unreachable.test(message.text());
  context.on('console', (message) => isProblem(message) && problems.push(message.text()));
  context.on('weberror', (error) => problems.push(String(error.error())));
  context.on('request', (request) => new URL(request.url()).origin !== origin && problems.push(request.url()));
  return problems;
}

interface Server {
  readonly url: string;
  stop(): Promise<void>;
  /** Again, on the same port and folder. */
  start(): Promise<void>;
}

/** Each test has a server of its own. It also fails on a console error, an uncaught exception or a request to another origin. */
export const test = base.extend<{
  demo: Demo;
  fakeClock: boolean;
  limits: object;
  server: Server;
  otherBrowser: BrowserContext;
}>({
  limits: [{}, { option: true }],
  server: async ({ limits }, use) => {
    const data = mkdtempSync(join(tmpdir(), 'sequenced-demo-'));
    const options = { site: fileURLToPath(new URL('../dist', import.meta.url)), data, host: '127.0.0.1', limits };
    let running = await startServer({ ...options, port: 0 });
    const { url } = running;
    await use({
      url,
      stop: () => running.close(),
      async start() {
        running = await startServer({ ...options, port: Number(new URL(url).port) });
      },
    });
    await running.close();
    rmSync(data, { recursive: true });
  },
  baseURL: ({ server }, use) => use(server.url),
  fakeClock: [false, { option: true }],
  otherBrowser: async ({ browser, baseURL, viewport }, use) => {
    const context = await browser.newContext({ baseURL, viewport });
    const problems = watchForProblems(context, baseURL);
    await use(context);
    await context.close();
    expect(problems).toEqual([]);
  },
  demo: async ({ page, context, baseURL, fakeClock }, use) => {
    const problems = watchForProblems(context, baseURL);
    const demo = new Demo(page);
    // Before the page loads, because the fake `clearInterval` cannot stop a timer that the real clock has started.
    if (fakeClock) await page.clock.install();
    await page.goto('/');
    await demo.loaded();
    await expect(demo.heading).toHaveText('Library');
    await use(demo);
    expect(problems).toEqual([]);
  },
});
