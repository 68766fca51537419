import { dataVersionOf } from '../format/header.js';
import { listingOf, without } from '../loading/listing.js';
import { newItemsOf, type Tracker } from '../merging/tracker.js';
import type { Codec } from '../storage/codec.js';
import { run } from '../storage/job.js';
import { PersistError } from '../storage/persist-error.js';
import { EMPTY_ENTRY, type Entry, itemsIn, parseChunks, replay, writeEntry } from './entries.js';
import type { Head, Receipts } from './layout.js';
import { type JournalStep, type Part, pendingSteps } from './parts.js';
import { type Contents, jsonAt, linksIn } from './reading.js';

type Items = readonly unknown[];

/** The stored items with the journals' edits on top, and what a save must add to make that so. */
export interface Recovery {
  /** `undefined` if there is nothing to load. */
  readonly items: Items | undefined;
  /** Whether the items are known to be plain JSON. */
  readonly isPlain?: boolean;
  readonly links: readonly string[];
  /** One for each step of the journals, so that a later part can count whether others have saved. */
  readonly entries: readonly Entry[];
  readonly receipts: Receipts;
  readonly rejects: readonly PersistError[];
}

export interface Sources {
  readonly codec: Codec;
  readonly tracker: Tracker;
  readonly contents: Contents | undefined;
  /** For a key without `contents`: its items, and the steps that those include. */
  readonly fallback: { readonly items: Items; readonly receipts?: Receipts | undefined } | undefined;
}

const entriesOf = (steps: readonly JournalStep[]): Entry[] => steps.map(({ entry }) => entry);
const linksOfSteps = ({ steps }: Part): string[] => steps.flatMap(({ entry }) => entry.replaced);
const receiptFor = ({ writer, steps }: Part): Receipts[number] => [writer, (steps.at(-1) as JournalStep).number];

/** Whether nobody else has saved since the part's steps began. */
function followsDirectly(part: Part, head: Head): boolean {
  const stored = part.steps.length - pendingSteps(part, head).length;
  return (
    typeof part.base === 'number' &&
    part.base + stored === head.seq &&
    part.base >= head.base &&
    dataVersionOf(part) === dataVersionOf(head)
  );
}

/** The items before and after `pending`, which are the last steps of `part`. */
async function versionsOf(
  part: Part,
  pending: readonly JournalStep[],
  { codec, contents }: Sources,
): Promise<{ base: Items; mine: Items }> {
  const { base, steps } = part;
  const decode = (json: unknown[]): Promise<Items> => run(codec.decode(part, json));
  const isKept = typeof base === 'number' && contents && base >= contents.head.base && base <= contents.head.seq;
  if (isKept || Array.isArray(base)) {
    const after = (count: number): unknown[] =>
      replay(isKept ? jsonAt(contents, base) : parseChunks(base as string[]), entriesOf(steps.slice(0, count)));
    return { base: await decode(after(steps.length - pending.length)), mine: await decode(after(steps.length)) };
  }
  // The positions have lost their meaning, but the items that went and came have not.
  const gone = listingOf(await decode(parseChunks(pending.flatMap((step) => step.gone))));
  const come = listingOf(await decode(itemsIn(entriesOf(pending))));
  return { base: without(gone, come).items, mine: without(come, gone).items };
}

function orphaned(codec: Codec, part: Part): PersistError {
  const problem = 'the database was deleted under an open page, and only the last edits of that page are left';
  return new PersistError('damaged', codec.key, problem, { text: JSON.stringify(part) });
}

async function merge(state: Recovery, part: Part, sources: Sources): Promise<Recovery> {
  const { codec, tracker, contents } = sources;
  const merged = state.receipts.find(([writer]) => writer === part.writer)?.[1] ?? 0;
  const pending = pendingSteps(part, contents?.head).filter(({ number }) => number > merged);
  if (pending.length === 0) return state;
  const receipts = [receiptFor(part), ...state.receipts.filter(([writer]) => writer !== part.writer)];
  const entries = [...state.entries, ...pending.slice(1).map(() => EMPTY_ENTRY)];
  try {
    const { base, mine } = await versionsOf(part, pending, sources);
    const links = [...state.links, ...linksOfSteps(part)];
    const { items, changes } = tracker.rebase({ base, mine, theirs: state.items ?? base }, links);
    const entry = writeEntry(changes, codec.encode(newItemsOf(changes)), tracker.linksOf(changes));
    return {
      ...state,
      items,
      isPlain: false,
      receipts,
      links: [...links, ...entry.replaced],
      entries: [...entries, entry],
      rejects: state.items || Array.isArray(part.base) ? state.rejects : [...state.rejects, orphaned(codec, part)],
    };
  } catch (cause) {
    const problem = 'the last edits of a closed page could not be used';
    const reject = new PersistError('damaged', codec.key, problem, { cause, text: JSON.stringify(part) });
    return { ...state, receipts, entries: [...entries, EMPTY_ENTRY], rejects: [...state.rejects, reject] };
  }
}

/** The stored items, and on top the steps of `part` as they are. */
async function load({ codec, contents, fallback }: Sources, part?: Part): Promise<Recovery> {
  if (!contents)
    return { items: fallback?.items, links: [], entries: [], receipts: fallback?.receipts ?? [], rejects: [] };
  const entries = part ? entriesOf(pendingSteps(part, contents.head)) : [];
  const json = codec.attempt('damaged', () => replay(jsonAt(contents), entries));
  const chunks = [...contents.chunks, ...[...contents.log, ...entries].flatMap(({ items }) => items)] as string[];
  const isUntagged = chunks.every((chunk) => !chunk.includes('"$"'));
  const isPlain = isUntagged && !codec.hasShape && codec.isCurrent(contents.head);
  const items = await run(codec.decode(contents.head, json, { isUntagged }));
  const links = [...linksIn(contents), ...(part ? linksOfSteps(part) : [])];
  return { items, isPlain, links, entries, receipts: part ? [receiptFor(part)] : [], rejects: [] };
}

/** Reads a key with its pending `parts`. Throws if the stored items cannot be used. O(n) for each part. */
export async function recover(sources: Sources, parts: readonly Part[]): Promise<Recovery> {
  // A part may edit what another one inserts, so it comes after the parts that its writer had seen.
  const inOrder = [...parts].sort((a, b) => (a.depth ?? 0) - (b.depth ?? 0) || a.steps[0].number - b.steps[0].number);
  const head = sources.contents?.head;
  const isDirect = head && inOrder.length > 0 && followsDirectly(inOrder[0], head);
  // If the load fails because of the part, `merge` reports that part.
  let state = isDirect ? await load(sources, inOrder[0]).catch(() => load(sources)) : await load(sources);
  for (const part of inOrder) state = await merge(state, part, sources);
  return state;
}
