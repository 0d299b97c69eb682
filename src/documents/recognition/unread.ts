import { t } from '../../core/l10n';
import { withoutDirective } from '../annotations/syntax';
import type { Span } from '../span';
import { figuresIn, type Figure } from '../tables/figures';
import type { Guess } from '../tables/meaning';
import type { Column, PlacedEntry, Unread } from '../tables/row';
import type { WrittenDuty } from './mention';

/** What looks like a duty beside a part, and is not read, must be reported. */

type Remark = Span & { text: string };

/** The note stands once on the header, or on the value where there is none. */
export function addUnread(duty: WrittenDuty, value: Remark, guess: Guess, column?: Column): void {
  const unread = column?.header ? (column.unread ??= ofColumn(column, guess)) : ofValue(value, guess);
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
  return { field: 'row', message, start, end, header: '', guess };
}

/** Whether a figure says something that the duty does not. */
export type IsNews = (figure: Figure, entries: readonly PlacedEntry[]) => boolean;

const isOfKey = (entry: PlacedEntry, { key }: Figure): boolean =>
  entry.key === key || (key === 'load' && entry.key === 'peak') || (key === 'rpm' && entry.key === 'speed');

/** A remark may give another case: "9 kN when jammed". */
export const isNewValue: IsNews = (figure, entries) =>
  !entries.some((entry) => entry.text.startsWith(figure.digits) && (isOfKey(entry, figure) || figure.key === 'load'));

/** A description may quote the catalogue, and code may count in other units. */
export const isNewKey: IsNews = (figure, entries) => !entries.some((entry) => isOfKey(entry, figure));

/** Reports a remark such as "oven side, 120 °C". */
export function doubtRemark(duty: WrittenDuty, remark: Remark, isNews: IsNews): void {
  if (!/\d/.test(remark.text)) return;
  const text = withoutDirective(remark.text);
  const found = figuresIn(text).find((figure) => isNews(figure, duty.entries));
  if (found) addUnread(duty, { ...remark, text }, { key: found.key });
}
