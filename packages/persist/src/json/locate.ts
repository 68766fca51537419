import type { Path } from './path.js';
import { Token, Tokens } from './tokens.js';

function skipValue(tokens: Tokens): void {
  let depth = 0;
  do {
    if (tokens.kind === Token.openBrace || tokens.kind === Token.openBracket) depth++;
    else if (tokens.kind === Token.closeBrace || tokens.kind === Token.closeBracket) depth--;
    tokens.advance();
  } while (depth > 0);
}

/** Moves to the value of a member of the current array or object, and returns where that member starts. */
function enter(tokens: Tokens, step: string | number): number | undefined {
  const keyed = tokens.take(Token.openBrace);
  if (!keyed && !tokens.take(Token.openBracket)) return undefined;
  for (let index = 0; tokens.kind !== Token.closeBrace && tokens.kind !== Token.closeBracket; index++) {
    const { offset, value } = tokens;
    if (keyed) {
      tokens.take(Token.string);
      tokens.take(Token.colon);
    }
    if (keyed ? value === String(step) : index === step) return offset;
    skipValue(tokens);
    tokens.take(Token.comma);
  }
  return undefined;
}

/** The offset in valid JSON of the value at `path`, or of its key. For a missing value, that of its parent. O(n). */
export function locate(text: string, path: Path, inKey: boolean): number {
  const tokens = new Tokens(text);
  let { offset } = tokens;
  for (const step of path) {
    const memberStart = enter(tokens, step);
    if (memberStart === undefined) break;
    offset = inKey ? memberStart : tokens.offset;
  }
  return offset;
}
