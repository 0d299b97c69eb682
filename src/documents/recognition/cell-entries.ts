import { DUTY_KEYS, isDutyKey, type DutyKey } from '../../core/duty/keys';
import { isBlank } from '../../core/duty/numbers';
import { t } from '../../core/l10n';
import { dutyInText, withoutDirective } from '../annotations/syntax';
import type { Guess } from '../tables/meaning';
import type { Cell, Column, PlacedEntry, Row, Unread } from '../tables/row';
import { isOfKind, isUnlikely } from '../tables/survey';
import { amountsInText, bareUnit, isUnitFor, keyOfAmount, keyOfUnit } from '../tables/units';
import { termsOf } from '../tables/vocabulary';
import type { WrittenDuty } from './mention';

const POINT = (): '.' => '.';

/** The duty that a row's own cells give, and what among them looks like a duty and is not read. */
export function dutyOfCells(row: Row, text: string): WrittenDuty {
  const duty: WrittenDuty = { entries: [], annotations: [], fault: undefined, unread: undefined };
  for (const cell of row.cells) {
    if (cell.text === '') continue;
    const { column, strict, fault, start, end } = cell;
    const role = column?.role;
    if (column && role && isDutyKey(role)) {
      if (fault) duty.fault ??= { field: role, message: `${role}: ${fault}`, start, end };
      else addValue(duty, role, cell, column, row);
    } else if (role === 'duty') {
      duty.entries.push(...dutyInText(text, cell).map((entry) => ({ ...entry, case: cell.case })));
    } else if (strict && role !== 'unit' && role !== 'notes' && role !== 'ignore') {
      duty.entries.push(entryOf(cell.key?.text ?? '', cell, row));
    } else if (!role && !column?.other) {
      const byUnit = cell.text.length < 30 ? keyOfAmount(cell.text) : undefined;
      const guess = column?.guess && (fault ?? /^\D{0,8}\d/.test(cell.text)) ? column.guess : byUnit && { key: byUnit };
      if (guess) addUnread(duty, cell, guess);
    }
  }
  if (duty.entries.length > 0) for (const cell of row.cells) doubtRemark(duty, cell);
  return duty;
}

/** Beside a duty, a remark such as "oven side, 120 °C" is part of it, unless the row gives that figure or it is a motor's. */
function doubtRemark(duty: WrittenDuty, cell: Cell): void {
  const { column, text } = cell;
  const isRemark = column?.role ? column.role === 'notes' : !column?.other && !column?.guess && !column?.unread;
  if (!isRemark || !/\d/.test(text) || duty.unread?.some(({ start }) => start === cell.start)) return;
  const remark = withoutDirective(text);
  const isOthers = (key: DutyKey): boolean =>
    termsOf(remark.slice(0, 200)).some(({ text: word, qualifier }) =>
      qualifier === 'owner' ? key !== 'temp' : qualifier === 'rating' && word !== 'c',
    );
  const found = amountsInText(remark).find(
    ({ key, digits }) =>
      !duty.entries.some((entry) => entry.text.startsWith(digits) && [entry.key, 'load'].includes(key)) &&
      !isOthers(key),
  );
  if (found) addUnread(duty, { ...cell, text: remark.slice(0, 60), column: undefined }, { key: found.key });
}

/** A column with no value of its kind is not that duty: a Life of "Active", a Hub of "Rotterdam". */
function addValue(duty: WrittenDuty, key: DutyKey, cell: Cell, column: Column, row: Row): void {
  const entry = entryOf(key, cell, row);
  if (isBlank(entry.text)) return;
  const isTrusted = cell.strict || column.claim === 'sure';
  if (!isTrusted && isUnlikely(entry.text, column)) return;
  if (isTrusted || isOfKind(entry, column) || row.table.survey.hasValueOfKind(column)) duty.entries.push(entry);
  else if (column.claim !== 'vague' || mayBeMeant(entry.text, key)) addUnread(duty, cell, { key });
}

/** A bare 270 may still be rpm, and "five years" a life. */
function mayBeMeant(text: string, key: DutyKey): boolean {
  return (
    (key === 'rpm' && Number(text) > 0) || text.split(' ', 10).some((word) => word.length > 2 && isUnitFor(word, key))
  );
}

function entryOf(key: string, cell: Cell, row: Row): PlacedEntry {
  const { column, start } = cell;
  const text = withoutDirective(cell.text);
  const end = cell.end - (cell.text.length - text.length);
  const label = cell.case && column?.case ? `${cell.case} ${column.case}` : (cell.case ?? column?.case);
  return {
    key,
    text,
    unit: unitOf(cell, row),
    decimalMark: decimalMarkOf(cell, row),
    start,
    end,
    keySpan: cell.key,
    cell,
    case: label,
  };
}

export function decimalMarkOf({ column, isNumber }: Cell, { table }: Row): PlacedEntry['decimalMark'] {
  return isNumber || !column ? POINT : () => table.survey.decimalMarkIn(column);
}

/**
 * From a column of units for this key; else from the header; else from a plain "Unit" column, the next cell or a title,
 * where it suits. Two that are stated are both given, so that neither is taken.
 */
export function unitOf(cell: Cell, { cells, statedUnits = [] }: Row): string | undefined {
  const { column, case: label } = cell;
  const near = cells.length > MAX_CELLS ? cells.slice(0, MAX_CELLS) : cells;
  let plain: string | undefined;
  for (const each of near) {
    if (each.column?.role !== 'unit' || isBlank(each.text) || (each.case && each.case !== label)) continue;
    if (each.column.unitOf === column?.role) return each.text;
    if (!each.column.unitOf && isUnitFor(each.text, column?.role)) plain ??= bareUnit(each.text);
  }
  const given = column?.unit ?? plain;
  if (given) return given;
  const next = near[near.indexOf(cell) + 1];
  if (next && !next.key && !next.column?.role && !next.column?.header && isUnitFor(next.text, column?.role))
    return bareUnit(next.text);
  if (statedUnits.length === 0) return undefined;
  return [...new Set(statedUnits.filter((unit) => suits(unit, column?.role)))].join(' / ') || undefined;
}

/** A speed may be in rpm, but not because a title says so of the rotation. */
const suits = (unit: string, key: string | undefined): boolean =>
  isUnitFor(unit, key) && [key, undefined, key === 'peak' && 'load'].includes(keyOfUnit(unit));

const MAX_CELLS = DUTY_KEYS.length * 10;

/** The note stands once on the header, or on the cell where there is none. */
function addUnread(duty: WrittenDuty, cell: Cell, guess: Guess): void {
  const column = cell.column?.header ? cell.column : undefined;
  const unread = column
    ? (column.unread ??= unreadOf(column.header, column, guess))
    : unreadOf('', cell, guess, cell.text);
  if (!duty.unread?.includes(unread)) (duty.unread ??= []).push(unread);
}

function unreadOf(header: string, { start, end }: Cell | Column, guess: Guess, value = ''): Unread {
  const message = header
    ? t(
        '“{0}” looks like part of a duty, but it is not understood, so its values are not checked. Say what it is in nb.columns.',
        header,
      )
    : t('“{0}” looks like part of a duty, but it is not clear what it is for, so it is not checked.', value);
  return { field: 'row', message, start, end, header, guess };
}
