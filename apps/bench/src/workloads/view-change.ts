import { OURS, type Workload } from '../workload.js';
import { openSequenced, type SequencedLibrary } from './libraries.js';
import { byDate, byRank, describePage, firstPage, isLiked, isLocal, makeTracks, type Track } from './tracks.js';

function changing(
  change: (library: SequencedLibrary, step: number) => void,
  recompute: (tracks: Track[], step: number) => Track[],
): Workload {
  return {
    contenders: {
      [OURS](size) {
        const library = openSequenced(makeTracks(size));
        return { step: (step) => change(library, step), result: () => describePage(library.page) };
      },
      'Plain array'(size) {
        const tracks = makeTracks(size);
        let page: Track[] = [];
        return {
          step(step) {
            page = recompute(tracks, step);
          },
          result: () => describePage(page),
        };
      },
    },
    warmUpMs: 700,
    expected: (size, steps) => describePage(recompute(makeTracks(size), steps - 1)),
  };
}

const predicateAt = (step: number): typeof isLiked => (step % 2 ? isLiked : isLocal);
const comparatorAt = (step: number): typeof byRank => (step % 2 ? byRank : byDate);

/** Switches between two unrelated predicates: a quarter of the rows leave and a quarter enter. */
export const predicateChange: Workload = changing(
  (library, step) => library.setPredicate(predicateAt(step)),
  (tracks, step) => firstPage(tracks, predicateAt(step)),
);

/** Switches between two unrelated orders, since merely reversing one would be a sort's best case. */
export const comparatorChange: Workload = changing(
  (library, step) => library.setComparator(comparatorAt(step)),
  (tracks, step) => firstPage(tracks, isLiked, comparatorAt(step)),
);
