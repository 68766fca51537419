import ts from 'typescript5';
import { type Declarations, nodesOf } from './declarations.js';
import { textOf } from './text.js';

/** The places where a public type holds `any`: written out, or from a type that is missing or does not resolve. */
export function findAny(declarations: Declarations): string[] {
  const written = [...declarations.reachable()].flatMap((symbol) =>
    nodesOf(symbol)
      .filter((node) => node.kind === ts.SyntaxKind.AnyKeyword)
      .map((node) => `${symbol.name}: ${textOf(node.parent)}`),
  );
  return [...written, ...declarations.errors()];
}
