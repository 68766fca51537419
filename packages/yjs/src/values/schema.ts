import type { StandardSchemaV1 } from '@standard-schema/spec';

/** Gives what a schema makes of a value, or throws. */
export type Parse = (value: unknown) => unknown;

function describe({ message, path = [] }: StandardSchemaV1.Issue): string {
  const steps = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
  return steps.length > 0 ? `${message} (at ${steps.join('.')})` : message;
}

export function parserOf(name: string, schema: unknown): Parse | undefined {
  if (schema === undefined) return undefined;
  const standard = (schema as Partial<StandardSchemaV1> | null)?.['~standard'];
  if (typeof standard?.validate !== 'function') {
    throw new TypeError(`bind: the schema for "${name}" is no Standard Schema`);
  }
  return (value) => {
    const result = standard.validate(value);
    if ('then' in result) {
      result.then(undefined, () => {});
      throw new TypeError('the schema gave a promise: it is asynchronous, or one of its callbacks threw');
    }
    if (result.issues) throw new TypeError(result.issues.map(describe).join('; '), { cause: result.issues });
    return result.value;
  };
}
