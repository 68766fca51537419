import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { quote } from '../model/format';
import { lineCounter } from './decode';
import { ImportError, type PlaylistFile, type Sink } from './playlist-file';
import { findColumns, meaningOf, type Row, readTable } from './table';

function properties(node: Node): [key: string, value: Node][] {
  if (node.type !== 'object') return [];
  return (node.children ?? []).map(({ children = [] }) => [children[0].value, children[1]]);
}

function property(node: Node, name: RegExp): Node | undefined {
  return properties(node).find(([key]) => name.test(key.trim()))?.[1];
}

/** Services write an artist as text, as `{ "name": … }`, or as a list of either. */
function cellOf(node: Node, key: string, line: number): string | number {
  if (node.type === 'string' || node.type === 'number') return node.value;
  if (node.type === 'null') return '';
  if (node.type === 'array') return (node.children ?? []).map((child) => cellOf(child, key, line)).join(', ');
  const name = property(node, /^(name|title)$/i);
  if (!name) throw new ImportError(`The value of ${quote(key)} is neither text nor a number.`, line);
  return cellOf(name, key, line);
}

/** Unlike `JSON.parse`, this knows the line of every value. */
function parseDocument(text: string): Node {
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, { allowTrailingComma: true });
  } catch (error) {
    throw error instanceof RangeError ? new ImportError('The JSON is nested too deeply to be a playlist.') : error;
  }
  if (root && errors.length === 0) return root;
  const [{ error, offset }] = errors;
  const cause = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
  throw new ImportError(`This is not valid JSON: ${cause.toLowerCase()}.`, lineCounter(text)(offset));
}

export function readJson(text: string, sink: Sink): void {
  const root = parseDocument(text);
  const lineAt = lineCounter(text);
  const list = root.type === 'array' ? root : property(root, /^(tracks|songs|items)$/i);
  if (list?.type !== 'array') {
    throw new ImportError('Expected a list of tracks, or an object with a “tracks” list.', lineAt(root.offset));
  }
  const name = property(root, /^(name|title)$/i);
  if (name?.type === 'string') sink.name(name.value);

  // Objects may differ in their keys and in the case of them, so the header grows as they appear.
  const header: string[] = [];
  const rows = (list.children ?? []).map((item): Row => {
    const line = lineAt(item.offset);
    if (item.type !== 'object') throw new ImportError('A track must be an object such as { "title": "…" }.', line);
    const cells: (string | number)[] = [];
    for (const [key, value] of properties(item)) {
      const meaning = meaningOf(key);
      if (!meaning) continue;
      let index = header.findIndex((known) => meaningOf(known) === meaning);
      if (index < 0) index = header.push(key) - 1;
      if (index in cells) throw new ImportError(`The track has ${quote(key)} twice. Remove one.`, line);
      cells[index] = cellOf(value, key, line);
    }
    sink.progress(item.offset / text.length / 2);
    return { cells, line };
  });
  const columns = findColumns(header, rows[0]?.line);
  for (const { cells, line } of rows) {
    for (const [index, key] of header.entries()) {
      const field = meaningOf(key)?.field;
      const chosen = field && columns[field]?.index;
      if (chosen === undefined || !(index in cells) || chosen in cells) continue;
      throw new ImportError(`This track has ${quote(key)} where others have ${quote(header[chosen])}. Use one.`, line);
    }
  }
  readTable(columns, rows, sink);
}

export function writeJson({ name, tracks }: PlaylistFile): string {
  return `${JSON.stringify({ name, tracks }, null, 2)}\n`;
}
