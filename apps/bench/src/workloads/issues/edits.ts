import { timeCold } from '../../meters.js';
import { scramble } from '../../random.js';
import { contendersOn, type Trial, type Workload } from '../../workload.js';
import type { Load, OpenTable, Table } from '../engines/engine.js';
import { array, bTree, crossfilter, onePass, ours, sortedArray, tanStack, zero } from '../engines/index.js';
import { describePage, PAGE_SIZE } from '../tracks.js';
import { type Edit, Editor } from './editor.js';
import { BY, type Issue, isOpen, overTheWire, pageOf, type SortKey, VIEW_WARM_UP_MS } from './issues.js';

/** `script` gives each step's edits, to the model too. `drive` hands them to a table. */
function editing<Able extends keyof Table, Input>(
  key: SortKey,
  tables: Record<string, Load<OpenTable<Able>>>,
  script: (editor: Editor) => (step: number) => Input,
  drive: (table: Pick<Table, Able>, next: (step: number) => Input, editor: Editor) => Omit<Trial, 'result'>,
): Workload {
  return {
    contenders: contendersOn(tables, (load) => async (size) => {
      const editor = new Editor(size, key);
      const next = script(editor);
      const table = await (await load())(editor.issues.slice(), key);
      return { ...drive(table, next, editor), result: () => describePage(table.page) };
    }),
    expected(size, steps) {
      const editor = new Editor(size, key);
      const next = script(editor);
      for (let step = 0; step < steps; step++) next(step);
      return describePage(pageOf(editor.issues, isOpen, BY[key]));
    },
    warmUpMs: VIEW_WARM_UP_MS,
  };
}

const anyRow = (editor: Editor) => (): Edit => editor.edit();

function rowsOnScreen(editor: Editor): (step: number) => Edit {
  const places = pageOf(editor.issues).map((issue) => editor.issues.indexOf(issue));
  return (step) => editor.edit(places[step % PAGE_SIZE]);
}

function oneByOne(
  key: SortKey,
  library: Record<string, Load<OpenTable<'replace'>>>,
  script = anyRow as typeof rowsOnScreen,
) {
  const tables = { ...ours, ...library, ...bTree, ...sortedArray };
  return editing<'replace', Edit>(key, tables, script, (table, next) => ({
    step: (step) => table.replace(next(step)),
  }));
}

/** Replaces a random row. */
export const issueEdit: Workload = oneByOne('rank', zero);

/** The same where the sort key has five values. */
export const issueEditAmongTies: Workload = oneByOne('status', zero);

/** The same under `Intl.Collator`, which Zero cannot sort by. */
export const issueEditCollated: Workload = oneByOne('title', tanStack);

/** The first edit of a process, to a row of the first page. */
export const firstEdit: Workload = { ...oneByOne('rank', zero, rowsOnScreen), meter: (run) => timeCold(run, 0, 1) };

/** The twenty that follow it, before V8 has optimised anything. */
export const coldEdit: Workload = { ...firstEdit, meter: (run) => timeCold(run, 1, 20) };

/** Replaces 1,000 different rows at once. */
export const issueBatch: Workload = editing<'replaceAll', Edit[]>(
  'rank',
  { ...ours, ...zero, ...crossfilter, ...bTree, ...array, ...onePass },
  (editor) => () => editor.editMany(1000),
  (table, next) => {
    let edits: Edit[] = [];
    return {
      prepare(step) {
        edits = next(step);
      },
      step: () => table.replaceAll(edits),
    };
  },
);

function refetching(
  tables: Record<string, Load<OpenTable<'refetch'>>>,
  arrange: (reply: Issue[], step: number) => Issue[],
): Workload {
  return editing<'refetch', Edit[]>(
    'rank',
    tables,
    (editor) => () => editor.editMany(editor.issues.length / 100),
    (table, next, editor) => {
      let reply: Issue[] = [];
      return {
        prepare(step) {
          next(step);
          reply = overTheWire(arrange(editor.issues, step));
        },
        step: () => table.refetch(reply),
      };
    },
  );
}

/** Takes a reply in which every object is new and 1% of the rows differ. Parsing it is not timed. */
export const refetch: Workload = refetching({ ...ours, ...zero, ...bTree, ...array, ...onePass }, (reply) => reply);

/** The same in another order each time, which only the map takes on. */
export const shuffledRefetch: Workload = refetching({ ...ours, ...zero }, (reply, step) =>
  reply
    .map((issue, at) => ({ issue, place: scramble(step * reply.length + at) }))
    .sort((a, b) => a.place - b.place)
    .map(({ issue }) => issue),
);
