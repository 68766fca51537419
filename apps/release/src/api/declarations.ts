import { dirname, resolve, sep } from 'node:path';
import ts from 'typescript5';

/** The built declarations of one package. TypeScript 5 reads them, because TypeScript 7 has no JavaScript API. */
export class Declarations {
  readonly checker: ts.TypeChecker;
  /** The exported names, by the symbols that they stand for. */
  readonly exports: Map<ts.Symbol, string>;
  readonly #program: ts.Program;
  readonly #directory: string;

  constructor(entryPoint: string) {
    this.#directory = dirname(entryPoint) + sep;
    this.#program = ts.createProgram([entryPoint], {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      types: [],
    });
    this.checker = this.#program.getTypeChecker();
    const file = this.#program.getSourceFile(entryPoint);
    const module = file && this.checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${entryPoint} is missing or no module. Build the packages first.`);
    this.exports = new Map(
      this.checker.getExportsOfModule(module).map((symbol) => [this.#resolve(symbol), symbol.name]),
    );
  }

  /** Whether the node is the package's own, not a dependency's or the standard library's. */
  owns(node: ts.Node): boolean {
    return resolve(node.getSourceFile().fileName).startsWith(this.#directory);
  }

  symbolAt(node: ts.Node): ts.Symbol | undefined {
    const symbol = this.checker.getSymbolAtLocation(node);
    return symbol && this.#resolve(symbol);
  }

  /** The exports, and the package's own top-level declarations that they name, directly or through others. */
  reachable(): Set<ts.Symbol> {
    const found = new Set(this.exports.keys());
    const isOwnTopLevel = (node: ts.Node): boolean =>
      this.owns(node) && !ts.isSourceFile(node) && (ts.isSourceFile(node.parent) || ts.isVariableDeclaration(node));
    for (const symbol of found) {
      for (const name of nodesOf(symbol).filter(ts.isIdentifier)) {
        const named = this.symbolAt(name);
        if (named?.declarations?.some(isOwnTopLevel)) found.add(named);
      }
    }
    return found;
  }

  /** The compiler's errors in the package's own files. */
  errors(): string[] {
    return this.#program
      .getSourceFiles()
      .filter((file) => this.owns(file))
      .flatMap((file) => this.#program.getSemanticDiagnostics(file))
      .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
  }

  #resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }
}

/** Every node in the symbol's declarations. */
export function nodesOf(symbol: ts.Symbol): ts.Node[] {
  const nodes: ts.Node[] = [...(symbol.declarations ?? [])];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}
