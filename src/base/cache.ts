/** A `Map` or a `WeakMap`. */
interface Cache<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The value for `key`, which is made and kept the first time that it is asked for. */
export function cached<K, V>(cache: Cache<K, V>, key: K, make: () => NoInfer<V>): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as V;
}
