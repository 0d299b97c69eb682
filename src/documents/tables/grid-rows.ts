import type { Grid } from '../formats/shapes';
import { touching, type Span } from '../span';
import { CalculationSheet } from './calculation-sheet';
import type { Columns } from './columns';
import { formAround } from './form';
import { casesInTableBelow, casesOver, casesUnder, doubtsOfSequel, pairsFrom } from './further-cases';
import { GridTable } from './grid-table';
import { withPairsJoined } from './paired-rows';
import { isTellingDuty, type Row } from './row';
import { remarksOn } from './row-remarks';
import { sectionsOf, type Section } from './sections';
import { tableStarts } from './side-by-side';
import { areUnits, surroundingsOf, type Surroundings } from './surroundings';

const NOTHING_AROUND: Surroundings = { units: [], doubts: [], conditions: [], remarks: [] };
/** A sheet of calculations has few parts. The cap keeps a long list with no header linear. */
const MAX_FORMS = 500;
const MAX_FOOT_ROWS = 12;
const NO_SECTION: Section = { heading: [], first: 0, past: 0 };

/**
 * The rows of a grid that touch something wanted, each with its cells under their columns. The first to hold a part has it.
 * Returns the last list of parts with duties so far, which is `before` for the next grid.
 */
export function* rowsOfGrid(
  grid: Grid,
  wanted: readonly Span[],
  columns: Columns,
  before?: GridTable,
): Generator<Row, GridTable | undefined> {
  const { starts } = grid;
  const inGrid = touching(wanted, { start: starts[0] ?? 0, end: grid.endOf(starts.length - 1) });
  const rowsWithParts = rowsOf(inGrid, starts);
  const sections = sectionsOf(grid, rowsWithParts, columns);
  const paired = sections.flatMap(({ pairs, past }) => (pairs ? { ...pairs, past } : []));
  if (paired.length > 0) return yield* rowsOfGrid(withPairsJoined(grid, paired, inGrid), wanted, columns, before);
  const sheet = new CalculationSheet(grid, inGrid, rowsWithParts, columns);
  let index = 0;
  let [section, tables] = [NO_SECTION, tablesOf(grid, NO_SECTION)];
  let around = NOTHING_AROUND;
  let formsLeft = MAX_FORMS;

  for (const row of rowsWithParts) {
    while ((sections[index]?.past ?? Infinity) <= row) index++;
    const reached = sections[index] ?? NO_SECTION;
    const own = reached.first <= row ? reached : NO_SECTION;
    const isFirst = own !== section;
    if (isFirst) {
      [section, tables] = [own, tablesOf(grid, own)];
      const isTable = tables.some(({ naming, hasDuty }) => naming.length > 0 || hasDuty);
      around = isTable
        ? surroundingsOf(
            grid,
            own.top ?? own.first,
            endOfData(grid, own, rowsWithParts, columns),
            rowsWithParts,
            columns,
          )
        : NOTHING_AROUND;
    }
    const values = grid.cells(row);

    if (!tables.some(({ listsParts, hasPairs }) => listsParts || hasPairs) && formsLeft-- > 0) {
      yield* sheet.rowsAt(row, values);
      const next = own === reached ? sections[index + 1] : reached;
      if (next) yield* casesInTableBelow(row, values, new GridTable(grid, next), rowsWithParts);
      yield* formAround(grid, row, inGrid, rowsWithParts, columns);
    }
    for (const table of tables) {
      const record = table.rowAt(row, values);
      if (table.hasDuty) record.cells.push(...casesUnder(row, values, table));
      if (table.hasDuty && isFirst) record.cells.push(...casesOver(row, values, table));
      if (table.hasPairs) record.cells.push(...pairsFrom(row, table, columns));
      if (before && section.heading.length === 0) record.cells.push(...doubtsOfSequel(values, before, inGrid));
      record.cells.push(...around.doubts);
      record.statedUnits = around.units;
      record.conditions = around.conditions;
      const said = remarksOn(row, table, columns);
      record.remarks = said.length > 0 ? [...around.remarks, ...said] : around.remarks;
      yield record;
    }
  }
  const last = new GridTable(grid, sections.at(-1) ?? NO_SECTION);
  return last.listsParts && last.hasDuty ? last : before;
}

/** The first row past a table's own: a gap, or a line of one cell, of units or of a labelled amount, after its last part. */
function endOfData(
  grid: Grid,
  { heading, first, past }: Section,
  rowsWithParts: ReadonlySet<number>,
  columns: Columns,
): number {
  let end = past;
  for (let row = past - 1; row >= Math.max(first, past - MAX_FOOT_ROWS) && !rowsWithParts.has(row); row--) {
    const values = grid.cells(row, 100);
    const texts = [...new Set(values.flatMap(({ text }) => text || []))];
    const [label = '', , unit] = texts;
    // With no unit, "Travel, 2" is a thing and its count.
    const isCount =
      !unit && heading.some(({ role }, at) => role === 'quantity' && /^\d+$/.test(values[at]?.text ?? ''));
    const isLabelled = texts.length < 4 && !isCount && isTellingDuty(columns.of(label));
    if (texts.length < 2 || areUnits(texts) || isLabelled) end = row;
  }
  return end;
}

function tablesOf(grid: Grid, section: Section): GridTable[] {
  const starts = tableStarts(section.heading);
  return starts.map((left, index) => new GridTable(grid, section, left, starts[index + 1]));
}

function rowsOf(spans: readonly Span[], starts: Grid['starts']): Set<number> {
  const rows = new Set<number>();
  let row = 0;
  for (const { start } of spans) {
    while (row + 1 < starts.length && (starts[row + 1] ?? 0) <= start) row++;
    rows.add(row);
  }
  return rows;
}
