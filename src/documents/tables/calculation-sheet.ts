import type { Grid, Value } from '../formats/shapes';
import { touchesAny, type Span } from '../span';
import type { Columns } from './columns';
import { cellOf, columnOf, isDuty, isTellingDuty, type Cell, type Column, type Row, type Table } from './row';
import { isOfKind, Survey } from './survey';
import { bareUnit, isUnit, isUnitFor } from './units';
import { namesParts, termsOf } from './vocabulary';

/** How far from a part its labels and values are looked for. */
const REACH = { rows: 40, columns: 4 };
/** A calculation has few parts. The cap keeps a long list with no header linear. */
const MAX_TRIES = 200;

/** One row of a calculation. */
interface Line {
  row: number;
  values: Value[];
  label: Column;
}

/** Reads a grid that has its labels down a column, and one axis or several in the columns to their right. */
export class CalculationSheet {
  private readonly split = new Map<number, Value[]>();
  private tries = 0;

  constructor(
    private readonly grid: Grid,
    private readonly wanted: readonly Span[],
    private readonly columns: Columns,
  ) {}

  /** A record for each part in this row, if the row is part of a calculation. */
  rowsAt(row: number, values: Value[]): Row[] {
    if (values.length < 2 || values.length > 100 || this.tries > MAX_TRIES) return [];
    const axes = values.flatMap((value, index) =>
      index > 0 && value !== values[index - 1] && this.hasPart(value) ? [index] : [],
    );
    const [firstAxis] = axes;
    if (firstAxis === undefined) return [];
    this.tries++;
    const { lines, labelAt } = this.linesAround(row, firstAxis) ?? {};
    if (!lines || labelAt === undefined) return [];

    const unitAt = unitColumnOf(lines, labelAt, axes);
    const labelled = lines.map((line) => ({ ...line, label: this.withUnit(line, unitAt) }));
    const start = this.grid.starts[lines[0]?.row ?? row] ?? 0;
    const end = this.grid.endOf(lines.at(-1)?.row ?? row);
    const everyCell = (): Cell[] =>
      labelled.flatMap(({ values, label }) => values.slice(firstAxis).map((value) => cellOf(value, label)));
    const { syntax, delimiter, usualMark } = this.grid;
    const survey = new Survey(everyCell, usualMark);
    const table: Table = {
      layout: 'labels',
      syntax,
      delimiter,
      start,
      end,
      survey,
      columns: labelled.map(({ label }) => label),
    };

    return axes.map((axis) => {
      const cells = labelled.flatMap(({ values, label }) => (values[axis] ? [cellOf(values[axis], label)] : []));
      for (let next = axis + 1; next !== unitAt && this.isCase(row, lines, axis, next); next++) {
        for (const { values, label } of labelled) {
          const value = values[next];
          if (value && isDuty(label)) cells.push(cellOf(value, label, { borrowed: true, case: `column ${next}` }));
        }
      }
      return { table, cells, start, end };
    });
  }

  private hasPart(value: Value): boolean {
    return value.text !== '' && touchesAny(this.wanted, value);
  }

  private valuesOf(row: number): Value[] {
    const values = this.split.get(row) ?? (row >= 0 && row < this.grid.starts.length ? this.grid.cells(row) : []);
    this.split.set(row, values);
    return values;
  }

  /** The labels are in the column that gives the most duties. Symbols or units may stand between them and the values. */
  private linesAround(row: number, axis: number): { lines: Line[]; labelAt: number } | undefined {
    const choices = Array.from({ length: Math.min(axis, REACH.columns) }, (_, step) => {
      const labelAt = axis - 1 - step;
      const lines = this.calculationAt(row, labelAt, axis);
      const gives = ({ values, label }: Line): boolean => {
        const value = values[axis];
        return isTellingDuty(label) && label.role !== 'lube' && value !== undefined && isOfKind(value, label);
      };
      const namesPart = lines.some((line) => line.row === row && namesParts(line.label.role));
      // "Replaces: SRE16" is not what the calculation is about.
      const isRival =
        !namesPart &&
        lines.some(({ values, label }) => namesParts(label.role) && values[axis] && this.hasPart(values[axis]));
      const count = isRival ? 0 : lines.filter(gives).length;
      return { lines, labelAt, score: count && count + Number(namesPart) };
    });
    const best = choices.reduce((kept, next) => (next.score >= kept.score ? next : kept));
    return best.score > 0 ? best : undefined;
  }

