import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Code, Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';

export interface Example {
  /** The page and the line of the opening fence, as in `docs/views.md:12`. */
  readonly name: string;
  readonly page: string;
  readonly language: 'ts' | 'tsx';
  /** Padded with empty lines, so that every tool reports the line numbers of the page. */
  readonly code: string;
}

const LANGUAGES = new Map<unknown, Example['language']>([
  ['ts', 'ts'],
  ['typescript', 'ts'],
  ['tsx', 'tsx'],
]);

const HIDDEN = /^<!-- (setup|check)\n(.*)-->$/s;

function leavesOf(node: Nodes): Nodes[] {
  return 'children' in node ? node.children.flatMap(leavesOf) : [node];
}

export function blocksOf(markdown: string): Code[] {
  return leavesOf(fromMarkdown(markdown)).filter((node) => node.type === 'code');
}

/** A block, or a comment that hides code from the reader. */
interface Part {
  readonly role: 'setup' | 'block' | 'continue' | 'check';
  /** The line before the code. */
  readonly line: number;
  readonly code: string;
  readonly language?: Example['language'];
}

function partsOf(node: Nodes): Part[] {
  const line = node.position?.start.line ?? 0;
  if (node.type === 'html') {
    const [, role, code] = HIDDEN.exec(node.value) ?? [];
    return role === 'setup' || role === 'check' ? [{ role, line, code }] : [];
  }
  if (node.type !== 'code' || node.meta === 'fragment' || node.meta?.startsWith('file=')) return [];
  const language = LANGUAGES.get(node.lang);
  return language ? [{ role: node.meta === 'continue' ? 'continue' : 'block', line, code: node.value, language }] : [];
}

/** The TypeScript blocks of one page with their hidden code, except those marked `fragment` or `file=`. */
export function examplesIn(page: string, markdown: string): Example[] {
  const examples: Example[] = [];
  let setup: Part[] = [];
  for (const part of leavesOf(fromMarkdown(markdown)).flatMap(partsOf)) {
    if (part.role === 'setup') {
      setup.push(part);
      continue;
    }
    const name = `${page}:${part.line}`;
    const start = part.role === 'block' ? { name, page, language: 'ts' as const, code: '' } : examples.pop();
    if (!start) throw new Error(`${name}: this "${part.role}" follows no example`);
    const code = [...setup, part].reduce(
      (text, { line, code }) => text + '\n'.repeat(line + 1 - text.split('\n').length) + code,
      start.code,
    );
    examples.push({ ...start, code, language: part.language === 'tsx' ? 'tsx' : start.language });
    setup = [];
  }
  if (setup.length > 0) throw new Error(`${page}:${setup[0].line}: no example follows this "setup"`);
  return examples;
}

/** `README.md`, each package's README and every page under `docs`. */
export function pagesOf(root: string): string[] {
  const readmes = readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`);
  const docs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' }).map((name) => `docs/${name}`);
  return ['README.md', ...readmes, ...docs].filter((page) => page.endsWith('.md') && existsSync(join(root, page)));
}

export function examplesOfRepository(root: string): Example[] {
  return pagesOf(root).flatMap((page) => examplesIn(page, readFileSync(join(root, page), 'utf8')));
}
