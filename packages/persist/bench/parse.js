// Times `parse` beside `JSON.parse`. Usage: node bench/parse.js [megabytes…], after a build.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parse, shape } from '@sequenced/persist';
import { z } from 'zod';

const RUNS = 3;
const track = z.object({ id: z.number(), title: z.string(), seconds: z.number(), tags: z.array(z.string()) });
const trackText = (id) =>
  JSON.stringify({ id, title: `Track number ${id}`, seconds: (id % 997) / 4, tags: ['a', 'b'] });

const DOCUMENTS = {
  array: { open: '[', close: ']', member: trackText },
  object: { open: '{', close: '}', member: (id) => `"k${id}":${trackText(id)}` },
};

const CASES = {
  'array, JSON.parse': ['array', (text) => JSON.parse(text)],
  'array, shape.list()': ['array', (text) => parse(text, shape.list())],
  'array, shape.list(zod)': ['array', (text) => parse(text, shape.list(track))],
  'object, JSON.parse': ['object', (text) => JSON.parse(text)],
  'object, shape.sequencedMap()': ['object', (text) => parse(text, shape.sequencedMap())],
};

/** Built in a buffer, so that making the text does not set the peak of memory. */
function generate({ open, close, member }, size) {
  const bytes = Buffer.alloc(size + 1000);
  let length = bytes.write(open + member(0));
  for (let id = 1; length < size; id++) length += bytes.write(`,${member(id)}`, length);
  length += bytes.write(close, length);
  return bytes.toString('utf8', 0, length);
}

function measure(name, megabytes) {
  const [document, read] = CASES[name];
  const text = generate(DOCUMENTS[document], megabytes * 1e6);
  const times = Array.from({ length: RUNS }, () => {
    globalThis.gc();
    const start = performance.now();
    read(text);
    return performance.now() - start;
  });
  const median = times.sort((a, b) => a - b)[RUNS >> 1];
  return { ms: Math.round(median), 'peak MB': Math.round((process.resourceUsage().maxRSS * 1024) / 1e6) };
}

/** Each case has a process of its own, or it would inherit the heap of the one before. */
function measureApart(name, megabytes) {
  const command = ['--expose-gc', fileURLToPath(import.meta.url), '--case', name, megabytes];
  return { MB: Number(megabytes), case: name, ...JSON.parse(execFileSync(process.execPath, command)) };
}

const args = process.argv.slice(2);
if (args[0] === '--case') console.log(JSON.stringify(measure(args[1], Number(args[2]))));
else {
  console.log(`Node ${process.version}, ${cpus()[0]?.model}; median of ${RUNS} runs, peak memory of the process`);
  const sizes = args.length > 0 ? args : ['10', '100'];
  console.table(sizes.flatMap((megabytes) => Object.keys(CASES).map((name) => measureApart(name, megabytes))));
}
