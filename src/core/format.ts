import {
  ACCELERATION,
  CYCLES,
  FORCE,
  HARDNESS,
  LENGTH,
  MASS,
  ROTATION,
  SPEED,
  STRESS,
  TEMPERATURE,
  type Unit,
} from './duty/units';
import { t } from './l10n';

export const UNIT_SYSTEMS = ['metric', 'kgf', 'imperial'] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

let system: UnitSystem = 'metric';

/** Chooses the units of everything shown. Calculations and JSON stay in N and mm. */
export function useUnits(units: UnitSystem): void {
  system = units;
}

let roundsToThree = false;

/** For a page that is read at a glance: a computed figure then has three significant digits, as in 57,000. */
export function useThreeDigits(): void {
  roundsToThree = true;
}

/** Runs `write` with the usual digits, for figures that a reader is to calculate with. */
export function inFull<Result>(write: () => Result): Result {
  const before = roundsToThree;
  roundsToThree = false;
  try {
    return write();
  } finally {
    roundsToThree = before;
  }
}

/** A figure such as 1,225 or 31.75 comes from a catalogue or from the user, and is never rounded to three digits. */
const isExact = (value: number): boolean =>
  Math.abs(value - Number(value.toPrecision(Math.abs(value) < 1e4 ? 4 : 5))) <= 1e-12 * Math.abs(value);

/** Four significant digits unless told, but whole units are never rounded away: 0.668, 196.1, 56,958. From ten million: 2.265×10⁷. */
export function number(value: number, digits = 4): string {
  if (Number.isInteger(value) && value >= 0 && value < 1000) return String(value);
  if (roundsToThree && digits <= 4 && !isExact(value)) value = Number(value.toPrecision(Math.min(digits, 3)));
  const size = Math.abs(value);
  if (size >= 1e7 || (size > 0 && size < 1e-4)) {
    const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
    return `${number(Number(mantissa), digits)}×10${superscript(Number(exponent))}`;
  }
  const rounded = size >= 10 ** (digits - 1) ? Math.round(size) : Number(size.toPrecision(digits));
  const text = String(rounded);
  const point = text.includes('.') ? text.indexOf('.') : text.length;
  const whole = text.slice(0, point);
  const grouped = whole.length < 4 ? whole : whole.replace(/\B(?=(\d{3})+$)/g, ',');
  return (value < 0 ? '−' : '') + grouped + text.slice(point);
}

function superscript(exponent: number): string {
  return String(exponent).replace(/./g, (char) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(char)] ?? '⁻');
}

/** Rounds toward zero at the digits shown, so that an advised maximum really passes. */
export function roundDown(value: number): number {
  if (value <= 0) return 0;
  return Math.floor(value / lastDigitOf(value) + 1e-9) * lastDigitOf(value);
}

function roundUp(value: number): number {
  return Math.ceil(value / lastDigitOf(value) - 1e-9) * lastDigitOf(value);
}

function lastDigitOf(value: number): number {
  return Math.min(1, 10 ** (Math.floor(Math.log10(value)) - 3));
}

export type Formatter = (value: number, digits?: number) => string;

/** A quantity, held in its default unit, as the user wants to see it. */
export interface Quantity extends Formatter {
  unit(): Unit;
  /** As above, rounded down or up. */
  atMost(value: number): string;
  atLeast(value: number): string;
}

function quantity(units: Record<UnitSystem, Unit>): Quantity {
  const unit = (): Unit => units[system];
  const convert = (value: number): number => (value - (unit().offset ?? 0)) / unit().factor;
  const symbol = (): string => unit().symbol.replace('s2', 's²');
  const show: Formatter = (value, digits) => `${number(convert(value), digits)} ${symbol()}`;
  const atMost = (value: number): string => `${number(roundDown(convert(value)))} ${symbol()}`;
  const atLeast = (value: number): string => `${number(roundUp(convert(value)))} ${symbol()}`;
  return Object.assign(show, { unit, atMost, atLeast });
}

const metricOr = (metric: Unit, imperial = metric): Quantity => quantity({ metric, kgf: metric, imperial });
const perSecond = (unit: Unit): Unit => ({ ...unit, factor: unit.factor / 60 });

export const force = quantity({ metric: FORCE.N, kgf: FORCE.kgf, imperial: FORCE.lbf });
export const length = metricOr(LENGTH.mm, LENGTH.in);
export const speed = metricOr(SPEED['m/min'], SPEED['in/s']);
export const temperature = metricOr(TEMPERATURE['°C'], TEMPERATURE['°F']);
export const mass = metricOr(MASS.kg, MASS.lb);
export const acceleration = metricOr(ACCELERATION['m/s2'], ACCELERATION['in/s2']);

/** Held in m/s. */
export const topSpeed = metricOr(perSecond(SPEED['m/s']), perSecond(SPEED['in/s']));
export const stress = metricOr(STRESS.MPa, STRESS.psi);
export const rate = metricOr(CYCLES.cpm);
export const torque = metricOr({ symbol: 'N·m', factor: 1, aliases: [] });
export const frequency = metricOr({ symbol: 'Hz', factor: 1, aliases: [] });
export const rpm = metricOr(ROTATION.rpm);
export const hardness = metricOr(HARDNESS.HRC);

export const hours: Formatter = (value, digits) => `${number(value, digits)} h`;
export const kilometres: Formatter = (value, digits) => `${number(value, digits)} km`;
export const cycles: Formatter = (value, digits) => t('{0} cycles', millions(value, digits));
export const years: Formatter = (value, digits = 3) => t('{0} years', number(value, digits));
export const seconds: Formatter = (value, digits = 3) => `${number(value, digits)} s`;
export const arcminutes: Formatter = (value, digits = 3) => `${number(value, digits)}′`;
export const moment = (valueNMm: number): string => `${number(valueNMm / 1000)} N·m`;
export const grams = (value: number): string => `${number(value)} g`;
export const percent = (share: number): string => `${number(share * 100, share < 0.01 ? 1 : 2)} %`;
export const signed = (value: number): string => (value > 0 ? '+' : '') + number(value);
export const revolutions: Formatter = (count, digits) => t('{0} revolutions', millions(count, digits));
export const rangeText = ({ min, max }: { min: number; max: number }): string =>
  t('{0} to {1} µm', signed(min), signed(max));

/** A dynamic load rating with its basis, without which two of them cannot be compared. */
export function rating(valueN: number, basis: string | undefined): string {
  return t('{0} at {1}', force(valueN), basis === '1e6 rev' ? t('{0} revolutions', '10⁶') : (basis ?? '50 km'));
}

/** In millions, as the catalogues count revolutions. */
function millions(count: number, digits?: number): string {
  return count >= 1e5 && count < 1e12 ? `${number(count / 1e6, digits)}×10⁶` : number(count, digits);
}

export const LIFE_UNITS = { hours, km: kilometres, cycles, years, revolutions };

/** A million hours are over a century. Beyond it, a figure says only that the load is small. */
export const isTooLongToShow = (lifeHours = 0): boolean => lifeHours > 1e6;

/** The most telling measure of a life, times `scale`. */
export function lifeText(life: { hours?: number; km?: number; revolutions?: number }, scale = 1): string {
  if (life.hours && isTooLongToShow(life.hours * scale)) return t('over a million hours');
  if (life.hours) return hours(life.hours * scale);
  return life.km ? kilometres(life.km * scale) : revolutions((life.revolutions ?? 0) * scale);
}
