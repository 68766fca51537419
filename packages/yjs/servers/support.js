import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { HocuspocusProvider } from '@hocuspocus/provider';
import { Server } from '@hocuspocus/server';
import WebSocket from 'ws';

export const HOST = '127.0.0.1';

/** Starts Hocuspocus on loopback. Its own `listen` would take every interface, whatever address it is given. */
export async function startServer(configuration, port = 0) {
  const server = new Server({ quiet: true, stopOnSignals: false, ...configuration });
  await once(server.httpServer.listen(port, HOST), 'listening');
  return server;
}

export function connect(document, port, options = {}) {
  const retries = { delay: 100, minDelay: 100, maxDelay: 500 };
  const url = `ws://${HOST}:${port}`;
  return new HocuspocusProvider({ url, name: 'board', document, WebSocketPolyfill: WebSocket, ...retries, ...options });
}

/** The limit is generous, because it is there only to end a run that is stuck. */
export async function until(what, isDone) {
  for (const start = Date.now(); !isDone(); await sleep(10)) {
    if (Date.now() - start > 100_000) throw new Error(`Gave up waiting until ${what}`);
  }
}
