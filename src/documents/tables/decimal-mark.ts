import { decimalMarkOf, type DecimalMark } from '../../core/duty/numbers';
import { namesParts } from './columns';
import type { Cell } from './row';

const NUMBER_IN_CELL = /^[^\w.,]{0,3}(\d[\d.,]*\d)(?:\s?[^\d.,][^\d]{0,6})?$/;

/** The decimal mark that a file's other numbers show: `fallback` if none does, and nothing if they disagree. */
export function decimalMarkIn(cells: Iterable<Cell>, fallback: DecimalMark | undefined): DecimalMark | undefined {
  const marks = new Set<DecimalMark | undefined>();
  for (const { text, column } of cells) {
    // Item 1.2, revision 2.1 and a bolt of grade 8.8 are not decimals.
    const digits =
      column?.role === 'position' || column?.role === 'notes' || namesParts(column?.role)
        ? undefined
        : NUMBER_IN_CELL.exec(text)?.[1];
    if (digits) marks.add(decimalMarkOf(digits));
  }
  marks.delete(undefined);
  return marks.size > 1 ? undefined : ([...marks][0] ?? fallback);
}
