// A listener on the whole sorted view, which must then work out every record.
import { filtered, type Sequence, sorted } from '@sequenced/core';
import { OURS, type Trial, type Workload } from '../../workload.js';
import { mapOf } from '../engines/sequenced.js';
import { describePage } from '../tracks.js';
import { Editor } from './editor.js';
import { BY, type Issue, isOpen, makeIssues, matching, VIEW_WARM_UP_MS } from './issues.js';
import { keyAt } from './pages.js';
import { QUERIES } from './search.js';

/** The result is the whole view, the size that its records add up to, and whether any came. */
function listening(view: Sequence<Issue>, step: Trial['step']): Trial {
  let size = view.size;
  let heard = false;
  view.subscribe(({ changes }) => {
    heard = true;
    for (const change of changes) {
      if (change.type === 'insert') size += change.items.length;
      if (change.type === 'remove') size -= change.items.length;
    }
  });
  return { step, result: () => ({ heard, size, rows: describePage(view.toArray()) }) };
}

const outcome = (issues: Issue[]) => ({ heard: true, size: issues.length, rows: describePage(issues) });

export const wholeViewEdit: Workload = {
  contenders: {
    [OURS](size) {
      const editor = new Editor(size);
      const byId = mapOf(editor.issues);
      // The first edit is to an open row, so that even a run of one step has something to hear.
      const firstOpen = editor.issues.findIndex(isOpen);
      return listening(sorted(filtered(byId.sequencedValues(), isOpen), BY.rank), (step) => {
        const { next } = editor.edit(step ? undefined : firstOpen);
        byId.set(next.id, next);
      });
    },
  },
  expected(size, steps) {
    const editor = new Editor(size);
    editor.edit(editor.issues.findIndex(isOpen));
    for (let step = 1; step < steps; step++) editor.edit();
    return outcome(editor.issues.filter(isOpen).sort(BY.rank));
  },
  warmUpMs: VIEW_WARM_UP_MS,
};

export const wholeViewKeystroke: Workload = {
  contenders: {
    [OURS](size) {
      const found = filtered(mapOf(makeIssues(size)).sequencedValues(), matching(''));
      return listening(sorted(found, BY.rank), () => {
        for (const query of QUERIES) found.setPredicate(matching(query));
      });
    },
  },
  expected: (size) => outcome(makeIssues(size).sort(BY.rank)),
  operations: () => QUERIES.length,
  warmUpMs: VIEW_WARM_UP_MS,
};

export const wholeViewOrder: Workload = {
  contenders: {
    [OURS](size) {
      const ordered = sorted(filtered(mapOf(makeIssues(size)).sequencedValues(), isOpen), BY.rank);
      return listening(ordered, (step) => ordered.setComparator(BY[keyAt(step)]));
    },
  },
  expected: (size, steps) =>
    outcome(
      makeIssues(size)
        .filter(isOpen)
        .sort(BY[keyAt(steps - 1)]),
    ),
  warmUpMs: VIEW_WARM_UP_MS,
};