  /** Several calculations may stand one under another. The next begins where a label comes again and a part follows. */
  private calculationAt(row: number, labelAt: number, axis: number): Line[] {
    const calculations: Line[][] = [[]];
    for (let at = row - REACH.rows; at <= row + REACH.rows; at++) {
      const values = this.valuesOf(at);
      const name = values[labelAt];
      const hasValue = values.some((value, index) => index >= axis && value !== name && value.text !== '');
      if (!name || !hasValue || (at !== row && !name.text)) continue;
      const label = columnOf(name.text, name, this.columns.of(name.text));
      if (calculations.at(-1)?.some((line) => line.label.header === label.header)) calculations.push([]);
      calculations.at(-1)?.push({ row: at, values, label });
    }
    const own = calculations.findIndex((lines) => lines.some((line) => line.row === row));
    const hasPart = (lines: Line[]): boolean => lines.some(({ values }) => values[axis] && this.hasPart(values[axis]));
    const [first = [], ...later] = calculations.slice(Math.max(0, own));
    // What follows with no part of its own is another load case, unless it has a label for one that is not ours.
    const stop = later.findIndex((lines) => hasPart(lines) || lines.some(({ label }) => namesParts(label.role)));
    const cases = later.slice(0, stop < 0 ? undefined : stop);
    const asCase = (lines: Line[], index: number): Line[] =>
      lines.map((line) => ({ ...line, label: { ...line.label, case: `block ${index}` } }));
    return own < 0 ? [] : [...first, ...cases.flatMap(asCase)];
  }

  private withUnit({ values, label }: Line, unitAt: number | undefined): Column {
    const unit = unitAt === undefined ? '' : bareUnit(values[unitAt]?.text ?? '');
    if (!/[\p{L}°%"]/u.test(unit) || namesParts(label.role)) return label;
    const header = `${label.header} (${unit})`;
    const meaning = this.columns.of(header);
    return columnOf(header, label, { ...meaning, case: label.case ?? meaning?.case });
  }

  /** Whether a column to the right of a part's is another load case of it: not headed as a limit, a result or another axis. */
  private isCase(row: number, lines: Line[], axis: number, next: number): boolean {
    const own = this.valuesOf(row);
    const givesDuty = lines.some(
      ({ values, label }) =>
        values[next] &&
        values[next] !== values[axis] &&
        isTellingDuty(label) &&
        label.role !== 'lube' &&
        isOfKind(values[next], label),
    );
    if (!givesDuty || (own[next]?.text && own[next] !== own[axis])) return false;
    const top = Math.min(row, lines[0]?.row ?? row) - 2;
    const firstDuty = lines.find(({ label }) => isDuty(label))?.row ?? row;
    const heads = Array.from({ length: Math.max(0, firstDuty - top) }, (_, step) => this.valuesOf(top + step)[next]);
    const head = heads.findLast((value) => value?.text && value !== own[axis])?.text;
    const isFollowedByUnit = lines.some(
      ({ values }) => isUnit(bareUnit(values[next + 1]?.text ?? '')) && isUnit(bareUnit(values[axis + 1]?.text ?? '')),
    );
    if (head === undefined) return !isFollowedByUnit;
    return termsOf(head).some(
      ({ text, noun, qualifier }) =>
        noun?.role === 'case' || qualifier === 'phase' || qualifier === 'maximum' || /^\d$/.test(text),
    );
  }
}

/** The column that holds the units: one where some cell is a unit that suits its label. */
function unitColumnOf(lines: Line[], labelAt: number, axes: number[]): number | undefined {
  const width = Math.max(...lines.map(({ values }) => values.length));
  const places = Array.from({ length: width }, (_, index) => index).filter(
    (index) => index > labelAt && !axes.includes(index),
  );
  const count = (index: number): number =>
    lines.filter(({ values, label }) => isUnitFor(values[index]?.text ?? '', label.role)).length;
  const [best] = places.filter(count).sort((a, b) => count(b) - count(a));
  // A unit that we do not know must not be missed: "Load, 2, tons".
  const beside = (axes.at(-1) ?? 0) + 1;
  const words = lines.flatMap(({ values, label }) => (isDuty(label) && !label.unit && values[beside]?.text) || []);
  return (
    best ??
    (words.length > 0 && words.every((word) => /^\D{1,5}$/.test(word) && !/^(?:ok|ng|pass|fail|yes|no)$/i.test(word))
      ? beside
      : undefined)
  );
}
