import { number } from '../format';
import { oneOf, t } from '../l10n';
import { findUnit, type Unit } from './units';

export type DecimalMark = '.' | ',';

/** What is known about a value from its surroundings. */
export interface Notation {
  /** The unit in the column's header; one in the value wins. */
  unit?: string;
  /** Asked only for numbers like `1,200`. A point if absent; no answer means that the file does not tell. */
  decimalMark?: () => DecimalMark | undefined;
}

export type Result<Value> = (Value & { error?: never }) | { error: string };

const PLAIN = /^(?:\d+|0\.\d+|\d+\.(?:\d\d?|\d{4,}))$/;
const NUMBER_AND_UNIT = /^[~≈]?\s*([-+−–]?)\s*([.,]?\d+(?:[.,'’ ]\d{3}(?!\d)|[.,]\d+)*\.?)(e[-+]?\d+)?\s*(.*)$/is;
const FRACTION = /^(?:(\d+)[ -])?(\d{1,2})\/(2|4|8|16|32|64) ?("|”|in|inch)$/;
const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const WRITTEN_WITH: Record<DecimalMark, RegExp> = {
  '.': /^(?:\d*|[1-9]\d{0,2}(?:[,'’ ]\d{3})+)(?:\.\d*)?$/,
  ',': /^(?:\d*|[1-9]\d{0,2}(?:[.'’ ]\d{3})+)(?:,\d+)?$/,
};

/** The decimal mark that a number proves its writer to use: a comma for `0,5` and for `1.200.000`. */
export function decimalMarkOf(digits: string): DecimalMark | undefined {
  const [point, comma] = [WRITTEN_WITH['.'].test(digits), WRITTEN_WITH[','].test(digits)];
  if (point === comma) return undefined;
  return point ? '.' : ',';
}

function valueOf(digits: string, mark: DecimalMark): number {
  return Number(digits.replace(mark === '.' ? /[^\d.]/g : /[^\d,]/g, '').replace(',', '.'));
}

function readNumber(typed: string, { decimalMark }: Notation): Result<{ value: number; unit: string }> {
  if (PLAIN.test(typed)) return { value: Number(typed), unit: '' };
  // Normalising would turn 10³ into 103.
  const text = /\d[⁰¹²³⁴-⁹]/.test(typed) ? '' : typed.normalize('NFKC');
  const [, whole = '0', above, below, inches = ''] = FRACTION.exec(text) ?? [];
  if (above) return { value: Number(whole) + Number(above) / Number(below), unit: inches };
  const [, sign, digits, exponent = '', unit = ''] = NUMBER_AND_UNIT.exec(text) ?? [];
  if (!digits || !Object.values(WRITTEN_WITH).some((pattern) => pattern.test(digits))) {
    return { error: t('“{0}” is not a number.', typed) };
  }
  if (/^(?:[-–~〜/]|\.\.|to\b)\s*[-+−]?\d/.test(unit))
    return { error: t('“{0}” is a range. Give the one value to design for.', typed) };
  const mark = TWO_READINGS.test(digits) && decimalMark ? decimalMark() : (decimalMarkOf(digits) ?? '.');
  if (!mark) {
    const [small, large] = [valueOf(digits, '.'), valueOf(digits, ',')].sort((a, b) => a - b);
    return { error: t('“{0}” could be {1} or {2}. Write it as one of those.', digits, String(small), String(large)) };
  }
  const size = valueOf(digits, mark);
  const value = exponent ? Number(`${size}${exponent}`) : size;
  return { value: sign && sign !== '+' ? 0 - value : value, unit };
}

interface Amount<Found extends Unit> {
  /** In the default unit of its kind. */
  value: number;
  /** The number as written, before conversion. */
  written: number;
  unit: Found;
}

/** Reads `1,200 kgf` and the like. The first of `units` is the default. */
export function readQuantity<Found extends Unit>(
  typed: string,
  units: readonly Found[],
  notation: Notation = {},
): Result<Amount<Found>> {
  const read = readNumber(typed.trim(), notation);
  if (read.error !== undefined) return read;
  const symbol = read.unit || notation.unit;
  const unit = symbol ? findUnit(symbol, units) : units[0];
  if (!unit) {
    const known = units.map((each) => each.symbol).filter(Boolean);
    return known.length > 0
      ? { error: t('“{0}” is not a unit that fits here. Use {1}.', symbol ?? '', oneOf(known)) }
      : { error: t('expected a plain number, without “{0}”.', symbol ?? '') };
  }
  if (!Number.isFinite(read.value)) return { error: t('“{0}” is too large.', typed) };
  return { value: read.value * unit.factor + (unit.offset ?? 0), written: read.value, unit };
}

export interface Bounds {
  min: number;
  max: number;
  /** Zero is allowed too, although below `min`. */
  zero?: boolean;
}

/** Says why a value is impossible. The bounds also keep every result finite. */
export function outOfBounds(
  typed: string,
  value: number,
  { min, max, zero }: Bounds,
  symbol: string,
): string | undefined {
  if ((value >= min && value <= max) || (zero && value === 0)) return undefined;
  if (value <= 0 && min > 0 && min < 1) {
    return zero ? t('“{0}” is negative.', typed) : t('“{0}” must be above zero.', typed);
  }
  return t('“{0}” is outside the possible range of {1} to {2}.', typed, number(min), `${number(max)} ${symbol}`.trim());
}

/** What people put in a cell to say that there is no value. */
export function isBlank(text: string): boolean {
  // Most values begin with a digit, and need no pattern.
  const first = text.charCodeAt(0);
  if (first >= 48 && first <= 57) return false;
  return /^\s*(?:[-–—―‐−ー－_?？/.…~]*|n[/.]?a\.?|tb[dca]\.?|null|k\.\s?a\.|n\/?c|s\.o\.|未定|なし|無し|不明|无|待定)\s*$/i.test(
    text,
  );
}
