import { quote } from '../model/format';
import { ImportError, type Sink } from './playlist-file';

export type Unit = 'ms' | 's' | 'min';

export const UNIT_NAMES: Record<Unit, readonly string[]> = {
  ms: ['ms', 'msec', 'millis', 'milliseconds'],
  s: ['s', 'sec', 'secs', 'seconds'],
  min: ['min', 'mins', 'minutes'],
};

/** A JSON number stays a number, because its point cannot be a thousands separator. */
export interface DurationCell {
  readonly value: string | number;
  readonly line: number;
}

const MS_PER: Record<Unit, number> = { ms: 1, s: 1000, min: 60_000 };
/** Few tracks are over 20,000 seconds or under 20,000 milliseconds long. */
const UNIT_BOUNDARY = 20_000;
const MAX_MS = 1000 * 3_600_000;

const UNKNOWN = /^(|[-–—?]|-1|n\/a|#n\/a|na|nan|null|none|unknown)$/i;
const CLOCK = /^(?:(\d+):(?=\d\d?:)([0-5]?\d)|(\d+)):([0-5]\d(?:[.,]\d+)?)$/;
const GROUPED = /^\d{1,3}([,. '’])\d{3}(\1\d{3})*$/;
const DECIMAL = /^\+?\d+([.,]\d+)?(e\+?\d+)?$/i;
/** What a spreadsheet makes of 3:45, which it takes for a time of day. */
const TIME_OF_DAY = /^0?[1-9]\d?:\d\d:00$/;

function refuse({ value, line }: DurationCell, cause: string): never {
  throw new ImportError(`The duration ${quote(String(value))} ${cause}`, line);
}

function clockMs(text: string): number | undefined {
  const [, hours = 0, minutes, onlyMinutes, seconds] = CLOCK.exec(text) ?? [];
  if (seconds === undefined) return undefined;
  return 1000 * (3600 * +hours + 60 * +(minutes ?? onlyMinutes) + +seconds.replace(',', '.'));
}

/** Takes `225 s` apart. */
function splitUnit(cell: DurationCell): [amount: string | number, unit: Unit | undefined] {
  const [, value, name] = /^(.*\d) ?([a-z]+)$/.exec(String(cell.value).toLowerCase()) ?? [];
  const unit = name ? (Object.keys(UNIT_NAMES) as Unit[]).find((unit) => UNIT_NAMES[unit].includes(name)) : undefined;
  return [unit ? value : cell.value, unit];
}

/** `value` is the cell's without its unit. A refusal quotes the whole cell, as the file has it. */
function amountOf(cell: DurationCell, unit: Unit | undefined, value = cell.value): number {
  const text = String(value);
  const grouped = typeof value === 'string' && GROUPED.test(text);
  const decimal = DECIMAL.test(text);
  if (grouped && (unit === 'ms' || !decimal)) return Number(text.replace(/\D/g, ''));
  if (!decimal) refuse(cell, 'is neither a time such as 3:45 nor a number from 0 up.');
  const amount = Number(text.replace(',', '.'));
  // 3.45 may be meant as 3:45, as minutes or as seconds, and 1,234 as a thousand or as one.
  const ambiguous = amount < 60 && (unit === undefined ? /[.,]\d*[1-9]/.test(text) : unit === 's' && grouped);
  if (ambiguous) refuse(cell, 'can be read in more than one way. Write it as minutes and seconds, such as 3:45.');
  return amount;
}

/** One unit for the whole column, or none: a wrong guess would be off by a factor of 1,000. */
function inferUnit(cells: readonly DurationCell[], sink: Sink): Unit {
  const numbers = cells.filter(
    (cell) => !UNKNOWN.test(String(cell.value)) && !CLOCK.test(String(cell.value)) && !splitUnit(cell)[1],
  );
  const large = numbers.find((cell) => amountOf(cell, undefined) >= UNIT_BOUNDARY);
  if (!large) return 's';
  const small = numbers.find((cell) => amountOf(cell, undefined) > 0 && amountOf(cell, undefined) < UNIT_BOUNDARY);
  if (small) {
    const fix = 'Name the column “Duration (ms)” or “Duration (s)”.';
    refuse(large, `looks like milliseconds, but ${small.value} on line ${small.line} looks like seconds. ${fix}`);
  }
  sink.note('The durations have no unit and are too large for seconds, so they were read as milliseconds.');
  return 'ms';
}

/** Milliseconds, or `null` where the length is unknown. */
export function readDuration(cell: DurationCell, columnUnit: Unit): number | null {
  const text = String(cell.value);
  if (UNKNOWN.test(text)) return null;
  const [amount, unit = columnUnit] = splitUnit(cell);
  const ms = clockMs(text) ?? amountOf(cell, unit, amount) * MS_PER[unit];
  if (ms > MAX_MS) refuse(cell, 'is over 1,000 hours.');
  return Math.round(ms);
}

/** The unit of a column's plain numbers: the one that its name states, or else the one that they suggest. */
export function unitOf(cells: readonly DurationCell[], stated: Unit | undefined, sink: Sink): Unit {
  const clocks = cells.filter(({ value }) => CLOCK.test(String(value)));
  if (clocks.length > 1 && clocks.every(({ value }) => TIME_OF_DAY.test(String(value)))) {
    refuse(clocks[0], 'may be hours, or minutes that a spreadsheet took for a time of day. Write 3:45 or seconds.');
  }
  return stated ?? inferUnit(cells, sink);
}
