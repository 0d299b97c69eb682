import { touchesAny } from '../span';
import { scalarOf, type Pair, type Source, type Tree } from './shapes';

/** ISO 10303-41: PRODUCT(id, name, description, …). */
const PRODUCT = /\bPRODUCT\s*\(\s*'([^']{0,300})'\s*,\s*'([^']{0,300})'(?:\s*,\s*'([^']{0,300})')?/dg;
const KEYS = ['part', 'part', 'description'];

/** Each product of a STEP file is a record, under the keys that a BOM would give it. */
export function* readStep({ text, wanted }: Source): Iterable<Tree> {
  for (const match of text.matchAll(PRODUCT)) {
    const [start, end] = [match.index, match.index + match[0].length];
    if (!touchesAny(wanted, { start, end })) continue;
    const pairs = KEYS.flatMap((key, index): Pair[] => {
      const place = match.indices?.[index + 1];
      return place ? [{ key: scalarOf(start, start, key), value: scalarOf(...place, match[index + 1] ?? '', 1) }] : [];
    });
    yield { kind: 'tree', syntax: 'step', root: { kind: 'map', start, end, pairs } };
  }
}
