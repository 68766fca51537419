// PostgreSQL behind one interface: a server of its own, or PGlite inside this process.

import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';

export type Query = <Row>(text: string, parameters?: unknown[]) => Promise<{ rows: Row[] }>;

export interface Database {
  query: Query;
  transaction<T>(work: (query: Query) => Promise<T>): Promise<T>;
  /** Hears each `NOTIFY mutations`, in the order of the commits, until the connection is lost. */
  listen(onNotify: (payload: string) => void, onLost: () => void): Promise<unknown>;
  close(): Promise<void>;
}

export async function embedded(folder?: string): Promise<Database> {
  const database = await PGlite.create(folder);
  return {
    query: (text, parameters) => database.query(text, parameters),
    transaction: (work) => database.transaction((open) => work((text, parameters) => open.query(text, parameters))),
    listen: (onNotify) => database.listen('mutations', onNotify),
    close: () => database.close(),
  };
}

export function remote(connectionString: string): Database {
  // Without the timeout, a process that hangs in a transaction would block every other writer.
  const settings = { connectionString, keepAlive: true, idle_in_transaction_session_timeout: 30_000 };
  const pool = new pg.Pool(settings);
  // An `error` event that nobody hears ends the process. The pool replaces a broken connection by itself.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', console.error));
  const queryOn = (client: pg.Pool | pg.PoolClient) => client.query.bind(client) as Query;
  let listener: pg.Client | undefined;

  return {
    query: queryOn(pool),
    async transaction(work) {
      const client = await pool.connect();
      try {
        await client.query('begin');
        const result = await work(queryOn(client));
        await client.query('commit');
        client.release();
        return result;
      } catch (error) {
        client.release(true); // Closing the connection rolls back.
        throw error;
      }
    },
    async listen(onNotify, onLost) {
      await listener?.removeAllListeners('end').end();
      // LISTEN belongs to one connection, so it cannot use the pool.
      listener = new pg.Client(settings).on('error', console.error).on('end', onLost);
      listener.on('notification', ({ payload = '' }) => onNotify(payload));
      await listener.connect();
      await listener.query('listen mutations');
    },
    close: async () => void (await Promise.all([pool.end(), listener?.end()])),
  };
}
