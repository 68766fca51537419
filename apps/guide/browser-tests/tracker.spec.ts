import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { preview } from 'vite';
import { startServer } from '../test/processes';

/** The tests share the real server, on PGlite, and each edits issues of its own. Any error in a page fails its test. */
const test = base.extend<object, { api: { stop(): Promise<void>; start(): Promise<void> } }>({
  api: [
    async ({ browserName: _ }, use) => {
      const DATA_FOLDER = mkdtempSync(join(tmpdir(), 'sequenced-guide-'));
      let server = await startServer({ DATA_FOLDER });
      process.env.API_PORT = server.port;
      await use({
        stop: () => server.stop(),
        async start() {
          server = await startServer({ DATA_FOLDER, API_PORT: server.port });
        },
      });
      await server.stop();
      rmSync(DATA_FOLDER, { recursive: true });
    },
    { scope: 'worker', timeout: 180_000 },
  ],
  baseURL: async ({ api: _ }, use) => {
    const server = await preview({ preview: { host: '127.0.0.1', port: 0 }, logLevel: 'silent' });
    await use(server.resolvedUrls?.local[0]);
    await server.close();
  },
  page: async ({ page }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto('/');
    await expect(page.getByRole('heading', { name: /^100\d\d issues/ })).toBeVisible();
    await use(page);
    expect(errors).toEqual([]);
  },
});

const rows = (page: Page) => page.locator('tbody tr');
const cellsOf = (page: Page, index: number) => rows(page).nth(index).getByRole('cell');
const card = (page: Page, number: number | string) => page.getByRole('article', { name: `Issue ${number}` });
const button = (page: Page | Locator, name: string) => page.getByRole('button', { name });
const onServer = async (page: Page, table: string, fields: object) =>
  (await (await page.request.get('/api/rows')).json())[table].filter((row: Record<string, unknown>) =>
    Object.entries(fields).every(([name, value]) => row[name] === value),
  );

async function enter(input: Locator, text: string) {
  await input.fill(text);
  await input.press('Enter');
}

/** React empties the form a moment after it is sent, and with it what was typed meanwhile. */
async function add(input: Locator, text: string) {
  await enter(input, text);
  await expect(input).toHaveValue('');
}

/** Keeps mutations from the server until the function that it gives is called. */
async function holdMutations(page: Page) {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/api/mutations', (route) => released.then(() => route.continue()));
  return release;
}

test('the table renders a window of the joined rows, searched and sorted', async ({ page }) => {
  expect(await rows(page).count()).toBeLessThan(30);
  await page.locator('.scroller').evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(cellsOf(page, -2)).toHaveText(['2', 'Test search', 'doing', 'Web']);
  await expect(rows(page).last()).toBeInViewport();

  await page.getByPlaceholder('Search').fill('mobile');
  await expect(page.getByText('2500 shown')).toBeVisible();
  await page.locator('.scroller').evaluate((element) => element.scrollTo(0, 0));
  await page.getByLabel('Order').selectOption('title');
  await expect(cellsOf(page, 0).nth(1)).toHaveText('Document billing');

  await page.getByPlaceholder('Search').fill('nothing like it');
  await expect(rows(page)).toHaveCount(0);
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['open (0)', 'doing (0)', 'done (0)']);
});

test("a move is saved, and its undo is too, beside another user's edit", async ({ page }) => {
  const saved = () => onServer(page, 'issues', { id: 10000 });
  await card(page, 10000).getByLabel('Status').selectOption('done');
  await expect(page.getByRole('region', { name: 'done' }).getByLabel('Issue 10000')).toBeVisible();
  await expect.poll(saved).toMatchObject([{ status: 'done' }]);

  const changes = [{ type: 'update', collection: 'issues', key: 10000, fields: { title: 'Theirs' } }];
  await page.request.post('/api/mutations', { data: { id: randomUUID(), changes } });
  await expect(card(page, 10000).getByLabel('Title')).toHaveValue('Theirs');
  await button(page, 'Undo').click();
  await expect(cellsOf(page, 0)).toHaveText(['10000', 'Theirs', 'open', 'Platform']);
  await expect.poll(saved).toMatchObject([{ title: 'Theirs', status: 'open' }]);
  await button(page, 'Redo').click();
  await expect.poll(saved).toMatchObject([{ title: 'Theirs', status: 'done' }]);
});

