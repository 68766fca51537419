import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { embedded, remote } from './database';
import { createRoutes } from './routes';
import { createTables } from './tables';

const { API_PORT = '3001', DATABASE_URL, DATA_FOLDER = '.data' } = process.env;

// There are no logins, so only this computer may connect. Taking the port first stops a second start before it opens
// the same PGlite folder.
const server = createServer((_, response) => response.writeHead(503).end('The server is starting.'));
await once(server.listen(Number(API_PORT), '127.0.0.1'), 'listening');

const database = DATABASE_URL ? remote(DATABASE_URL) : await embedded(DATA_FOLDER);
await createTables(database);
server.removeAllListeners('request').on('request', createRoutes(database));
console.log(`The server is ready on port ${(server.address() as AddressInfo).port}.`);

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => {
    server.close().closeAllConnections();
    database.close().finally(() => process.exit());
  });
}
