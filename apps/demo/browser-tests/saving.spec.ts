import { Demo, expect, test } from './demo-page';

/** Stands in for a slow disk: no other transaction starts until the returned function is called. */
async function blockDatabase(context) {
  const other = await context.newPage();
  const body = '<link rel="icon" href="/icon.svg">';
  await other.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body }));
  await other.goto('/blank');
  await other.evaluate(async () => {
    const done = (request) => new Promise((resolve) => request.addEventListener('success', resolve));
    const opening = indexedDB.open('sequenced-demo');
    await done(opening);
    const store = opening.result.transaction('collections', 'readwrite').objectStore('collections');
    const keepBusy = () => done(store.count()).then(keepBusy);
    await done(store.count());
    void keepBusy();
  });
  return () => other.close();
}

test('an edit survives a reload that its write does not', async ({ demo, page, context }) => {
  const unblock = await blockDatabase(context);
  await demo.button('Clear', demo.region('Queue')).click();
  await page.reload();
  await unblock();
  await expect(page.getByText('Nothing is queued')).toBeVisible();

  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0);
  await page.reload();
  await expect(page.getByText('Nothing is queued')).toBeVisible();
});

test('the page asks before it is left with a write that nothing protects', async ({ demo, page, context }) => {
  const unblock = await blockDatabase(context);
  await demo.button('Add to queue', demo.rows.first()).click();
  await expect.poll(() => page.evaluate(() => localStorage.getItem('sequenced-demo:unconfirmed:queue'))).not.toBeNull();
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await demo.button('Clear', demo.region('Queue')).click();
  const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe('beforeunload');
  await dialog.dismiss();
  expect(await page.evaluate(() => localStorage.getItem('sequenced-demo:unconfirmed:queue'))).toBeNull();

  await unblock();
  await demo.reloadWhenSafe();
  await expect(page.getByText('Nothing is queued')).toBeVisible();
});

/** The tab hears of no newer one until the returned function is called. */
async function deafen(page) {
  await page.addInitScript(() => {
    const awake = new Promise((resolve) => Object.assign(window, { wake: resolve }));
    BroadcastChannel.prototype.addEventListener = function (type, listener) {
      this[`on${type}`] = (event) => awake.then(() => listener(event));
    };
  });
  await page.reload();
  await expect(new Demo(page).heading).toHaveText('Library');
  return () => page.evaluate(() => window.wake());
}

test('a new tab waits for the last edit of a slow one', async ({ demo, page, context }) => {
  const wake = await deafen(page);
  const second = await context.newPage();
  await second.addInitScript(() => Object.assign(AbortSignal, { timeout: () => new AbortController().signal }));
  await second.goto('/');
  await expect.poll(() => second.evaluate(async () => (await navigator.locks.query()).pending.length)).toBe(1);
  await demo.button('Clear', demo.region('Queue')).click();
  await wake();
  await expect(second.getByText('Nothing is queued')).toBeVisible();
});

test('a new tab opens although the old one never answers', async ({ demo, context }) => {
  await deafen(demo.page);
  const second = new Demo(await context.newPage());
  await second.page.goto('/');
  await expect(second.items('Queued tracks')).toHaveCount(5);
});
