import { strictEqual } from 'node:assert';
import { weigh } from '../../meters.js';
import { contendersOn, OURS, type Workload } from '../../workload.js';
import { mapOf } from '../engines/sequenced.js';
import { Editor } from '../issues/editor.js';
import { type Issue, pageOf, VIEW_WARM_UP_MS } from '../issues/issues.js';
import { describePage } from '../tracks.js';
import { countTitled, observeOpen, PENDING, receive, STEPS, startSession } from './session.js';

const SESSIONS = { [OURS]: startSession, 'No history, nothing pending': undefined };

/** A server replaces random rows, those that the user has edited among them. */
function receiving(observed: boolean, editsPerStep: (size: number) => number): Workload {
  return {
    contenders: contendersOn(SESSIONS, (start) => (size) => {
      const server = new Editor(size);
      const byId = mapOf(server.issues);
      const screen = observed ? observeOpen(byId) : undefined;
      const history = start?.(byId, server.issues);
      const count = editsPerStep(size);
      return {
        step() {
          for (let edit = 0; edit < count; edit++) receive(byId, server.edit().next);
        },
        result() {
          if (history) {
            strictEqual(history.past.size, STEPS + PENDING);
            strictEqual(countTitled(byId.values(), 'Pending'), PENDING);
          }
          return describePage(screen?.page ?? server.issues.map(({ id }) => byId.get(id) as Issue));
        },
      };
    }),
    expected(size, steps) {
      const server = new Editor(size);
      for (let edit = steps * editsPerStep(size); edit > 0; edit--) server.edit();
      return describePage(observed ? pageOf(server.issues) : server.issues);
    },
    warmUpMs: VIEW_WARM_UP_MS,
  };
}

/** One external edit under an observed filter, sort and first page. */
export const externalEdit: Workload = receiving(true, () => 1);

/** The same on a map that nothing observes. */
export const bareExternalEdit: Workload = receiving(false, () => 1);

/**
 * The bytes that ten external edits a row leave behind. The first rows are held outside, so the heap grows until each
 * has been replaced: ten edits a row come first.
 */
export const externalGrowth: Workload = {
  ...receiving(true, (size) => size),
  weighs: true,
  meter: async (run) => 10 * (await weigh(run, 10, 10)),
};
