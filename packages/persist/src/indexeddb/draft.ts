import { run } from '../storage/job.js';
import type { PersistError } from '../storage/persist-error.js';
import { isCopyOptional } from '../storage/session.js';
import { chunksOf, lengthOf, sizeOf } from './entries.js';
import type { Head, Stamp } from './layout.js';
import type { StoredKey } from './stored-key.js';
import type { Plan } from './writing.js';

/** A save that is ready but for its trial. */
export interface Draft {
  readonly plan: Plan;
  /** Whether the plan has a copy that it can do without. */
  readonly optionalCopy: boolean;
  rehearse(): Promise<PersistError | undefined>;
  confirm(head: Head): Promise<void>;
}

/** Takes the unsent edits for a save. It throws if one cannot be stored. */
export function draftOf(key: StoredKey): Draft {
  const { tracker, codec } = key;
  const [outbox, recovered, era] = [key.outbox, key.recovered, key.era];
  outbox.putBack();
  outbox.fill(false);
  const { steps } = outbox;
  const entries = [...(recovered?.entries ?? []), ...steps.map(({ entry }) => entry)];
  let chunks =
    !key.isInStep || (key.hasFailed && entries.length > 1)
      ? [...chunksOf(codec.encode(tracker.contents()))]
      : undefined;
  // Sealed steps cannot cancel out, so a large item that came and went could fill the quota for good.
  if (key.isInStep && chunks && lengthOf(chunks) > entries.reduce((sum, entry) => sum + sizeOf(entry), 0))
    chunks = undefined;
  const own = steps.slice(-1).map(({ number }) => [outbox.writer, number] as const);
  const others = recovered?.receipts.filter(([writer]) => writer !== own[0]?.[0]) ?? [];
  const loss = key.loss;
  const plan: Plan = {
    key: codec.key,
    header: codec.header,
    stamp: key.stamp as Stamp,
    entries,
    chunks,
    count: tracker.size,
    growth: steps.reduce((sum, { growth }) => sum + growth, 0),
    receipts: [...own, ...others],
    copy: loss && (loss.code === 'evicted' ? 'evicted' : 'backup'),
    rejects: recovered?.rejects.map(({ text }) => text as string) ?? [],
  };
  const whole = chunks && !key.isInStep && codec.hasShape ? tracker.contents() : undefined;
  return {
    plan,
    optionalCopy: loss !== undefined && isCopyOptional(loss),
    rehearse: async () => {
      const warning = await outbox.rehearse(steps);
      return whole ? run(codec.rehearse(whole, codec.encode(whole), [...whole.keys()])) : warning;
    },
    confirm: async (head) => {
      if (era !== key.era) return;
      outbox.steps = outbox.steps.slice(steps.length);
      key.settleOn(head);
      await key.former?.vacate();
    },
  };
}
