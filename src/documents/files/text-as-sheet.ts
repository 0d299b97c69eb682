import { readDelimited } from '../formats/delimited';
import { htmlAsLines } from '../formats/html-lines';
import { readHtml } from '../formats/on-demand';
import type { Grid, Source, Value } from '../formats/shapes';
import type { Merge, Sheet } from '../formats/sheets';
import { Columns } from '../headers/columns';
import { Lines, type Span } from '../span';

/** ERP systems save HTML or tabbed text under the name .xls. This is the one sheet that a spreadsheet program shows for it. */
export function textAsSheet(text: string): Sheet | undefined {
  const isHtml = /^\s*</.test(text);
  if (!isHtml && !/[\t,;].*[\r\n]/.test(text.slice(0, 10_000))) return undefined;
  const source: Source = {
    text,
    lines: new Lines(text),
    wanted: [{ start: 0, end: text.length }],
    vocabulary: new Columns(),
  };
  const grids = [...(isHtml ? readHtml : readDelimited)(source)].filter((block) => block.kind === 'grid');
  if (grids.length === 0) return undefined;

  const sheet = { name: 'Sheet1', rows: [] as string[][], merges: [] as Merge[], notes: [], typed: new Set<string>() };
  const addProse = ({ start, end }: Span): void => {
    const lines = isHtml ? htmlAsLines(text.slice(start, end)).split('\n') : [];
    for (const line of lines) if (/[\p{L}\d]/u.test(line)) sheet.rows.push([line.replace(/^#+|\s+/g, ' ').trim()]);
  };
  let read = 0;
  for (const grid of grids) {
    if (read > 0) sheet.rows.push([]);
    addProse({ start: read, end: grid.starts[0] ?? read });
    addGrid(sheet, grid);
    read = Math.max(read, grid.endOf(grid.starts.length - 1));
  }
  addProse({ start: read, end: text.length });
  while (sheet.rows.at(-1)?.length === 0) sheet.rows.pop();
  return sheet;
}

/** A grid has one value in every place that a merged cell covers, and a sheet has it in the first place only. */
function addGrid({ rows, merges, typed }: Sheet & { typed: Set<string> }, grid: Grid): void {
  let above = new Map<Value, Merge>();
  for (let index = 0; index < grid.starts.length; index++) {
    const row = rows.length;
    const here = new Map<Value, Merge>();
    const texts = grid.cells(index).map((value, column) => {
      const earlier = here.get(value) ?? above.get(value);
      here.set(value, earlier ?? { top: row, left: column, bottom: row, right: column });
      if (!earlier && /\d[.,]\d/.test(value.text)) typed.add(`${row},${column}`);
      if (!earlier) return value.text.replace(/\s+/g, ' ');
      if (earlier.top === earlier.bottom && earlier.left === earlier.right) merges.push(earlier);
      Object.assign(earlier, { bottom: row, right: Math.max(earlier.right, column) });
      return '';
    });
    rows.push(texts.slice(0, texts.findLastIndex(Boolean) + 1));
    above = here;
  }
}
