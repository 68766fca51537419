import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { bundleBaseline, bundleWorker, bundleZero } from './bundles.js';
import { type Case, caseKey, nameOf } from './case.js';
import { CHART } from './chart.js';
import { type Options, readOptions, usage } from './options.js';
import { measureOnce, summarise } from './processes.js';
import { publish } from './publish.js';
import { describeSetting, renderTable } from './report.js';
import { casesOf, type Row, select, type Table } from './rows.js';
import { measureAll, type Samples } from './schedule.js';
import { TABLES } from './tables.js';
import { ZERO } from './workload.js';

const SAMPLES_FILE = new URL('../figures.json', import.meta.url);
const CHECKED_SIZE = 1000;

function chooseTables({ names, chart, size, baseline, check }: Options): Table[] {
  const shrunk = (subject: Case): Case => ({ ...subject, size: Math.min(subject.size, CHECKED_SIZE) });
  const adapt = (row: Row): Row => {
    const rivals = baseline ? [...row.rivals, { ...row.ours, baseline: true }] : row.rivals;
    return check ? { ...row, ours: shrunk(row.ours), rivals: rivals.map(shrunk) } : { ...row, rivals };
  };
  const named = names.length ? select([...TABLES, CHART], names) : TABLES;
  return [...named, ...(chart && !names.includes(CHART.name) ? [CHART] : [])]
    .map(({ name, rows }) => ({ name, rows: rows.filter(({ ours }) => ours.size === (size ?? ours.size)).map(adapt) }))
    .filter(({ rows }) => rows.length);
}

async function measure(rows: Row[], options: Options): Promise<Samples> {
  const has = (subject: Case, text: string): boolean => nameOf(subject).toLowerCase().includes(text.toLowerCase());
  const includes = (subject: Case): boolean =>
    has(subject, options.only) && !(options.without && has(subject, options.without));
  const cases = rows.flatMap(casesOf).filter(includes);
  if (!cases.length) throw new Error('These names and options leave nothing to measure');
  if (options.runs === 0) return {};

  await bundleWorker();
  if (options.baseline) await bundleBaseline(options.baseline);
  if (cases.some(({ contender }) => contender === ZERO)) await bundleZero();
  const { samples, failures } = measureAll({
    rows,
    includes,
    runs: options.runs,
    limitMs: options.minutes * 60_000,
    now: () => performance.now(),
    measure(subject, timeoutMs, run) {
      console.error(`${Math.round(process.uptime())} s, round ${run}: ${caseKey(subject)}`);
      return measureOnce(subject, { check: options.check, timeoutMs: Math.ceil(Math.min(timeoutMs, 2 ** 31 - 1)) });
    },
  });
  for (const failure of failures) console.error(`\nFailed: ${failure}`);
  if (failures.length) process.exitCode = 1;
  return samples;
}

async function main(options: Options): Promise<void> {
  if (options.help) return console.log(usage([...TABLES, CHART]));
  const tables = chooseTables(options);
  const fresh = await measure(
    tables.flatMap(({ rows }) => rows),
    options,
  );
  if (options.check) return console.log(`${Object.keys(fresh).length} cases gave the right result.`);

  const samples: Samples =
    options.keep && existsSync(SAMPLES_FILE) ? JSON.parse(readFileSync(SAMPLES_FILE, 'utf8')) : {};
  for (const [key, values] of Object.entries(fresh)) samples[key] = [...(samples[key] ?? []), ...values];
  if (!Object.keys(samples).length) throw new Error('There are no figures to show');
  writeFileSync(SAMPLES_FILE, JSON.stringify(samples, undefined, 2));

  const figures = new Map(Object.entries(samples).map(([key, values]) => [key, summarise(values)]));
  for (const { name, rows } of tables) console.log(`${name}\n\n${renderTable(rows, figures)}\n`);
  console.log(describeSetting(figures));
  if (options.write)
    console.log(`Written to the docs: ${publish(figures).join(', ') || 'nothing, as no table is whole'}.`);
}

try {
  await main(readOptions());
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
