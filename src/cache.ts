/** Remembers up to `capacity` results and starts afresh when full, which keeps a hit as cheap as a `Map`'s. */
export class BoundedCache<Key, Result extends NonNullable<unknown> | null> {
  private readonly results = new Map<Key, Result>();

  constructor(private readonly capacity: number) {}

  get(key: Key, compute: (key: Key) => Result): Result {
    const known = this.results.get(key);
    if (known !== undefined) return known;
    const result = compute(key);
    if (this.results.size >= this.capacity) this.results.clear();
    this.results.set(key, result);
    return result;
  }
}

/** Puts off `create` until its result is first needed, so that loading the script stays quick. */
export function once<T>(create: () => T): () => T {
  let made: { readonly value: T } | undefined;
  return () => (made ??= { value: create() }).value;
}

/** Works `make` out once for each object, and forgets it with the object. */
export function perObject<Key extends object, T>(make: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key)!;
  };
}
