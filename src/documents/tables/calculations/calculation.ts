import type { Grid, Value } from '../../formats/shapes';
import type { Columns } from '../../headers/columns';
import { withUnit } from '../cells/heading';
import { headsValues, isAmountOf } from '../cells/labelled';
import { cellOf, doubted, type Cell, type Column, type Row, type Table } from '../cells/row';
import { Survey } from '../cells/survey';
import { bareUnit, isUnit, isUnitFor, keyOfUnit } from '../../headers/units';
import { isDitto, isOther, namesParts, termsOf, type Term } from '../../headers/vocabulary';
import { isDuty } from '../../headers/meaning';

/** One row of a calculation. */
export interface Line {
  row: number;
  values: Value[];
  label: Column;
}

export const givesDuty = ({ values, label }: Line, column: number): boolean => isAmountOf(label, values[column]);

/** A table whose headers stand down a column. */
export class Calculation implements Table {
  readonly layout = 'labels';
  readonly syntax: Grid['syntax'];
  readonly delimiter: string | undefined;
  readonly columns: Column[];
  readonly survey: Survey;
  readonly start: number;
  readonly end: number;
  private readonly unitAt: number | undefined;

  /** `firstAxis` is the first column that has a part. */
  constructor(
    private readonly grid: Grid,
    private readonly lines: Line[],
    firstAxis: number,
    unitAt: number | undefined,
    headers: Columns,
  ) {
    this.syntax = grid.syntax;
    this.delimiter = grid.delimiter;
    this.unitAt = unitAt;
    this.columns = lines.map(({ values, label }) => {
      const beside = values[firstAxis + 1]?.text ?? '';
      const unit = isUnitFor(beside, label.role) ? beside : (values[unitAt ?? -1]?.text ?? '');
      if (!/[\p{L}°%"]/u.test(unit) || namesParts(label.role) || label.other) return label;
      const measured = withUnit(label, unit, headers);
      return { ...measured, case: label.case ?? measured.case };
    });
    this.survey = new Survey(() => this.cellsAcross(firstAxis), grid.usualMark);
    this.start = grid.starts[lines[0]?.row ?? 0] ?? 0;
    this.end = grid.endOf(lines.at(-1)?.row ?? 0);
  }

  /** The record of the part at this row and column. */
  rowOf(row: number, axis: number): Row {
    const cells = this.cellsIn(axis);
    for (let next = axis + 1, kind = this.kindOf(row, axis, next); kind; kind = this.kindOf(row, axis, ++next)) {
      const duty = this.cellsIn(next).filter(({ column }) => isDuty(column));
      if (kind === 'unsure') cells.push(...duty.filter((cell) => isAmountOf(cell.column, cell)).map(doubted));
      if (kind === 'case')
        cells.push(...duty.map((cell) => cellOf(cell, cell.column, { borrowed: true, case: `column ${next}` })));
    }
    return { table: this, cells, start: this.start, end: this.end };
  }

  private cellsIn(column: number): Cell[] {
    return this.lines.flatMap(({ values }, index) =>
      values[column] ? cellOf(values[column], this.columns[index]) : [],
    );
  }

  private cellsAcross(from: number): Cell[] {
    return this.lines.flatMap(({ values }, index) =>
      values.slice(from).map((value) => cellOf(value, this.columns[index])),
    );
  }

  /** What a column to the right of a part's is. Nothing once another axis or another block of labels begins. */
  private kindOf(row: number, axis: number, next: number): 'case' | 'unsure' | 'other' | undefined {
    const { grid, lines, unitAt } = this;
    const own = lines.find((line) => line.row === row)?.values ?? [];
    const beside = own[next];
    // Under the same part, merged or by a ditto mark, it is another axis that shares it.
    const isShared =
      beside !== undefined && (isDitto(beside.text) || (beside.text !== '' && beside.start === own[axis]?.start));
    if (beside?.text && !isShared) return undefined;
    const first = lines.find((line) => givesDuty(line, next) && line.values[next] !== line.values[axis]);
    if (!first) return next === unitAt ? 'other' : undefined;

    const top = Math.max(0, (lines[0]?.row ?? row) - 2);
    const above = Array.from({ length: first.row - top }, (_, step) => grid.cells(top + step));
    const isHead = (value: Value | undefined): boolean =>
      /\p{L}|^\d$/u.test(value?.text ?? '') && value?.start !== own[axis]?.start;
    const heads = above.findLast((values) => isHead(values[next]));
    const byHead = heads && kindByHead(heads[next]?.text ?? '', heads[axis]?.text);
    if (byHead) return byHead === 'unsure' && isShared ? 'case' : byHead;
    // With no head, another unit after it makes it the same value in that unit.
    const unit = next + 1 === unitAt ? '' : bareUnit(first.values[next + 1]?.text ?? '');
    if (isUnit(unit)) return unit === first.values[unitAt ?? -1]?.text ? 'unsure' : 'other';
    return next > (unitAt ?? Infinity) && (unitAt ?? 0) > axis ? 'unsure' : 'case';
  }
}

/** A limit, a result, a remark or the same in another unit is no load case. Nor is an unknown column beside "Value". */
function kindByHead(head: string, ownHead: string | undefined): 'case' | 'unsure' | 'other' {
  const terms = termsOf(head);
  const namesCase = ({ text, noun, qualifier }: Term): boolean =>
    noun?.role === 'case' ||
    qualifier === 'phase' ||
    qualifier === 'maximum' ||
    /^(?:\d|typ|typical|nominal|constant)$/.test(text);
  const isAside = ({ text, noun, qualifier }: Term): boolean =>
    isOther(qualifier) || qualifier === 'minimum' || noun?.role === 'notes' || /^(?:si|metric|imperial|us)$/.test(text);
  if (terms.some(({ qualifier }) => qualifier === 'rating')) return 'other';
  if (terms.some(namesCase)) return 'case';
  return terms.some(isAside) || headsValues(ownHead) || head.split(/[\s/]+/).some(isUnitInHead) ? 'other' : 'unsure';
}

/** In "Y axis" or "Station C" a letter is no unit. */
const isUnitInHead = (word: string): boolean => !/^[A-MO-Z]$/.test(word) && isUnit(bareUnit(word));

const VERDICT = /^(?:ok|ng|pass|fail|yes|no)$/i;

/** The column that holds the units of the values at `axis`: the one that suits the most labels. A symbol may look like a unit too. */
export function unitColumnOf(lines: Line[], labelAt: number, axis: number): number | undefined {
  const suited = ({ values, label }: Line, index: number): number => {
    const text = values[index]?.text ?? '';
    if (/^[\d.,]*$/.test(text)) return 0;
    if (label.role) return isUnitFor(text, label.role) ? 1 : 0;
    return text !== 'n' && keyOfUnit(bareUnit(text)) ? 0.01 : 0;
  };
  // The labels of the next calculation end this one.
  const isLabel = (index: number): boolean =>
    lines.some(({ values, label }) => namesParts(label.role) && values[index]?.text === label.header);
  const width = Math.max(...lines.map(({ values }) => values.length));
  const places: number[] = [];
  for (let index = axis + 1; index < width && !isLabel(index); index++) places.push(index);
  for (let index = axis - 1; index > labelAt; index--) places.push(index);
  const scores = places.map((index) => lines.reduce((sum, line) => sum + suited(line, index), 0));
  const best = Math.max(0, ...scores);
  if (best > 0) return places[scores.indexOf(best)];

  // A unit that we do not know must not be missed: "Load, 2, tons".
  const words = lines.flatMap(({ values, label }) => (isDuty(label) && !label.unit && values[axis + 1]?.text) || []);
  const areUnits =
    words.length > 0 && !isLabel(axis + 1) && words.every((word) => /^\D{1,5}$/.test(word) && !VERDICT.test(word));
  return areUnits ? axis + 1 : undefined;
}
