import type { Grid, Value } from '../../formats/shapes';
import { touchesAny, type Span } from '../../span';
import { Calculation, givesDuty, unitColumnOf, type Line } from './calculation';
import type { Columns } from '../../headers/columns';
import { meaningAmong, titleIn } from '../cells/heading';
import { amountsAlong, headsValues, isAmountOf } from '../cells/labelled';
import { columnOf, doubted, remarkCell, type Cell, type Row } from '../cells/row';
import { isUnit } from '../../headers/units';
import { headsOtherAmounts, holdsPartNumbers, namesParts } from '../../headers/vocabulary';
import { isTellingDuty } from '../../headers/meaning';
import { unitsAround } from '../cells/units-around';

/** A sheet of calculations has few parts and columns. These caps keep a long list with no header linear. */
const MAX_TRIES = 500;
const MAX_CELLS = 1000;
const MAX_AXES = 20;
const MAX_PARTS_PASSED = 10;

/** The lines of a calculation, with the columns of its labels and of its values. */
interface Labels {
  lines: Line[];
  labelAt: number;
  axis: number;
}

/** Finds the calculation that a part stands in: labels down a column, and one axis or several to their right. */
export class CalculationSheet {
  private readonly split = new Map<number, Value[]>();
  private tries = 0;

  constructor(
    private readonly grid: Grid,
    private readonly wanted: readonly Span[],
    private readonly rowsWithParts: ReadonlySet<number>,
    private readonly columns: Columns,
  ) {}

  /** A record for each part in this row that stands in a calculation. Its column is its axis. */
  rowsAt(row: number, values: Value[]): Row[] {
    const calculations = new Map<string, Calculation>();
    const rows: Row[] = [];
    for (let at = 1; at < values.length && values.length < MAX_CELLS && this.tries < MAX_TRIES; at++) {
      if (values[at] === values[at - 1] || !this.hasPart(values[at])) continue;
      this.tries++;
      const found = this.labelsFor(row, at) ?? this.labelsFurtherRight(row, at);
      if (!found) continue;
      const { labelAt, lines, axis } = found;
      const unitAt = unitColumnOf(lines, labelAt, axis);
      // Axes that share their labels and units are one table.
      const key = `${labelAt} ${unitAt}`;
      const calculation = calculations.get(key) ?? new Calculation(this.grid, lines, axis, unitAt, this.columns);
      calculations.set(key, calculation);
      const record = calculation.rowOf(row, axis);
      const [first, past] = [lines[0]?.row ?? row, (lines.at(-1)?.row ?? row) + 1];
      const titles = Array.from({ length: past - first }, (_, step) =>
        [titleIn(this.valuesOf(first + step)) ?? [], this.grid.notesOn?.(first + step) ?? []].flat(),
      );
      const unlabelled = lines.flatMap((line) => this.unlabelledUnder(line, labelAt, axis));
      const beside = this.amountsBeside(first, past, labelAt, axis);
      rows.push({
        ...record,
        cells: [...record.cells, ...[...titles.flat(), ...unlabelled].map(remarkCell), ...beside.map(doubted)],
        statedUnits: unitsAround(this.grid, first, past, this.rowsWithParts, this.columns),
      });
    }
    return rows;
  }

  /** A value with no label may be more of the line above it. It becomes a remark, which counts only if it adds to the duty. */
  private unlabelledUnder({ row, label }: Line, labelAt: number, axis: number): Value[] {
    const values = row + 1 < this.grid.starts.length ? this.valuesOf(row + 1) : [];
    const [value, next] = values.slice(axis);
    if (!value || values.slice(labelAt, axis).some(({ text }) => text) || !isAmountOf(label, value)) return [];
    const unit = next && isUnit(next.text) ? next.text : (label.unit ?? '');
    return [{ ...value, text: `${label.role}=${value.text} ${unit}`.trim() }];
  }

  /** The amounts in a second block of labels in the calculation's rows, unless that has a part of its own, or holds results. */
  private amountsBeside(first: number, past: number, labelAt: number, axis: number): Cell[] {
    const from = Math.max(0, first - 1);
    const rows = Array.from({ length: past - from }, (_, step) => this.valuesOf(from + step));
    const hasOwner = (at: number): boolean =>
      rows.some(
        (values) =>
          namesParts(this.columns.of(values[at]?.text ?? '')?.role) ||
          (!values[at + 1]?.text && headsOtherAmounts(values[at]?.text)),
      );
    return rows.flatMap((values) =>
      amountsAlong(values, this.columns).filter(({ column }) => {
        const at = values.findIndex(({ start }) => start === column?.start);
        // Up to the first value stand this block's own label, symbol and unit.
        return (at < labelAt || at > axis) && !hasOwner(at);
      }),
    );
  }

  private hasPart(value: Value | undefined): boolean {
    return value !== undefined && value.text !== '' && touchesAny(this.wanted, value);
  }

  private valuesOf(row: number): Value[] {
    const values = this.split.get(row) ?? this.grid.cells(row, MAX_CELLS);
    this.split.set(row, values);
    return values;
  }

