import type { Mapping, Node, Scalar } from '../../formats/shapes';
import type { Columns } from '../../headers/columns';
import { holdsPartNumbers } from '../../headers/vocabulary';

export interface ListedColumn {
  key: Scalar;
  values: Scalar[];
}

/** A table that is written a column at a time, as pandas does: `{ "Part": [...], "rpm": [...] }`, or with numbered keys. */
export function columnsIn({ pairs }: Mapping, headers: Columns): ListedColumn[] | undefined {
  if (pairs.length < 2 || pairs.some(({ value }) => !value || value.kind === 'scalar')) return undefined;
  // Beside `parts`, a list of two speeds may as well be a range for all of them.
  const parts = pairs.find(({ key }) => holdsPartNumbers(headers.of(key.text)?.role) && !/s$/i.test(key.text));
  const shape = shapeOf(parts?.value);
  if (!shape || pairs.some(({ value }) => shapeOf(value) !== shape)) return undefined;
  return pairs.map(({ key, value }) => ({ key, values: valuesOf(value).filter((each) => each?.kind === 'scalar') }));
}

const valuesOf = (node: Node | undefined): (Node | undefined)[] =>
  node?.kind === 'map' ? node.pairs.map(({ value }) => value) : node?.kind === 'list' ? node.items : [];

/** Its length or its row numbers, if it holds only plain values. */
function shapeOf(node: Node | undefined): string | undefined {
  if (!valuesOf(node).every((value) => value?.kind === 'scalar')) return undefined;
  if (node?.kind === 'list') return node.items.length > 1 ? `${node.items.length} items` : undefined;
  const numbers = node?.kind === 'map' ? node.pairs.map(({ key }) => key.text).join() : '';
  return /^[\d,]+$/.test(numbers) ? numbers : undefined;
}
