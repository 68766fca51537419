import { expect, MIX, test } from './demo-page';

test('the inspector loads on demand, logs edits and can be removed', async ({ demo, page }) => {
  await expect(page.locator('sequenced-inspector')).toHaveCount(0);
  const chunk = page.waitForResponse(/inspector-.*\.js$/);
  await demo.startLog();
  expect(await (await chunk).text()).toContain('sequenced-inspector');

  await demo.button('Play next', demo.rows.first()).click();
  await demo.expectNewestLog(/queue Play “.*” next.*insert/);
  await demo.button('Add to queue', demo.rows.first()).click();
  await demo.expectNewestLog(/queue Add “.*” to the queue.*move.*0.*5/);

  await demo.button('Remove the inspector').click();
  await expect(page.locator('sequenced-inspector')).toHaveCount(0);
});

test('the inspector follows a new sort and a new playlist', async ({ demo, page }) => {
  await demo.button('Open the inspector').click();
  const sorts = demo.button(/sorted/, demo.inspector);
  await expect(sorts).toHaveCount(1);
  await page.getByRole('columnheader', { name: 'Title' }).click();
  await expect(sorts).toHaveCount(2);

  await page
    .locator('input[type="file"]')
    .setInputFiles({ name: 'Mix.csv', mimeType: 'text/csv', buffer: Buffer.from(MIX) });
  await expect(demo.button(/^allEntries/, demo.inspector)).toContainText('39');
  await demo.button('Remove Alpha').click();
  await expect(demo.inspector.getByRole('listitem').first()).toContainText('Remove “Alpha” from “Mix”');
});

test('without the server, the page says why the inspector does not open', async ({ demo, page, server }) => {
  await server.stop();
  await demo.button('Open the inspector').click();
  await expect(page.getByRole('alert')).toContainText('Could not open the inspector');
});

test('the inspector covers neither the player nor the navigation, open or closed', async ({ demo, page }) => {
  await demo.button('Open the inspector').click();
  for (const [width, height] of [
    [1280, 720],
    [375, 667],
    [844, 390],
  ]) {
    await page.setViewportSize({ width, height });
    for (const [part, toggle] of [
      [demo.inspector, demo.button('Close', demo.inspector)],
      [demo.button('Inspect'), demo.button('Inspect')],
    ]) {
      const { y } = await part.boundingBox();
      for (const covered of [demo.region('Now playing'), page.locator('.sidebar')]) {
        await expect.poll(() => covered.evaluate((one) => one.getBoundingClientRect().bottom)).toBeLessThanOrEqual(y);
      }
      await toggle.click();
    }
  }
});
