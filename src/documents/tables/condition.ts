import { isDutyKey, type DutyKey } from '../../core/duty/keys';
import type { Value } from '../formats/shapes';
import type { Span } from '../span';
import { figuresIn } from './figures';
import type { Cell } from './row';
import { keyOfAmount, keyOfUnit } from './units';

/** An amount of a duty that stands apart from the parts. It is never read, and may be reported where a part lacks its key. */
export interface Condition extends Span {
  key: DutyKey;
  /** With its label or sentence. */
  text: string;
  amount: string;
  unit?: string;
  /** It may as well be something else: a number with no unit, or a force or temperature with no name. */
  isVague: boolean;
}

export interface ScopedCondition extends Condition {
  /** It may hold for the parts in this stretch. */
  scope: Span;
  /** It is `stated` to be a condition, is given to a `parent` of those parts, or is only `nearby`. */
  tie: 'stated' | 'parent' | 'nearby';
}

export const EVERYWHERE: Span = { start: 0, end: Infinity };

export function asCondition({ column, start, end, text }: Cell): Condition[] {
  const { role = '', unit, header, claim } = column ?? {};
  if (!isDutyKey(role)) return [];
  const key = role === 'speed' && (keyOfAmount(text) ?? keyOfUnit(unit ?? '')) === 'rpm' ? 'rpm' : role;
  const namesUnit = (key === 'rpm' || key === 'cpm') && claim !== 'vague';
  const isVague = !unit && !namesUnit && /\d$/.test(text);
  return [{ key, start, end, text: `${header} ${text}`, amount: text, unit, isVague }];
}

export function conditionsInProse({ start, end, text }: Value): Condition[] {
  return figuresIn(text).map(({ key, text: amount, isVague }) => ({ key, start, end, text, amount, isVague }));
}
