import { isBlank } from '../../../core/duty/numbers';
import { countHeaders, headsTable, type Grid, type Value } from '../../formats/shapes';
import type { Columns } from '../../headers/columns';
import { unitsStatedIn } from '../../headers/stated-units';
import { bareUnit, isUnit, keyOfUnit } from '../../headers/units';
import { nounOf } from '../../headers/vocabulary';
import { statedAt, type StatedUnit } from './row';

/** A line of units farther from its table than this is not read. Like any other, it then leaves bare numbers `unread`. */
const MAX_ROWS = 100;
const MAX_CELLS = 100;

/**
 * The units that the titles and footnotes of a table state. Rows `first` up to `past` hold the table. Between two tables,
 * the lines up to the first empty one are the upper table's, and the rest the lower one's.
 */
export function unitsAround(
  grid: Grid,
  first: number,
  past: number,
  rowsWithParts: ReadonlySet<number>,
  columns: Columns,
): StatedUnit[] {
  const linesFrom = (from: number, step: 1 | -1): Value[][] => {
    const rows: Value[][] = [];
    for (let row = from; row >= 0 && row < grid.starts.length && rows.length < MAX_ROWS; row += step) {
      const filled = [...new Set(grid.cells(row, MAX_CELLS))].filter(({ text }) => text);
      if (rowsWithParts.has(row) || isHeader(filled, columns)) {
        const gap = step === 1 ? rows.findIndex(isGap) : rows.findLastIndex(isGap);
        return gap >= 0 ? rows.slice(0, gap) : step === 1 ? [] : rows;
      }
      rows.push(filled);
    }
    return rows;
  };
  const captions = (grid.captions?.() ?? []).map((caption) => [caption]);
  return [...linesFrom(first - 1, -1), ...linesFrom(past, 1), ...captions].flatMap((filled) =>
    filled[0] ? statedAt(filled[0], unitsStatedIn(statementIn(filled.map(({ text }) => text)))) : [],
  );
}

const isGap = (filled: Value[]): boolean => filled.length === 0;

function isHeader(filled: Value[], columns: Columns): boolean {
  return (
    !filled.some(({ text }) => /^\d/.test(text)) &&
    filled.length > 2 &&
    headsTable(filled, columns) &&
    countHeaders(filled, columns) > 2
  );
}

const isJustUnit = (text: string): boolean => isUnit(bareUnit(text));

/** The cells of a row such as `Units, kN, mm`. */
export const areUnits = (texts: readonly string[]): boolean =>
  texts.some((text) => keyOfUnit(bareUnit(text))) &&
  texts.every((text) => isJustUnit(text) || isBlank(text) || nounOf(text)?.role === 'unit' || /^pcs?$/.test(text));

/** A row of many cells is data, whose units are its own. In a title block, only the cell that is labelled "Units" counts. */
function statementIn(texts: string[]): string {
  if (areUnits(texts)) return `Units: ${texts.filter(isJustUnit).join(', ')}`;
  if (texts.length === 1) return texts[0] ?? '';
  const from = texts.findIndex(
    (text) =>
      /^[(（]?(?:units?|単位|单位|einheit(?:en)?|unités?)\s*[:：]/i.test(text) ||
      (texts.length === 2 && /^units?$|^単位$/i.test(text)),
  );
  const label = texts[from] ?? '';
  return /[:：]\s*\S/.test(label) || from < 0 ? label : `${label} ${texts[from + 1] ?? ''}`;
}
