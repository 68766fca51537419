import { createHistory, type OptimisticEdit, optimistic } from '@sequenced/core';
import { pick } from '../../random.js';
import { type Contender, contendersOn, OURS, type Workload } from '../../workload.js';
import { mapOf } from '../engines/sequenced.js';
import { Editor } from '../issues/editor.js';
import { type Issue, VIEW_WARM_UP_MS } from '../issues/issues.js';
import { leavePending, PENDING, receive, retitled, STEPS } from './session.js';

/** A store with one listener, in which the user's edits wait to be undone, reverted or confirmed. */
interface Store {
  edit(issue: Issue): void;
  receive(issue: Issue): void;
  /** Deals with the latest edit that waits, and tells whether there was one. */
  settle(): boolean;
  get(id: string): Issue | undefined;
}

type Open = (issues: readonly Issue[]) => Store | Promise<Store>;

function storeOn(issues: readonly Issue[]) {
  const byId = mapOf(issues);
  byId.subscribe(() => {});
  const store = {
    edit: (issue: Issue) => void byId.set(issue.id, issue),
    receive: (issue: Issue) => receive(byId, issue),
    get: (id: string) => byId.get(id),
  };
  return { byId, store };
}

const undoing: Open = (issues) => {
  const { byId, store } = storeOn(issues);
  leavePending(byId, issues);
  const history = createHistory([byId], { limit: STEPS });
  return { ...store, settle: () => history.undo() };
};

function settling(how: 'confirm' | 'revert'): Open {
  return (issues) => {
    const { byId, store } = storeOn(issues);
    createHistory([byId], { limit: STEPS + PENDING });
    for (let step = 0; step < STEPS; step++) store.edit(retitled(issues[step % PENDING], `Step ${step}`));
    const waiting: OptimisticEdit[] = [];
    return {
      ...store,
      edit: (issue) => void waiting.push(optimistic(() => store.edit(issue))),
      settle() {
        const edit = waiting.pop();
        edit?.[how]();
        return edit?.pending === false;
      },
    };
  };
}

/** Whole rows in one `Y.Map`, which is less work for it than a map of fields for each row. */
const undoingInYjs: Open = async (issues) => {
  const Y = await import('yjs');
  const doc = new Y.Doc();
  const byId = doc.getMap<Issue>();
  doc.transact(() => {
    for (const issue of issues) byId.set(issue.id, issue);
  });
  byId.observe(() => {});
  const manager = new Y.UndoManager(byId, { captureTimeout: 0 });
  return {
    edit: (issue) => void byId.set(issue.id, issue),
    receive: (issue) => void doc.transact(() => byId.set(issue.id, issue), 'server'),
    settle: () => manager.undo() !== null,
    get: (id) => byId.get(id),
  };
};

/** Rounds without external edits, so that the code is warm even where few long rounds fit in the time. */
const PRACTICE_EDITS = 20_000;

/** The user edits even rows and the server odd ones: Yjs would not merge two edits of one row. None is a pending row. */
const userRow = (size: number, serial: number): number => PENDING + 2 * (serial % ((size - PENDING) >> 1));
const serverRow = (size: number, serial: number): number => userRow(size, pick(serial, size)) + 1;

/** Before each step the user makes `count` edits, and then come the external ones. The step settles the user's. */
function takingBack(count: number, kept: boolean, stores: Record<string, Open>, between: (size: number) => number) {
  const play = (server: Editor, store: Pick<Store, 'edit' | 'receive'>, round: number): void => {
    const size = server.issues.length;
    for (let serial = round * count; serial < (round + 1) * count; serial++) {
      store.edit(retitled(server.issues[userRow(size, serial)], `Title ${serial}`));
    }
    for (let serial = round * between(size); serial < (round + 1) * between(size); serial++) {
      store.receive(server.edit(serverRow(size, serial)).next);
    }
  };
  const describe = (issues: (Issue | undefined)[]) => issues.slice(PENDING).map((row) => `${row?.rank} ${row?.title}`);
  const contender =
    (open: Open): Contender =>
    async (size) => {
      const server = new Editor(size);
      const store = await open(server.issues);
      for (let serial = 0; serial < Math.min(size, PRACTICE_EDITS); serial++) {
        const issue = server.issues[userRow(size, serial)];
        store.edit(retitled(issue, 'Practice'));
        store.settle();
        if (kept) store.receive(issue);
      }
      let settled = 0;
      return {
        prepare: (round) => play(server, store, round),
        step() {
          for (let edit = 0; edit < count; edit++) if (store.settle()) settled++;
        },
        result: () => ({ settled, rows: describe(server.issues.map(({ id }) => store.get(id))) }),
      };
    };
  const workload: Workload = {
    contenders: contendersOn(stores, contender),
    expected(size, steps) {
      const server = new Editor(size);
      const mine = new Map<string, Issue>();
      const model = { edit: (issue: Issue) => void (kept && mine.set(issue.id, issue)), receive() {} };
      for (let round = 0; round < steps; round++) play(server, model, round);
      return { settled: steps * count, rows: describe(server.issues.map((issue) => mine.get(issue.id) ?? issue)) };
    },
    operations: () => count,
    warmUpMs: VIEW_WARM_UP_MS,
  };
  return workload;
}

const few = (): number => 100;
const oneForEachRow = (size: number): number => size;

export const undo = takingBack(STEPS, false, { [OURS]: undoing, 'Yjs `UndoManager`': undoingInYjs }, few);
export const revert = takingBack(PENDING, false, { [OURS]: settling('revert') }, few);
export const confirm = takingBack(PENDING, true, { [OURS]: settling('confirm') }, few);
export const lateUndo = takingBack(STEPS, false, { [OURS]: undoing }, oneForEachRow);
export const lateRevert = takingBack(PENDING, false, { [OURS]: settling('revert') }, oneForEachRow);
export const lateConfirm = takingBack(PENDING, true, { [OURS]: settling('confirm') }, oneForEachRow);
