import { sliced, sorted } from '@sequenced/core';
import { contendersOn, OURS, type Workload } from '../../workload.js';
import { mapOf, observe } from '../engines/sequenced.js';
import { describePage } from '../tracks.js';
import { BY, type Issue, makeIssues, VIEW_WARM_UP_MS } from './issues.js';

const SHOWN = 1000;

/** Sorts a loaded map, and observes a long first page. */
export const longPage: Workload = {
  contenders: contendersOn({ [OURS]: SHOWN + 1, 'A page of 1,000': SHOWN }, (length) => (size) => {
    const values = mapOf(makeIssues(size)).sequencedValues();
    let page: readonly Issue[] = [];
    return {
      step() {
        const screen = observe(sliced(sorted(values, BY.rank), 0, length));
        screen.stop();
        page = screen.page;
      },
      result: () => describePage(page.slice(0, SHOWN)),
    };
  }),
  expected: (size) => describePage(makeIssues(size).sort(BY.rank).slice(0, SHOWN)),
  warmUpMs: VIEW_WARM_UP_MS,
};
