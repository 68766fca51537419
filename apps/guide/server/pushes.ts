// Pushes every mutation of every process, as server-sent events. A stream has no gaps: where it might, it ends, and
// the client opens another and loads again.

import type { ServerResponse } from 'node:http';
import type { Database } from './database';
import { answerTo } from './mutations';

const HEARTBEAT_MS = 20_000;
const MAX_UNREAD_BYTES = 16_000_000;

/** Gives a function that turns a response into a stream of pushes. */
export function createPushes(database: Database): (response: ServerResponse) => Promise<void> {
  const streams = new Set<ServerResponse>();
  let listening: Promise<unknown> | undefined;
  let previous = Promise.resolve();

  function broadcast(text: string): void {
    for (const stream of streams) {
      if (stream.writableLength > MAX_UNREAD_BYTES) stream.destroy();
      else stream.write(`${text}\n\n`);
    }
  }

  function endStreams(): void {
    for (const stream of streams) stream.end();
    streams.clear();
  }

  function push(id: string): void {
    // One at a time, since two reads could finish out of order.
    previous = previous
      .then(async () => broadcast(`data: ${JSON.stringify({ id, update: await answerTo(database, id) })}`))
      .catch((error) => {
        console.error(error);
        endStreams();
      });
  }

  // PostgreSQL keeps no notification for a listener that is away.
  function onLost(): void {
    listening = undefined;
    endStreams();
  }

  // Proxies close a connection that is silent for long.
  setInterval(() => broadcast(':'), HEARTBEAT_MS).unref();

  return async (response) => {
    listening ??= database.listen(push, onLost).catch((error) => {
      onLost();
      throw error;
    });
    await listening;
    if (response.destroyed) return;
    // The client loads when the stream opens, so it must not open before this process listens.
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' }).write(':\n\n');
    streams.add(response.on('close', () => streams.delete(response)));
  };
}
