import { plainValue, type Value } from '../../formats/shapes';
import type { Columns } from '../../headers/columns';
import { withUnit } from './heading';
import { isTellingDuty } from '../../headers/meaning';
import { cellOf, columnOf, type Cell, type Column } from './row';
import { isOfKind } from './survey';
import { bareUnit, isUnit } from '../../headers/units';

// Amounts that have their label beside them, and no header above.

const VALUE_HEADER = /^(?:value|wert|valeur|値|数値|数值)$/i;

/** Whether a value is of the kind that its label asks for. `lube` is left out, as any word may be a lubricant. */
export function isAmountOf(label: Column | undefined, value: Value | undefined): boolean {
  return (
    value !== undefined &&
    label !== undefined &&
    isTellingDuty(label) &&
    label.role !== 'lube' &&
    isOfKind(value, label)
  );
}

function amountOf(name: Value, value: Value, unit: string, columns: Columns): Cell[] {
  if (/^\d/.test(name.text)) return [];
  const label = columnOf(name.text, name, columns.of(name.text));
  if (!isAmountOf(label, value) && !(label.guess && /^\d/.test(value.text))) return [];
  return [cellOf(value, unit ? withUnit(label, unit, columns) : label, { borrowed: true })];
}

/** A quick test for a label with a figure after it, as most rows of a long sheet are all words or all numbers. */
export function mayHoldAmount(values: readonly Value[]): boolean {
  const line = values.map(({ text }) => text.slice(0, 100)).join('\t');
  return /\p{L}[^\t:：=]*[\t:：=]+\D{0,8}\d/u.test(line);
}

export const isLabel = (text: string, columns: Columns): boolean =>
  text.length > 2 && !isUnit(text) && isTellingDuty(columns.of(text));

/** Along one row: `Speed:, 400, rpm`, or in one cell, `Speed: 400 rpm`. */
export function amountsAlong(values: readonly Value[], columns: Columns): Cell[] {
  const filled = values.filter((value, index) => value.text !== '' && value !== values[index - 1]);
  return filled.flatMap((name, index) => {
    const [whole, label = '', amount] = /^([^:：=]{1,80})[:：=]\s*(\S.*)$/.exec(name.text) ?? [];
    if (whole && amount)
      return amountOf({ ...name, text: label }, plainValue(name.start, name.end, amount), '', columns);
    // A symbol or the unit may stand between a label and its value.
    const between = /^[^\d\s]{1,6}\d?$/.exec(filled[index + 1]?.text ?? '')?.[0];
    const isApart = between !== undefined && /^\d/.test(filled[index + 2]?.text ?? '') && !isLabel(between, columns);
    const [value, next] = filled.slice(index + (isApart ? 2 : 1), index + 4);
    const after = isApart && !isUnit(bareUnit(next?.text ?? '')) ? between : (next?.text ?? '');
    // In "400, rpm, 30, N" the rpm is a unit, and no label.
    const isUnitOfLast = isUnit(name.text) && /^\d/.test(filled[index - 1]?.text ?? '') && !/[:：]$/.test(name.text);
    const isSymbolOfLast =
      index > 0 &&
      name.text.length <= 6 &&
      isTellingDuty(columns.of(filled[index - 1]?.text ?? '')) &&
      !isLabel(name.text, columns);
    return value && !isUnitOfLast && !isSymbolOfLast
      ? amountOf(name, value, isUnit(bareUnit(after)) ? after : '', columns)
      : [];
  });
}

export const headsValues = (text = ''): boolean => VALUE_HEADER.test(text);

export const holdsValues = (column: Column | undefined): boolean => headsValues(column?.header);

/** In a record that is one name and one value: `{ name: rpm, value: 400 }`, or a row of `Part, Parameter, Value, Unit`. */
export function amountNamedIn(cells: readonly Cell[], columns: Columns): Cell[] {
  const value = cells.find(({ column }) => holdsValues(column));
  const unit = cells.find(({ column }) => column?.role === 'unit')?.text ?? '';
  const names = cells.filter((cell) => cell !== value && (cell.column?.role ?? 'name') === 'name');
  return value
    ? names.flatMap((name) => amountOf(name, value, /\p{L}|°/u.test(unit) ? unit : '', columns)).slice(0, 1)
    : [];
}
