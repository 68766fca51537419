import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { lineCounter } from './decode';
import { ImportError } from './playlist-file';

const NAME = /^(name|title)$/i;
/** The keys under which a playlist has its tracks, the most telling first. */
const LIST_KEYS = [/^(tracks|songs|tracklist)$/i, /^(items|entries)$/i];
const PATH_KEYS = [...LIST_KEYS, /^(playlists?|data|results|track)$/i];

export function properties(node: Node): [key: string, value: Node][] {
  if (node.type !== 'object') return [];
  return (node.children ?? []).map(({ children = [] }) => [children[0].value, children[1]]);
}

export function property(node: Node, name: RegExp): Node | undefined {
  return properties(node).find(([key]) => name.test(key.trim()))?.[1];
}

/** Unlike `JSON.parse`, this knows the line of every value. */
export function parseDocument(text: string): Node {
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

/** Services wrap their lists, as in `{ "playlists": [{ "name": …, "tracks": { "items": […] } }] }`. */
export function findLists(node: Node, name = ''): { name: string; items: readonly Node[] }[] {
  if (node.type !== 'array') {
    const own = property(node, NAME);
    const next = inner(node, PATH_KEYS);
    return next ? findLists(next, own?.type === 'string' ? own.value : name) : [];
  }
  const items = node.children ?? [];
  if (items.length === 0 || !items.every((item) => inner(item, LIST_KEYS))) return [{ name, items }];
  return items.flatMap((item) => findLists(item, name));
}
