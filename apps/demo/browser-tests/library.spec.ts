import { expect, MIX, test } from './demo-page';

/** In one step, because the rows may move between finding and reading them. */
const counts = (page) =>
  page.evaluate(() => [...document.querySelectorAll('td.listeners')].map((cell) => +cell.textContent.replace(',', '')));

test('shows 100,000 sample tracks in under 3,000 elements, down to the last', async ({ demo, page }) => {
  await expect(page.getByText('Sample data')).toBeVisible();
  await expect(demo.totals).toHaveText(/^100,000 tracks · \d+ days \d+ h$/);
  await page.locator('main .scroller').evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(page.locator('tr[aria-rowindex="100001"]')).toBeInViewport();
  expect(await page.locator('*').count()).toBeLessThan(3000);

  await page.getByRole('searchbox').fill('e');
  await expect(page.locator('tr[aria-rowindex="2"]')).toBeInViewport();
});

test('searches as you type, and totals what it finds', async ({ demo, page }) => {
  await demo.pick('Mix.csv', MIX.replace(/Ada|Uma/g, 'Xylø Quéx'));
  await expect(demo.heading).toHaveText('Mix');
  await demo.goTo('Library');
  const search = page.getByRole('searchbox');
  await search.pressSequentially('QUEX');
  await expect(demo.rows.locator('.track-title')).toHaveText(['Alpha', 'Charlie']);
  await expect(demo.totals).toHaveText('2 of 100,004 tracks · 8 min');

  await search.pressSequentially('zz');
  await expect(page.getByText('Nothing matches “QUEXzz”')).toBeVisible();
  await demo.button('Clear the search').click();
  await demo.button('Remove 4 imported').click();
  await expect(demo.totals).toContainText(/^100,000 tracks/);
});

test('sorts by a column: up, down and back', async ({ demo, page }) => {
  const titles = demo.rows.locator('.track-title');
  await expect(titles.first()).toBeVisible();
  const unsorted = await titles.allTextContents();
  const heading = page.getByRole('columnheader', { name: 'Title' });
  await heading.click();
  await expect(heading).toHaveAttribute('aria-sort', 'ascending');
  await expect(titles.first()).toHaveText('Amber Anchor');
  await heading.click();
  await expect(heading).toHaveAttribute('aria-sort', 'descending');
  await expect(titles.first()).toHaveText(/^Wire under the W/);
  await heading.click();
  await expect(titles).toHaveText(unsorted);
});

test('streams updates into a sorted view, shows their cost and leaves undo alone', async ({ demo, page }) => {
  await demo.button('Clear', demo.region('Queue')).click();
  await demo.button('Listeners').click({ clickCount: 2 });
  await expect(page.getByRole('columnheader', { name: 'Listeners' })).toHaveAttribute('aria-sort', 'descending');
  const before = await counts(page);

  await page.getByRole('switch', { name: 'Stream 1,000 updates a second' }).click();
  await expect(demo.region('Changes')).toContainText(/Cost of an edit[\d.]+ µs/);
  await demo.startLog();
  await demo.expectNewestLog(/samples.*external.*replace.*listeners/);
  await expect.poll(() => counts(page)).not.toEqual(before);
  const after = await counts(page);
  expect(after).toEqual(after.toSorted((a, b) => b - a));

  await demo.button('Undo Clear the queue').click();
  await expect(demo.items('Queued tracks')).toHaveCount(5);
});

test('keeps its scroll position over a visit to History', async ({ demo, page }) => {
  const row = page.locator('tr[aria-rowindex="1005"]');
  await page.locator('main .scroller').evaluate((list) => list.scrollTo(0, 52_000));
  await expect(row).toBeInViewport();
  await demo.goTo('History');
  await demo.goTo('Library');
  await expect(row).toBeInViewport();
});

test('a row drags to the queue', async ({ demo }) => {
  const title = await demo.rows.first().locator('.track-title').innerText();
  await demo.rows.first().dragTo(demo.region('Queue'), { steps: 5 });
  await expect(demo.titles('Queued tracks').last()).toHaveText(title);
  await expect(demo.items('Queued tracks')).toHaveCount(6);
});

for (const way of ['pointer', 'focus']) {
  test(`rows keep their places under the ${way} while their counts change`, async ({ demo, page }) => {
    await demo.button('Listeners').click({ clickCount: 2 });
    await expect(page.getByRole('columnheader', { name: 'Listeners' })).toHaveAttribute('aria-sort', 'descending');
    const { x, y } = await demo.rows.nth(6).boundingBox();
    await page.getByRole('switch').click();
    const titles = demo.rows.locator('.track-title');
    const isSorted = async () => (await counts(page)).every((count, at, all) => at === 0 || count <= all[at - 1]);
    const button = demo.button('Play next', demo.rows.nth(6));
    // By place and in one step, because a row may move between finding it and acting on it.
    if (way === 'pointer') await page.mouse.move(x + 20, y + 20);
    else await page.evaluate(() => document.querySelectorAll('tbody [aria-label="Play next"]')[6].focus());
    const before = await titles.allTextContents();

    await expect.poll(isSorted).toBe(false);
    await expect(page.getByText('Order held')).toBeVisible();
    expect(await titles.allTextContents()).toEqual(before);
    await (way === 'pointer' ? button.click() : page.keyboard.press('Enter'));
    await expect(demo.titles('Queued tracks').first()).toHaveText(before[6]);

    await page.getByRole('switch').click();
    await expect.poll(isSorted).toBe(true);
  });
}

test('finds a track as people type it, and says "at least" where a length is unknown', async ({ demo, page }) => {
  await demo.pick('Rock.csv', 'title,artist,duration\nBohemian Rhapsody,Queen,5:55\nDon’t Stop Me Now,Queen,');
  await expect(demo.heading).toHaveText('Rock');
  await demo.goTo('Library');
  await expect(demo.totals).toContainText('100,002 tracks · at least');
  for (const [query, titles, total] of [
    ['Queen - Bohemian Rhapsody', ['Bohemian Rhapsody'], '· 6 min'],
    ['dont stop', ['Don’t Stop Me Now'], '· length unknown'],
    ['"bohemian rhapsody"', ['Bohemian Rhapsody'], '· 6 min'],
    ['queen', ['Bohemian Rhapsody', 'Don’t Stop Me Now'], '· at least 6 min'],
  ]) {
    await page.getByRole('searchbox').fill(query);
    await expect(demo.rows.locator('.track-title')).toHaveText(titles);
    await expect(demo.totals).toContainText(total);
  }
});
