import { once } from '../../core/once';
import type { Grid, Value } from '../formats/shapes';
import { touchesAny, type Span } from '../span';
import { Calculation, givesDuty, unitColumnOf, type Line } from './calculation';
import type { Columns } from './columns';
import { meaningAmong } from './heading';
import { amountsAlong, asRemark, headsValues, isAmountOf, mayHoldAmount } from './pairs';
import { cellOf, columnOf, doubted, isTellingDuty, type Cell, type Row } from './row';
import { headsOtherAmounts, surroundingsOf, titleIn } from './surroundings';
import { isUnit } from './units';
import { namesParts } from './vocabulary';

/** How far from a part its labels and values are looked for. */
const REACH = { rows: 40, columns: 20 };
/** A sheet of calculations has few parts and columns. The caps keep a long list with no header linear. */
const MAX_TRIES = 500;
const MAX_CELLS = 1000;
const MAX_DOUBTS = 20;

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
    const distant = once(() => this.amountsOutOfReach(row).map(doubted));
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
      const { units, remarks } = surroundingsOf(this.grid, first, past, this.rowsWithParts, this.columns);
      const titles = Array.from({ length: past - first }, (_, step) =>
        [titleIn(this.valuesOf(first + step)) ?? [], this.grid.notesOn?.(first + step) ?? []].flat(),
      );
      Object.assign(record, {
        statedUnits: units,
        remarks: [...remarks, ...titles.flat(), ...lines.flatMap((line) => this.unlabelledUnder(line, labelAt, axis))],
      });
      record.cells.push(...this.amountsBeside(first, past, labelAt, axis).map(doubted), ...distant());
      rows.push(record);
    }
    return rows;
  }

  /** A value with no label may be more of the line above it. */
  private unlabelledUnder({ row, label }: Line, labelAt: number, axis: number): Value[] {
    const values = row + 1 < this.grid.starts.length ? this.valuesOf(row + 1) : [];
    const [value, next] = values.slice(axis);
    if (!value || values.slice(labelAt, axis).some(({ text }) => text) || !isAmountOf(label, value)) return [];
    return [asRemark(cellOf(value, next && isUnit(next.text) ? { ...label, unit: next.text } : label))];
  }

  /** Those in a second block of labels, unless that has a part of its own, or holds results. */
  private amountsBeside(first: number, past: number, labelAt: number, axis: number): Cell[] {
    const from = Math.max(0, first - 1);
    const rows = Array.from({ length: Math.min(this.grid.starts.length, past + REACH.rows / 4) - from }, (_, step) =>
      this.valuesOf(from + step),
    );
    const hasOwner = (at: number): boolean =>
      rows.some(
        (values) =>
          namesParts(this.columns.of(values[at]?.text ?? '')?.role) ||
          (!values[at + 1]?.text && headsOtherAmounts(values[at])),
      );
    return rows.flatMap((values) =>
      amountsAlong(values, this.columns).filter(({ column }) => {
        const at = values.findIndex(({ start }) => start === column?.start);
        // Up to the first value stand this block's own label, symbol and unit.
        return (at < labelAt || at > axis) && !hasOwner(at);
      }),
    );
  }

  /** The first of those that are too far from this row's part, and from any other, to be read. */
  private amountsOutOfReach(row: number): Cell[] {
    const { grid, rowsWithParts, columns } = this;
    const farthest = (step: 1 | -1): number => {
      let at = row + step;
      while (at >= 0 && at < grid.starts.length && !rowsWithParts.has(at)) at += step;
      return at - step * (rowsWithParts.has(at) ? REACH.rows + 1 : 1);
    };
    const amounts: Cell[] = [];
    let isOthers = false;
    for (let at = Math.min(row, farthest(-1)), last = farthest(1); at <= last && amounts.length < MAX_DOUBTS; at++) {
      const values = grid.cells(at, MAX_CELLS);
      const title = titleIn(values);
      if (title) isOthers = headsOtherAmounts(title);
      if (!isOthers && Math.abs(at - row) > REACH.rows && mayHoldAmount(values))
        amounts.push(...amountsAlong(values, columns));
    }
    return amounts;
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
    const places = Array.from({ length: Math.min(axis, REACH.columns) }, (_, step) => axis - 1 - step);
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

  /** A new block begins where a label comes again. */
  private blocksAround(row: number, labelAt: number, axis: number): Line[][] {
    const blocks: Line[][] = [[]];
    let isOthers = false;
    for (let at = Math.max(0, row - REACH.rows); at <= Math.min(this.grid.starts.length - 1, row + REACH.rows); at++) {
      const values = this.valuesOf(at);
      const name = values[labelAt];
      const hasValue = values.slice(axis, axis + REACH.columns).some((value) => value !== name && value.text !== '');
      if (name?.text && !hasValue && !this.columns.of(name.text)?.role) isOthers = headsOtherAmounts(name);
      if (at === row) isOthers = false;
      if (!name || !hasValue || isOthers || headsValues(values[axis]?.text) || (at !== row && !name.text)) continue;
      if (this.headsTable(name, values[axis])) continue;
      if (blocks.at(-1)?.some(({ label }) => label.header === name.text)) blocks.push([]);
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
