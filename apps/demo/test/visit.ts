import 'fake-indexeddb/auto';
import { onTestFinished } from 'vitest';
import { openApp } from '../src/open-app';
import { socketFrom } from './serve';

let browsers = 0;

/** The name of a database that no other test uses. */
export const newBrowser = () => `browser-${browsers++}`;

/** The whole app but its page, without sample tracks. */
export async function visit(database, { url = '', isAlone = true } = {}) {
  const server = { url: `${url}/share`, WebSocket: socketFrom(url) };
  const app = await openApp({ samples: [], server, isAlone, database });
  let leaving;
  async function leaveNow() {
    app.player.stopClock();
    app.sharing.stop();
    await app.saving.flush();
    app.saving.stop();
  }
  const leave = () => (leaving ??= leaveNow());
  onTestFinished(leave);
  return { ...app, leave };
}
