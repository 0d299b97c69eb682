import type { Reader, Source } from '../../formats/shapes';
import { UNCALCULATED } from '../../formats/sheets';
import type { Columns } from '../../headers/columns';
import { touchesAny } from '../../span';
import { rowsOfGrid } from './grid-rows';
import { isAmountOf } from '../cells/labelled';
import type { Cell } from '../cells/row';
import { holdsPartNumbers } from '../../headers/vocabulary';

/**
 * The first cell that should name the part for a duty, and is a formula with no result. One finding is enough, as saving
 * the workbook in a spreadsheet program calculates every formula.
 */
export function uncalculatedPartIn(reader: Reader, source: Source, columns: Columns): Cell | undefined {
  const wanted = Array.from(source.text.matchAll(new RegExp(UNCALCULATED, 'g')), ({ index }) => ({
    start: index,
    end: index + UNCALCULATED.length,
  }));
  for (const block of wanted.length > 0 ? reader({ ...source, wanted }) : []) {
    for (const row of block.kind === 'grid' ? rowsOfGrid(block, wanted, columns) : []) {
      const cell = row.cells.find(({ fault, column }) => fault && holdsPartNumbers(column?.role));
      if (!cell || row.cells.some((each) => touchesAny(source.wanted, each))) continue;
      if (row.cells.some((each) => isAmountOf(each.column, each))) return cell;
    }
  }
  return undefined;
}
