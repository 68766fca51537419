import { writeEnvelope } from '../format/envelope.js';
import { joined, type Lineage } from '../format/lineage.js';
import { USUAL_LINKS } from '../merging/links.js';
import type { Tracker } from '../merging/tracker.js';
import type { Codec } from '../storage/codec.js';
import type { Job } from '../storage/job.js';
import { decodeText } from './decode.js';
import type { LostWrites, Revision, Revisions } from './revisions.js';
import { textOf } from './text-pool.js';

export interface State {
  readonly items: readonly unknown[];
  readonly lineage: Lineage;
  readonly text: string;
}

const MAX_LINKS = 2000;

/** The links for a text to keep: the new ones, and as many earlier ones as make the usual number. */
export function withLinks(earlier: readonly string[], fresh: readonly string[]): string[] {
  const distinct = [...new Set([...earlier, ...fresh].reverse())];
  return distinct.slice(0, Math.min(Math.max(USUAL_LINKS, fresh.length), MAX_LINKS)).reverse();
}

function* itemsOf(codec: Codec, { text }: Revision): Job<readonly unknown[]> {
  return text.length === 0 ? [] : (yield* decodeText(codec, textOf(text))).items;
}

function* repeat({ base, result }: LostWrites, state: State, codec: Codec, tracker: Tracker): Job<State> {
  const versions = { base: yield* itemsOf(codec, base), mine: yield* itemsOf(codec, result), theirs: state.items };
  const links = [base, result, state].flatMap(({ lineage }) => lineage.replaced);
  const { items, changes } = tracker.rebase(versions, links);
  const repeated = Object.entries(result.lineage.writes).filter(([writer, at]) => base.lineage.writes[writer] !== at);
  const lineage = {
    writes: joined(state.lineage.writes, Object.fromEntries(repeated)),
    replaced: withLinks(links, tracker.linksOf(changes)),
    cleared: state.lineage.cleared,
  };
  return { items, lineage, text: writeEnvelope(codec.header, codec.encode(items), lineage) };
}

/**
 * `stored`, with the writes that it lacks and `revisions` can repeat; `stored` itself if there are none. A tab that opened in
 * the middle of a race cannot repeat the writes before its time. As a last resort, it repeats its own without those.
 */
export function* repair(
  stored: State,
  revisions: Revisions,
  codec: Codec,
  tracker: Tracker,
  isLastResort: boolean,
): Job<State> {
  let state = stored;
  for (;;) {
    const lost = revisions.findLost(state.lineage) ?? (isLastResort ? revisions.findOwnLost(state.lineage) : undefined);
    if (!lost) return state;
    try {
      state = yield* repeat(lost, state, codec, tracker);
      revisions.add(state.text, state.lineage);
    } catch {
      // A text that was only heard of may be one that this tab cannot read. Its writer has to repeat it.
      revisions.remove(lost.result);
    }
  }
}
