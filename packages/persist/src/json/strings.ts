/** A string token: where it ends, and its value or what is wrong with it. */
export interface ScannedString {
  readonly end: number;
  readonly value: string;
  readonly problem?: string;
}

export const QUOTE = 0x22;
export const BACKSLASH = 0x5c;
const SPACE = 0x20;
/** V8 copies a shorter substring. A longer one points into its source, and keeps all of that alive. */
const SHORTEST_SLICE = 13;
const NOT_CLOSED = 'a string is not closed on its line';

/** What is wrong with the escape at `at`, if anything. */
function escapeProblem(text: string, at: number): string | undefined {
  if (at + 1 === text.length) return NOT_CLOSED;
  if (text[at + 1] !== 'u') return '"\\/bfnrt'.includes(text[at + 1]) ? undefined : 'a string has an unknown escape';
  return /^[\da-f]{4}$/i.test(text.slice(at + 2, at + 6)) ? undefined : 'a \\u escape needs four hexadecimal digits';
}

function findProblem(text: string, start: number): ScannedString {
  let problem: string | undefined;
  let end = start + 1;
  for (; !problem; end++) {
    if (end >= text.length || text[end] === '\n' || text[end] === '\r') problem = NOT_CLOSED;
    else if (text.charCodeAt(end) < SPACE) problem = 'a string has a control character that is not escaped';
    else if (text.charCodeAt(end) === BACKSLASH) problem = escapeProblem(text, end++);
  }
  return { end, value: text.slice(start + 1, end - 1), problem };
}

/** Reads the string whose opening quote is at `start`. Its value shares no memory with `text`. O(its length). */
export function scanString(text: string, start: number): ScannedString {
  let isLiteral = true;
  let end = start + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === QUOTE) break;
    if (code === BACKSLASH || code < SPACE) isLiteral = false;
    if (code === BACKSLASH) end++;
  }
  if (isLiteral && end < text.length && end - start <= SHORTEST_SLICE) {
    return { end: end + 1, value: text.slice(start + 1, end) };
  }
  try {
    return { end: end + 1, value: JSON.parse(text.slice(start, end + 1)) };
  } catch {
    return findProblem(text, start);
  }
}
