import { LinkedHashMap, transaction, unmodifiable } from '@sequenced/core';
import { isPlainObject } from '@sequenced/core/internal';
import type { Connection, ConnectOptions } from './api/connection.js';
import type { CollectionSettings, Collections, Key } from './api/maps.js';
import { Client } from './client.js';
import { Capture } from './edits/capture.js';
import { answer, receive, share, takeBack } from './outcomes.js';
import type { Row } from './rows/row.js';
import { checkMembers, demand, isFunction, isString, settingsOf } from './rows/settings.js';
import type { Table } from './rows/table.js';
import { Sender } from './sender.js';
import { Storage } from './storage/storage.js';
import { Unsaved } from './storage/unsaved.js';
import { Load } from './updates/notes.js';

/** Two connections of one map would send each edit twice. */
const connected = new WeakSet<object>();

/** For a promise that a caller may ignore. */
function handled<R>(promise: Promise<R>): Promise<R> {
  promise.catch(() => {});
  return promise;
}

/**
 * Connects maps of rows to a server. Each outermost call or batch that changes them becomes a mutation for `send`, undo
 * and redo included. What they show is always the server's rows, with the unanswered mutations on top, in order. What
 * they hold now counts as the server's. O(n), to check the rows.
 */
export function connect<C extends Collections>(
  collections: { [Name in keyof C]: C[Name] | CollectionSettings<C[Name], keyof C> },
  options: ConnectOptions<NoInfer<C>>,
): Connection<C>;
export function connect(collections: Row, options: ConnectOptions): unknown {
  demand(isPlainObject(collections), 'connect: expected the collections by name, as in { issues }');
  demand(isFunction(options?.send), 'connect: the options need a function "send"');
  checkMembers(
    'connect: the options',
    { ...options },
    {
      send: isFunction,
      onError: isFunction,
      database: isString,
      timeout: (timeout) => typeof timeout === 'number' && timeout > 0,
    },
  );
  const settings = new Map(Object.keys(collections).map((name) => [name, settingsOf(collections, name)]));
  const maps = new Set<object>();
  for (const [name, { collection }] of settings) {
    demand(!connected.has(collection) && !maps.has(collection), `connect: "${name}" is connected already`);
    maps.add(collection);
  }

  const { database, onError = console.error } = options;
  const { window } = globalThis as Partial<typeof globalThis>;
  const unsaved = database !== undefined && (window || globalThis.indexedDB) ? new Unsaved() : undefined;
  const requests = new Set<AbortController>();
  const abortLoads = (): void => {
    for (const request of requests) request.abort();
  };
  const client: Client = new Client(
    settings,
    {
      onChanged() {
        storage?.save();
        sender.wake();
      },
      onAnswered: (id) => sender.onAnswered(id),
      onCleared() {
        sender.onCleared();
        abortLoads();
      },
      onError,
    },
    unsaved,
  );
  const { tables, outbox, loads } = client;
  const sender = new Sender(client, options);
  const storage = unsaved && new Storage(database as string, client, unsaved, sender);
  const capture = new Capture(client);
  let isDisposed = false;

  for (const map of maps) connected.add(map);
  if (unsaved) for (const { name, map } of tables.values()) for (const key of map.keys()) unsaved.addRow(name, key);
  if (!storage) sender.start();
  const ready = Promise.resolve(storage?.exchange()).then(() => storage && sender.start(storage));
  const listeners = {
    online: () => sender.retry(),
    // It comes before `pagehide`, early enough for a write to arrive.
    beforeunload: () => storage?.hurry(),
    pagehide: () => storage?.hurry(),
    // A tab that was frozen, or has no BroadcastChannel, catches up when the user returns.
    visibilitychange: () => storage?.exchange(),
  };
  // React Native has a `window` without events.
  for (const [type, listener] of Object.entries(listeners)) window?.addEventListener?.(type, listener);

  const write = (operation: string, task: () => void): void => client.write(operation, () => isDisposed || task());
  const tableOf = (operation: string, name: string): Table => {
    demand(settings.has(name), `${operation}: "${String(name)}" is not connected`);
    return tables.of(name);
  };
  const pendingViews = new Map([...tables].map(([name, { statuses }]) => [name, unmodifiable(statuses)]));
  const flush = (): Promise<void> => handled(Promise.resolve(storage?.flush()));

  return {
    outbox: unmodifiable(outbox.statuses.sequencedValues()),
    ready,
    flush,
    retry: () => sender.retry(),
    pendingIn: (name: string) => pendingViews.get(tableOf('pendingIn', name).name),
    stableKey: (name: string, key: Key) => tableOf('stableKey', name).aliases.firstOf(key),

    mutate(edit: () => unknown, { intent, ...batchOptions }: Row = {}) {
      demand(isFunction(edit), 'mutate: expected a function');
      demand(!isDisposed, 'mutate: the connection is disposed');
      let settle: (error?: Error) => void;
      const answered = handled(
        new Promise<void>((resolve, reject) => {
          settle = (error) => (error ? reject(error) : resolve());
        }),
      );
      transaction(() => {
        capture.attach(intent, settle);
        // As a transaction of its own, an async function is refused before it runs.
        transaction(edit);
      }, batchOptions);
      return answered;
    },

    receive(update: unknown, given?: { answers?: string }) {
      write('receive', () => {
        const entry = outbox.get(given?.answers);
        share(client, entry ? answer(client, entry.status.mutation, update, true) : receive(client, update));
      });
    },

    async load(request: (signal: AbortSignal) => unknown, toUpdate: (reply: unknown) => unknown) {
      demand(isFunction(request) && isFunction(toUpdate), 'load: expected two functions');
      const [load, controller] = [new Load(), new AbortController()];
      const { signal } = controller;
      const checkLive = (): void => {
        if (isDisposed || signal.aborted) throw signal.reason ?? new Error('load: the connection has ended');
      };
      checkLive();
      loads.push(load);
      requests.add(controller);
      try {
        const reply = await request(signal);
        checkLive();
        const update = toUpdate(reply);
        write('load', () => share(client, receive(client, update, load)));
        return reply;
      } finally {
        loads.splice(loads.indexOf(load), 1);
        requests.delete(controller);
      }
    },

    forget(name: string, test: (row: Row) => boolean) {
      const table = tableOf('forget', name);
      demand(isFunction(test), 'forget: expected a function');
      const keys: Key[] = [];
      table.forEachServerRow((row, key) => {
        if (test(row)) keys.push(key);
      });
      write('forget', () => {
        for (const key of keys) {
          if (table.statuses.has(key) || !table.map.delete(key)) continue;
          table.forget(key);
        }
      });
    },

    discard(id: string) {
      const isThere = !isDisposed && !!outbox.get(id);
      write('discard', () => share(client, takeBack(client, id)));
      return isThere;
    },

    clear() {
      write('clear', () => {
        client.clear();
        if (unsaved) unsaved.isCleared = true;
      });
      return flush();
    },

    dispose() {
      if (isDisposed) return;
      isDisposed = true;
      capture.stop();
      sender.stop();
      abortLoads();
      for (const map of maps) connected.delete(map);
      for (const [type, listener] of Object.entries(listeners)) window?.removeEventListener?.(type, listener);
      for (const { waiters } of outbox.entries())
        for (const waiter of waiters) waiter(new Error('mutate: the connection is disposed'));
      // The last save goes on with copies of the rows that it needs.
      for (const table of tables.values()) {
        const keys = [...(unsaved?.rows.get(table.name)?.keys() ?? [])].filter((key) => table.map.has(key));
        table.map = new LinkedHashMap(keys.map((key) => [key, table.map.peek(key) as Row]));
      }
      storage?.close();
    },
  };
}
