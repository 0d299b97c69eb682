import { t } from '../../../core/l10n';
import { withoutDirective } from '../../annotations/syntax';
import type { Grid, Value } from '../../formats/shapes';
import { touching, type Span } from '../../span';
import { filledIn } from '../cells/heading';
import { type Column } from '../cells/row';
import { isUnitFor } from '../../headers/units';
import { holdsPartNumbers } from '../../headers/vocabulary';
import { isTellingDuty } from '../../headers/meaning';

/** A table that gives each part two rows, under a header of two, as forms do to save width. */

/** Two nouns of one family may make one header: "Stroke" over "speed". */
const FAMILIES = [
  'load peak fw',
  'stroke speed rpm cpm',
  'life use reliability cpm',
  'temp ft',
  'hardness fh',
  'contact fc',
].map((line) => new Set<string | undefined>(line.split(' ')));
const NEVER_QUALIFIES = /^(?:quantity|price|maker|supplier)$/;

/** The two rows of such a header, and where the first stands. */
export interface Pairs {
  top: number;
  upper: Column[];
  lower: Column[];
}

/** Whether some column has two headers that cannot be one. */
export function headsPairs(upper: readonly Column[], lower: readonly Column[]): boolean {
  return upper.some((above, at) => {
    const [below, next] = [lower[at], upper[at + 1]];
    const isMerged = next?.start === above.start || upper[at - 1]?.start === above.start;
    const headsGroup = isMerged || (!next?.header && !!lower[at + 1]?.header && !above.unit);
    return below !== undefined && !headsGroup && clash(above, below);
  });
}

function clash(above: Column, below: Column): boolean {
  const both = [above, below];
  if (above.role === below.role || isUnitFor(below.header, above.role) || isUnitFor(above.header, below.role))
    return false;
  if (!both.every(isTellingDuty))
    return (
      both.some(({ role = '' }) => NEVER_QUALIFIES.test(role)) &&
      both.some((column) => isTellingDuty(column) && column.role !== 'lube' && column.claim !== 'vague')
    );
  if (!areKin(above, below)) return true;
  // A header that ends in its unit is whole, unless the other says the same in another language.
  if (above.unit && below.unit) return !both.every(({ role }) => role === 'speed' || role === 'rpm');
  return above.unit !== undefined && !isUnitFor(above.unit, below.role);
}

const areKin = (a: Column, b: Column): boolean => FAMILIES.some((family) => family.has(a.role) && family.has(b.role));

/** The grid with each pair of rows as one, the lower to the right of the upper. */
export function withPairsJoined(
  grid: Grid,
  tables: readonly (Pairs & { past: number })[],
  parts: readonly Span[],
): Grid {
  const rows: { first: number; pairs?: Pairs }[] = [];
  for (let row = 0, index = 0; row < grid.starts.length; row++) {
    while ((tables[index]?.past ?? Infinity) <= row) index++;
    const table = tables[index];
    const isPair =
      table?.top === row || (table && table.top < row && row + 1 < table.past && opensPair(grid.cells(row), parts));
    rows.push(isPair ? { first: row++, pairs: table } : { first: row });
  }
  const firstOf = (row: number): number => rows[row]?.first ?? grid.starts.length;
  const ownRows = (row: number): number[] => (rows[row]?.pairs ? [firstOf(row), firstOf(row) + 1] : [firstOf(row)]);
  return {
    ...grid,
    starts: rows.map(({ first }) => grid.starts[first] ?? 0),
    endOf: (row) => grid.endOf(ownRows(row).at(-1) ?? 0),
    notesOn: (row) => ownRows(row).flatMap((own) => grid.notesOn?.(own) ?? []),
    hasNumber: (row) => ownRows(row).some((own) => grid.hasNumber(own)),
    cells(row, count) {
      const [first, pairs] = [firstOf(row), rows[row]?.pairs];
      return pairs ? joined(grid.cells(first), grid.cells(first + 1), pairs, parts) : grid.cells(first, count);
    },
  };
}

/** Whether a row is the first of a part's two. An empty row or a title is not. */
const opensPair = (cells: Value[], parts: readonly Span[]): boolean =>
  filledIn(cells, ({ text }) => text).length > 1 || cells.some((cell) => isJustPart(cell, parts));

const isJustPart = (cell: Value, parts: readonly Span[]): boolean =>
  touching(parts, cell).some(({ start, end }) => end - start === cell.text.length);

const headsNumbers = (column: Column | undefined): boolean => holdsPartNumbers(column?.role);

function joined(upper: Value[], lower: Value[], pairs: Pairs, parts: readonly Span[]): Value[] {
  const width = pairs.upper.length;
  // A part in the wrong row of its pair shows that the pairs are out of step.
  const isMisplaced = (cell: Value | undefined, twin: Value | undefined): boolean =>
    cell !== undefined && cell.text !== twin?.text && isJustPart(cell, parts);
  const isOutOfStep = pairs.upper.some((column, at) => {
    if (headsNumbers(column) === headsNumbers(pairs.lower[at])) return false;
    return headsNumbers(column) ? isMisplaced(lower[at], upper[at]) : isMisplaced(upper[at], lower[at]);
  });
  const fault =
    isOutOfStep || upper.slice(width).some(({ text }) => withoutDirective(text))
      ? t('The header gives each part two rows, and these two do not fit it. Look for a missing row or cell.')
      : undefined;
  const places = [
    ...Array.from({ length: width }, (_, at) => upper[at]),
    ...lower.map((cell, at) => (cell.start === upper[at]?.start ? undefined : cell)),
    ...upper.slice(width),
  ];
  // A place with no cell of its own counts as merged with the one before it.
  let last: Value | undefined;
  return places.flatMap((cell) => (last = cell && fault ? { ...cell, fault } : (cell ?? last)) ?? []);
}
