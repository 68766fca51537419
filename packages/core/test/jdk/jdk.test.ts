import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import * as core from '../../src/index.js';
import { shadow, useTinyNodes } from '../support/tools.js';

useTinyNodes();

// The fixture is the output of `java Record.java 431 8 50` on JDK 25. With JDK_SEED set, a JDK 21+ records afresh.
const { JDK_SEED, JAVA_HOME } = process.env;
const java = JAVA_HOME ? join(JAVA_HOME, 'bin/java') : 'java';
const recording = JDK_SEED
  ? execFileSync(java, [join(import.meta.dirname, 'Record.java'), JDK_SEED, '100', '60'], { maxBuffer: 2 ** 28 })
  : readFileSync(join(import.meta.dirname, 'fixtures/scenarios.jsonl'));
const scenarios = String(recording)
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const COMPARISONS = [
  ...['ArrayList', 'TreeList', 'DoubleArrayList', 'IntArrayList'].map((name) => [name, 'ArrayList']),
  ...['LinkedList', 'ArrayDeque', 'LinkedHashSet', 'TreeSet', 'LinkedHashMap', 'TreeMap'].map((name) => [name, name]),
  ['BlockingDeque', 'ArrayDeque'],
  ['LinkedHashMap', 'AccessOrderMap'],
];

function attempt(run) {
  try {
    return { result: run() ?? null };
  } catch (error) {
    return { error: error.name };
  }
}

function invoke(target, name, args) {
  if (name === 'size') return target.size;
  if (name !== 'listIterator') return target[name](...args);
  const [start, moves, value] = args;
  const cursor = target.listIterator(start);
  return moves.map((move) => {
    const { result, error } = attempt(() => cursor[move](value));
    return error ?? result;
  });
}

function checkStep(root, step) {
  let view = root;
  const { result, error } = attempt(() => {
    for (const [name, args] of step.calls.slice(0, -1)) view = view[name](...args);
    return invoke(view, ...step.calls.at(-1));
  });
  const actual = { calls: step.calls, result, error, view: error ? undefined : [...view], root: [...root] };
  assert.deepEqual(actual, { result, error: undefined, view: undefined, ...step });
}

test.each(COMPARISONS)("%s agrees with the JDK's %s, unobserved and observed", (name, kind) => {
  const own = scenarios.filter((scenario) => scenario.kind === kind);
  assert.ok(own.length > 0);
  for (const { initial, steps } of own) {
    for (const observed of [false, true]) {
      const root = new core[name](initial, { accessOrder: kind === 'AccessOrderMap' });
      const followers = observed ? [shadow(root), shadow(root.reversed())] : [];
      for (const step of steps) {
        checkStep(root, step);
        if (observed)
          assert.deepEqual(
            followers.map(({ items }) => items),
            [step.root, step.root.toReversed()],
          );
      }
    }
  }
});
