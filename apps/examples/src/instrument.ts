import { parse } from '@babel/parser';
import { type ExpressionStatement, type File, isFunction, type Node, traverseFast } from '@babel/types';
import MagicString from 'magic-string';
import type { Example } from './examples.js';

const CLAIM = /^\s*=>(.*)$/;

interface Component {
  name: string;
  body: Node;
}

const startOf = (node: Pick<Node, 'start'>): number => node.start as number;
const endOf = (node: Pick<Node, 'end'>): number => node.end as number;

/** The functions with capitalised names at the top level, also inside a wrapper such as `memo`. */
function componentsOf({ program }: File): Component[] {
  return program.body
    .map((statement) => ('declaration' in statement && statement.declaration) || statement)
    .flatMap((node): [Node | null | undefined, Node | null | undefined][] => {
      if (node.type === 'FunctionDeclaration') return [[node.id, node]];
      return node.type === 'VariableDeclaration' ? node.declarations.map(({ id, init }) => [id, init]) : [];
    })
    .flatMap(([id, value]) => {
      const render = value?.type === 'CallExpression' ? value.arguments[0] : value;
      const isComponent = id?.type === 'Identifier' && /^[A-Z]/.test(id.name) && isFunction(render);
      return isComponent ? { name: id.name, body: render.body } : [];
    });
}

/**
 * Makes each `// => value` comment an assertion, makes each component report that it rendered, and exports the
 * `Expectations` that `host.ts` checks at the end. Lines keep their numbers. Throws when the code does not parse.
 */
export function instrument({ code, language, page }: Example): string {
  const file = parse(code, {
    sourceType: 'module',
    plugins: language === 'tsx' ? ['typescript', 'jsx'] : ['typescript'],
  });
  const output = new MagicString(code);
  const statementEndingAt = new Map<number, ExpressionStatement>();
  traverseFast(file, (node) => {
    if (node.type === 'ExpressionStatement') statementEndingAt.set(endOf(node), node);
  });

  const claims = (file.comments ?? []).flatMap((comment) => {
    const expected = CLAIM.exec(comment.value)?.[1];
    if (expected === undefined) return [];
    const place = `${page}:${comment.loc?.start.line}`;
    const statement = statementEndingAt.get(code.slice(0, startOf(comment)).trimEnd().length);
    if (!statement) throw new SyntaxError(`${place}: "// =>" does not follow an expression statement`);
    const last = endOf(statement) - (code[endOf(statement) - 1] === ';' ? 1 : 0);
    output.appendRight(startOf(statement), `$host.claim(${JSON.stringify(place)}, (`);
    output.appendLeft(last, `), (${expected}))`);
    return place;
  });

  const components = language === 'tsx' ? componentsOf(file) : [];
  for (const { name, body } of components) {
    const report = `$host.rendered('${name}')`;
    if (body.type === 'BlockStatement') output.appendLeft(startOf(body) + 1, `${report};`);
    else output.prependRight(startOf(body), `(${report}, `).appendLeft(endOf(body), ')');
  }

  const names = components.map(({ name }) => name).join();
  return `${output}\nexport const $expectations = { claims: ${JSON.stringify(claims)}, components: { ${names} } };`;
}
