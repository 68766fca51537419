/** The public call that is writing, so that a refusal deep inside can name it. */
export let writeName = 'write';
let keepsName = false;

export function nameWrite(operation: string): void {
  if (keepsName) keepsName = false;
  else writeName = operation;
}

/** Makes another public call, which a subclass may override, as a step of the one that was just named. */
export function partOfWrite<R>(step: () => R): R {
  keepsName = true;
  try {
    return step();
  } finally {
    keepsName = false;
  }
}
