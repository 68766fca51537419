import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { formatCount, quote } from '../model/format';
import { lineCounter } from './decode';
import { ImportError, type PlaylistFile, type Sink } from './playlist-file';
import { findColumns, meaningOf, type Row, readTable } from './table';

const NAME = /^(name|title)$/i;
/** The keys under which a playlist has its tracks, the most telling first. */
const LIST_KEYS = [/^(tracks|songs|tracklist)$/i, /^(items|entries)$/i];
const PATH_KEYS = [...LIST_KEYS, /^(playlists?|data|results|track)$/i];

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
  const name = property(node, NAME);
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

function inner(node: Node, names: readonly RegExp[]): Node | undefined {
  const containers = properties(node).filter(([, { type }]) => type === 'array' || type === 'object');
  return names.flatMap((name) => containers.filter(([key]) => name.test(key.trim())))[0]?.[1];
}

/** Services wrap the list, as in `{ "playlists": [{ "name": …, "tracks": { "items": […] } }] }`. */
function findList(node: Node, text: string, sink: Sink): Node | undefined {
  if (node.type !== 'array') {
    const name = property(node, NAME);
    if (name?.type === 'string') sink.name(name.value);
    const next = inner(node, PATH_KEYS);
    return next && findList(next, text, sink);
  }
  const items = node.children ?? [];
  if (items.length === 0 || !items.every((item) => inner(item, LIST_KEYS))) return node;
  if (items.length === 1) return findList(items[0], text, sink);
  const cause = `The file holds ${formatCount(items.length, 'playlist')}. Save each in a file of its own.`;
  throw new ImportError(cause, lineCounter(text)(items[1].offset));
}

/** An item may be the track itself, or hold it beside other facts: `{ "added_at": …, "track": { … } }`. */
function trackOf(item: Node): Node {
  const held = property(item, /^(track|song)$/i);
  return held?.type === 'object' && property(held, /name|title/i) ? held : item;
}

export function readJson(text: string, sink: Sink): void {
  const root = parseDocument(text);
  const lineAt = lineCounter(text);
  const list = findList(root, text, sink);
  if (!list) {
    throw new ImportError('Expected a list of tracks, or an object with a “tracks” list.', lineAt(root.offset));
  }

  // Objects may differ in their keys and in the case of them, so the header grows as they appear.
  const header: string[] = [];
  const items = (list.children ?? []).map((item) => {
    const line = lineAt(item.offset);
    if (item.type !== 'object') throw new ImportError('A track must be an object such as { "title": "…" }.', line);
    const cells: Node[] = [];
    for (const [key, value] of properties(trackOf(item))) {
      const meaning = meaningOf(key);
      if (!meaning) continue;
      let index = header.findIndex((known) => meaningOf(known) === meaning);
      if (index < 0) index = header.push(key) - 1;
      if (index in cells) throw new ImportError(`The track has ${quote(key)} twice. Remove one.`, line);
      cells[index] = value;
    }
    sink.progress(item.offset / text.length / 2);
    return { cells, line };
  });
  const columns = findColumns(header, items[0]?.line);
  const rows = items.map(({ cells, line }): Row => {
    const values = header.map((key, index) => {
      const field = meaningOf(key)?.field;
      const chosen = field && columns[field]?.index;
      if (chosen === undefined || !(index in cells)) return undefined;
      if (chosen === index) return cellOf(cells[index], key, line);
      // A key that lost to a better one may hold anything, such as `"track": true` beside `"name"`.
      if (chosen in cells) return undefined;
      throw new ImportError(`This track has ${quote(key)} where others have ${quote(header[chosen])}. Use one.`, line);
    });
    return { cells: values, line };
  });
  readTable(columns, rows, sink);
}

export function writeJson({ name, tracks }: PlaylistFile): string {
  return `${JSON.stringify({ name, tracks }, null, 2)}\n`;
}
