/** Computes a value when it is first asked for, and keeps it. */
export function once<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => (result ??= { value: compute() }).value;
}

const memories = new WeakMap<object, Map<string, unknown>>();

/** Computes a value once for each key, and keeps it for as long as its owner lives. */
export function remembered<Value>(owner: object, key: string, compute: () => Value): Value {
  const known = memories.get(owner) ?? new Map<string, unknown>();
  memories.set(owner, known);
  if (!known.has(key)) known.set(key, compute());
  return known.get(key) as Value;
}
