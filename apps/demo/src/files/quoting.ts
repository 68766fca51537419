import Papa from 'papaparse';

const QUOTED = '"[^"]*(?:""[^"]*)*"';
const QUOTED_CELL = new RegExp(`^ *${QUOTED} *$`);
const ITUNES_HEADER = /^Name\t[^\t]+\tComposer\t/i;

/**
 * iTunes and other writers of tab-separated text never quote, so a quote belongs to the title: `"Heroes" (Live)`.
 * Spreadsheets do. Such a file shows in a quote that CSV forbids, while every line is a whole row as it stands.
 */
export function quotesAreText(header: readonly string[], body: string, delimiter: string): boolean {
  if (delimiter !== '\t' || !body.includes('"')) return false;
  const rows = body.split('\n').flatMap((line) => (line.trim() === '' ? [] : [line.split('\t')]));
  if (rows.some((cells) => cells.length !== header.length)) return false;
  const quoted = rows.flat().filter((cell) => cell.startsWith('"'));
  if (quoted.some((cell) => !QUOTED_CELL.test(cell))) return true;
  // `"Heroes"` fits both kinds. It keeps its quotes if the file is from iTunes, and no spreadsheet has saved it since.
  return ITUNES_HEADER.test(header.join('\t')) && !quoted.some((cell) => /[",;]/.test(cell.slice(1, -1)));
}

/** People type `a, "b, c"`, but in CSV a quote opens a value only directly after the delimiter. */
export function withoutSpacesAroundQuotes(text: string, delimiter: string): string {
  return text.replace(new RegExp(`(^|[${delimiter}]) *(${QUOTED}) *(?=[${delimiter}]|$)`, 'gm'), '$1$2');
}

/** Shazam writes `"Act 2: "O tide""`. A line that is no CSV is mended if its outer quotes alone make it a whole row. */
export function withQuotesMended(text: string, delimiter: string, width: number): string {
  const cell = new RegExp(`(?<=^|[${delimiter}])(?:".*?"(?=[${delimiter}]|$)|".*|[^${delimiter}]*)`, 'g');
  const isBroken = (value: string): boolean => /^".*"$/.test(value) && !QUOTED_CELL.test(value);
  const mend = (value: string): string => (isBroken(value) ? `"${value.slice(1, -1).replaceAll('"', '""')}"` : value);
  return withoutSpacesAroundQuotes(text, delimiter).replace(/^.*".*$/gm, (line) => {
    const cells = line.match(cell) ?? [];
    const canMend = cells.length === width && cells.some(isBroken);
    return canMend && Papa.parse(line, { delimiter }).errors.length > 0 ? cells.map(mend).join(delimiter) : line;
  });
}
