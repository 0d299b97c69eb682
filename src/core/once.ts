/** Computes a value when it is first asked for, and keeps it. */
export function once<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => (result ??= { value: compute() }).value;
}

const MEMORY = Symbol('memory');

/**
 * Computes a value once for each key, and keeps it for as long as its owner lives. The values hang on the owner, unseen by a
 * copy or a comparison. In a WeakMap they would outlive a short-lived owner until the next full garbage collection.
 */
export function remembered<Value>(
  owner: object & { [MEMORY]?: Map<string, unknown> },
  key: string,
  compute: () => Value,
): Value {
  const known = owner[MEMORY] ?? new Map<string, unknown>();
  if (!owner[MEMORY]) Object.defineProperty(owner, MEMORY, { value: known });
  if (!known.has(key)) known.set(key, compute());
  return known.get(key) as Value;
}
