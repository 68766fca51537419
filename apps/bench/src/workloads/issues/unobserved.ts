// One edit and then a read, of views that nobody observes in between. Each stands beside the same views, observed.
import { filtered, keyed, type Sequence, sliced, sorted } from '@sequenced/core';
import { contendersOn, OURS, type Workload } from '../../workload.js';
import { mapOf, observe } from '../engines/sequenced.js';
import { describePage, PAGE_SIZE } from '../tracks.js';
import { Editor } from './editor.js';
import { BY, type Issue, isOpen, VIEW_WARM_UP_MS } from './issues.js';

/** A view, and how it is read after the edit of a row. */
interface Reading {
  view: Sequence<unknown>;
  read(edited: Issue): readonly Issue[];
}

function afterEachEdit(
  open: (issues: Sequence<Issue>) => Reading,
  expected: (issues: Issue[], edited: Issue) => Issue[],
): Workload {
  return {
    contenders: contendersOn({ [OURS]: false, 'The same, observed': true }, (isObserved) => (size) => {
      const editor = new Editor(size);
      const byId = mapOf(editor.issues);
      const { view, read } = open(byId.sequencedValues());
      if (isObserved) view.subscribe(() => {});
      let rows: readonly Issue[] = [];
      return {
        step() {
          const { next } = editor.edit();
          byId.set(next.id, next);
          rows = read(next);
        },
        result: () => describePage(rows),
      };
    }),
    expected(size, steps) {
      const editor = new Editor(size);
      for (let step = 1; step < steps; step++) editor.edit();
      return describePage(expected(editor.issues, editor.edit().next));
    },
    warmUpMs: VIEW_WARM_UP_MS,
  };
}

const pageOf = (issues: Sequence<Issue>) => sliced(sorted(filtered(issues, isOpen), BY.rank), 0, PAGE_SIZE);
const firstPage = (issues: Issue[]): Issue[] => issues.filter(isOpen).sort(BY.rank).slice(0, PAGE_SIZE);

export const unobservedIndex: Workload = afterEachEdit(
  (issues) => {
    const view = keyed(issues, ({ id }) => id);
    return { view, read: ({ id }) => [view.get(id) as Issue] };
  },
  (_, edited) => [edited],
);

export const unobservedPage: Workload = afterEachEdit((issues) => {
  const view = pageOf(issues);
  return { view, read: () => view.toArray() };
}, firstPage);

/** The page is mounted after each edit, read, and unmounted. */
export const remountedPage: Workload = afterEachEdit((issues) => {
  const view = pageOf(issues);
  return {
    view,
    read() {
      const screen = observe(view);
      screen.stop();
      return screen.page;
    },
  };
}, firstPage);
