import type { PersistStorage } from '@sequenced/persist';
import * as v from 'valibot';
import { createCatalog } from '../state/catalog';
import { text, track } from '../state/records';
import { entriesKey } from './keep-saved';

// Version 1 had a database of its own, and one list for the entries of all playlists. Each entry held its whole track.

const DATABASE = 'sequenced-demo';
const TABLE = 'collections';
/** Texts that had not reached the database when a page closed. */
const JOURNAL_PREFIX = 'sequenced-demo:unconfirmed:';

type Texts = Readonly<Record<string, string | undefined>>;

function readJournal(): [string, string][] {
  try {
    const all = Object.entries<string>(localStorage).filter(([key]) => key.startsWith(JOURNAL_PREFIX));
    return all.map(([key, saved]) => [key.slice(JOURNAL_PREFIX.length), saved]);
  } catch {
    // Where `localStorage` is blocked, there was no journal.
    return [];
  }
}

function readDatabase(): Promise<[string, string][]> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(DATABASE);
    // There is none, and none is to be made.
    opening.onupgradeneeded = () => {
      resolve([]);
      opening.transaction?.abort();
    };
    opening.onerror = (event) => {
      event.preventDefault();
      reject(opening.error);
    };
    opening.onsuccess = () => {
      const table = opening.result.transaction(TABLE).objectStore(TABLE);
      const [keys, values] = [table.getAllKeys(), table.getAll()];
      table.transaction.oncomplete = () => resolve(keys.result.map((key, at) => [String(key), values.result[at]]));
      table.transaction.onabort = () => reject(table.transaction.error);
      opening.result.close();
    };
  });
}

/** The text of version 2 for each key. A text that cannot be read is passed on, for `persist` to report and back up. */
function convert(old: Texts): Texts {
  const texts: Record<string, string | undefined> = {};
  const { tracks, register } = createCatalog();

  function itemsOf<T>(oldKey: string, item: v.GenericSchema<T>): T[] | undefined {
    const envelope = v.object({ format: v.literal(1), version: v.literal(1), items: v.array(item) });
    const result = v.safeParse(v.pipe(text, v.parseJson(), envelope), old[oldKey]);
    return result.success ? result.output.items : undefined;
  }

  function write(key: string, kind: 'collection' | 'map', items: unknown[] | undefined, oldKey = key): void {
    texts[key] = items ? JSON.stringify({ format: 1, version: 2, kind, items }) : old[oldKey];
  }

  for (const key of ['plays', 'recent', 'evicted']) write(key, 'collection', itemsOf(key, v.unknown()));
  for (const key of ['playlists', 'playCounts']) write(key, 'map', itemsOf(key, v.unknown()));

  const settings = itemsOf('settings', v.tuple([text, v.unknown()]));
  const { query = '', order = null, ...others } = Object.fromEntries(settings ?? []);
  write('search', 'map', [['last', { query, order }]]);
  write('settings', 'map', settings && Object.entries({ ...others, hasVisited: true }));
  const imported = itemsOf('imported', track);
  write('imported', 'collection', imported && register(imported));

  const played = new Set(itemsOf('playedIds', text));
  const waiting = itemsOf('queue', v.object({ id: text, track }))?.filter(({ id }) => !played.has(id));
  const queue = waiting && register(waiting.map(({ track }) => track)).map((id) => ({ id, trackId: id }));
  write('queue', 'collection', queue);

  const entries = itemsOf('playlistEntries', v.object({ id: text, playlistId: text, track }));
  for (const [playlistId] of itemsOf('playlists', v.tuple([text, text])) ?? []) {
    const own = entries?.filter((entry) => entry.playlistId === playlistId);
    const items = own?.map(({ id, track }) => ({ id, trackId: register([track])[0] }));
    write(entriesKey(playlistId), 'collection', items, 'playlistEntries');
  }
  if (tracks.size > 0) write('tracks', 'map', [...tracks]);
  return texts;
}

/** What version 1 saved, for `moveFrom`. It is only read, and stays as it is. */
export function version1Storage(): PersistStorage {
  let reading: Promise<Texts> | undefined;
  let converted: Texts | undefined;
  return {
    async getItem(key) {
      reading ??= readDatabase().then((stored) => Object.fromEntries([...stored, ...readJournal()]));
      const old = await reading;
      // Each new playlist asks too, and must not set off the conversion.
      const [, playlistId] = key.split(':');
      if (playlistId && !old.playlists?.includes(JSON.stringify(playlistId))) return undefined;
      converted ??= convert(old);
      return converted[key];
    },
    // Erasing a playlist asks for this, and would otherwise write an empty text.
    removeItem() {},
    setItem() {
      throw new TypeError('The data of version 1 is read-only.');
    },
  };
}
