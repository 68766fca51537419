import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const PAGE = `<!doctype html><html lang="en"><title>Issues</title>
<main><h1>Issues</h1></main><script src="/store.js"></script></html>`;

/** Serves a page that runs `store.js` with the built packages, under a strict Content Security Policy. */
export async function serve() {
  const entry = fileURLToPath(new URL('store.js', import.meta.url));
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, minify: true, write: false });
  const server = createServer(({ url }, response) => {
    const isScript = url === '/store.js';
    response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    response.setHeader('Content-Security-Policy', "default-src 'self'");
    response.end(isScript ? outputFiles[0].text : PAGE);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}
