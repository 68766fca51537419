import { expect, it } from 'vitest';
import { beside } from '../src/rows.js';
import { measureAll } from '../src/schedule.js';

const FIGURES = { Sequenced: 1, 'TanStack DB': 10, MobX: 20, 'Array in a signal': 1000 };

/** On a clock of its own, by which each process takes a second. Gives the number of processes of each contender. */
function schedule({ limitMs = Infinity, failing = '' }) {
  let time = 0;
  const { samples, failures } = measureAll({
    rows: [beside('edit', '', 'viewEdit', 10)],
    includes: () => true,
    runs: 3,
    limitMs,
    now: () => time,
    measure({ contender }, timeoutMs, run) {
      time += Math.min(1000, timeoutMs);
      if (contender === failing && run === 2) throw new Error('Wrong result');
      return timeoutMs < 1000 ? undefined : FIGURES[contender];
    },
  });
  const counts = Object.keys(FIGURES).map((name) => samples[`viewEdit / ${name} / 10`]?.length ?? 0);
  return { counts, failures, time };
}

it('repeats ours and the rivals that may be the strongest', () => {
  expect(schedule({})).toEqual({ counts: [3, 3, 3, 1], failures: [], time: 10_000 });
});

it('stops at the time limit, with a first process for all before any second', () => {
  expect(schedule({ limitMs: 5500 })).toEqual({ counts: [2, 1, 1, 1], failures: [], time: 5500 });
});

it('names the cases that the time did not reach', () => {
  expect(schedule({ limitMs: 3000 }).failures).toEqual([expect.stringMatching(/Array in a signal.*time ran out/)]);
});

it('gives no figure for a case that was once wrong, and goes on with the others', () => {
  const { counts, failures } = schedule({ failing: 'MobX' });
  expect(counts).toEqual([3, 3, 0, 1]);
  expect(failures).toEqual(['viewEdit / MobX / 10: Wrong result']);
});
