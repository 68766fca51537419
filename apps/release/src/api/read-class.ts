import ts from 'typescript5';
import type { Declarations } from './declarations.js';
import type { Entry, Member } from './model.js';
import { readMembers } from './read-members.js';
import { docOf, headOf, textOf, tidyParameters } from './text.js';

const IN_FULL = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** A class and the base classes that cannot be imported, with what each one's type parameters stand for. */
interface Ancestor {
  node: ts.ClassDeclaration;
  instantiate(type: ts.Node): string;
}

function heritage(node: ts.ClassDeclaration, token: ts.SyntaxKind): readonly ts.ExpressionWithTypeArguments[] {
  return node.heritageClauses?.find((clause) => clause.token === token)?.types ?? [];
}

function lineageOf(declarations: Declarations, ancestor: Ancestor): Ancestor[] {
  const [base] = heritage(ancestor.node, ts.SyntaxKind.ExtendsKeyword);
  const symbol = base && declarations.symbolAt(base.expression);
  const node = symbol?.declarations?.find(ts.isClassDeclaration);
  if (!symbol || !node || !declarations.owns(node) || declarations.exports.has(symbol)) return [ancestor];
  const bindings = new Map(
    base.typeArguments?.map((type, index) => [node.typeParameters?.[index].name.text, ancestor.instantiate(type)]),
  );
  const instantiate = (type: ts.Node): string => textOf(type).replace(/\w+/g, (word) => bindings.get(word) ?? word);
  return [ancestor, ...lineageOf(declarations, { node, instantiate })];
}

/** The interfaces that the lineage implements, less those that another of them extends. */
function contractsOf({ checker }: Declarations, lineage: Ancestor[]): { text: string; type: ts.Type }[] {
  const all = lineage.flatMap(({ node, instantiate }) =>
    heritage(node, ts.SyntaxKind.ImplementsKeyword).map((clause) => ({
      text: instantiate(clause),
      type: checker.getTypeAtLocation(clause),
    })),
  );
  const basesOf = ({ symbol }: ts.Type): ts.Symbol[] =>
    (checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? []).flatMap((base) => [base.symbol, ...basesOf(base)]);
  const implied = new Set(all.flatMap(({ type }) => basesOf(type)));
  return all.filter(({ type }) => !implied.has(type.symbol));
}

/** Nothing for a private member, or for one from a base class that users can look up. */
function readProperty(
  checker: ts.TypeChecker,
  property: ts.Symbol,
  lineage: Ancestor[],
): Omit<Member, 'inContract'> | undefined {
  const name = ts.getNameOfDeclaration(property.valueDeclaration)?.getText();
  // The override that counts comes first, and what it overrides after it.
  const nodes = lineage.flatMap(({ node }) => node.members.filter((member) => member.name?.getText() === name));
  if (!name || name.startsWith('#') || !nodes.length) return undefined;
  const type = checker.getTypeOfSymbol(property);
  const flags = ts.getCombinedModifierFlags(nodes[0]);
  const getterOnly = (property.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;
  const label = [
    flags & ts.ModifierFlags.Protected ? 'protected ' : '',
    flags & ts.ModifierFlags.Abstract ? 'abstract ' : '',
    flags & ts.ModifierFlags.Readonly || getterOnly ? 'readonly ' : '',
    name,
    property.flags & ts.SymbolFlags.Optional ? '?' : '',
  ].join('');
  const tails =
    property.flags & ts.SymbolFlags.Method
      ? checker
          .getNonNullableType(type)
          .getCallSignatures()
          .map((signature) => tidyParameters(checker.signatureToString(signature, undefined, IN_FULL)))
      : [`: ${checker.typeToString(type, undefined, IN_FULL)}`];
  const origin = flags & ts.ModifierFlags.Abstract ? nodes[0] : nodes[nodes.length - 1];
  return { name, signatures: tails.map((tail) => label + tail), doc: docOf(nodes), origin };
}

/** The class as its users see it: what it gets from unexported base classes counts as its own. */
export function readClass(
  declarations: Declarations,
  node: ts.ClassDeclaration,
): Pick<Entry, 'signatures' | 'members'> {
  const { checker } = declarations;
  const lineage = lineageOf(declarations, { node, instantiate: textOf });
  const contracts = contractsOf(declarations, lineage);
  const promised = new Set(contracts.flatMap(({ type }) => type.getProperties().map(({ name }) => name)));
  const isStatic = (member: ts.ClassElement): boolean =>
    (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0;

  const constructors = lineage.map(({ node }) => node.members.filter(ts.isConstructorDeclaration));
  const statics = lineage.flatMap(({ node }) => node.members.filter(isStatic));
  const properties = checker
    .getTypeAtLocation(node)
    .getProperties()
    .flatMap((property): Member[] => {
      const member = readProperty(checker, property, lineage);
      return member ? [{ ...member, inContract: promised.has(property.name) }] : [];
    })
    // By name, so that moving a method between base classes changes nothing.
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));

  const root = lineage[lineage.length - 1];
  const clauses = heritage(root.node, ts.SyntaxKind.ExtendsKeyword).map((base) => `extends ${root.instantiate(base)}`);
  if (contracts.length) clauses.push(`implements ${contracts.map(({ text }) => text).join(', ')}`);
  const keyword = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract ? 'abstract class' : 'class';
  return {
    signatures: [`${keyword} ${headOf(node, clauses)}`],
    members: [...readMembers([...(constructors.find(({ length }) => length) ?? []), ...statics]), ...properties],
  };
}
