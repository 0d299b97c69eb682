import { t } from '../l10n';
import { agree, type Amount, type Result } from './numbers';
import type { Unit } from './units';

/** What a cell says about a quantity: one value, a range, or a value with a bound. */
interface Spread<Found extends Unit> {
  low: Amount<Found>;
  /** The same object as `low`, unless it is a range. */
  high: Amount<Found>;
  bound?: 'at most' | 'at least';
}

/** Reads one number. `unit` is for a number that has none of its own. */
type Read<Found extends Unit> = (text: string, unit?: string) => Result<Amount<Found>>;

const around = (before: string, after: string): RegExp =>
  new RegExp(`^(?:${before})\\s*|\\s*(?:\\(\\s*(?:${after})\\s*\\)|${after})$`, 'i');

const AT_MOST = around(
  '<=?|[≤≦⩽＜]|max(?:imum|\\.)?|up to|under|below|less than|bis(?: zu)?|最大|最高',
  '(?<![a-z])max(?:imum|\\.)?|or less|以下|未満|以内|まで',
);
const AT_LEAST = around(
  '>=?|[≥≧⩾＞]|min(?:imum|d?\\.)?|at least|over|above|more than|最小|最低',
  // "30 m / min" and "30 cycles per min" end in a unit.
  '(?<![a-z/]|/ |per )min(?:imum|\\.)?|or more|\\+|以上',
);
/** Words that change nothing about the figure. Any other may be a unit or a condition, and is never dropped. */
const ROUGHLY = around(
  '[~≈≒～〜]|approx(?:imately|\\.)?|about|ca\\.?|est\\.?|env\\.|約|约|およそ|HRC|→',
  '(?<![a-z])(?:approx|est|calc|typ|nom|ref)\\.?|estimated?|measured|calculated|assumed|typical|nominal|tbc|each|ea\\.?|per (?:bush(?:ing)?|bearing)|程度|くらい|左右|推定|概算|参考|目安|実測|\\*+|※\\d?|/個|[¹²³⁴-⁹][)⁾]',
);
const RANGE =
  /^([-+−]?[.\d].*?)(?<!\de|\^|min)\s*(?:[-–—~〜～…]|\.{2,3}|\b(?:to|bis)\b|à)\s*(?:HRC)?([-+−]?[.\d].*)$/is;
const TOLERANCE = /^(.+?)\s*(?:±|\+\/?-)\s*([.\d].*)$/s;
const BRACKET = /^(.+?)\s*[([（]([^()[\]（）]+)[)\]）]$/s;
/** No entry that people type is longer, and the patterns above stay quick. */
const MAX_LENGTH = 80;

/** Reads a quantity as people write it: `≤ 200`, `0–400 rpm`, `60 ± 2`, `約30`, `30 N (3 kgf)`. */
export function readSpread<Found extends Unit>(typed: string, read: Read<Found>): Result<Spread<Found>> {
  const plain = read(typed);
  if (plain.error === undefined) return { low: plain, high: plain };
  if (typed.length > MAX_LENGTH) return plain;

  const whole = typed.replace(/[０-９Ａ-ｚ－＋．]/g, (char) => char.normalize('NFKC')).trim();
  const bound = AT_MOST.test(whole) ? 'at most' : AT_LEAST.test(whole) ? 'at least' : undefined;
  const text = whole.replace(bound === 'at most' ? AT_MOST : AT_LEAST, '').replace(ROUGHLY, '');
  if (!/\d/.test(text)) return plain;
  const one = read(text);
  if (one.error === undefined) return { low: one, high: one, bound };
  const spread = withBracket(text, read) ?? withTolerance(text, read) ?? asRange(text, read) ?? one;
  return spread.error === undefined ? { ...spread, bound } : spread;
}

/** A bracket holds the unit, or the same value in another unit. */
function withBracket<Found extends Unit>(text: string, read: Read<Found>): Result<Spread<Found>> | undefined {
  const [, outside, inside = ''] = BRACKET.exec(text) ?? [];
  if (!outside) return undefined;
  const isUnit = !/^\D*\d(?!\/min)/.test(inside);
  const first = read(isUnit ? `${outside} ${inside}` : outside);
  if (first.error !== undefined) return first;
  const second = isUnit ? first : read(inside.replace(ROUGHLY, ''));
  return second.error === undefined && agree(first, second)
    ? { low: first, high: first }
    : { error: t('“{0}” is more than one value. Give the one to design for.', text) };
}

function withTolerance<Found extends Unit>(text: string, read: Read<Found>): Result<Spread<Found>> | undefined {
  const [, nominal, tolerance = ''] = TOLERANCE.exec(text) ?? [];
  if (!nominal) return undefined;
  const isShare = tolerance.endsWith('%');
  const ends = pairOf(nominal, isShare ? tolerance.slice(0, -1) : tolerance, read);
  if (ends.error !== undefined) return ends;
  const { first, second } = ends;
  const reach = second.written * (isShare ? Math.abs(first.written) / 100 : second.unit.factor / first.unit.factor);
  const end = (shift: number): Amount<Found> => ({
    ...first,
    written: Number((first.written + shift).toPrecision(12)),
    value: first.value + shift * first.unit.factor,
  });
  return { low: end(-reach), high: end(reach) };
}

function asRange<Found extends Unit>(text: string, read: Read<Found>): Result<Spread<Found>> | undefined {
  const [, from, to = ''] = RANGE.exec(text) ?? [];
  if (!from) return undefined;
  const ends = pairOf(from, to, read);
  if (ends.error !== undefined) return ends;
  const { first, second } = ends;
  return first.value <= second.value ? { low: first, high: second } : { low: second, high: first };
}

/** Two numbers, where a unit on either serves for both. */
function pairOf<Found extends Unit>(
  left: string,
  right: string,
  read: Read<Found>,
): Result<{ first: Amount<Found>; second: Amount<Found> }> {
  const probe = read(/[\d.\s]$/.test(right) ? left : right);
  if (probe.error !== undefined) return probe;
  const [first, second] = [read(left, probe.unit.symbol), read(right, probe.unit.symbol)];
  if (first.error !== undefined) return first;
  return second.error === undefined ? { first, second } : second;
}
