import ts from 'typescript5';
import type { Declarations } from './declarations.js';
import type { Entry } from './model.js';
import { readClass } from './read-class.js';
import { readMembers } from './read-members.js';
import { docOf, headOf, textOf } from './text.js';

const LINE_WIDTH = 120;

function readShape(
  declarations: Declarations,
  nodes: ts.Declaration[],
): Pick<Entry, 'kind' | 'signatures' | 'members'> {
  const [node] = nodes;
  if (nodes.every(ts.isFunctionDeclaration)) return { kind: 'function', signatures: nodes.map(textOf) };
  if (nodes.length > 1) throw new Error(`The listing cannot show merged declarations: ${textOf(node)}`);
  if (ts.isClassDeclaration(node)) return { kind: 'class', ...readClass(declarations, node) };
  if (ts.isInterfaceDeclaration(node)) {
    const head = headOf(node, node.heritageClauses?.map((clause) => textOf(clause).trim()) ?? []);
    return { kind: 'interface', signatures: [`interface ${head}`], members: readMembers(node.members) };
  }
  if (ts.isVariableDeclaration(node)) {
    return node.type && ts.isTypeLiteralNode(node.type)
      ? { kind: 'constant', signatures: [`const ${textOf(node.name)}:`], members: readMembers(node.type.members) }
      : { kind: 'constant', signatures: [`const ${textOf(node)}`] };
  }
  const text = textOf(node);
  if (!ts.isTypeAliasDeclaration(node)) throw new Error(`The listing cannot show this kind of declaration: ${text}`);
  if (text.length <= LINE_WIDTH || !ts.isUnionTypeNode(node.type)) return { kind: 'type', signatures: [text] };
  const head = text.slice(0, -textOf(node.type).length).trim();
  return { kind: 'type', signatures: [[head, ...node.type.types.map((type) => `  | ${textOf(type)}`)].join('\n')] };
}

/** The exports by name, with every unexported type that their signatures lead to. */
export function readApi(declarations: Declarations): Entry[] {
  const all = [...declarations.reachable()].map((symbol): Entry => {
    const nodes = symbol.declarations ?? [];
    const name = declarations.exports.get(symbol) ?? symbol.name;
    return { name, exported: declarations.exports.has(symbol), doc: docOf(nodes), ...readShape(declarations, nodes) };
  });
  // Base classes are reachable too, but their members are already folded in, so no signature names them.
  const shown = new Set(all.filter((entry) => entry.exported));
  for (const { signatures, members = [] } of shown) {
    const text = [...signatures, ...members.flatMap((member) => member.signatures)].join(' ');
    const words = new Set(text.match(/\w+/g));
    for (const entry of all) if (words.has(entry.name)) shown.add(entry);
  }
  return [...shown].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
