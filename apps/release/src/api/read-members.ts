import ts from 'typescript5';
import type { Member } from './model.js';
import { docOf, textOf } from './text.js';

/** Members as they are written, with the overloads of each together. */
export function readMembers(nodes: readonly (ts.TypeElement | ts.ClassElement)[]): Member[] {
  const nameOf = (node: (typeof nodes)[number]): string => node.name?.getText() ?? ts.SyntaxKind[node.kind];
  return [...new Set(nodes.map(nameOf))].map((name) => {
    const overloads = nodes.filter((node) => nameOf(node) === name);
    return { name, signatures: overloads.map(textOf), doc: docOf(overloads), origin: overloads[0], inContract: false };
  });
}
