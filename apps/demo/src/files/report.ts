import { quote } from '../model/format';
import type { ReadResult } from './playlist-file';

const IGNORED_NAMED = 20;

/** What the visitor should check. A missing artist is the usual sign of a kind of file that is read wrongly. */
export function warningsOf({ notes, columns }: ReadResult): readonly string[] {
  if (!columns || columns.used.some(({ field }) => field === 'artist')) return notes;
  return ['No artist column was found. If the file has one, name it “Artist” and import it again.', ...notes];
}

/** Which columns were read and which were not. M3U has none. */
export function describeColumns({ columns }: ReadResult): string[] {
  if (!columns) return [];
  const { used, ignored } = columns;
  const read = `Columns used: ${used.map(({ field, name }) => `${quote(name)} as ${field}`).join(', ')}.`;
  if (ignored.length === 0) return [read];
  const more = ignored.length > IGNORED_NAMED ? ` and ${ignored.length - IGNORED_NAMED} more` : '';
  return [read, `Ignored: ${ignored.slice(0, IGNORED_NAMED).map(quote).join(', ')}${more}.`];
}
