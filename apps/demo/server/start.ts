import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, quote } from '../src/model/format';
import { type DemoServer, startServer } from './server';

/** Saved data belongs to an origin, so the port stays the same from run to run where it can. */
const USUAL_PORT = 4173;
const PORTS_TRIED = 20;

const { DEMO_HOST, DEMO_PORT, DEMO_DATA, DEMO_ORIGINS = '', INIT_CWD = '' } = process.env;
const inDemo = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

function originOf(address: string): string {
  if (/^https?:/.test(address) && URL.canParse(address)) return new URL(address).origin;
  throw new RangeError(`DEMO_ORIGINS has ${quote(address)}, which is no origin such as https://example.com.`);
}

async function start(port: number): Promise<DemoServer> {
  try {
    return await startServer({
      site: inDemo('dist'),
      data: DEMO_DATA ? resolve(INIT_CWD, DEMO_DATA) : inDemo('.data'),
      host: DEMO_HOST || undefined,
      origins: (DEMO_ORIGINS.match(/[^\s,]+/g) ?? []).map(originOf),
      port,
    });
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    if (!isTaken || DEMO_PORT || port >= USUAL_PORT + PORTS_TRIED) throw error;
    console.log(`Port ${port} is taken. A browser keeps separate saved data for each port.`);
    return start(port + 1);
  }
}

try {
  if (DEMO_PORT && !/^\d+$/.test(DEMO_PORT)) throw new RangeError(`DEMO_PORT is ${quote(DEMO_PORT)}, not a number.`);
  const server = await start(DEMO_PORT ? Number(DEMO_PORT) : USUAL_PORT);
  console.log(`The demo is at ${server.url}/`);
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.close().then(() => process.exit()));
} catch (error) {
  console.error(`The demo could not start: ${messageOf(error)}`);
  process.exitCode = 1;
}
