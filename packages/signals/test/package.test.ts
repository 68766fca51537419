import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { fromSignal } from '../src/index.js';

const USE = `
  const list = new core.ArrayList();
  preact.effect(() => console.log(adapter.tracked(list).size));
  list.add('a');
  console.log(adapter.fromSignal(preact.signal(['b'])).at(0));
  import('@sequenced/core').then(({ batch }) => console.log(batch === core.batch));
`;
const NAMES = { core: '@sequenced/core', adapter: '@sequenced/signals', preact: '@preact/signals-core' };

test.each([
  ['module', (name, id) => `import * as ${name} from '${id}';`],
  ['commonjs', (name, id) => `const ${name} = require('${id}');`],
])("a %s program shares its copy of Preact and Node's one engine with the built package", (type, load) => {
  const input = Object.entries(NAMES).reduce((code, [name, id]) => load(name, id) + code, USE);
  const options = { input, cwd: import.meta.dirname, encoding: 'utf8', env: { NO_COLOR: '1' } };
  expect(execFileSync(process.execPath, [`--input-type=${type}`], options)).toBe('0\n1\nb\ntrue\n');
});

test('a signal from a second copy of Preact gets an error that says so', () => {
  const { signal } = createRequire(import.meta.url)('@preact/signals-core');
  expect(() => fromSignal(signal([]))).toThrow('the signal comes from a second copy of @preact/signals-core');
});
