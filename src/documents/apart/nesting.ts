import type { Span } from '../span';

export type Nested<Item> = Item & Span & { parent?: Nested<Item> };

/** Gives each of these, which are in order, its parent, and the stretch up to the next that is no deeper, or else to `end`. */
export function nested<Item extends { start: number; depth: number }>(
  items: readonly Item[],
  end: number,
): Nested<Item>[] {
  let last: Nested<Item> | undefined;
  return items.map((item) => {
    for (; last && last.depth >= item.depth; last = last.parent) last.end = item.start - 1;
    return (last = { ...item, end, parent: last });
  });
}
