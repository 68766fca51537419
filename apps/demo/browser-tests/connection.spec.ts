import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { test as base, Demo, expect } from './demo-page';

/** The page reaches its server through a relay, which can stop passing data on and leave the sockets open. */
const test = base.extend({
  relay: async ({ server }, use) => {
    const sockets = [];
    let isSilent = false;
    const listener = createServer((near) => {
      const far = connect(Number(new URL(server.url).port), '127.0.0.1');
      for (const [from, to] of [
        [near, far],
        [far, near],
      ]) {
        sockets.push(from);
        from
          .on('data', (data) => to.write(data))
          .on('error', () => {})
          .on('close', () => to.end());
        if (isSilent) from.pause();
      }
    });
    await once(listener.listen(0, '127.0.0.1'), 'listening');
    function setSilent(silent) {
      isSilent = silent;
      for (const socket of sockets) socket[silent ? 'pause' : 'resume']();
    }
    await use({ url: `http://127.0.0.1:${listener.address().port}`, setSilent });
    for (const socket of sockets) socket.destroy();
    listener.close();
  },
  baseURL: ({ relay }, use) => use(relay.url),
});

test.describe('with a fake clock', () => {
  test.use({ fakeClock: true });

  test('a server that stops answering is offline within 30 seconds', async ({ demo, page, relay }) => {
    await demo.goTo('Night drive');
    await demo.share();
    await expect(demo.connection).toHaveText('Connected');
    relay.setSilent(true);
    await page.clock.runFor(30_000);
    expect(await demo.connection.innerText()).toContain('Offline');
    relay.setSilent(false);
    await expect(demo.connection).toHaveText('Connected');
  });
});

test.describe('with a limit of 10,000 bytes', () => {
  test.use({ limits: { bytes: 10_000 } });

  const LONG = 'x'.repeat(4000);
  /** Adds a track of 4,000 bytes to the playlist “Long”. */
  async function addTrack(demo, index) {
    await demo.button('Add to playlist', demo.rows.nth(index)).click();
    await demo.button('Long', demo.page.getByRole('dialog')).click();
  }

  async function shareEmpty(demo) {
    await demo.pick('Long.csv', `title,location\nA,${LONG}\nB,${LONG}\nC,${LONG}`);
    await expect(demo.heading).toHaveText('Long');
    await demo.button('Clear', demo.page.getByRole('main')).click();
    const link = await demo.share();
    await expect(demo.connection).toHaveText('Connected');
    await demo.goTo('Library');
    return link;
  }

  test('three large edits that arrive together stop at the limit, and a newcomer gets in', async ({
    demo,
    relay,
    otherBrowser,
  }) => {
    const link = await shareEmpty(demo);
    relay.setSilent(true);
    for (const index of [0, 1, 2]) await addTrack(demo, index);
    relay.setSilent(false);
    await demo.goTo('Long');
    await expect(demo.connection).toContainText('outgrown');
    const guest = await Demo.open(otherBrowser, link);
    await expect(guest.connection).toHaveText('Connected');
    expect(await guest.items('Playlist tracks').count()).toBeLessThan(3);
  });

  test('an edit that two tabs forward counts once', async ({ demo, context, otherBrowser }) => {
    const link = await shareEmpty(demo);
    const second = await Demo.open(context, link);
    await expect(second.connection).toHaveText('Connected');
    for (const index of [0, 1]) await addTrack(demo, index);
    const guest = await Demo.open(otherBrowser, link);
    await expect(guest.titles('Playlist tracks')).toHaveText(['A', 'B']);
    await demo.goTo('Long');
    for (const tab of [demo, second]) await expect(tab.connection).toHaveText('Connected');
  });
});
