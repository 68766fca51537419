import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const bundles = new Map<string, string>();

function pageOf(name: string): string {
  const entryPoints = [fileURLToPath(new URL(`page/${name}.js`, import.meta.url))];
  if (!bundles.has(name)) bundles.set(name, buildSync({ entryPoints, bundle: true, write: false }).outputFiles[0].text);
  return `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script>${bundles.get(name)}</script>`;
}

/**
 * Serves `page/main.js` and `page/tabs.js` as `/main` and `/tabs`. The port stays taken until the process ends, so each
 * call gives an origin with empty storage.
 */
export async function newOrigin(): Promise<string> {
  const server = createServer(({ url = '' }, response) => {
    const name = /^\/(main|tabs)\b/.exec(url)?.[1];
    response.writeHead(200, { 'content-type': 'text/html' }).end(name ? pageOf(name) : '');
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}
