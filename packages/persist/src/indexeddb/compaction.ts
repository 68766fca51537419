import { applyChanges } from '@sequenced/core';
import type { Connection } from './connection.js';
import { chunksOf, type Entry, lengthOf, parseChunks, readChanges, sizeOf } from './entries.js';
import { type Head, headOf, rangeOf } from './layout.js';
import { type Contents, checkRecords, linksIn, readRecords } from './reading.js';
import { begin, putSnapshot } from './writing.js';

/** So that a small collection is not compacted at every save. */
const SLACK = 8000;
const MAX_TAIL = 64;
const SLICE_MS = 8;
const RECORDS_AT_ONCE = 256;

/** Whether the log takes too much room, or too long to read. */
export function needsCompaction({ size, live, seq, base, count }: Head): boolean {
  return size > 2 * live + SLACK || seq - base > 256 + count / 32;
}

/** Gives a function to await between small steps. It lets other tasks run now and then. */
function pacer(): () => Promise<void> {
  let start = performance.now();
  return async () => {
    if (performance.now() - start < SLICE_MS) return;
    await new Promise((resolve) => setTimeout(resolve));
    start = performance.now();
  };
}

/** The latest entries stay, so that a tab that is a little behind need not read everything again. */
function tailLength({ head, log }: Contents): number {
  let room = SLACK / 2 + head.live / 4;
  let length = 0;
  for (const entry of log.slice(-MAX_TAIL).reverse()) {
    room -= sizeOf(entry);
    if (room < 0) break;
    length++;
  }
  return length;
}

function* textsOf(json: readonly unknown[]): Generator<string> {
  for (const item of json) yield JSON.stringify(item);
}

async function fold(snapshot: readonly unknown[], entries: readonly Entry[]): Promise<string[]> {
  const pause = pacer();
  const parse = async (chunks: readonly unknown[]): Promise<unknown[]> => {
    const items: unknown[] = [];
    for (const chunk of chunks) {
      parseChunks([chunk], items);
      await pause();
    }
    return items;
  };
  const json = await parse(snapshot);
  for (const entry of entries) {
    const changes = readChanges([entry], await parse(entry.items), json.length);
    for (let first = 0; first < changes.length; first += RECORDS_AT_ONCE) {
      applyChanges(json, changes.slice(first, first + RECORDS_AT_ONCE));
      await pause();
    }
  }
  const chunks: string[] = [];
  for (const chunk of chunksOf(textsOf(json))) {
    chunks.push(chunk);
    await pause();
  }
  return chunks;
}

/** Folds the log of `key` into its snapshot. It changes no item, and others may save meanwhile. O(n), in short tasks. */
export async function compact(connection: Connection, key: string): Promise<Head | undefined> {
  const contents = await connection.read(async (reading) => {
    const head = headOf(await reading.objectStore('heads').get(key));
    return head && needsCompaction(head) ? checkRecords(head, await readRecords(reading, key, head)) : undefined;
  });
  if (!contents) return undefined;
  const { head } = contents;
  let folded: readonly Entry[] = contents.log.slice(0, contents.log.length - tailLength(contents));
  let chunks = await fold(contents.chunks, folded);
  if (lengthOf(chunks) > 1.25 * head.live + SLACK / 4) {
    // The tail removes many of the folded items, so it is folded too.
    chunks = await fold(chunks, contents.log.slice(folded.length));
    folded = contents.log;
  }
  const length = lengthOf(chunks);
  // A link takes about 16 characters, so the kept links add a quarter at most.
  const links = linksIn({ ...contents, log: folded }).slice(-Math.min(4096, Math.ceil((length + 1) / 64)));
  const tail = contents.log.slice(folded.length).reduce((sum, entry) => sum + sizeOf(entry), 0);
  return connection.write(async (transaction) => {
    const [clock, record] = await begin(transaction, [key]);
    const now = headOf(record);
    if (now?.base !== head.base) return undefined;
    const base = head.base + folded.length;
    transaction.objectStore('log').delete(rangeOf(key, head.base, base));
    await putSnapshot(transaction, key, chunks, links);
    const size = Math.max(0, now.size - head.size) + length + tail;
    const live = Math.max(0, now.live - head.live + length);
    const compacted = { ...now, base, chunks: chunks.length, size, live, clock };
    transaction.objectStore('heads').put(compacted, key);
    return compacted;
  });
}
