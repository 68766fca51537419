import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { createChecker } from '../src/check';
import { examplesIn } from '../src/examples';

test('hidden code and continued blocks join their example, each on its own line of the page', () => {
  const page = [
    '<!-- setup\na\n-->\n~~~ts\nb\n~~~\n<!-- check\nc\n-->',
    '<!-- a remark -->\n<!-- setup\nd\n-->\n~~~tsx continue\ne\n~~~',
    '~~~ts\nf\n~~~',
  ].join('\n');
  const linesOf = (kept) => page.replace(/^.*$/gm, (line) => (kept.test(line) ? line : '')).trimEnd();
  expect(examplesIn('page.md', page)).toEqual([
    { name: 'page.md:4', page: 'page.md', language: 'tsx', code: linesOf(/^[a-e]$/) },
    { name: 'page.md:17', page: 'page.md', language: 'ts', code: linesOf(/^f$/) },
  ]);
});

test.each([
  ['<!-- check\na\n-->', 'page.md:1: this "check" follows no example'],
  ['~~~ts continue\na\n~~~', 'page.md:1: this "continue" follows no example'],
  ['<!-- setup\na\n-->', 'page.md:1: no example follows this "setup"'],
])('refuses %j, which would never run', (page, message) => {
  expect(() => examplesIn('page.md', page)).toThrow(message);
});

test("the README's example runs with a stand-in, and a false claim in its hidden code fails", async () => {
  const [, page] = /````md\n(.*)````/s.exec(readFileSync(new URL('../README.md', import.meta.url), 'utf8'));
  const examples = examplesIn('page.md', page.replace("'1 left'", "'0 left'"));
  const checker = await createChecker(examples);
  onTestFinished(checker.dispose);
  expect(await checker.problemsOf(examples[0])).toEqual(["page.md:15: expected '0 left', but got '1 left'"]);
});
