import { type Path, showPath } from './path.js';

/** The input is no JSON, or does not fit the shape. */
export class ParseError extends Error {
  override name = 'ParseError';
  /** The keys and indexes that lead to the fault; empty for the root. */
  readonly path: readonly (string | number)[];
  /** From 1. LF, CRLF and CR each end a line. */
  readonly line: number;
  /** From 1, in UTF-16 code units. A byte-order mark does not count. */
  readonly column: number;

  constructor(problem: string, place: Pick<ParseError, 'path' | 'line' | 'column'>, options?: { cause?: unknown }) {
    super(`parse: ${problem} at ${showPath(place.path)} (line ${place.line}, column ${place.column})`, options);
    this.path = [...place.path];
    this.line = place.line;
    this.column = place.column;
  }
}

export function placeOf(text: string, offset: number): Pick<ParseError, 'line' | 'column'> {
  const lineEnds = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  while (lineEnds.test(text) && lineEnds.lastIndex <= offset) {
    line++;
    lineStart = lineEnds.lastIndex;
  }
  return { line, column: offset - lineStart + 1 };
}

export function errorAt(text: string, offset: number, path: Path, problem: string, cause?: unknown): ParseError {
  return new ParseError(problem, { path, ...placeOf(text, offset) }, cause === undefined ? {} : { cause });
}
