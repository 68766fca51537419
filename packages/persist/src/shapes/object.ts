import { isPlainObject } from '@sequenced/core/internal';
import type { Path } from '../json/path.js';
import type { Layout } from '../json/read.js';
import { type PlainObject, setOwn } from '../json/values.js';
import { wrongType } from './mismatch.js';
import { Shape } from './shape.js';

export class ObjectShape<T> extends Shape<T> {
  constructor(private readonly fields: ReadonlyMap<string, Shape<unknown>>) {
    super();
  }

  override at(step: string | number): Layout | undefined {
    return this.fields.get(String(step));
  }

  build(value: unknown, path: Path): T {
    if (!isPlainObject(value)) throw wrongType('an object', value, path);
    const object: PlainObject = {};
    for (const name of Object.keys(value)) {
      const field = this.fields.get(name);
      // Dropping a field that the shape does not know would lose it at the next save.
      setOwn(object, name, field ? field.buildMember(value[name], path, name) : value[name]);
    }
    for (const [name, field] of this.fields) {
      if (Object.hasOwn(value, name)) continue;
      const fallback = field.buildMember(undefined, path, name);
      if (fallback !== undefined) setOwn(object, name, fallback);
    }
    return object as T;
  }
}
