import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { buildSync } from 'esbuild';
import { onTestFinished } from 'vitest';

const [script] = buildSync({
  entryPoints: [join(import.meta.dirname, 'page.js')],
  bundle: true,
  write: false,
}).outputFiles;
const PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script>${script.text}</script>`;

/**
 * An origin with empty storage, whose server numbers new notes and refuses the text "bad". `line` is `up`, `down` (no
 * request arrives) or `hanging` (requests are applied, and never answered).
 */
export async function openSite(browser) {
  const answers = new Map();
  const pages = [];
  const site = { line: 'up', requests: [], open };

  function apply({ changes: [{ type, key, row }] }) {
    if (row.text === 'bad') return [422, 'Not that.'];
    const id = type === 'insert' ? answers.size + 1 : key;
    return [200, JSON.stringify({ notes: { renamed: [[key, id]], rows: [{ ...row, id }] } })];
  }

  const server = createServer(async (request, response) => {
    if (request.method === 'GET') return response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE);
    if (site.line === 'down') return request.socket.destroy();
    const mutation = await json(request);
    site.requests.push({ ...mutation, tab: new URL(request.headers.referer).search.slice(1) });
    if (!answers.has(mutation.id)) answers.set(mutation.id, apply(mutation));
    const [status, body] = answers.get(mutation.id);
    if (site.line === 'up') response.writeHead(status).end(body);
  });
  // The port stays taken until the process ends, so no later test gets this origin.
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  onTestFinished(async () => {
    for (const page of pages) if (!page.isClosed()) await page.close();
    server.closeAllConnections();
  });

  async function open() {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/?${pages.push(page) - 1}`);
    await page.evaluate('server.ready');
    return page;
  }
  return site;
}