  /**
   * The labels are in the nearest column that calls the part one. Failing that, they are in the one that gives the most
   * duties, as symbols or units may stand between labels and values.
   */
  private labelsFor(row: number, axis: number): Labels | undefined {
    const places = Array.from({ length: Math.min(axis, MAX_AXES) }, (_, step) => axis - 1 - step);
    const named = places.find((at) => namesParts(this.columns.of(this.valuesOf(row)[at]?.text ?? '')?.role));
    const choices = (named === undefined ? places.slice(0, 4) : [named]).map((labelAt) => {
      const lines = this.calculationAt(row, labelAt, axis);
      // "Replaces: SRE16" is not what the calculation is about.
      const isAside =
        named === undefined && lines.some(({ values, label }) => namesParts(label.role) && values[axis]?.text);
      return { labelAt, lines, axis, duties: isAside ? 0 : lines.filter((line) => givesDuty(line, axis)).length };
    });
    const best = choices.reduce((kept, next) => (next.duties >= kept.duties ? next : kept));
    return best.duties > 0 ? best : undefined;
  }

  /** A part may be named over the column of symbols or units, with its values further right. */
  private labelsFurtherRight(row: number, at: number): Labels | undefined {
    const values = this.valuesOf(row);
    const part = values[at];
    for (let axis = at + 1; part && axis <= at + 2 && !values[axis]?.text; axis++) {
      const moved = Array.from({ length: axis - at + 1 }, () => part);
      this.split.set(row, [...values.slice(0, at), ...moved, ...values.slice(axis + 1)]);
      const found = this.labelsFor(row, axis);
      if (found && found.labelAt < at) return found;
    }
    this.split.set(row, values);
    return undefined;
  }

  /** Calculations may stand one under another. One that names no part is a further load case of the one above. */
  private calculationAt(row: number, labelAt: number, axis: number): Line[] {
    const blocks = this.blocksAround(row, labelAt, axis);
    const [own = [], ...later] = blocks.slice(blocks.findIndex((lines) => lines.some((line) => line.row === row)));
    const next = later.findIndex((lines) =>
      lines.some(({ values, label }) => namesParts(label.role) || this.hasPart(values[axis])),
    );
    const cases = (next < 0 ? later : later.slice(0, next)).flatMap((lines, index) =>
      lines.map((line) => ({ ...line, label: { ...line.label, case: `block ${index}` } })),
    );
    return [...own, ...cases];
  }

  /** A duty's name with another for its value is the header of some other table. */
  private headsTable(...cells: (Value | undefined)[]): boolean {
    return cells.every(
      (cell) => cell && !/^\W*\d/.test(cell.text) && !isUnit(cell.text) && isTellingDuty(this.columns.of(cell.text)),
    );
  }

  /** The last row, up or down from a part, that its calculation may reach. */
  private edgeFrom(row: number, step: 1 | -1): number {
    let at = row;
    for (let passed = 0; passed < MAX_PARTS_PASSED && at + step >= 0 && at + step < this.grid.starts.length;)
      if (this.rowsWithParts.has((at += step))) passed++;
    return at;
  }

  /** A new block begins where a label comes again, and where a part number follows the duty after an empty row. */
  private blocksAround(row: number, labelAt: number, axis: number): Line[][] {
    const blocks: Line[][] = [[]];
    const labels = new Set<string>();
    let isOthers = false;
    /** Where in the last block the lines begin that follow the last empty row under the part. */
    let afterGap: number | undefined;
    for (let at = this.edgeFrom(row, -1), last = this.edgeFrom(row, 1); at <= last; at++) {
      const values = this.valuesOf(at);
      const name = values[labelAt];
      const hasValue = values.slice(axis, axis + MAX_AXES).some((value) => value !== name && value.text !== '');
      if (name?.text && !hasValue && !this.columns.of(name.text)?.role) isOthers = headsOtherAmounts(name.text);
      if (at === row) isOthers = false;
      if (at > row && values.every(({ text }) => text === '')) afterGap = blocks.at(-1)?.length;
      if (!name || !hasValue || isOthers || headsValues(values[axis]?.text) || (at !== row && !name.text)) continue;
      if (this.headsTable(name, values[axis])) continue;
      const block = blocks.at(-1) ?? [];
      const namesNext =
        afterGap !== undefined &&
        holdsPartNumbers(this.columns.of(name.text)?.role) &&
        block.slice(0, afterGap).some(({ label }) => isTellingDuty(this.columns.of(label.header)));
      if (namesNext || labels.has(name.text)) {
        blocks.push(namesNext ? block.splice(afterGap ?? 0) : []);
        labels.clear();
        afterGap = undefined;
      }
      labels.add(name.text);
      blocks.at(-1)?.push({ row: at, values, label: columnOf(name.text, name) });
    }
    return blocks.map((lines) => {
      const siblings = (): string[] => lines.map(({ label }) => label.header);
      return lines.map(({ label, ...line }) => ({
        ...line,
        label: columnOf(label.header, label, meaningAmong(label.header, siblings, this.columns)),
      }));
    });
  }
}
