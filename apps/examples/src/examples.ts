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

function codeBlocks(node: Nodes): Code[] {
  if (node.type === 'code') return [node];
  return 'children' in node ? node.children.flatMap(codeBlocks) : [];
}

export function blocksOf(markdown: string): Code[] {
  return codeBlocks(fromMarkdown(markdown));
}

/** The TypeScript blocks of one page, except those marked `fragment` or `file=`. */
export function examplesIn(page: string, markdown: string): Example[] {
  return blocksOf(markdown).flatMap(({ lang, meta, value, position }) => {
    const language = LANGUAGES.get(lang);
    if (!language || !position || meta === 'fragment' || meta?.startsWith('file=')) return [];
    const { line } = position.start;
    return { name: `${page}:${line}`, page, language, code: '\n'.repeat(line) + value };
  });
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
