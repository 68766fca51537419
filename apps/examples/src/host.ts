// The entry point of the process that runs one instrumented example: node host.js MODULE [browser]

import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { format, inspect, isDeepStrictEqual } from 'node:util';
import { isSequence } from '@sequenced/core';
import type { FunctionComponent } from 'react';

interface Expectations {
  /** The place of every `// =>` comment. */
  claims: string[];
  components: Record<string, FunctionComponent>;
}

const reached = new Set<string>();

// The exit code is set at once, so that an example's own `catch` cannot hide a problem.
function fail(problem: string): void {
  process.stderr.write(`${problem}\n`);
  process.exitCode = 1;
}

/** Collections keep their items in private fields, so deep equality would find any two of a class equal. */
function comparable(value: unknown): unknown {
  if (isSequence(value)) return [value.constructor, value.toArray().map(comparable)];
  if (Array.isArray(value)) return value.map(comparable);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, comparable(field)]));
}

const $host = {
  claim(place: string, actual: unknown, expected: unknown): void {
    reached.add(place);
    if (isDeepStrictEqual(comparable(actual), comparable(expected))) return;
    fail(`${place}: expected ${inspect(expected, { depth: null })}, but got ${inspect(actual, { depth: null })}`);
  },
  rendered: (name: string) => reached.add(name),
};

async function installBrowser(): Promise<void> {
  const { default: installDom } = await import('global-jsdom');
  installDom('<!doctype html><div id="root"></div>');
  const { default: _, ...indexedDb } = await import('fake-indexeddb');
  Object.assign(globalThis, indexedDb);
}

/** Waits until no timer, promise or render is left. */
async function idle(): Promise<void> {
  setImmediate(() => {});
  await once(process, 'beforeExit');
}

async function mount(component: FunctionComponent): Promise<void> {
  const [{ createElement }, { createRoot }] = await Promise.all([import('react'), import('react-dom/client')]);
  createRoot(document.createElement('div')).render(createElement(component));
  await idle();
}

const [path, environment] = process.argv.slice(2);
if (environment === 'browser') await installBrowser();
Object.assign(globalThis, { $host });
// React and jsdom report what goes wrong here, and do not throw it.
console.error = (...parts: unknown[]) => fail(`console.error: ${format(...parts)}`);

const { claims, components }: Expectations = (await import(pathToFileURL(path).href)).$expectations;
await idle();
for (const [name, component] of Object.entries(components)) {
  if (!reached.has(name) && component.length === 0) await mount(component);
}
for (const name of Object.keys(components)) if (!reached.has(name)) fail(`${name} takes props and is never rendered`);
for (const place of claims) if (!reached.has(place)) fail(`${place}: this "// =>" is never reached`);
