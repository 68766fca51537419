import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Path } from '../json/path.js';
import { isThenable, messageOf, show } from '../json/values.js';
import { answerOf } from './eventually.js';
import { Mismatch } from './mismatch.js';
import { Shape, type ShapeOrSchema } from './shape.js';

function pathOf({ path = [] }: StandardSchemaV1.Issue): Path {
  return Array.from(path, (segment) => {
    const key = typeof segment === 'object' && segment !== null ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
}

class SchemaShape<T> extends Shape<T> {
  override readonly isPlain = true;

  constructor(private readonly standard: StandardSchemaV1.Props<unknown, T>) {
    super();
  }

  build(value: unknown, path: Path): T {
    const result = this.#validate(value, path);
    if (isThenable(result)) {
      // Nobody else will ever see this promise.
      result.then(undefined, () => {});
      throw new Mismatch('the schema returned a promise: it is asynchronous, or one of its callbacks threw', path);
    }
    if (!result.issues) return result.value;
    const [issue = { message: 'the schema refused the value' }] = result.issues;
    throw new Mismatch(issue.message, [...path, ...pathOf(issue)], { cause: result.issues });
  }

  #validate(value: unknown, path: Path): StandardSchemaV1.Result<T> | PromiseLike<unknown> {
    try {
      return answerOf(() => this.standard.validate(value));
    } catch (cause) {
      throw new Mismatch(`the schema threw: ${messageOf(cause)}`, path, { cause });
    }
  }
}

class AnyShape<T> extends Shape<T> {
  override readonly isPlain = true;

  build(value: unknown): T {
    return value as T;
  }
}

export function toShape<T>(operation: string, given: ShapeOrSchema<T>): Shape<T> {
  if (given instanceof Shape) return given;
  const standard = given?.['~standard'];
  if (typeof standard?.validate === 'function') return new SchemaShape(standard);
  throw new TypeError(`${operation}: expected a shape or a Standard Schema, not ${show(given)}`);
}

/** An omitted shape takes any value as it is. */
export function toShapeOrAny<T>(operation: string, given: ShapeOrSchema<T> | undefined): Shape<T> {
  return given === undefined ? new AnyShape() : toShape(operation, given);
}
