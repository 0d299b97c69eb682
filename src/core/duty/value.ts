import { oneOf, t } from '../l10n';
import {
  DUTY_KEYS,
  KEYS,
  NUMBER_FIELDS,
  type Duty,
  type DutyKey,
  type DutyUnit,
  type NumberField,
  type Seat,
} from './keys';
import { outOfBounds, readQuantity, type Amount, type Notation, type Result } from './numbers';
import { readSpread } from './spread';
import { LENGTH } from './units';

export interface DutyValue {
  /** Where the value belongs, which its unit may have changed. */
  key: DutyKey;
  field: keyof Duty;
  value: number | string | Seat;
  /** The cold end of a range of temperature. */
  lowest?: number;
  amount?: Amount<DutyUnit>;
  /** A spelling that means the same anywhere, with no header or file to go by. */
  text: string;
  /** Says how it was taken, if not as it stands. */
  remark?: string;
}

const NEGATED =
  /\b(?:no|non|not|none|without|free|less|dry|unlubricated|ohne|keine?|trocken|sans|sec)\b|無|无|不|ドライ/i;
const WHOLE = /^\d{1,6}$/;
const AMBIENT =
  /^(?:ambient|amb\.?|room(?: temp(?:erature|\.)?)?|r\.?t\.?|normal|indoors?|raumtemp(?:eratur|\.)?|umgebung|ambiante?|常温|室温|常溫)$/i;

/** "ambient", or "none" for a rotation, says what is assumed anyway, and no figure is put in its place. */
export function isOrdinary(key: DutyKey, typed: string): boolean {
  if (key === 'rpm' || key === 'speed') return /^none$/i.test(typed);
  return key === 'temp' && AMBIENT.test(typed.trim());
}

/** Reads what is written under one duty key. */
export function readValue(key: DutyKey, typed: string, notation: Notation = {}): Result<DutyValue> {
  const { units } = KEYS[key];
  if (units)
    return WHOLE.test(typed) ? readWhole(key, typed, units, notation) : readAmount(key, typed, units, notation);
  return key === 'shaft' || key === 'housing' ? readSeat(key, typed, notation) : readChoice(key, typed);
}

const MAX_REMEMBERED = 1000;
/** For each key, by its digits: the last reading, and the unit in the header that it was read under. */
const wholes = new Map(DUTY_KEYS.map((key) => [key, new Map<string, { unit?: string; read: DutyValue }>()]));

/** A large BOM has the same few whole numbers again and again, and they read alike whatever the decimal mark. */
function readWhole(key: DutyKey, typed: string, units: readonly DutyUnit[], notation: Notation): Result<DutyValue> {
  const ofKey = wholes.get(key);
  const known = ofKey?.get(typed);
  if (known && known.unit === notation.unit) return known.read;
  const read = readAmount(key, typed, units, notation);
  if (read.error === undefined && ofKey && ofKey.size < MAX_REMEMBERED) ofKey.set(typed, { unit: notation.unit, read });
  return read;
}

function readChoice(key: DutyKey, typed: string): Result<DutyValue> {
  const { choices = {} } = KEYS[key];
  const word = typed.normalize('NFKC').trim();
  const [choice, ...others] = Object.keys(choices).filter((name) => choices[name]?.test(word));
  if (others.length === 0 && !NEGATED.test(word)) {
    if (choice) return { key, field: key as keyof Duty, value: choice, text: choice };
    if (key === 'lube' && /\p{L}/u.test(word)) {
      const remark = t('The lubricant “{0}” is taken as grease, which has the lower limit.', word);
      return { key, field: key, value: 'grease', text: 'grease', remark };
    }
  }
  return { error: t('“{0}” is not known. Use {1}.', typed, oneOf(Object.keys(choices))) };
}

/** Only to choose between the two readings of 7.874": no shaft is 20 m long, and no bush runs at 1,000 °C. */
const ABSURD: Partial<Record<NumberField, number>> = { strokeMm: 20_000, tempC: 999 };

function isAbsurd(value: number, { field }: DutyUnit): boolean {
  return value > (ABSURD[field] ?? NUMBER_FIELDS[field].max);
}

