import { declarationOf, type Entry } from './model.js';

/** Every signature and no comment, so that it changes exactly when the API does. */
export function renderListing(entries: Entry[]): string {
  const blocks = entries.map((entry) => {
    const label = entry.exported ? `// ${entry.name}` : `// ${entry.name} (not exported)`;
    return `${label}\n${declarationOf(entry, (member) => member.signatures)}\n`;
  });
  return blocks.join('\n');
}
