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
const NUMBER_AND_UNIT = /^([-+−–]?)\s*([.,]?\d+(?:[.,'’ ]\d{3}(?!\d)|[.,]\d+)*\.?)(e[-+]?\d+)?\s*(.*)$/is;
const FRACTION = /^(?:(\d+)[ -])?(\d{1,2})\/(2|4|8|16|32|64) ?("|”|in|inch)?$/;
const POWER_OF_TEN = /(?:(?<!\s)\s*[x×*·]\s*|^)10(?:\^([-+]?\d+)|(⁻?[⁰¹²³⁴-⁹]+))/;
const MULTIPLIERS: Record<string, number> = { k: 1e3, 万: 1e4, M: 1e6, million: 1e6, Mio: 1e6 };
const MULTIPLIER = new RegExp(`^(${Object.keys(MULTIPLIERS).join('|')})\\.?\\s*(.*)$`);
export const IN_POWERS = /^[x×]? ?10\^(\d) ?(\D.*)$/;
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

interface Written {
  value: number;
  unit: string;
  /** The size of its last digit. */
  step: number;
  /** Its larger reading, where nothing tells which is meant. `value` is then the smaller. */
  or?: number;
}

function stepOf(digits: string, mark: DecimalMark): number {
  const point = digits.lastIndexOf(mark);
  return point < 0 ? 1 : 10 ** (point + 1 - digits.length);
}

/** 2×10⁴ as 2e4. Normalising would turn 10³ into 103, so any other raised digit leaves no number at all. */
function withExponent(typed: string): string {
  const text = typed.replace(POWER_OF_TEN, (_, plain: string | undefined, raised: string, at: number) => {
    return `${at === 0 ? '1' : ''}e${(plain ?? raised).normalize('NFKC').replace('−', '-')}`;
  });
  return /\d[⁰¹²³⁴-⁹]/.test(text) ? '' : text.normalize('NFKC');
}

function readNumber(typed: string, { decimalMark, unit: usual = '' }: Notation): Result<Written> {
  if (PLAIN.test(typed)) return { value: Number(typed), unit: '', step: stepOf(typed, '.') };
  const text = withExponent(typed);
  const [, whole = '0', above, below, inches = ''] = FRACTION.exec(text) ?? [];
  if (above && (inches || /^in(?:ch(?:es)?)?\.?$/i.test(usual)))
    return { value: Number(whole) + Number(above) / Number(below), unit: inches, step: 1 / Number(below) };
  const [, sign, digits, exponent = '', unit = ''] = NUMBER_AND_UNIT.exec(text) ?? [];
  if (!digits || !Object.values(WRITTEN_WITH).some((pattern) => pattern.test(digits))) {
    return { error: t('“{0}” is not a number.', typed) };
  }
  if (/^[^\d/]*(?:[-–~〜]|\s\/|\.\.|to\b)\s*[-+−]?\d|^\/\s*\d/.test(unit) && !/^min-1$/.test(unit))
    return { error: t('“{0}” is more than one value. Give the one to design for.', typed) };
  const reading = (mark: DecimalMark): number => {
    const size = Number(`${valueOf(digits, mark)}${exponent}`);
    return sign && sign !== '+' ? 0 - size : size;
  };
  // Before an exponent, as in 1.505E+02, a mark never groups thousands.
  const markOfTwo = exponent ? (): DecimalMark => (digits.includes(',') ? ',' : '.') : decimalMark;
  const mark = TWO_READINGS.test(digits) && markOfTwo ? markOfTwo() : (decimalMarkOf(digits) ?? '.');
  if (mark) return { value: reading(mark), unit, step: stepOf(digits, mark) * Number(`1${exponent}`) };
  const [asDecimal, asThousands] = digits.includes('.') ? (['.', ','] as const) : ([',', '.'] as const);
  return { value: reading(asDecimal), or: reading(asThousands), unit, step: 0.001 };
}

export interface Amount<Found extends Unit> {
  /** In the default unit of its kind. */
  value: number;
  /** The number as written, before conversion. */
  written: number;
  unit: Found;
  /** The size of its last digit, in the default unit. */
  step: number;
}

/**
 * Reads `1,200 kgf` and the like. The first of `units` is the default.
 * Of two readings, the smaller is taken if `isAbsurd` rules out the larger.
 */
export function readQuantity<Found extends Unit>(
  typed: string,
  units: readonly Found[],
  notation: Notation = {},
  isAbsurd?: (value: number, unit: Found) => boolean,
): Result<Amount<Found>> {
  const read = readNumber(typed.trim(), notation);
  if (read.error !== undefined) return read;
  const [, prefix = '', own = read.unit] =
    (read.unit && !findUnit(read.unit, units) && MULTIPLIER.exec(read.unit)) || [];
  // A header may count in powers of ten: "×10^3 h".
  const [, power = 0, symbol = own || notation.unit] = (!own && IN_POWERS.exec(notation.unit ?? '')) || [];
  const unit = symbol ? findUnit(symbol, units) : units[0];
  if (!unit) {
    const known = units.map((each) => each.symbol).filter(Boolean);
    return known.length > 0
      ? { error: t('“{0}” is not a unit that fits here. Use {1}.', read.unit || (symbol ?? ''), oneOf(known)) }
      : { error: t('expected a plain number, without “{0}”.', read.unit || (symbol ?? '')) };
  }
  const times = (MULTIPLIERS[prefix] ?? 1) * 10 ** Number(power);
  const converted = (value: number): number => value * times * unit.factor + (unit.offset ?? 0);
  if (read.or !== undefined && !isAbsurd?.(converted(read.or), unit)) {
    return { error: t('“{0}” could be {1} or {2}. Write it as one of those.', typed, read.value, read.or) };
  }
  if (!Number.isFinite(read.value)) return { error: t('“{0}” is too large.', typed) };
  return { value: converted(read.value), written: read.value * times, unit, step: read.step * times * unit.factor };
}

/** Past this share, two figures are not one value however coarsely either is written. */
const COARSEST_ROUNDING = 0.15;

/** Whether two amounts are one value: equal, or in different units and equal within their rounding. */
export function agree(a: Amount<Unit>, b: Amount<Unit>): boolean {
  const size = Math.max(Math.abs(a.value), Math.abs(b.value));
  const rounding = a.unit.symbol === b.unit.symbol ? 0 : Math.min((a.step + b.step) / 2, COARSEST_ROUNDING * size);
  return Math.abs(a.value - b.value) <= Math.max(rounding, 1e-3 * size);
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
  return /^\s*(?:[-–—―‐−ー－_?？/.…~]*|n[/.]?a\.?|tb[dca]\.?|null|k\.\s?a\.|entfällt|n\/?c|s\.o\.|未定|なし|無し|不明|无|待定)\s*$/i.test(
    text,
  );
}
