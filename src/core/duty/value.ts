import { oneOf, t } from '../l10n';
import { KEYS, NUMBER_FIELDS, type Duty, type DutyKey, type DutyUnit, type Seat } from './keys';
import { outOfBounds, readQuantity, type Notation, type Result } from './numbers';
import { LENGTH } from './units';

interface DutyValue {
  /** Where the value belongs, which its unit may have changed. */
  key: DutyKey;
  field: keyof Duty;
  value: number | string | Seat;
  /** A spelling that means the same anywhere, with no header or file to go by. */
  text: string;
}

const NEGATED = /\b(?:no|non|not|without|free|less|ohne|sans)\b|無|无|不/i;

/** Reads what is written under one duty key. */
export function readValue(key: DutyKey, typed: string, notation: Notation = {}): Result<DutyValue> {
  const { units, choices = {} } = KEYS[key];
  if (units) return readAmount(key, typed, units, notation);
  if (key === 'shaft' || key === 'housing') return readSeat(key, typed, notation);
  const word = typed.normalize('NFKC').trim();
  const matching = Object.keys(choices).filter((name) => choices[name]?.test(word));
  const choice = matching.length === 1 && !NEGATED.test(word) ? matching[0] : undefined;
  return choice
    ? { key, field: key as keyof Duty, value: choice, text: choice }
    : { error: t('“{0}” is not known. Use {1}.', typed, oneOf(Object.keys(choices))) };
}

/** A bound on the safe side is the value to design for: "max. 400 rpm", "≥ 20,000 h", "58–62 HRC". */
function withoutBound(key: DutyKey, typed: string): string {
  if (key === 'hardness')
    return typed.replace(/^\s*(?:≥|>=?|min\.?)?\s*(?:HRC)?|\s?[-–~〜]\s?\d\d|\s?(?:min\.?|\+|以上)$/gi, '');
  if (key === 'life') return typed.replace(/^\s*(?:≥|>=?|min\.?)|以上$/i, '');
  return typed.length > 3 ? typed.replace(/^\s*(?:≤|<=?|max\.?|up to|approx\.?|ca\.)|\s?(?:max\.?|以下)$/i, '') : typed;
}

function readAmount(key: DutyKey, typed: string, units: readonly DutyUnit[], notation: Notation): Result<DutyValue> {
  const read = readQuantity(withoutBound(key, typed), units, notation);
  if (read.error !== undefined) return read;
  const { field, symbol } = read.unit;
  // A spreadsheet stores 95 % as 0.95.
  const share = key === 'reliability' && read.value < 1 && !typed.includes('%');
  const value = share ? Number((read.value * 100).toPrecision(12)) : read.value;
  const bounds = NUMBER_FIELDS[field];
  const baseSymbol = units.find((unit) => unit.field === field)?.symbol ?? '';
  const error = outOfBounds(typed, value, bounds, baseSymbol);
  if (error) return { error };
  if (key === 'contact' && !Number.isInteger(value)) return { error: t('“{0}” is not a whole number.', typed) };
  const unit = symbol === '1/min' ? baseSymbol : symbol;
  return { key: bounds.key, field, value, text: `${share ? value : read.written}${unit && ' '}${unit}` };
}

const SEAT = /^[øØφΦ⌀∅]?\s*(.*?)[\s/-]*((?:js|JS|[a-zA-Z])\d{1,2})?$/s;

function readSeat(key: 'shaft' | 'housing', typed: string, notation: Notation): Result<DutyValue> {
  const [, diameter = '', fit] = SEAT.exec(typed.normalize('NFKC').trim().slice(0, 100)) ?? [];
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
  const read = readQuantity(diameter, Object.values(LENGTH), notation);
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
