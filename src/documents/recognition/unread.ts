import type { Part } from '../../core/catalog/catalog';
import { isDutyKey } from '../../core/duty/keys';
import { agree } from '../../core/duty/numbers';
import { readValue } from '../../core/duty/value';
import { t } from '../../core/l10n';
import { once } from '../../core/once';
import { withoutDirective } from '../annotations/syntax';
import { isBare } from '../apart/loose-units';
import type { Span } from '../span';
import { firstOfEachKey, type Condition } from '../tables/condition';
import { figuresIn, type Figure } from '../tables/figures';
import type { Guess } from '../tables/meaning';
import { unreadAt, type Column, type PlacedEntry, type Row, type Unread } from '../tables/row';
import { mayStateLoadUnit } from '../tables/stated-units';
import { symbolFor } from '../tables/vocabulary';
import type { Context, WrittenDuty } from './mention';

/** What looks like a duty beside a part, and is not read, must be reported. */

type Remark = Span & { text: string };

/** The note stands once on the header, or on the value where there is none. */
export function addUnread(duty: WrittenDuty, value: Remark, guess: Guess, column?: Column): void {
  add(duty, column?.header ? (column.unread ??= ofColumn(column, guess)) : ofValue(value, guess));
}

function add(duty: WrittenDuty, unread: Unread): void {
  if (!duty.unread?.some(({ start }) => start === unread.start)) duty.unread = [...(duty.unread ?? []), unread];
}

function ofColumn({ header, start, end }: Column, guess: Guess): Unread {
  const message = t(
    '“{0}” looks like part of a duty, but it is not understood, so its values are not checked. Say what it is in nb.columns.',
    header,
  );
  return { field: 'row', message, start, end, header, guess };
}

function ofValue({ text, start, end }: Remark, guess: Guess): Unread {
  const message = t(
    '“{0}” looks like part of a duty, but it is not clear what it is for, so it is not checked.',
    text.slice(0, 60),
  );
  return unreadAt({ start, end }, guess, message);
}

