import ts from 'typescript5';

const printer = ts.createPrinter({ removeComments: true });

/** Drops what a caller cannot tell: how a parameter is destructured, and that an optional one takes `undefined`. */
export function tidyParameters(signature: string): string {
  return signature
    .replace(/(?<=\(|, )\{[\w, ]*\}(?=\??:)/g, 'options')
    .replace(/(?<=(?:\(|, )\w+\?: [^:]+) \| undefined(?=[,)])/g, '');
}

/** The node on one line, without comments and the modifiers that every declaration has. */
export function textOf(node: ts.Node): string {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return tidyParameters(text.replace(/\s+/g, ' '))
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\("[^"]+"\)\./g, '')
    .replace(/(?<=\[) | (?=\])/g, '')
    .replace(/;(?= \}|$)/g, '');
}

/** The doc comments written on these declarations themselves, so never an inherited one. */
export function docOf(declarations: readonly ts.Node[]): string {
  const comments = declarations
    .flatMap((declaration) => ts.getJSDocCommentsAndTags(declaration).filter(ts.isJSDoc))
    .map((comment) =>
      comment
        .getText()
        .replace(/^\/\*\*|\*\/$/g, '')
        .replace(/^ *\* ?/gm, '')
        .trim(),
    );
  return [...new Set(comments)].join('\n\n');
}

/** `Name<T> extends Base<T>`, with the clauses given. */
export function headOf(declaration: ts.ClassDeclaration | ts.InterfaceDeclaration, clauses: string[]): string {
  const parameters = declaration.typeParameters?.map(textOf).join(', ');
  return [`${declaration.name?.text}${parameters ? `<${parameters}>` : ''}`, ...clauses].join(' ');
}
