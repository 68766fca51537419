import { pick } from '../random.js';
import { type Contender, OURS, type Workload } from '../workload.js';
import { type OpenLibrary, openMobx, openSequenced, openSignal, tanStackOpener } from './libraries.js';
import { describePage, firstPage, makeTrack, makeTracks, type Track } from './tracks.js';

/** Small integer ids skip hashing, which strings cannot. */
export const OURS_WITH_STRING_IDS = `${OURS}, string ids`;

function replacement(size: number, step: number): Track {
  return makeTrack(pick(step, size), size + step);
}

function editing(open: OpenLibrary): Contender {
  return async (size) => {
    const library = await open(makeTracks(size));
    return { step: (step) => library.replace(replacement(size, step)), result: () => describePage(library.page) };
  };
}

/** Replaces one random row under an observed filter, sort and first page. */
export const viewEdit: Workload = {
  contenders: {
    [OURS]: editing(openSequenced),
    [OURS_WITH_STRING_IDS]: editing((tracks) => {
      const ids = tracks.map(({ id }) => `track-${id}`);
      return openSequenced(tracks, ({ id }) => ids[id]);
    }),
    // The index that its docs advise for frequent writes.
    'TanStack DB': editing(async (tracks) => (await tanStackOpener('BTreeIndex'))(tracks)),
    MobX: editing(openMobx),
    'Array in a signal': editing(openSignal),
  },
  warmUpMs: 700,
  expected(size, steps) {
    const tracks = makeTracks(size);
    for (let step = 0; step < steps; step++) {
      const track = replacement(size, step);
      tracks[track.id] = track;
    }
    return describePage(firstPage(tracks));
  },
};
