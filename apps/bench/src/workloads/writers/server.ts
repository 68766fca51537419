import { strictEqual } from 'node:assert';
import { batch } from '@sequenced/core';
import { type ConnectOptions, connect } from '@sequenced/sync';
import { type Contender, OURS, type Workload } from '../../workload.js';
import { mapOf } from '../engines/sequenced.js';
import { Editor } from '../issues/editor.js';
import { type Issue, overTheWire, pageOf, VIEW_WARM_UP_MS } from '../issues/issues.js';
import { describePage, PAGE_SIZE } from '../tracks.js';
import { type Issues, observeOpen, receive } from './session.js';

export const PLAIN = 'A plain external edit';
export const WHILE_WAITING = `${OURS}, 1,000 waiting`;

type Send = ConnectOptions<{ issues: Issues }>['send'];

const NEVER: Send = () => new Promise(() => {});

function open(size: number, send = NEVER) {
  const editor = new Editor(size);
  const issues = mapOf(editor.issues);
  const screen = observeOpen(issues);
  const server = connect({ issues }, { send, timeout: Infinity });
  return { editor, issues, server, result: () => describePage(screen.page) };
}

async function openTanStack(size: number) {
  const { db, observeOpen, synced } = await import('../engines/tanstack.js');
  const editor = new Editor(size);
  const source = synced(editor.issues);
  const screen = await observeOpen(source, 'rank');
  return { db, editor, ...source, result: () => describePage(screen.page) };
}

/** Each step is one edit of a random row. */
function editing(contenders: Record<string, Contender>): Workload {
  return {
    contenders,
    expected(size, steps) {
      const editor = new Editor(size);
      for (let step = 0; step < steps; step++) editor.edit();
      return describePage(pageOf(editor.issues));
    },
    // The path is longer than that of a plain edit, and V8 is slower still to optimise it.
    warmUpMs: 4 * VIEW_WARM_UP_MS,
  };
}

/** An edit, shown at once under an observed filter, sort and first page, and then the server's answer with the row. */
export const answeredEdit: Workload = editing({
  [OURS](size) {
    let answer: Issue;
    const { editor, issues, server, result } = open(size, async () => ({ issues: { rows: [{ ...answer }] } }));
    return {
      step() {
        answer = editor.edit().next;
        return server.mutate(() => issues.set(answer.id, answer));
      },
      result,
    };
  },
  async 'TanStack DB'(size) {
    const { db, editor, collection, write, result } = await openTanStack(size);
    return {
      async step() {
        const { next } = editor.edit();
        // A commit of the sync interface waits for this transaction, so the answer is written but not awaited.
        const transaction = db.createTransaction({ mutationFn: async () => void write({ ...next }) });
        transaction.mutate(() => collection.update(next.id, (draft) => void Object.assign(draft, next)));
        await transaction.isPersisted.promise;
      },
      result,
    };
  },
});

function pushing(waiting: number): Contender {
  return (size) => {
    const { editor, issues, server, result } = open(size);
    for (let at = 0; at < waiting; at++) issues.set(`new ${at}`, { ...editor.issues[0], id: `new ${at}`, open: false });
    return {
      step: () => server.receive({ issues: { rows: [editor.edit().next] } }),
      result() {
        strictEqual(server.outbox.size, waiting);
        return result();
      },
    };
  };
}

/** A push of one row under that window. */
export const push: Workload = editing({
  [OURS]: pushing(0),
  [WHILE_WAITING]: pushing(1000),
  async 'TanStack DB'(size) {
    const { editor, write, result } = await openTanStack(size);
    return { step: () => write(editor.edit().next), result };
  },
  [PLAIN](size) {
    const editor = new Editor(size);
    const issues = mapOf(editor.issues);
    const screen = observeOpen(issues);
    return { step: () => receive(issues, editor.edit().next), result: () => describePage(screen.page) };
  },
});

/** `apply` is given a reply in which one row in a hundred has changed. An edit raises `due`, which is the revision. */
function refetching(count: (size: number) => number, contenders: Record<string, (issues: Issues) => Apply>): Workload {
  const edit = (editor: Editor): void => {
    for (let index = 0; index < count(editor.issues.length); index += 100) editor.edit(index).next.due++;
  };
  const contenderOf =
    (prepare: (issues: Issues) => Apply): Contender =>
    (size) => {
      const editor = new Editor(size);
      const issues = mapOf(editor.issues);
      const screen = observeOpen(issues);
      const apply = prepare(issues);
      let reply: Issue[] = [];
      return {
        prepare() {
          edit(editor);
          reply = overTheWire(editor.issues.slice(0, count(size)));
        },
        step: () => apply(reply),
        result: () => [describePage(screen.page), issues.get(editor.issues[0].id)],
      };
    };
  return {
    contenders: Object.fromEntries(Object.entries(contenders).map(([name, one]) => [name, contenderOf(one)])),
    expected(size, steps) {
      const editor = new Editor(size);
      for (let step = 0; step < steps; step++) edit(editor);
      return [describePage(pageOf(editor.issues)), editor.issues[0]];
    },
  };
}

type Apply = (rows: Issue[]) => void | Promise<void>;

function loading(within: (rows: Issue[]) => boolean | ((row: Issue) => boolean)): (issues: Issues) => Apply {
  return (issues) => {
    const server = connect({ issues: { collection: issues, revision: 'due' } }, { send: NEVER });
    return async (reply) => {
      await server.load(
        () => reply,
        (rows) => ({ issues: { rows, within: within(rows) } }),
      );
    };
  };
}

export const wholeLoad: Workload = refetching((size) => size, {
  [OURS]: loading(() => true),
  '`reconcile` with `keepEqual`': (issues) => (rows) => {
    const entries = rows.map((row): [string, Issue] => [row.id, row]);
    batch(() => issues.reconcile(entries, { keepEqual: true }), { external: true });
  },
});

export const pageLoad: Workload = refetching(() => PAGE_SIZE, { [OURS]: loading(() => false) });

export const pageLoadWithin: Workload = refetching(() => PAGE_SIZE, {
  [OURS]: loading((rows) => {
    const last = rows[rows.length - 1].id;
    return ({ id }) => id <= last;
  }),
});
