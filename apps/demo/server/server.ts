import { once } from 'node:events';
import { createServer, type IncomingMessage, STATUS_CODES } from 'node:http';
import { type AddressInfo, isIP } from 'node:net';
import sirv from 'sirv';
import { WebSocketServer } from 'ws';
import { MAX_DOCUMENT_MEGABYTES, SOCKET_PATH } from '../src/sharing/protocol';
import { createSharing, type SharingLimits } from './sharing';

interface Limits extends SharingLimits {
  readonly sockets: number;
}

const LIMITS: Limits = { documents: 500, bytes: MAX_DOCUMENT_MEGABYTES * 1e6, sockets: 500 };

export interface ServerOptions {
  /** The folder of the built page. */
  readonly site: string;
  /** The folder for shared playlists. */
  readonly data: string;
  readonly host?: string;
  readonly port: number;
  /** Origins with a domain name under which the page is served. */
  readonly origins?: readonly string[];
  readonly limits?: Partial<Limits>;
}

export interface DemoServer {
  readonly url: string;
  close(): Promise<void>;
}

/** Any site can point its own domain name at this machine, so a name counts only if it is listed. */
function isOwnOrigin({ headers: { origin = '', host } }: IncomingMessage, listed: readonly string[]): boolean {
  if (listed.includes(origin)) return true;
  if (origin !== `http://${host}` || !URL.canParse(origin)) return false;
  const name = new URL(origin).hostname.replace(/^\[|\]$/g, '');
  return name === 'localhost' || isIP(name) !== 0;
}

/** Serves the page and, on the same origin, the socket for shared playlists. */
export async function startServer(options: ServerOptions): Promise<DemoServer> {
  const { site, data, host = 'localhost', port, origins = [] } = options;
  const limits = { ...LIMITS, ...options.limits };
  const sharing = createSharing(data, limits);
  // A message can be longer than what it adds: it may hold a whole document, or text that the next one deletes.
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 2 * limits.bytes });
  // In `dev` mode it looks at the folder for each request, so a new build needs no restart.
  const http = createServer(sirv(site, { dev: true, etag: true }));

  function refusalOf(request: IncomingMessage): number | undefined {
    if (request.url !== `/${SOCKET_PATH}`) return 404;
    if (!isOwnOrigin(request, origins)) return 403;
    return sockets.clients.size >= limits.sockets ? 503 : undefined;
  }

  http.on('upgrade', (request, stream, head) => {
    const status = refusalOf(request);
    if (!status) return sockets.handleUpgrade(request, stream, head, sharing.welcome);
    stream.on('error', () => {});
    stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () => stream.destroy());
  });
  await once(http.listen(port, host), 'listening');

  let closing: Promise<void> | undefined;

  async function close(): Promise<void> {
    const closed = once(http.close(), 'close');
    http.closeAllConnections();
    for (const socket of sockets.clients) socket.terminate();
    await closed;
    await sharing.drained();
  }

  return {
    url: `http://${isIP(host) === 6 ? `[${host}]` : host}:${(http.address() as AddressInfo).port}`,
    close: () => (closing ??= close()),
  };
}
