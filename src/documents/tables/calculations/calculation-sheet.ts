import { once, remembered } from '../../../core/once';
import { withinColumnLimit, type Grid, type Value } from '../../formats/shapes';
import { blockTooLong, MAX_BLOCK_LINES, OverLimit } from '../../limits';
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

/** A symbol, a unit or a remark may stand between a label and its value, so labels are looked for in this many columns. */
const LABEL_COLUMNS = 4;

/** A number or a spreadsheet's error, and not the digits of a code such as P-100. */
const HAS_NUMBER = /(?<![a-z\d-])-?\d|^#/i;

/** The lines of a calculation, with the columns of its labels and of its values. */
interface Labels {
  lines: Line[];
  labelAt: number;
  axis: number;
}

/** One calculation with its further load cases, which is put together when a part first asks for it. */
type Block = () => { lines: Line[]; duties: number; namesPart: boolean };

/** Finds the calculation that a part stands in: labels down a column, and one axis or several to their right. */
export class CalculationSheet {
  private readonly split = new Map<number, Value[]>();
  /** The sheet divided into calculations, for each column of labels and each of values that has been asked for. */
  private readonly divided = new Map<string, Map<number, Block>>();

  constructor(
    private readonly grid: Grid,
    private readonly wanted: readonly Span[],
    private readonly rowsWithParts: ReadonlySet<number>,
    private readonly columns: Columns,
  ) {}

