/** Errors of listeners and views. They wait here for the writer, until every listener has run. */
let errors: unknown[] = [];

/** One failure that reaches us by several routes counts once. */
export function report(error: unknown): void {
  if (!errors.includes(error)) errors.push(error);
}

/** Runs a step that must not keep the rest of an edit from happening. Its error reaches the writer afterwards. */
export function attempt<R>(step: () => R): R | undefined {
  try {
    return step();
  } catch (error) {
    report(error);
    return undefined;
  }
}

/** Each listener's failure counts, also when two throw the same value. */
export function reportAgain(error: unknown): void {
  errors.push(error);
}

/** The writer's own error comes before those that its edits caused. */
export function reportFirst(error: unknown): void {
  errors = [error, ...errors.filter((other) => other !== error)];
}

/** Returns the function that drops what is reported from now on. */
export function saveReports(): () => void {
  const { length } = errors;
  return () => {
    errors.length = length;
  };
}

export function throwReports(): void {
  if (errors.length === 0) return;
  const thrown = errors;
  errors = [];
  throw thrown.length === 1 ? thrown[0] : new AggregateError(thrown, `${thrown.length} errors during one edit`);
}
