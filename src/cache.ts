/** Remembers up to `capacity` results and starts afresh when full, which keeps a hit as cheap as a `Map`'s. */
export class BoundedCache<Key, Result extends NonNullable<unknown> | null> {
  private results = new Map<Key, Result>();

  constructor(private readonly capacity: number) {}

  get(key: Key, compute: (key: Key) => Result): Result {
    const known = this.results.get(key);
    if (known !== undefined) return known;
    const result = compute(key);
    // A map that is only cleared keeps its old results alive until the next full garbage collection.
    if (this.results.size >= this.capacity) this.results = new Map();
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
export function perObject<Key extends object, T extends NonNullable<unknown> | null>(
  make: (key: Key) => T,
): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => {
    let result = known.get(key);
    if (result === undefined) known.set(key, (result = make(key)));
    return result;
  };
}
