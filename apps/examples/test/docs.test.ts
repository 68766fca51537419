import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { createChecker } from '../src/check';
import { examplesOfRepository } from '../src/examples';

const examples = examplesOfRepository(fileURLToPath(new URL('../../..', import.meta.url)));
const checker = await createChecker(examples);
afterAll(checker.dispose);

test('finds examples in all three kinds of page', () => {
  const pages = examples.map(({ page }) => page);
  expect(pages).toEqual(expect.arrayContaining(['README.md', 'packages/react/README.md', 'docs/frameworks.md']));
});

for (const example of examples) {
  test.concurrent(example.name, async ({ expect }) => {
    expect(await checker.problemsOf(example)).toEqual([]);
  });
}
