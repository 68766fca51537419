export interface Member {
  name: string;
  /** One for each overload. */
  signatures: string[];
  doc: string;
  /** Where it is declared. Classes that get a member from one unexported base class have the same origin for it. */
  origin: object;
  /** Whether an exported interface that its class implements declares it too. */
  inContract: boolean;
}

export type Kind = 'class' | 'function' | 'constant' | 'interface' | 'type';

/** An export, or a type that is not exported but that a public signature names. */
export interface Entry {
  name: string;
  kind: Kind;
  exported: boolean;
  doc: string;
  /** The declaration up to its members, if it has any; one for each overload of a function. */
  signatures: string[];
  members?: Member[];
}

/** The entry as TypeScript, with each member's lines from `linesOf`. */
export function declarationOf({ signatures, members }: Entry, linesOf: (member: Member) => string[]): string {
  const head = signatures.join('\n');
  const body = members?.flatMap(linesOf).map((line) => `  ${line}`);
  if (!body) return head;
  return body.length ? [`${head} {`, ...body, '}'].join('\n') : `${head} {}`;
}
