import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { startServer } from '../server/server';

export const eventually = (check) => vi.waitFor(check, { timeout: 50_000, interval: 10 });

/** A socket as a page of that origin would open it. */
export const socketFrom = (origin) =>
  class extends WebSocket {
    constructor(url) {
      super(url, { origin });
      // Unlike a browser's, it throws when it is closed while it connects.
      this.on('error', () => {});
    }
  };

/** A server on a free port, with folders of its own. */
export async function serve(options = {}) {
  const root = mkdtempSync(join(tmpdir(), 'sequenced-demo-'));
  const folders = { site: join(root, 'site'), data: options.data ?? join(root, 'data') };
  mkdirSync(folders.site);
  writeFileSync(join(folders.site, 'index.html'), '');
  const server = await startServer({ host: '127.0.0.1', port: 0, ...folders, ...options });
  onTestFinished(async () => {
    await server.close();
    rmSync(root, { recursive: true, maxRetries: 5 });
  });
  return { ...server, ...folders };
}
