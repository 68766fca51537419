import { createScanner, type JSONScanner } from 'jsonc-parser';
import { QUOTE, type ScannedString, scanString } from './strings.js';
import { quote } from './values.js';

// jsonc-parser declares its enums `const`, which modules that are compiled one by one cannot import.
export const Token = {
  openBrace: 1,
  closeBrace: 2,
  openBracket: 3,
  closeBracket: 4,
  comma: 5,
  colon: 6,
  null: 7,
  true: 8,
  false: 9,
  string: 10,
  number: 11,
  lineComment: 12,
  blockComment: 13,
  end: 17,
} as const;

function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;
}

/** The tokens of a text, one at a time, without the white space. */
export class Tokens {
  readonly #scanner: JSONScanner;
  #string: ScannedString | undefined;
  kind: number;
  offset = 0;

  constructor(readonly text: string) {
    this.#scanner = createScanner(text);
    this.kind = this.advance();
  }

  get value(): string {
    return this.#string ? this.#string.value : this.#scanner.getTokenValue();
  }

  /** What is wrong inside the current string or number. */
  get problem(): string | undefined {
    if (this.#string) return this.#string.problem;
    return this.#scanner.getTokenError() ? 'a number is cut short' : undefined;
  }

  /** Moves to the next token, or to the first one at or after `from`. */
  advance(from = this.#string?.end ?? this.#scanner.getPosition()): number {
    const scanner = this.#scanner;
    // The scanner would build white space and escaped strings piece by piece, at some 30 bytes a character.
    let position = from;
    while (position < this.text.length && isBlank(this.text.charCodeAt(position))) position++;
    this.offset = Math.min(position, this.text.length);
    this.#string = this.text.charCodeAt(position) === QUOTE ? scanString(this.text, position) : undefined;
    scanner.setPosition(position);
    this.kind = this.#string ? Token.string : scanner.scan();
    return this.kind;
  }

  /** Steps over the current token if it is of this kind. */
  take(kind: number): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  show(): string {
    if (this.kind === Token.end) return 'the end of the text';
    if (this.kind === Token.lineComment || this.kind === Token.blockComment) return 'a comment';
    if (this.kind === Token.string) return `the string ${quote(this.value)}`;
    const source = quote(this.text.slice(this.offset, this.#scanner.getPosition()));
    // A no-break space or a curly quote would look like the right character.
    return source.replace(/[\p{C}\p{Z}\p{Pi}\p{Pf}]/gu, (odd) => `\\u{${odd.codePointAt(0)?.toString(16)}}`);
  }
}
