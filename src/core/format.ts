import { ACCELERATION, FORCE, LENGTH, MASS, SPEED, TEMPERATURE, type Unit } from './duty/units';
import { t } from './l10n';

export const UNIT_SYSTEMS = ['metric', 'kgf', 'imperial'] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

let system: UnitSystem = 'metric';

/** Chooses the units of everything shown. Calculations and JSON stay in N and mm. */
export function useUnits(units: UnitSystem): void {
  system = units;
}

/** Four significant digits unless told, but whole units are never rounded away: 0.668, 196.1, 56,958. */
export function number(value: number, digits = 4): string {
  if (Number.isInteger(value) && value >= 0 && value < 1000) return String(value);
  const size = Math.abs(value);
  if (size >= 1e12 || (size > 0 && size < 1e-4)) {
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
  const step = Math.min(1, 10 ** (Math.floor(Math.log10(value)) - 3));
  return Math.floor(value / step + 1e-9) * step;
}

export type Formatter = (value: number, digits?: number) => string;

/** A quantity, held in its default unit, as the user wants to see it. */
export interface Quantity extends Formatter {
  unit(): Unit;
  /** As above, rounded down. */
  atMost(value: number): string;
}

function quantity(units: Record<UnitSystem, Unit>): Quantity {
  const unit = (): Unit => units[system];
  const convert = (value: number): number => (value - (unit().offset ?? 0)) / unit().factor;
  const show: Formatter = (value, digits) => `${number(convert(value), digits)} ${unit().symbol}`;
  const atMost = (value: number): string => `${number(roundDown(convert(value)))} ${unit().symbol}`;
  return Object.assign(show, { unit, atMost });
}

const metricOr = (metric: Unit, imperial: Unit): Quantity => quantity({ metric, kgf: metric, imperial });

export const force = quantity({ metric: FORCE.N, kgf: FORCE.kgf, imperial: FORCE.lbf });
export const length = metricOr(LENGTH.mm, LENGTH.in);
export const speed = metricOr(SPEED['m/min'], SPEED['in/s']);
export const temperature = metricOr(TEMPERATURE['°C'], TEMPERATURE['°F']);
export const mass = metricOr(MASS.kg, MASS.lb);
export const acceleration = metricOr(ACCELERATION['m/s2'], ACCELERATION['in/s2']);

export const hours: Formatter = (value, digits) => `${number(value, digits)} h`;
export const kilometres: Formatter = (value, digits) => `${number(value, digits)} km`;
export const rpm: Formatter = (value, digits) => `${number(value, digits)} rpm`;
export const grams = (value: number): string => `${number(value)} g`;
export const percent = (share: number): string => `${number(share * 100, share < 0.01 ? 1 : 2)} %`;
export const signed = (value: number): string => (value > 0 ? '+' : '') + number(value);
export const revolutions = (count: number): string => t('{0}×10⁶ revolutions', number(count / 1e6));
export const rangeText = ({ min, max }: { min: number; max: number }): string =>
  t('{0} to {1} µm', signed(min), signed(max));

/** The most telling measure of a life, times `scale`. */
export function lifeText(life: { hours?: number; km?: number; revolutions?: number }, scale = 1): string {
  if (life.hours) return hours(life.hours * scale);
  return life.km ? kilometres(life.km * scale) : revolutions((life.revolutions ?? 0) * scale);
}