function ofCondition({ text, key, start, end }: Condition): Unread {
  const message = t(
    '“{0}” stands apart from the parts, so it is not read. Give each part its own “{1}”.',
    text.replace(/^[-*#\s]+/, '').slice(0, 60),
    key,
  );
  return unreadAt({ start, end }, { key }, message);
}

/** Whether a figure says something that the duty does not. */
export type IsNews = (figure: Figure, entries: readonly PlacedEntry[]) => boolean;

function isOfKey(entry: PlacedEntry, { key }: Pick<Figure, 'key'>): boolean {
  if (key !== 'rpm' || entry.key !== 'speed') return entry.key === key || (key === 'load' && entry.key === 'peak');
  // A speed is a rotation only by its unit.
  const given = readValue('speed', entry.text, entry);
  return given.error !== undefined || given.key === 'rpm';
}

/** More of any of these asks more of the part. */
const MORE_IS_WORSE = /^(?:load|peak|rpm|speed|cpm|stroke|life)$/;

/** A remark may give a harder case: "9 kN when jammed". One that repeats the duty, in any unit, does not. */
export const isNewValue: IsNews = (figure, entries) => {
  const said = readValue(figure.key, figure.text);
  return !entries.some((entry) => {
    if (!isOfKey(entry, figure) || !isDutyKey(entry.key)) return false;
    const given = readValue(entry.key, entry.text, entry);
    // A value that cannot be read has its own finding.
    if (given.error !== undefined) return true;
    if (said.error !== undefined || !said.amount || !given.amount) return false;
    const isSameKind = said.field === given.field || given.field === 'peakN';
    const isMilder = MORE_IS_WORSE.test(figure.key) && said.amount.value < given.amount.value;
    return isSameKind && (isMilder || agree(said.amount, given.amount));
  });
};

/** A description may quote the catalogue, and code may count in other units. */
export const isNewKey = (figure: Pick<Figure, 'key'>, entries: readonly PlacedEntry[]): boolean =>
  !entries.some((entry) => isOfKey(entry, figure));

/** A digit next to a word, which rules out most cells at once. */
const WORDS_AND_DIGITS = /\d ?[^\d\s.,-]|[^\d\s.,-] ?\d/;

/** Reports a remark such as "oven side, 120 °C". */
export function doubtRemark(duty: WrittenDuty, remark: Remark, isNews: IsNews): void {
  if (!WORDS_AND_DIGITS.test(remark.text)) return;
  const text = withoutDirective(remark.text);
  const found = figuresIn(text).find((figure) => isNews(figure, duty.entries));
  if (found) addUnread(duty, { ...remark, text }, { key: found.key });
}

export function doubtAnnotations(duty: WrittenDuty): void {
  for (const { remark } of duty.annotations) doubtRemark(duty, remark, isNewValue);
}

/** Beside a duty, the remarks in and around its row may hold more of it. */
export function doubtRemarks(duty: WrittenDuty, { cells, remarks = [] }: Row, part: Part | undefined): void {
  if (duty.entries.length === 0) return;
  doubtAnnotations(duty);
  for (const cell of cells) {
    const { column, text } = cell;
    const role = column?.role;
    if (role === 'name') doubtRemark(duty, cell, isNewKey);
    else if (
      role ? role === 'notes' || role === 'case' : !column?.other && !column?.unread && !column?.guess?.mayBeRating
    )
      doubtRemark(duty, cell, isNewValue);
    if (role === 'notes') doubtSymbol(duty, cell);
    if (role === 'notes' && part && !part.maxRpm && TURNS.test(text)) addUnread(duty, cell, { key: 'rpm' });
  }
  for (const remark of remarks) {
    doubtRemark(duty, remark, isNewValue);
    if (duty.entries.some((entry) => entry.key === 'load' && isBare(entry)) && mayStateLoadUnit(remark.text))
      addUnread(duty, remark, { key: 'load' });
  }
}

/** What the file states for the whole machine may be what a part's duty leaves out. */
export function doubtConditions(duty: WrittenDuty, conditions: readonly Condition[]): void {
  if (duty.entries.length === 0) return;
  for (const condition of firstOfEachKey(conditions))
    if (isNewKey(condition, duty.entries)) add(duty, ofCondition(condition));
}

/** One note will do for a record whose fields are not read. */
export function doubtFields(duty: WrittenDuty, [first]: readonly Condition[]): void {
  if (!first) return;
  const { key, amount, unit } = first;
  const read = readValue(key, amount, { unit });
  const text = read.error === undefined ? read.text : amount;
  const message = t('Here a duty is read only from an annotation, such as “nb: {0}={1}”.', key, text);
  duty.unread ??= [unreadAt(first, { key }, message)];
}

/** Of the amounts that may hold for the part in this row or line, only those that are called conditions are reported at once. */
export function doubtDistant(duty: WrittenDuty, part: Span, row: Span, { conditions, lines }: Context): void {
  if (conditions.length === 0 || duty.entries.length === 0) return;
  const text = once(() =>
    lines.text.slice(Math.max(row.start, part.start - 300), Math.min(row.end, part.end + 300)).toLowerCase(),
  );
  const own = conditions.filter(
    ({ scope, about }) =>
      scope.start <= part.start && part.start <= scope.end && about?.some((word) => text().includes(word)) !== false,
  );
  doubtConditions(
    duty,
    own.filter(({ tie }) => tie === 'stated'),
  );
  duty.distant = own.filter((condition) => isNewKey(condition, duty.entries));
}

/** A letter of the catalogue's formulas, as in `n=400`. Up to a dozen, it is more likely a count. */
function doubtSymbol(duty: WrittenDuty, note: Remark): void {
  const [, symbol = '', amount] = /(?<![\p{L}\d])(\p{L}+) ?= ?(\d+)(?! ?[\p{L}\d])/u.exec(note.text) ?? [];
  const key = Number(amount) > 12 ? symbolFor(symbol) : undefined;
  if (key && isNewKey({ key }, duty.entries)) addUnread(duty, note, { key });
}

const TURNS = /\b(?:shaft|bush|bearing) (?:also )?(?:rotates|spins|turns)\b/i;
