import type { Tracker } from '../merging/tracker.js';
import type { Codec } from '../storage/codec.js';
import { run } from '../storage/job.js';
import type { PersistError } from '../storage/persist-error.js';
import { isCopyOptional } from '../storage/session.js';
import { chunksOf, lengthOf, sizeOf } from './entries.js';
import type { Head } from './layout.js';
import type { Outbox } from './outbox.js';
import type { Part } from './parts.js';
import type { Recovery } from './recovery.js';
import type { Plan } from './writing.js';

/** What the next save of a key must see to, besides this tab's edits. */
export interface Backlog {
  /** Whether to save even without an edit. */
  readonly isDue: boolean;
  /** Whether the last save failed. */
  readonly hasFailed: boolean;
  /** What the copy has from journals, and the database lacks. */
  readonly recovered?: Omit<Recovery, 'items'> | undefined;
  /** This writer's journal parts that another writer's save came before. */
  readonly overtaken: readonly Part[];
  /** Why the stored items need a backup before they are replaced. */
  readonly loss?: PersistError | undefined;
}

export const NO_BACKLOG: Backlog = { isDue: false, hasFailed: false, overtaken: [] };

/** A save that is ready, but for the trial load of its items. */
export interface Draft {
  readonly plan: Plan;
  /** Whether the plan has a backup that it can do without. */
  readonly optionalCopy: boolean;
  trialLoad(): Promise<PersistError | undefined>;
  confirm(head: Head): Promise<void>;
  fail(): void;
}

/** Moves the unsent edits into the outbox, and plans the save of all that is there. Throws if an item cannot be stored. */
export function draftOf(
  codec: Codec,
  tracker: Tracker,
  outbox: Outbox,
  {
    isAligned,
    backlog,
    ...start
  }: Pick<Plan, 'stamp' | 'cleared' | 'isMove'> & { isAligned: boolean; backlog: Backlog },
): Omit<Draft, 'confirm' | 'fail'> {
  const { recovered, loss, hasFailed } = backlog;
  const steps = outbox.refill();
  const entries = [...(recovered?.entries ?? []), ...steps.map(({ entry }) => entry)];
  const contents = !isAligned || (hasFailed && entries.length > 1) ? tracker.contents() : undefined;
  const snapshot = contents && [...chunksOf(codec.encode(contents))];
  // Journaled steps cannot cancel out, so without a snapshot a large item that came and went could fill the quota for good.
  const prefersLog = isAligned && lengthOf(snapshot ?? []) > entries.reduce((sum, entry) => sum + sizeOf(entry), 0);
  const own = steps.slice(-1).map(({ number }) => [outbox.writer, number] as const);
  const others = recovered?.receipts.filter(([writer]) => writer !== own[0]?.[0]) ?? [];
  return {
    plan: {
      key: codec.key,
      header: codec.header,
      ...start,
      entries,
      chunks: prefersLog ? undefined : snapshot,
      count: tracker.size,
      growth: steps.reduce((sum, { growth }) => sum + growth, 0),
      receipts: [...own, ...others],
      copy: loss && (loss.code === 'evicted' ? 'evicted' : 'backup'),
      rejects: recovered?.rejects.map(({ text }) => text as string) ?? [],
    },
    optionalCopy: loss !== undefined && isCopyOptional(loss),
    trialLoad: async () => {
      const warning = await outbox.trialLoad(steps);
      if (!contents || isAligned || !codec.hasShape) return warning;
      return run(codec.trialLoad(contents, codec.encode(contents), [...contents.keys()]));
    },
  };
}
