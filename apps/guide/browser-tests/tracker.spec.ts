import { test as base, expect, type Page } from '@playwright/test';
import { preview } from 'vite';

/** Each test gets a server with fresh issues, and fails on any error in the page. */
const test = base.extend({
  baseURL: async ({ browserName: _ }, use) => {
    const server = await preview({ preview: { host: '127.0.0.1', port: 0 }, logLevel: 'silent' });
    await use(server.resolvedUrls?.local[0]);
    await server.close();
  },
  page: async ({ page }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto('/');
    await expect(page.getByRole('heading', { name: '10000 issues' })).toBeVisible();
    await use(page);
    expect(errors).toEqual([]);
  },
});

const rows = (page: Page) => page.locator('tbody tr');
const cellsOf = (page: Page, index: number) => rows(page).nth(index).getByRole('cell');
const title = (page: Page, id: number) => page.getByLabel(`Title of ${id}`, { exact: true });
const status = (page: Page, id: number) => page.getByLabel(`Status of ${id}`, { exact: true });
const onServer = async (page: Page, id: number) =>
  (await (await page.request.get('/api/issues')).json()).issues[id - 1];

async function rename(page: Page, id: number, text: string) {
  await title(page, id).fill(text);
  await title(page, id).press('Enter');
}

test('the table renders a window of the joined rows, searched and sorted', async ({ page }) => {
  await expect(cellsOf(page, 1)).toHaveText(['2', 'Test search', 'doing', 'Web']);
  expect(await rows(page).count()).toBeLessThan(30);
  await page.locator('.scroller').evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(cellsOf(page, -1).first()).toHaveText('10000');
  await expect(rows(page).last()).toBeInViewport();

  await page.getByLabel('Search').fill('mobile');
  await expect(page.getByText('2500 shown')).toBeVisible();
  await page.locator('.scroller').evaluate((element) => element.scrollTo(0, 0));
  await page.getByRole('button', { name: 'title' }).click();
  await expect(cellsOf(page, 0).nth(1)).toHaveText('Document billing');
  await page.getByRole('button', { name: 'title' }).click();
  await expect(cellsOf(page, 0).nth(1)).toHaveText('Translate settings');

  await page.getByLabel('Search').fill('nothing like it');
  await expect(rows(page)).toHaveCount(0);
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['open (0)', 'doing (0)', 'done (0)']);
});

test("a move is saved, and its undo is too, beside another user's edit", async ({ page }) => {
  await status(page, 2).selectOption('done');
  await expect(page.getByRole('region', { name: 'done' }).getByLabel('Title of 2', { exact: true })).toBeVisible();
  await expect.poll(() => onServer(page, 2)).toMatchObject({ status: 'done' });

  await page.request.patch('/api/issues/2', { data: { title: 'Theirs' } });
  await expect(title(page, 2)).toHaveValue('Theirs');
  await page.getByRole('button', { name: 'Undo Move' }).click();
  await expect(cellsOf(page, 1)).toHaveText(['2', 'Theirs', 'doing', 'Web']);
  await expect.poll(() => onServer(page, 2)).toMatchObject({ title: 'Theirs', status: 'doing' });
  await page.getByRole('button', { name: 'Redo Move' }).click();
  await expect.poll(() => onServer(page, 2)).toMatchObject({ title: 'Theirs', status: 'done' });
});

test('an edit shows before the server answers, and goes back when it refuses', async ({ page }) => {
  const held = new Promise<() => Promise<void>>((resolve) =>
    page.route('**/api/issues/1', (route) => resolve(() => route.continue())),
  );
  await status(page, 1).selectOption('doing');
  const release = await held;
  await expect(cellsOf(page, 0).nth(2)).toHaveText('doing');
  await release();
  await expect(page.getByRole('alert')).toContainText('An issue needs a team before work starts.');
  await expect(cellsOf(page, 0).nth(2)).toHaveText('open');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});

test('the issues open from storage while the server is away', async ({ page }) => {
  await rename(page, 2, '<b>Mine</b>');
  await expect.poll(() => onServer(page, 2)).toMatchObject({ title: '<b>Mine</b>' });
  await page.route('**/api/**', (route) => route.abort());
  await page.reload();
  await expect(cellsOf(page, 1)).toHaveText(['2', '<b>Mine</b>', 'doing', 'Web']);
  await expect(page.getByRole('alert')).toBeVisible();
});
