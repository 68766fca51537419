/**
 * `key`, asked once for each item. An object's key lasts as long as the object. Nothing tells when a string or a number
 * has left, so their keys last until memory is collected, which is not before the present task ends.
 */
export function cachedKey<T, K>(key: (item: T) => K): (item: T) => K {
  const ofObjects = new WeakMap<object, K>();
  let ofPrimitives: WeakRef<Map<T, K>> | undefined;
  const primitives = (): Map<T, K> => {
    const known = ofPrimitives?.deref();
    if (known) return known;
    const created = new Map<T, K>();
    ofPrimitives = new WeakRef(created);
    return created;
  };
  return (item) => {
    const keys = (Object(item) === item ? ofObjects : primitives()) as Map<T, K>;
    let value = keys.get(item);
    if (value === undefined && !keys.has(item)) {
      value = key(item);
      keys.set(item, value);
    }
    return value as K;
  };
}
