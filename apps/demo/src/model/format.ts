const numbers = new Intl.NumberFormat('en');
const timeOfDay = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });
const date = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });

export function formatNumber(value: number): string {
  return numbers.format(value);
}

/** `1 track`, `1,200 tracks` */
export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `3:45`, `1:02:03`, or a dash for an unknown duration. */
export function formatClock(ms: number | null): string {
  if (ms === null) return '–';
  const seconds = Math.round(ms / 1000);
  const minutes = Math.floor(seconds / 60);
  const pad = (value: number): string => String(value % 60).padStart(2, '0');
  return minutes < 60 ? `${minutes}:${pad(seconds)}` : `${Math.floor(minutes / 60)}:${pad(minutes)}:${pad(seconds)}`;
}

/** A total in its two largest units: `20 s`, `42 min`, `3 h 5 min`, `270 days 4 h`. */
export function formatTotal(ms: number): string {
  if (ms > 0 && ms < 59_500) return `${Math.round(ms / 1000)} s`;
  const minutes = Math.round(ms / 60_000);
  const hours = Math.floor(minutes / 60);
  if (hours >= 48) return `${formatNumber(Math.floor(hours / 24))} days ${hours % 24} h`;
  return hours > 0 ? `${hours} h ${minutes % 60} min` : `${minutes} min`;
}

/** The length of a list, to follow its count. `unknown` of its tracks have added nothing to `ms`. */
export function formatLength(count: number, ms: number, unknown = 0): string {
  if (count === 0) return '';
  if (ms === 0) return ' · length unknown';
  return ` · ${unknown > 0 ? 'at least ' : ''}${formatTotal(ms)}`;
}

/** The time for a moment of `today`, which is a `toDateString()`, and the date for any other. */
export function formatMoment(at: number, today: string): string {
  return (new Date(at).toDateString() === today ? timeOfDay : date).format(at);
}

export function quote(text: string): string {
  // The cut must not leave half of an emoji.
  return `“${text.length > 60 ? `${text.slice(0, 59).replace(/[\ud800-\udbff]$/, '')}…` : text}”`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
