import { afterAll, expect, test } from 'vitest';
import { createChecker } from '../src/check';
import { examplesIn } from '../src/examples';

const CORE = "import { ArrayList } from '@sequenced/core';";

// What the example shows, its language, its code, and the one problem to report, if any. The code starts on line 2.
const cases = [
  [
    'true claims',
    'ts',
    "[1, { a: NaN }]; // => [1, { a: NaN }]\n({ b: 2 }) // => { b: 2 }\n'// => 0';\n// => '// => 0'",
  ],
  ['an awaited claim and one in a callback', 'ts', 'await 1; // => 1\nsetTimeout(() => {\n2; // => 2\n});'],
  ['equal collections', 'ts', `${CORE}\nnew ArrayList([1]); // => new ArrayList([1])`],
  ['bare Node', 'ts', "'docu' + 'ment' in globalThis; // => false"],
  ['localStorage', 'ts', "localStorage.getItem('k'); // => null\nlocalStorage.setItem('k', 'v');"],
  ['its own localStorage', 'ts', "localStorage.getItem('k'); // => null\nlocalStorage.setItem('k', 'v');"],
  ['IndexedDB', 'ts', "import { get, set } from 'idb-keyval';\nawait set('k', 1);\nawait get('k'); // => 1"],
  [
    'a component inside another',
    'tsx',
    'const A = (p: { n: 1 }) => (<i>{p.n}</i>);\nexport const B = () => <A n={1} />;',
  ],
  ['a false claim', 'ts', '\n[1, 2]; // => [2, 1]', 'page.md:3: expected [ 2, 1 ], but got [ 1, 2 ]'],
  ['a loosely true claim', 'ts', "1; // => '1'", "expected '1', but got 1"],
  [
    'unequal collections',
    'ts',
    `${CORE}\n[new ArrayList([1])]; // => [new ArrayList([2])]`,
    'got [ ArrayList(1) [ 1 ] ]',
  ],
  ['a false claim in a try', 'ts', 'try {\n1; // => 2\n} catch {}', 'expected 2, but got 1'],
  ['a claim that never runs', 'ts', '() => {\n1; // => 1\n};', 'page.md:3: this "// =>" is never reached'],
  ['a claim on a declaration', 'ts', 'const a = 1; // => 1', 'does not follow an expression statement'],
  ['a claim in prose', 'ts', '1; // => the first one', 'Expected ")"'],
  ['a syntax error', 'ts', 'const = 1;', 'Unexpected token (2:6)'],
  ['a type error', 'ts', `${CORE}\nnew ArrayList([1]).add('a');`, 'page.md(3,24): error TS2345'],
  ['an error only in strict mode', 'ts', 'const f = (x) => x;', 'TS7006'],
  ['a name from another example', 'ts', 'type T = typeof f;', "Cannot find name 'f'"],
  ['a throw', 'ts', `${CORE}\nnew ArrayList().getFirst();`, 'NoSuchElementError'],
  ['a late rejection', 'ts', "setTimeout(() => Promise.reject(new Error('late')));", 'Error: late'],
  ['an await that never ends', 'ts', 'await new Promise(() => {});', 'exit code 13'],
  ['a component that throws', 'tsx', "function App(): null {\nthrow new Error('in render');\n}", 'in render'],
  ['a warning from React', 'tsx', 'const App = () => <ul>{[1].map((n) => <li>{n}</li>)}</ul>;', 'unique "key"'],
  [
    'a component that nothing renders',
    'tsx',
    'const Row = (p: { n: 1 }) => p.n;',
    'Row takes props and is never rendered',
  ],
].map(([title, language, code, problem], index) => {
  const [example] = examplesIn('page.md', `\`\`\`${language}\n${code}\n\`\`\``);
  return { title, problem, example: { ...example, name: `case-${index}` } };
});

const checker = await createChecker(cases.map(({ example }) => example));
afterAll(checker.dispose);

for (const { title, problem, example } of cases) {
  test.concurrent(`${problem ? 'reports' : 'accepts'} ${title}`, async ({ expect }) => {
    expect(await checker.problemsOf(example)).toEqual(problem ? [expect.stringContaining(problem)] : []);
  });
}

test('takes TypeScript blocks at any depth, and skips fragments and other languages', () => {
  const page = ['```ts\na\n```', '```ts fragment\nb\n```', '```sh\nc\n```', '- item\n\n  ```tsx\n  d\n  ```'].join(
    '\n',
  );
  const found = examplesIn('page.md', page).map(({ name, language, code }) => [name, language, code.trim()]);
  expect(found).toEqual([
    ['page.md:1', 'ts', 'a'],
    ['page.md:12', 'tsx', 'd'],
  ]);
});
