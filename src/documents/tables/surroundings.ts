import { isBlank } from '../../core/duty/numbers';
import type { Grid, Value } from '../formats/shapes';
import type { Columns } from './columns';
import { asCondition, type Condition } from './condition';
import { filledIn } from './heading';
import { amountsAlong, amountsDown } from './pairs';
import { doubted, type Cell } from './row';
import { unitsStatedIn } from './stated-units';
import { isOthers } from './subjects';
import { bareUnit, isUnit, keyOfUnit } from './units';
import { nounOf, termsOf } from './vocabulary';

/** How many rows around a table may speak for it. */
const REACH = 12;
const MAX_CELLS = 100;

/** What the titles and footnotes of a table say about its rows. */
export interface Surroundings {
  units: string[];
  /** Amounts of a duty that are in no part's row. */
  doubts: Cell[];
  conditions: Condition[];
  /** The lines of running text. */
  remarks: Value[];
}

/** The rows from `first` up to but not including `past` hold the table. */
export function surroundingsOf(
  grid: Grid,
  first: number,
  past: number,
  rowsWithParts: ReadonlySet<number>,
  columns: Columns,
): Surroundings {
  const [above, below] = [rowsFrom(grid, first - 1, -1, rowsWithParts), rowsFrom(grid, past, 1, rowsWithParts)];
  // Between two tables, a remark is the title of the lower one, and an amount could be either's.
  const near = [...above.rows, ...(below.meetsPart ? [] : below.rows)];
  const captions = grid.captions?.() ?? [];
  const isLoose = ({ rows, meetsPart }: typeof above): boolean => !meetsPart && !rows.some(namesOtherOwner);
  const over = isLoose(above) ? above.rows.toReversed() : [];
  const under = isLoose(below) ? below.rows : [];
  return {
    units: [...near.map(remarkOf), ...captions.map(({ text }) => text)].flatMap(unitsStatedIn),
    doubts: [...over, ...under].flatMap((values) => amountsAlong(values, columns)).map(doubted),
    conditions: [...amountsDown(over, columns), ...amountsDown(under, columns)].flatMap(asCondition),
    remarks: [...near.flatMap((values) => titleIn(values) ?? []), ...captions],
  };
}

function rowsFrom(
  grid: Grid,
  from: number,
  step: 1 | -1,
  rowsWithParts: ReadonlySet<number>,
): { rows: Value[][]; meetsPart: boolean } {
  const rows: Value[][] = [];
  for (let row = from; row >= 0 && row < grid.starts.length && rows.length < REACH; row += step) {
    if (rowsWithParts.has(row)) return { rows, meetsPart: true };
    rows.push(grid.cells(row, MAX_CELLS));
  }
  return { rows, meetsPart: false };
}

/** The one cell of a row that has no other. */
export function titleIn(values: readonly Value[]): Value | undefined {
  const [title, ...rest] = filledIn(values, ({ text }) => text);
  return rest.length === 0 ? title : undefined;
}

const isJustUnit = (text: string): boolean => isUnit(bareUnit(text));

/** The cells of a row such as `Units, kN, mm`. */
export const areUnits = (texts: readonly string[]): boolean =>
  texts.some((text) => keyOfUnit(bareUnit(text))) &&
  texts.every((text) => isJustUnit(text) || isBlank(text) || nounOf(text)?.role === 'unit' || /^pcs?$/.test(text));

/** A row of many cells is a header or data, whose units are its own columns'. So is a label with a value. */
function remarkOf(values: Value[]): string {
  const texts = [...new Set(values.map(({ text }) => text))].filter(Boolean);
  if (areUnits(texts)) return `Units: ${texts.filter(isJustUnit).join(', ')}`;
  if (texts.length === 1) return texts[0] ?? '';
  const from = texts.findIndex(
    (text) =>
      /^[(（]?(?:units?|単位|单位|einheit(?:en)?|unités?)\s*[:：]/i.test(text) ||
      (texts.length === 2 && /^units?$|^単位$/i.test(text)),
  );
  return from < 0 ? '' : texts.slice(from, from + 2).join(' ');
}

/** Under "Motor data", a speed is the motor's. */
export function namesOtherOwner([first]: readonly Pick<Value, 'text'>[]): boolean {
  return (
    first !== undefined && first.text.length < 80 && termsOf(first.text).some(({ qualifier }) => qualifier === 'owner')
  );
}

/** A title, such as "Results" or "Motor", under which a life or a speed is not the part's duty. */
export function headsOtherAmounts(title: Value | undefined): boolean {
  const terms = title && title.text.length < 40 ? termsOf(title.text) : [];
  return terms.some(isOthers);
}
