// One of several Hocuspocus processes: node server.js REDIS_PORT PORT. It tells its parent the port that it got.

import { Redis } from '@hocuspocus/extension-redis';
import { HOST, startServer } from './support.js';

const [redisPort, port] = process.argv.slice(2).map(Number);
const server = await startServer({ extensions: [new Redis({ host: HOST, port: redisPort })] }, port);
process.on('disconnect', () => process.exit());
process.send(server.address.port);
