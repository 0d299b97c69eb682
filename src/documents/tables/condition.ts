import { isDutyKey, type DutyKey } from '../../core/duty/keys';
import type { Value } from '../formats/shapes';
import { MAX_TEXT_BYTES } from '../limits';
import type { Span } from '../span';
import { figuresIn } from './figures';
import type { Cell } from './row';
import { keyOfAmount, keyOfUnit } from './units';
import { termsOf, type Term } from './vocabulary';

/** An amount of a duty that stands apart from the parts. It is never read, and may be reported where a part lacks its key. */
export interface Condition extends Span {
  key: DutyKey;
  /** With its label or sentence. */
  text: string;
  amount: string;
  unit?: string;
  /** The words that may say whose it is. */
  subject: string;
}

export interface ScopedCondition extends Condition {
  /** It may hold for the parts in this stretch. */
  scope: Span;
  /** It is `stated` to be a condition, is given to a `parent` of those parts, is only `nearby`, or under an `other` owner's title. */
  tie: 'stated' | 'parent' | 'nearby' | 'other';
  /** Those between it and its scope. */
  titles?: string[];
  /** It holds only for a part whose row has one of these words. */
  about?: string[];
}

export const EVERYWHERE: Span = { start: 0, end: MAX_TEXT_BYTES };

export function asCondition({ column, start, end, text }: Cell): Condition[] {
  const { role = '', unit, header = '' } = column ?? {};
  if (!isDutyKey(role)) return [];
  const key = role === 'speed' && (keyOfAmount(text) ?? keyOfUnit(unit ?? '')) === 'rpm' ? 'rpm' : role;
  return [{ key, start, end, text: `${header} ${text}`, amount: text, unit, subject: header }];
}

const SENTENCE_END = /(?<=[\p{L}\d)][.!?;]) (?=\p{Lu})|。/u;
/** A number with a word or a sign beside it. */
const MAY_HOLD_FIGURE = /\d ?[\p{L}°℃℉/]|[=:m][\s"'*]*\d/iu;
const MAX_PROSE_LENGTH = 5000;

export function conditionsInProse(prose: Value): Condition[] {
  if (!MAY_HOLD_FIGURE.test(prose.text)) return [];
  const isAsWritten = prose.text.length === prose.end - prose.start;
  return prose.text
    .slice(0, MAX_PROSE_LENGTH)
    .split(SENTENCE_END)
    .flatMap((text) => {
      const at = prose.start + prose.text.indexOf(text);
      const { start, end } = isAsWritten ? { start: at, end: at + text.length } : prose;
      return figuresIn(text).map(({ key, text: amount }): Condition => {
        const isPeak = key === 'load' && termsOf(text).some(namesPeak);
        return { key: isPeak ? 'peak' : key, start, end, text, amount, subject: text };
      });
    });
}

const namesPeak = ({ noun, qualifier }: Term): boolean => noun?.role === 'peak' || qualifier === 'maximum';

export function firstOfEachKey<Item extends { key: string }>(items: readonly Item[]): Item[] {
  const keys = new Set<string>();
  return items.filter(({ key }) => !keys.has(key) && keys.add(key));
}