  /** A record for each part in this row that stands in a calculation. Its column is its axis. */
  rowsAt(row: number): Row[] {
    const values = this.valuesOf(row);
    const calculations = new Map<string, Calculation>();
    const rows: Row[] = [];
    for (let at = 1; at < values.length; at++) {
      if (values[at] === values[at - 1] || !this.hasPart(values[at])) continue;
      const found = this.labelsFor(row, at) ?? this.labelsFurtherRight(row, at);
      if (!found) continue;
      const { labelAt, lines, axis } = found;
      if (lines.length > MAX_BLOCK_LINES) throw new OverLimit(blockTooLong());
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
      remembered(values, 'amounts', () => amountsAlong(values, this.columns)).filter(({ column }) => {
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
    const values = this.split.get(row) ?? withinColumnLimit(this.grid.cells(row));
    this.split.set(row, values);
    return values;
  }

  /**
   * The labels are in the nearest column that calls the part one. Failing that, they are in the one that gives the most
   * duties, as symbols or units may stand between labels and values.
   */
  private labelsFor(row: number, axis: number): Labels | undefined {
    const values = this.valuesOf(row);
    const named = values.findLastIndex(({ text }, at) => at < axis && this.columns.namesRows(text));
    if (named >= 0) return this.bestOf([named], row, axis, true);
    const leftOf = (column: number): number[] =>
      Array.from({ length: Math.min(column, LABEL_COLUMNS) }, (_, step) => column - 1 - step);
    const firstAxis = values.findIndex((value) => this.hasPart(value));
    return this.bestOf(leftOf(axis), row, axis, false) ?? this.bestOf(leftOf(firstAxis), row, axis, false);
  }

  /** Of these columns, the one whose labels give the part the most duties. `isNamed`: the column calls it a part. */
  private bestOf(places: number[], row: number, axis: number, isNamed: boolean): Labels | undefined {
    let best: (Labels & { duties: number }) | undefined;
    for (const labelAt of places) {
      const found = this.blocksOf(labelAt, axis).get(row)?.();
      // "Replaces: SRE16" is not what the calculation is about.
      if (!found || (!isNamed && found.namesPart)) continue;
      if (found.duties >= (best?.duties ?? 1)) best = { ...found, labelAt, axis };
    }
    return best;
  }

  /** A part may be named over the column of symbols or units, with its values further right. */
  private labelsFurtherRight(row: number, at: number): Labels | undefined {
    for (let axis = at + 1; axis <= at + 2 && !this.valuesOf(row)[axis]?.text; axis++) {
      const found = this.labelsFor(row, axis);
      if (found && found.labelAt < at) return found;
    }
    return undefined;
  }

  /** A row's cells. A part that stands a column or two short of the values is in their column too. */
  private valuesFor(row: number, labelAt: number, axis: number): Value[] {
    const values = this.valuesOf(row);
    const at = [axis, axis - 1, axis - 2].find((each) => each > labelAt && values[each]?.text) ?? axis;
    const part = values[at];
    if (at === axis || !part || !this.hasPart(part)) return values;
    return [...values.slice(0, at), ...Array.from({ length: axis - at + 1 }, () => part), ...values.slice(axis + 1)];
  }

  /** The calculation that each row is in. One that names no part is a further load case of the one above. */
  private blocksOf(labelAt: number, axis: number): Map<number, Block> {
    const known = this.divided.get(`${labelAt} ${axis}`);
    if (known) return known;
    const byRow = new Map<number, Block>();
    const blocks = this.hasDuty(labelAt, axis)
      ? this.divide(labelAt, axis).map((lines) => this.withMeanings(lines))
      : [];
    const hasOwnPart = ({ values, label }: Line): boolean => namesParts(label.role) || this.hasPart(values[axis]);
    for (const [index, own] of blocks.entries()) {
      const block = once(() => {
        const lines = [...own];
        for (let next = index + 1, later = blocks[next]; later && !later.some(hasOwnPart); later = blocks[++next])
          for (const line of later)
            lines.push({ ...line, label: { ...line.label, case: `block ${next - index - 1}` } });
        const namesPart = lines.some(({ values, label }) => namesParts(label.role) && values[axis]?.text);
        return { lines, namesPart, duties: lines.filter((line) => givesDuty(line, axis)).length };
      });
      for (const { row } of own) byRow.set(row, block);
    }
    this.divided.set(`${labelAt} ${axis}`, byRow);
    return byRow;
  }

  /** A quick test, which spares looking up every word of a long list that is no calculation. */
  private hasDuty(labelAt: number, axis: number): boolean {
    for (let row = 0; row < this.grid.starts.length; row++) {
      const values = this.valuesOf(row);
      if (HAS_NUMBER.test(values[axis]?.text ?? '') && this.mayLabelDuty(values[labelAt]?.text ?? '')) return true;
    }
    return false;
  }

  private mayLabelDuty(text: string): boolean {
    const meaning = this.columns.of(text);
    return isTellingDuty(meaning) || meaning?.guess !== undefined;
  }

  private withMeanings(lines: Line[]): Line[] {
    const siblings = once(() => lines.map(({ label }) => label.header));
    return lines.map(({ label, ...line }) => ({
      ...line,
      label: columnOf(label.header, label, meaningAmong(label.header, siblings, this.columns)),
    }));
  }

  /** A duty's name with another for its value is the header of some other table. */
  private headsTable(...cells: (Value | undefined)[]): boolean {
    return cells.every(
      (cell) => cell && !/^\W*\d/.test(cell.text) && !isUnit(cell.text) && isTellingDuty(this.columns.of(cell.text)),
    );
  }

  /** A new block begins where a label comes again, and where a part number follows a duty after an empty row. */
  private divide(labelAt: number, axis: number): Line[][] {
    const blocks: Line[][] = [[]];
    const labels = new Set<string>();
    let isOthers = false;
    /** Where in the last block the lines begin that follow the last empty row under its part. */
    let afterGap: number | undefined;
    let hasPassedPart = false;
    for (let row = 0; row < this.grid.starts.length; row++) {
      const values = this.valuesFor(row, labelAt, axis);
      const [name, isPart] = [values[labelAt], this.hasPart(values[axis])];
      const hasValue = values.some((value, at) => at >= axis && value !== name && value.text !== '');
      if (name?.text && !hasValue && !this.columns.of(name.text)?.role) isOthers = headsOtherAmounts(name.text);
      if (isPart) isOthers = false;
      if (hasPassedPart && values.every(({ text }) => text === '')) afterGap = blocks.at(-1)?.length;
      if (!name || !hasValue || isOthers || headsValues(values[axis]?.text) || (!isPart && !name.text)) continue;
      if (this.headsTable(name, values[axis])) continue;
      const block = blocks.at(-1) ?? [];
      const namesNext =
        afterGap !== undefined &&
        holdsPartNumbers(this.columns.of(name.text)?.role) &&
        block.slice(0, afterGap).some(({ label }) => isTellingDuty(this.columns.of(label.header)));
      if (namesNext || labels.has(name.text)) {
        blocks.push(namesNext ? block.splice(afterGap ?? 0) : []);
        labels.clear();
        [afterGap, hasPassedPart] = [undefined, false];
      }
      hasPassedPart ||= isPart;
      labels.add(name.text);
      blocks.at(-1)?.push({ row, values, label: columnOf(name.text, name) });
    }
    return blocks;
  }
}
