import type { Grid } from '../formats/shapes';
import { touching, type Span } from '../span';
import { CalculationSheet } from './calculation-sheet';
import type { Columns } from './columns';
import { casesInTableBelow, casesUnder } from './further-cases';
import { GridTable } from './grid-table';
import type { Row } from './row';
import { sectionsOf, type Section } from './sections';
import { tableStarts } from './side-by-side';

const NO_SECTION: Section = { heading: [], first: 0, past: 0 };

/** The rows of a grid that touch something wanted, each with its cells under their columns. The first to hold a part has it. */
export function* rowsOfGrid(grid: Grid, wanted: readonly Span[], columns: Columns): Iterable<Row> {
  const { starts } = grid;
  const inGrid = touching(wanted, { start: starts[0] ?? 0, end: grid.endOf(starts.length - 1) });
  const rowsWithParts = rowsOf(inGrid, starts);
  const sections = sectionsOf(grid, rowsWithParts, columns);
  const sheet = new CalculationSheet(grid, inGrid, columns);
  let index = 0;
  let [section, tables] = [NO_SECTION, tablesOf(grid, NO_SECTION)];

  for (const row of rowsWithParts) {
    while ((sections[index]?.past ?? Infinity) <= row) index++;
    const reached = sections[index] ?? NO_SECTION;
    const own = reached.first <= row ? reached : NO_SECTION;
    if (own !== section) [section, tables] = [own, tablesOf(grid, own)];
    const values = grid.cells(row);

    if (!tables.some(({ listsParts }) => listsParts)) {
      yield* sheet.rowsAt(row, values);
      const next = own === reached ? sections[index + 1] : reached;
      if (next) yield* casesInTableBelow(row, values, new GridTable(grid, next), rowsWithParts);
    }
    for (const table of tables) {
      const record = table.rowAt(row, values);
      if (table.hasDuty) record.cells.push(...casesUnder(row, values, table));
      yield record;
    }
  }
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
