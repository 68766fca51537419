import { transaction, unmodifiable } from '@sequenced/core';
import type { Answer, Connection, ConnectOptions, ExactAnswer } from './api/connection.js';
import type { CollectionSettings, Collections, Key } from './api/maps.js';
import { checkOptions, reserve } from './arguments.js';
import { Client } from './client.js';
import { Capture } from './edits/capture.js';
import { Loader } from './loader.js';
import { newId } from './outbox/id.js';
import { answer, receive, share, takeBack } from './outcomes.js';
import { watchPage } from './page.js';
import { demand, isFunction } from './rows/checks.js';
import type { Row } from './rows/row.js';
import type { Table } from './rows/table.js';
import { Sender } from './sender.js';
import { Storage } from './storage/storage.js';
import { Unsaved } from './storage/unsaved.js';

/** For a promise that a caller may ignore. */
function handled<R>(promise: Promise<R>): Promise<R> {
  promise.catch(() => {});
  return promise;
}

/**
 * Connects maps of rows to a server. Each outermost call or batch that changes them becomes a mutation for `send`, undo
 * and redo included. What they show is always the server's rows, with the unanswered mutations on top, in order. What
 * they hold now counts as the server's, except the unanswered edits of a disposed connection to the same `database`.
 * O(n), to check the rows.
 */
export function connect<C extends Collections, A extends Answer<C> = Answer<C>>(
  collections: { [Name in keyof C]: C[Name] | CollectionSettings<C[Name], keyof C> },
  options: ConnectOptions<NoInfer<C>, A> & NoInfer<ExactAnswer<A, C>>,
): Connection<C>;
export function connect(collections: Row, options: ConnectOptions): unknown {
  checkOptions(options);
  const [settings, release] = reserve(collections);
  const { database, onError = console.error } = options;
  const unsaved = database !== undefined && (globalThis.window || globalThis.indexedDB) ? new Unsaved() : undefined;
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
        loader.abort();
      },
      onError,
    },
    unsaved,
  );
  const { tables, outbox } = client;
  const sender = new Sender(client, options);
  const storage = unsaved && new Storage(database as string, client, sender, unsaved);
  const capture = new Capture(client);
  const loader = new Loader(client);
  const stopWatching = watchPage(sender, storage);
  let isDisposed = false;

  if (!storage) sender.start();
  const ready = Promise.resolve(storage?.exchange(true)).then(() => storage && sender.start(storage));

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
    load: loader.load,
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
        if (entry) share(client, answer(client, entry.status.mutation, update, true));
        else share(client, receive(client, given?.answers ? (update ?? {}) : update));
      });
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
      demand(!isDisposed, 'clear: the connection is disposed');
      write('clear', () => {
        client.clear();
        if (unsaved) unsaved.clears = [newId()];
      });
      return flush();
    },

    dispose() {
      if (isDisposed) return;
      isDisposed = true;
      capture.stop();
      sender.stop();
      loader.stop();
      release();
      for (const waiter of outbox.entries().flatMap(({ waiters }) => waiters)) {
        waiter(new Error('mutate: the connection is disposed'));
      }
      // The page may close during the last save.
      if (storage) storage.close().then(stopWatching);
      else stopWatching();
    },
  };
}
