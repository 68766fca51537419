import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Path } from '../json/path.js';
import type { Layout } from '../json/read.js';

/** Describes how to build a `T` from JSON. The functions of `shape` make them. Immutable and reusable. */
export abstract class Shape<T> {
  /** Never set: it carries the type. */
  declare protected readonly output: T;

  /** @internal */
  readonly isMap: boolean = false;

  /** @internal */
  readonly isPlain: boolean = false;

  /** @internal What one item must be, for a collection, or one pair, for a map. */
  readonly item: Shape<unknown> | undefined;

  /** @internal */
  constructor(item?: Shape<unknown>) {
    this.item = item;
  }

  /** @internal */
  at(_step: string | number): Layout | undefined {
    return this.item;
  }

  /** @internal Throws a `Mismatch`. `path` leads to `value`, and is as it came on return. */
  abstract build(value: unknown, path: Path): T;

  /** @internal As `build`, for the member `step` of the value at `path`. */
  buildMember(value: unknown, path: Path, step: string | number): T {
    path.push(step);
    const built = this.build(value, path);
    path.pop();
    return built;
  }
}

/** A shape, or a Standard Schema such as one of zod or valibot. For `parse` it must be synchronous. */
export type ShapeOrSchema<T> = Shape<T> | StandardSchemaV1<unknown, T>;

/** The type that a shape or schema builds. */
export type InferShape<S> =
  S extends Shape<infer T> ? T : S extends StandardSchemaV1 ? StandardSchemaV1.InferOutput<S> : never;
