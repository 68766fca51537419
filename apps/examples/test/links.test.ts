import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { expect, test } from 'vitest';
import { pagesOf } from '../src/examples';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
const parsed = new Map();
function nodesOf(file) {
  if (!parsed.has(file)) parsed.set(file, flatten(fromMarkdown(readFileSync(file, 'utf8'))));
  return parsed.get(file);
}

/** The anchor that GitHub gives a heading. */
function anchorOf(heading) {
  const text = flatten(heading).map(({ value }) => value ?? '');
  return text
    .join('')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}

function isBroken(page, url) {
  const [path, anchor] = url.split('#');
  const file = path ? join(ROOT, dirname(page), path) : join(ROOT, page);
  if (!existsSync(file)) return true;
  return anchor !== undefined && !nodesOf(file).some((node) => node.type === 'heading' && anchorOf(node) === anchor);
}

test('a missing page or heading is a broken link', () => {
  const urls = ['docs/install.md#upgrading', 'docs/install.md#nothing', 'docs/nothing.md'];
  expect(urls.map((url) => isBroken('README.md', url))).toEqual([false, true, true]);
}, 60_000);

test.each(pagesOf(ROOT))('the links of %s lead somewhere', { timeout: 60_000 }, (page) => {
  const urls = nodesOf(join(ROOT, page)).flatMap(({ url }) => (url && !/^https?:/.test(url) ? [url] : []));
  expect(urls.filter((url) => isBroken(page, url))).toEqual([]);
});
