import { weigh } from '../../meters.js';
import { contendersOn, OURS, type Workload, ZERO } from '../../workload.js';
import type { Load, OpenProjects, OpenTable, Screen, Table } from '../engines/engine.js';
import { bTree, crossfilter, ours, sortedArray, zero } from '../engines/index.js';
import { openFilters, openGroups } from '../engines/sequenced.js';
import { range } from '../numbers.js';
import { describePage } from '../tracks.js';
import { type Edit, Editor } from './editor.js';
import { makeIssues, pageOf, projectCount } from './issues.js';

/** Small tables are weighed many at a time, or the heap's own drift would show. */
const ROWS_WEIGHED = 100_000;

/** Each step opens one more table and edits it. The rows, old and new, are made and held outside. */
function weighing<Able extends keyof Table>(
  tables: Record<string, Load<OpenTable<Able>>>,
  script: (editor: Editor) => Edit[],
  apply: (table: Pick<Table, Able>, edits: Edit[]) => void,
): Workload {
  return {
    contenders: contendersOn(tables, (load) => async (size) => {
      const open = await load();
      const issues = makeIssues(size);
      const edits = script(new Editor(size));
      const kept: Screen[] = [];
      return {
        async step() {
          const table = await open(issues, 'rank');
          apply(table, edits);
          kept.push(table);
        },
        result: () => kept.map(({ page }) => describePage(page)),
      };
    }),
    expected(size, steps) {
      const editor = new Editor(size);
      script(editor);
      return Array(steps).fill(describePage(pageOf(editor.issues)));
    },
    operations: (size) => size,
    weighs: true,
    meter(run) {
      const count = Math.ceil(ROWS_WEIGHED / run.size);
      return weigh(run, count, count);
    },
  };
}

/** The bytes a row that a table takes beyond the rows, once its first page is shown. */
export const loadedMemory: Workload = weighing<'page'>(
  { ...ours, ...zero, ...crossfilter, ...bTree, ...sortedArray },
  () => [],
  () => {},
);

/** The same after every row has been replaced, one at a time. */
export const editedMemory: Workload = weighing<'replace'>(
  { ...ours, ...zero, ...bTree },
  (editor) => editor.editMany(editor.issues.length),
  (table, edits) => {
    for (const edit of edits) table.replace(edit);
  },
);

const projectsFor = (size: number): string[] => range(projectCount(size)).map((project) => `p${project}`);

const PROJECT_VIEWS: Record<string, Load<OpenProjects>> = {
  [OURS]: () => openFilters,
  [`${OURS}, grouped`]: () => openGroups,
  [ZERO]: async () => (await import('../engines/zero.js')).openProjects,
};

/** The bytes, beyond the rows, of a collection with one observed view for every ten rows. */
export const manyViews: Workload = {
  contenders: contendersOn(PROJECT_VIEWS, (load) => async (size) => {
    const open = await load();
    const issues = makeIssues(size);
    let screens: Screen[] = [];
    return {
      step(step) {
        if (step === 0) screens = open(issues, projectsFor(size));
      },
      result: () => screens.map(({ page }) => describePage(page)),
    };
  }),
  expected(size) {
    const issues = makeIssues(size);
    return projectsFor(size).map((project) => describePage(issues.filter((issue) => issue.project === project)));
  },
  weighs: true,
};