function readAmount(key: DutyKey, typed: string, units: readonly DutyUnit[], notation: Notation): Result<DutyValue> {
  // A shaft that turns both ways turns no faster for it.
  const size = key === 'rpm' || key === 'speed' ? typed.replace(/^(?:±|\+\/?-) ?/, '') : typed;
  const spread = readSpread(size, (text, unit) =>
    readQuantity(text, units, unit ? { ...notation, unit } : notation, isAbsurd),
  );
  if (spread.error !== undefined) return spread;
  const { low, high, bound } = spread;
  const { worst, demand } = KEYS[key];
  if (bound && bound !== (worst === 'low' || demand ? 'at least' : 'at most'))
    return { error: t('“{0}” leaves the worst case open. Give the value to design for.', typed) };
  if (low.unit.field !== high.unit.field)
    return { error: t('“{0}” is more than one value. Give the one to design for.', typed) };

  // A range that reaches below zero may be worst there, which is for the bounds to refuse.
  const amount = worst === 'low' || (!worst && low.value < 0) ? low : high;
  const { field, symbol } = amount.unit;
  // A spreadsheet stores 95 % as 0.95.
  const share = key === 'reliability' && amount.value < 1 && !typed.includes('%');
  const value = share ? Number((amount.value * 100).toPrecision(12)) : amount.value;
  const bounds = NUMBER_FIELDS[field];
  const baseSymbol = units.find((unit) => unit.field === field)?.symbol ?? '';
  const error = outOfBounds(typed, value, bounds, baseSymbol);
  if (error) return { error };
  if (key === 'contact' && !Number.isInteger(value)) return { error: t('“{0}” is not a whole number.', typed) };

  const unit = symbol === '1/min' ? baseSymbol : symbol;
  const text = `${share ? value : amount.written}${unit && ' '}${unit}`;
  const read: DutyValue = { key: bounds.key, field, value, amount, text };
  if (low === high) return read;
  if (worst !== 'both')
    return { ...read, remark: t('{0} is read at the worst end of “{1}”: {2}.', read.key, typed, text) };
  const from = `${low.written}${low.unit === high.unit ? '' : low.unit.symbol}`;
  return { ...read, lowest: low.value, amount: undefined, text: `${from}..${text}` };
}

/** A shaft is often given with its length: Ø25 × 500. */
const LENGTH_AFTER = /\s*(?:[x×*]\s*L?|,?\s+L\s*=?)\s*\d[\d.,]*\s*(?:mm|m|in|"|L|lg|long)?\.?(?=\s|$)/i;
const SEAT = /^[øØφΦ⌀∅]?\s*(.*?)[\s/-]*((?:js|JS|[a-zA-Z])\d{1,2})?$/s;

function readSeat(key: 'shaft' | 'housing', typed: string, notation: Notation): Result<DutyValue> {
  const [, diameter = '', fit] =
    SEAT.exec(typed.normalize('NFKC').trim().slice(0, 100).replace(LENGTH_AFTER, '')) ?? [];
  const proper = key === 'shaft' ? fit?.toLowerCase() : fit?.toUpperCase();
  if (fit && proper && fit !== proper) {
    return {
      error: t(
        '{0} is not a class for this seat: a shaft takes lower case, a housing upper case. Is it {1}?',
        fit,
        proper,
      ),
    };
  }
  if (fit && !diameter) return { key, field: key, value: { fit }, text: fit };
  const read = readQuantity(diameter, Object.values(LENGTH), notation, (mm) => mm > 1000);
  if (read.error !== undefined) {
    return /\d/.test(diameter)
      ? read
      : { error: t('“{0}” is not a diameter or a fit, such as {1}.', typed, KEYS[key].example) };
  }
  const error = outOfBounds(typed, read.value, { min: 0.1, max: 10_000 }, 'mm');
  if (error) return { error };
  const diameterMm = Number(read.value.toPrecision(12));
  return { key, field: key, value: { diameterMm, fit }, text: `${diameterMm}${fit ?? ''}` };
}
