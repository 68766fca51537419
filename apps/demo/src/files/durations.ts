import { quote } from '../model/format';
import { ImportError } from './playlist-file';
import type { Sink } from './sink';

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
/** No track is under 1,000 milliseconds long. */
const MIN_MS = 1000;
const MAX_MS = 1000 * 3_600_000;

const UNKNOWN = /^(|[-–—?]|-1|n\/a|#n\/a|na|nan|null|none|unknown)$/i;
const CLOCK = /^(?:(\d+):(?=\d\d?:)([0-5]?\d)|(\d+)):([0-5]\d(?:[.,]\d+)?)$/;
const GROUPED = /^\d{1,3}([,. '’])\d{3}(\1\d{3})*$/;
const DECIMAL = /^\+?\d+([.,]\d+)?(e\+?\d+)?$/i;
/** What a spreadsheet makes of 3:45, which it takes for a time of day. */
const TIME_OF_DAY = /^(?!0+:00)\d\d?:\d\d:00$/;

function clockMs(text: string): number | undefined {
  const [, hours = 0, minutes, onlyMinutes, seconds] = CLOCK.exec(text) ?? [];
  if (seconds === undefined) return undefined;
  return 1000 * (3600 * +hours + 60 * +(minutes ?? onlyMinutes) + +seconds.replace(',', '.'));
}

/** Takes `225 s` apart. */
function splitUnit({ value }: DurationCell): [amount: string | number, unit?: Unit] {
  const [, amount, name] = /^(.*\d) ?([a-z]+)$/.exec(String(value).toLowerCase()) ?? [];
  const unit = (Object.keys(UNIT_NAMES) as Unit[]).find((one) => UNIT_NAMES[one].includes(name));
  return unit ? [amount, unit] : [value];
}

/** The number that a value without its unit stands for, or why there is none. */
function amountOf(value: string | number, unit: Unit | undefined): number | string {
  const text = String(value);
  const grouped = typeof value === 'string' && GROUPED.test(text);
  const decimal = DECIMAL.test(text);
  if (grouped && (unit === 'ms' || !decimal)) return Number(text.replace(/\D/g, ''));
  if (!decimal) return 'is neither a time such as 3:45 nor a number from 0 up.';
  const amount = Number(text.replace(',', '.'));
  // 3.45 may be meant as 3:45, as minutes or as seconds, and 1,234 as a thousand or as one.
  const ambiguous = amount < 60 && (unit === undefined ? /[.,]\d*[1-9]/.test(text) : unit === 's' && grouped);
  return ambiguous ? 'can be read in more than one way. Write it as minutes and seconds, such as 3:45.' : amount;
}

/** The unit of a column's plain numbers: as its name states it, or else as most of them suggest. A tie gives none. */
export type Scale = { readonly stated?: Unit; readonly guessed?: Unit };

function suggestedUnit(amount: number | string): Unit | undefined {
  if (typeof amount === 'string' || amount === 0) return undefined;
  return amount >= UNIT_BOUNDARY ? 'ms' : amount < MIN_MS ? 's' : undefined;
}

export function scaleOf(cells: readonly DurationCell[], stated: Unit | undefined, sink: Sink): Scale {
  const clocks = cells.filter(({ value }) => CLOCK.test(String(value)));
  if (clocks.length > 1 && clocks.every(({ value }) => TIME_OF_DAY.test(String(value)))) {
    const cause = 'may be hours, or minutes that a spreadsheet took for a time of day. Write 3:45 or seconds.';
    throw new ImportError(`The duration ${quote(String(clocks[0].value))} ${cause}`, clocks[0].line);
  }
  if (stated) return { stated };
  const units = cells.map(({ value }) => suggestedUnit(amountOf(value, undefined)));
  const [large, small] = ['ms', 's'].map((unit) => units.filter((suggested) => suggested === unit).length);
  if (large <= small) return large > 0 && large === small ? {} : { guessed: 's' };
  sink.notes.push('The durations have no unit and are too large for seconds, so they were read as milliseconds.');
  return { guessed: 'ms' };
}

function millisecondsOf(cell: DurationCell, scale: Scale): number | string {
  const [value, stated = scale.stated] = splitUnit(cell);
  const amount = amountOf(value, stated);
  if (typeof amount === 'string') return amount;
  const unit = stated ?? suggestedUnit(amount) ?? scale.guessed;
  // A wrong guess would be off by a factor of 1,000.
  if (unit && (stated || unit === scale.guessed)) return amount * MS_PER[unit];
  return 'may be seconds or milliseconds. Name the column “Duration (s)” or “Duration (ms)”.';
}

/** Milliseconds, or `null` where the length is unknown or cannot be read. `sink` hears of the latter. */
export function readDuration(cell: DurationCell, scale: Scale, sink?: Sink): number | null {
  const text = String(cell.value);
  if (UNKNOWN.test(text)) return null;
  const ms = clockMs(text) ?? millisecondsOf(cell, scale);
  if (typeof ms === 'number' && ms <= MAX_MS) return Math.round(ms);
  sink?.omit('duration', cell.line, `${quote(text)} ${typeof ms === 'string' ? ms : 'is over 1,000 hours.'}`);
  return null;
}
