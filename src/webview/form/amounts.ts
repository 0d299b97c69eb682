import type { Scenario } from '../../core/design/scenario';
import type { NumberField } from '../../core/duty/keys';
import { readQuantity } from '../../core/duty/numbers';
import { readSpread } from '../../core/duty/spread';
import { findUnit, type Unit } from '../../core/duty/units';
import * as format from '../../core/format';

/** One key of a duty may take units of several measures, as a life takes hours and km. `field` tells them apart. */
export type FieldUnit = Unit & { field?: NumberField };

/** The size of each measure in a common one, where the design's motion fixes it. */
export type Scales = Partial<Record<NumberField, number>>;

/** Parts a text from the unit that ends it, in any spelling: `40 lb` is 40 in lbf. */
export function splitUnit(text: string, units: readonly FieldUnit[]): { amount: string; unit?: FieldUnit } {
  for (const { index } of text.matchAll(/(?<=[\p{Nd}.\s⁰¹²³⁴-⁹])[^\p{Nd}.\s]/gu)) {
    const unit = findUnit(text.slice(index).trim(), units);
    if (unit?.symbol) return { amount: text.slice(0, index).trim(), unit };
  }
  return { amount: text };
}

/** What the design holds for a typed text. A number gets the field's unit, unless it was typed with its own. */
export function written(typed: string, unit: FieldUnit | undefined, units: readonly FieldUnit[]): string | number {
  const text = typed.trim();
  if (!unit?.symbol) return text && String(Number(text)) === text ? Number(text) : text;
  const full = `${text} ${unit.symbol}`;
  const takesUnit = /\p{Nd}$/u.test(text) || readQuantity(full, units).error === undefined;
  return takesUnit && !splitUnit(text, units).unit ? full : text;
}

/** The fewest digits that keep six of them right, so that 900 mm is 900 mm again after a change to inches and back. */
function shortest(value: number, digits: number): number {
  const near = [1, 2, 3, 4, 5].map((count) => Number(value.toPrecision(Math.min(count, digits))));
  return near.find((each) => Math.abs(each - value) <= 6e-6 * Math.abs(value)) ?? Number(value.toPrecision(digits));
}

/** An amount, or a range, in another unit. Nothing if it is no amount, or if the motion does not relate the two units. */
export function converted(
  amount: string,
  from: FieldUnit,
  to: FieldUnit,
  { scales = {}, digits = 6 }: { scales?: Scales; digits?: number } = {},
): string | undefined {
  const spread = readSpread(amount, (text) => readQuantity(text, [from]));
  const sizeOf = ({ field }: FieldUnit): number => (field && scales[field]) || NaN;
  const ratio = from.field === to.field ? 1 : sizeOf(from) / sizeOf(to);
  if (spread.error !== undefined || !ratio) return undefined;
  const inUnit = (value: number): number => Number(((value * ratio - (to.offset ?? 0)) / to.factor).toFixed(10));
  return [...new Set([spread.low, spread.high])].map(({ value }) => shortest(inUnit(value), digits)).join('..');
}

/** Lives in hours, and rates in m/min. */
export function scalesOf({ motion: { strokeRateMmPerMin, strokeMm = NaN }, duty }: Scenario): Scales {
  const hoursPerMm = strokeRateMmPerMin ? 1 / (120 * strokeRateMmPerMin) : NaN;
  return {
    lifeHours: 1,
    lifeKm: 1e6 * hoursPerMm,
    lifeCycles: 2 * strokeMm * hoursPerMm,
    lifeYears: duty.useHoursPerYear,
    speedMPerMin: 1,
    cpm: (2 * strokeMm) / 1000,
  };
}

/** Of these units, the one that results are shown in. A moment goes with the force. */
export function preferredUnit(units: readonly FieldUnit[]): FieldUnit | undefined {
  const { force, length, temperature, mass, stress, speed, topSpeed, acceleration } = format;
  const shown = [force, length, temperature, mass, stress, speed, topSpeed, acceleration].map(
    (quantity) => quantity.unit().symbol,
  );
  return units.find(({ symbol }) => shown.includes(symbol.replace(/·.*/, '')));
}