test('an edit shows as unsaved before the server answers, and goes back when it refuses', async ({ page }) => {
  const release = await holdMutations(page);
  await card(page, 9997).getByLabel('Status').selectOption('doing');
  await expect(card(page, 9997).getByLabel('Status')).toHaveValue('doing');
  await expect(card(page, 9997).getByText('Unsaved')).toBeVisible();
  release();
  await expect(page.getByRole('alert')).toContainText('An issue needs a team before work starts.');
  await expect(card(page, 9997).getByLabel('Status')).toHaveValue('open');
  await expect(page.getByText('Unsaved')).toHaveCount(0);
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('a new issue gets its number without remounting, and keeps it through a delete and an undo', async ({ page }) => {
  const release = await holdMutations(page);
  await add(page.getByPlaceholder('New issue'), 'Fresh');
  await add(card(page, 'New').getByPlaceholder('Comment'), 'Early');
  await card(page, 'New').getByPlaceholder('Comment').fill('Half typed');
  release();
  await expect.poll(() => onServer(page, 'comments', { text: 'Early' })).toHaveLength(1);
  const [{ id }] = await onServer(page, 'issues', { title: 'Fresh' });
  await expect(card(page, id).getByPlaceholder('Comment')).toHaveValue('Half typed');
  await expect(card(page, id).getByPlaceholder('Comment')).toBeFocused();

  await button(card(page, id), 'Delete').click();
  await expect.poll(() => onServer(page, 'issues', { title: 'Fresh' })).toEqual([]);
  await button(page, 'Undo').click();
  await expect.poll(() => onServer(page, 'issues', { title: 'Fresh' })).toMatchObject([{ id }]);
  await expect(card(page, id).getByRole('paragraph')).toHaveText(['Early']);

  // These two steps were made under temporary keys.
  await button(page, 'Undo').click();
  await expect.poll(() => onServer(page, 'comments', { text: 'Early' })).toEqual([]);
  await button(page, 'Undo').click();
  await expect.poll(() => onServer(page, 'issues', { title: 'Fresh' })).toEqual([]);
});

test('edits made while the server is away outlive a reload, and are saved once when it returns', async ({
  page,
  api,
}) => {
  await api.stop();
  await enter(card(page, 9999).getByLabel('Title'), '<b>Mine</b>');
  await add(page.getByPlaceholder('New issue'), 'Offline');
  await add(card(page, 'New').getByPlaceholder('Comment'), 'From the train');

  // Another tab has only the database to go by, so it tells when all is stored.
  const [other, heading] = [await page.context().newPage(), await page.getByRole('heading', { level: 1 }).innerText()];
  await expect(async () => {
    await other.goto('/');
    await expect(other.getByRole('heading', { level: 1 })).toHaveText(heading, { timeout: 10_000 });
  }).toPass();
  await expect(other.getByText('From the train')).toBeVisible();
  await other.close();

  await page.reload();
  await expect(card(page, 9999).getByLabel('Title')).toHaveValue('<b>Mine</b>');
  await expect(card(page, 'New').getByRole('paragraph')).toHaveText(['From the train']);
  await expect(page.getByText('Unsaved')).toHaveCount(2);

  await api.start();
  await expect(page.getByText('Unsaved')).toHaveCount(0);
  const [{ id }, ...copies] = await onServer(page, 'issues', { title: 'Offline' });
  expect(copies).toEqual([]);
  await expect.poll(() => onServer(page, 'comments', { text: 'From the train' })).toMatchObject([{ issueId: id }]);
  await expect(card(page, id).getByRole('paragraph')).toHaveText(['From the train']);
  expect(await onServer(page, 'issues', { id: 9999 })).toMatchObject([{ title: '<b>Mine</b>' }]);
});

test('an open page hears pushes again after the server has restarted', async ({ page, api }) => {
  await api.stop();
  await api.start();
  const changes = [{ type: 'update', collection: 'issues', key: 9998, fields: { title: 'Back' } }];
  await page.request.post('/api/mutations', { data: { id: randomUUID(), changes } });
  await expect(card(page, 9998).getByLabel('Title')).toHaveValue('Back');
});
