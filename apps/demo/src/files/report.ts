import { quote } from '../model/format';
import { cleanText } from '../model/track';
import { FIELDS } from './column-names';
import type { ReadResult } from './read-playlist';

const IGNORED_NAMED = 20;

/** What the visitor should check. A missing artist is the usual sign of a kind of file that is read wrongly. */
export function warningsOf({ notes, columns }: ReadResult): readonly string[] {
  if (!columns || columns.of.artist) return notes;
  return ['No artist column was found. If the file has one, name it “Artist” and import it again.', ...notes];
}

/** Which columns were read and which were not. */
export function describeColumns({ columns }: ReadResult): string[] {
  if (!columns) return [];
  const names = columns.header.map(cleanText);
  const used = FIELDS.flatMap((field) => columns.of[field] ?? []);
  const ignored = names.filter((name, index) => name !== '' && !used.some((column) => column.index === index));
  const read = `Columns used: ${used.map(({ field, index }) => `${quote(names[index])} as ${field}`).join(', ')}.`;
  if (ignored.length === 0) return [read];
  const more = ignored.length > IGNORED_NAMED ? ` and ${ignored.length - IGNORED_NAMED} more` : '';
  return [read, `Ignored: ${ignored.slice(0, IGNORED_NAMED).map(quote).join(', ')}${more}.`];
}
