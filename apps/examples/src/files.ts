import { blocksOf } from './examples.js';

/** The text of each file, by its path in the repository. */
export type Files = ReadonlyMap<string, string>;

/** Applies hunks that `@@` lines separate. Each must fit in exactly one place, or a reader could not follow it. */
function patched(text: string, diff: string, place: string): string {
  return diff.split('\n@@\n').reduce((current, hunk) => {
    const [before, after] = ['+', '-'].map((skipped) =>
      hunk
        .split('\n')
        .filter((line) => !line.startsWith(skipped))
        .map((line) => `\n${line.slice(1)}`)
        .join(''),
    );
    const parts = `\n${current}`.split(`${before}\n`);
    if (parts.length !== 2) throw new Error(`${place}: these lines fit in ${parts.length - 1} places:${before}`);
    return parts.join(`${after}\n`).slice(1);
  }, text);
}

/** Follows the blocks of a page that name a `file=`, and gives the files after each `##` section that has one. */
export function stepsIn(page: string, markdown: string): Files[] {
  const files = new Map<string, string>();
  return markdown.split(/^## /m).flatMap((section) => {
    const blocks = blocksOf(section).filter(({ meta }) => meta?.startsWith('file='));
    for (const { lang, meta, value } of blocks) {
      const path = String(meta).slice('file='.length);
      files.set(path, lang === 'diff' ? patched(files.get(path) ?? '', value, `${page}, ${path}`) : `${value}\n`);
    }
    return blocks.length > 0 ? [new Map(files)] : [];
  });
}
