import { expect, it } from 'vitest';
import { BUDGETS } from '../src/budgets.js';
import { PACKAGES } from '../src/packages.js';
import { describeModules, measureSize, titleOf } from '../src/sizes.js';

it('measures every package', () => {
  expect(new Set(BUDGETS.map(({ id }) => id))).toEqual(new Set(PACKAGES.map(({ id }) => id)));
});

for (const budget of BUDGETS.filter(({ limit }) => limit !== undefined)) {
  const { limit, missedAt } = budget;
  const claim = missedAt
    ? `MISSES its limit of ${limit} bytes, and stays within ${missedAt}`
    : `is at most ${limit} bytes`;
  it(`${titleOf(budget)} ${claim}, minified and gzipped`, async () => {
    const size = await measureSize(budget);
    expect(size.gzipped, `Minified modules:\n${describeModules(size)}\n`).toBeLessThanOrEqual(missedAt ?? limit);
    if (missedAt) expect(size.gzipped, 'The limit is met, so remove missedAt').toBeGreaterThan(limit);
  });
}
