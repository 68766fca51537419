import { type Contender, OURS, type Workload } from '../workload.js';
import { type OpenLibrary, openSequenced, tanStackOpener } from './libraries.js';
import { describePage, firstPage, makeTracks, type Track } from './tracks.js';

function loading(getOpener: () => OpenLibrary | Promise<OpenLibrary>): Contender {
  return async (size) => {
    const open = await getOpener();
    const tracks = makeTracks(size);
    let page: readonly Track[] = [];
    return {
      async step() {
        ({ page } = await open(tracks));
      },
      result: () => describePage(page),
    };
  };
}

/** From an array of rows to an observed first page. */
export const viewLoad: Workload = {
  contenders: {
    [OURS]: loading(() => openSequenced),
    'TanStack DB, BTreeIndex': loading(() => tanStackOpener('BTreeIndex')),
    'TanStack DB, BasicIndex': loading(() => tanStackOpener('BasicIndex')),
  },
  expected: (size) => describePage(firstPage(makeTracks(size))),
};
