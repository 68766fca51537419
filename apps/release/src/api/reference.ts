import type { Package } from '../packages.js';
import { declarationOf, type Entry, type Kind, type Member } from './model.js';

export interface PackageApi extends Pick<Package, 'name' | 'description'> {
  entries: Entry[];
}

const SECTIONS: Record<Kind, string> = {
  class: 'Classes',
  function: 'Functions',
  constant: 'Constants',
  interface: 'Interfaces',
  type: 'Types',
};

const INTRODUCTION = `# API reference

Every export, with its contract and cost. A class lists only what it adds to the interfaces that it implements, and an
interface only what it adds to those that it extends.

\`pnpm --filter @sequenced/release run update\` generates this page from the doc comments in the built packages.`;

function withComment({ doc, signatures }: Member): string[] {
  if (!doc) return signatures;
  const lines = doc.split('\n');
  const comment =
    lines.length === 1 ? [`/** ${doc} */`] : ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
  return [...comment, ...signatures];
}

/** Described by an interface or by the language, unless it says more itself or a subclass must supply it. */
function goesWithoutSaying({ name, signatures, doc, inContract }: Member): boolean {
  return (inContract || name === '[Symbol.toStringTag]') && !doc && !signatures[0].startsWith('abstract ');
}

function fenced(code: string): string {
  return `\`\`\`ts fragment\n${code}\n\`\`\``;
}

/** `owners` has the entry that first showed each member. Later entries with the same member refer to that one. */
function renderEntry(entry: Entry, owners: Map<object, Entry>): string[] {
  const shared = new Map<Entry, string[]>();
  const code = declarationOf(entry, (member) => {
    if (goesWithoutSaying(member)) return [];
    const owner = owners.get(member.origin);
    if (!owner) {
      owners.set(member.origin, entry);
      return withComment(member);
    }
    shared.set(owner, [...(shared.get(owner) ?? []), `\`${member.name}\``]);
    return [];
  });
  const references = [...shared].map(([owner, names]) => `As on \`${owner.name}\`: ${names.join(', ')}.`);
  return [`#### ${entry.name}`, entry.doc, fenced(code), references.join(' ')];
}

function renderPackage({ name, description, entries }: PackageApi): string[] {
  const owners = new Map<object, Entry>();
  const section = (title: string, members: Entry[]): string[] =>
    members.length ? [`### ${title}`, ...members.flatMap((entry) => renderEntry(entry, owners))] : [];
  const exported = entries.filter((entry) => entry.exported);
  const unexported = entries.filter((entry) => !entry.exported);
  return [
    `## ${name}`,
    `${description}.`,
    ...Object.entries(SECTIONS).flatMap(([kind, title]) =>
      section(
        title,
        exported.filter((entry) => entry.kind === kind),
      ),
    ),
    ...section('Named in signatures, but not exported', unexported),
  ];
}

export function renderReference(packages: PackageApi[]): string {
  const contents = packages.map(({ name }) => `- [${name}](#${name.replace(/[@/]/g, '')})`).join('\n');
  return `${[INTRODUCTION, contents, ...packages.flatMap(renderPackage)].filter(Boolean).join('\n\n')}\n`;
}
