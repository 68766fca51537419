// Run after `tsc`. An app's minifier cannot know which properties are internal, so this gives those short names.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { build } from 'esbuild';

const files = readdirSync('dist', { recursive: true }).map((path) => path.replaceAll(sep, '/'));
const codeOf = (path) =>
  readFileSync(join('dist', path), 'utf8').replace(/\/\* @__KEY__ \*\/ '\w+'|\/\*[\s\S]*?\*\/|\/\/ .*/g, '');
const wordsIn = (text) => text.match(/[A-Za-z_]\w*/g) ?? [];

const exported = codeOf('index.d.ts').match(/(?<='\.\/)[^']+(?=\.js')/g);
const isPublic = (path) =>
  /^(contracts|collections\/base|internal)\//.test(path) || exported.includes(path.replace('.d.ts', ''));
const modules = files.filter((path) => path.endsWith('.js'));

// `assign` takes a field's name as a string, which this mark has esbuild shorten together with the field.
for (const path of modules.map((module) => join('dist', module))) {
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(\bassign\([^,()]+, )('\w+')/g, '$1/* @__KEY__ */ $2'));
}

const builtIns = [
  ...[Object, Function, Array, Map, Set, WeakMap, WeakRef, FinalizationRegistry, Promise, RegExp, Date, Math],
  ...[Number, String, Symbol, Reflect, JSON, Error, AbortController, ArrayBuffer, Object.getPrototypeOf(Int32Array)],
];

/** The members and options in declarations: names after `{` or `;` that are not private. */
const membersIn = (text) => text.match(/(?<=[{;]\s*((readonly|static|abstract|get) )*)\w+(?=\??[:(<])/g) ?? [];

/** Names that something outside core may use. */
const kept = new Set([
  ...files.filter((path) => path.endsWith('.d.ts') && isPublic(path)).flatMap((path) => membersIn(codeOf(path))),
  // What a string names may be read or written under that name.
  ...modules.flatMap((path) => codeOf(path).match(/(?<=')\w+(?=')/g) ?? []),
  ...builtIns.flatMap((one) => [one, one.prototype ?? {}].flatMap(Object.getOwnPropertyNames)).flatMap(wordsIn),
  // The protocols of iterators, property descriptors and a browser's console.
  ...['done', 'enumerable', 'writable', 'depth', 'devtoolsFormatters', 'header', 'hasBody', 'body', 'object'],
]);

// Members of core's own that only share their names with a built-in or a string.
for (const name of ['source', 'link', 'anchor', 'seal', 'count', 'offset', 'range', 'edits']) kept.delete(name);

/** The members and parameter properties of core's own classes and interfaces. */
const declared = readdirSync('src', { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .flatMap(
    (path) =>
      readFileSync(join('src', path), 'utf8').match(
        /(?<=^ {2}([a-z]+ )*|(private|readonly|public) )\w+(?=[?!]?[:(<]| =)/gm,
      ) ?? [],
  );

const mangleProps = new RegExp(`^(${[...new Set(declared)].filter((name) => !kept.has(name)).join('|')})$`);

// Only a bundle tells esbuild which names are the most used, and so get the shortest. The commonest imports go first.
let mangleCache = {};
for (const imports of ['{ LinkedHashMap, filtered, sorted, sliced, batch, createHistory }', '*']) {
  const stdin = { contents: `export ${imports} from './dist/index.js';`, resolveDir: '.' };
  ({ mangleCache } = await build({ stdin, bundle: true, minify: true, write: false, mangleProps, mangleCache }));
}

await build({
  entryPoints: modules.map((path) => join('dist', path)),
  outdir: 'dist',
  allowOverwrite: true,
  mangleProps,
  mangleCache,
});
