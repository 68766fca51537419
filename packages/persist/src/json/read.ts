import { MAX_DEPTH } from '@sequenced/core/internal';
import { isExact, problemOfNumber, readNatively } from './native.js';
import { errorAt } from './parse-error.js';
import type { Path } from './path.js';
import { Token, Tokens } from './tokens.js';
import { type PlainObject, quote, setOwn } from './values.js';

/** Tells the reader where the order of keys matters. */
export interface Layout {
  /** Whether an object here is read into a `Map`, because a plain object would put integer keys first. */
  readonly isMap: boolean;
  /** Whether the order of keys matters neither here nor further in. */
  readonly isPlain: boolean;
  at(step: string | number): Layout | undefined;
}

class Reader {
  readonly #tokens: Tokens;
  readonly #path: Path = [];
  /** How far `readNatively` has looked. It gets no part of the text twice, which keeps the time linear. */
  #tried = 0;

  constructor(text: string) {
    this.#tokens = new Tokens(text);
  }

  document(layout: Layout | undefined): unknown {
    const value = this.#value(layout);
    if (this.#tokens.kind !== Token.end) this.#fail(`trailing text after the value: ${this.#tokens.show()}`);
    return value;
  }

  #value(layout: Layout | undefined): unknown {
    const tokens = this.#tokens;
    if (tokens.kind === Token.openBracket) return this.#array(layout);
    if (tokens.kind === Token.openBrace) return this.#plainObject(layout) ?? this.#object(layout);
    const value = this.#scalar();
    tokens.advance();
    return value;
  }

  #scalar(): unknown {
    switch (this.#tokens.kind) {
      case Token.string:
        return this.#literal();
      case Token.number:
        return this.#number();
      case Token.true:
        return true;
      case Token.false:
        return false;
      case Token.null:
        return null;
      default:
        return this.#expected('a value');
    }
  }

  #literal(): string {
    const { problem, value } = this.#tokens;
    return problem ? this.#fail(problem) : value;
  }

  #number(): number {
    const literal = this.#literal();
    const number = Number(literal);
    const problem = isExact(number) ? undefined : problemOfNumber(literal);
    return problem ? this.#fail(problem) : number;
  }

  #array(layout: Layout | undefined): unknown[] {
    const items: unknown[] = [];
    for (let more = this.#open(Token.closeBracket); more; more = this.#next(Token.closeBracket, '"," or "]"')) {
      this.#path.push(items.length);
      items.push(this.#value(layout?.at(items.length)));
      this.#path.pop();
    }
    // An array that grew by `push` has room for 16 more, which a copy gives back.
    return items.length < 16 ? items.slice() : items;
  }

  #plainObject(layout: Layout | undefined): object | undefined {
    const tokens = this.#tokens;
    if (layout?.isPlain === false || tokens.offset < this.#tried) return undefined;
    const { end, value } = readNatively(tokens.text, tokens.offset, MAX_DEPTH - this.#path.length);
    this.#tried = end;
    if (value) tokens.advance(end);
    return value;
  }

  #object(layout: Layout | undefined): unknown {
    const tokens = this.#tokens;
    const map = layout?.isMap ? new Map<string, unknown>() : undefined;
    const object: PlainObject = {};
    for (let more = this.#open(Token.closeBrace); more; more = this.#next(Token.closeBrace, '"," or "}"')) {
      const key = tokens.kind === Token.string ? this.#literal() : this.#expected('a key in double quotes');
      this.#path.push(key);
      if (map ? map.has(key) : Object.hasOwn(object, key)) this.#fail(`duplicate key ${quote(key)}`);
      tokens.advance();
      if (!tokens.take(Token.colon)) this.#expected('":"');
      const value = this.#value(layout?.at(key));
      if (map) map.set(key, value);
      else setOwn(object, key, value);
      this.#path.pop();
    }
    return map ?? object;
  }

  /** Steps into an array or object, and says whether it has members. */
  #open(closer: number): boolean {
    if (this.#path.length >= MAX_DEPTH) this.#fail(`nesting is deeper than ${MAX_DEPTH} levels`);
    this.#tokens.advance();
    return !this.#tokens.take(closer);
  }

  /** Steps over what follows a member, and says whether another comes. */
  #next(closer: number, expected: string): boolean {
    const tokens = this.#tokens;
    if (tokens.take(closer)) return false;
    if (!tokens.take(Token.comma)) this.#expected(expected);
    return tokens.kind === closer ? this.#fail(`JSON allows no trailing comma before ${tokens.show()}`) : true;
  }

  #expected(what: string): never {
    return this.#fail(`expected ${what} but found ${this.#tokens.show()}`);
  }

  #fail(problem: string): never {
    throw errorAt(this.#tokens.text, this.#tokens.offset, this.#path, problem);
  }
}

/** The value of strict JSON text, or a `ParseError` at its first fault. O(n). */
export function readJson(text: string, layout?: Layout): unknown {
  return new Reader(text).document(layout);
}
