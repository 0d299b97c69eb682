import { GRAVITY_M_S2 } from '../duty/units';
import type { Ends } from '../mechanics/beam';
import type { Cycle } from './cycle';
import type { Design, SPAN_ENDS } from '../design/schema';
import type { ValueReader } from '../design/values';

export const STEEL_MODULUS_N_MM2 = 206_000;
export const STEEL_DENSITY_KG_M3 = 7850;

/** What a design says of its shafts. */
export interface ShaftSpan {
  lengthMm?: number;
  ends: (typeof SPAN_ENDS)[number];
  /** The inside diameter of a tube. Zero for a solid shaft. */
  insideMm: number;
  maxDeflectionMm?: number;
  maxStressMPa?: number;
}

/** A steel shaft between its supports. */
export interface Shaft {
  lengthMm: number;
  ends: Ends;
  diameterMm: number;
  insideMm: number;
  secondMomentMm4: number;
  massKgPerMm: number;
}

export function readSpan({ span, carriage }: Design, read: ValueReader): ShaftSpan | undefined {
  const { length, ends = 'supported', bore, maxDeflection, maxStress } = span ?? {};
  const maxDeflectionMm = read.optional('span.maxDeflection', maxDeflection) || undefined;
  const maxStressMPa = read.optional('span.maxStress', maxStress) || undefined;
  const insideMm = read.optional('span.bore', bore);
  // A limit asks for a check, which takes the length. Shafts on rails need none, nor do shafts that move.
  const shaftsMove = carriage?.moving === 'shafts';
  const isNeeded = ends !== 'rail' && !shaftsMove && (maxDeflectionMm ?? maxStressMPa) !== undefined;
  const lengthMm = read[isNeeded ? 'required' : 'optional']('span.length', length) || undefined;
  if (!span || (!lengthMm && ends !== 'rail' && !carriage)) return undefined;
  return { lengthMm: shaftsMove ? undefined : lengthMm, ends, insideMm, maxDeflectionMm, maxStressMPa };
}

/** Nothing if the hole would be as large as the shaft. */
export function shaftOf(lengthMm: number, ends: Ends, diameterMm: number, insideMm = 0): Shaft | undefined {
  if (insideMm >= diameterMm) return undefined;
  const secondMomentMm4 = (Math.PI * (diameterMm ** 4 - insideMm ** 4)) / 64;
  const massKgPerMm = ((Math.PI * (diameterMm ** 2 - insideMm ** 2)) / 4) * STEEL_DENSITY_KG_M3 * 1e-9;
  return { lengthMm, ends, diameterMm, insideMm, secondMomentMm4, massKgPerMm };
}

/** The shafts that a design describes. A moving one reaches from its plate to the far bush at full stroke. */
export function describedShaft(
  diameterMm: number,
  span: ShaftSpan | undefined,
  cycle: Cycle | undefined,
): Shaft | undefined {
  if (span?.ends === 'rail') return undefined;
  const plateMm = cycle?.carriage.plateMm;
  if (cycle && plateMm !== undefined)
    return shaftOf(plateMm + cycle.reachMm - cycle.carriage.layout.fromMm, 'plate', diameterMm, span?.insideMm);
  return span?.lengthMm ? shaftOf(span.lengthMm, span.ends, diameterMm, span.insideMm) : undefined;
}

export const weightNPerMm = ({ massKgPerMm }: Shaft): number => massKgPerMm * GRAVITY_M_S2;

/** λ of the first mode of a uniform beam. */
export const FIRST_MODE: Record<Ends, number> = { supported: Math.PI, fixed: 4.73, cantilever: 1.875, plate: 1.875 };
/** THK advises staying within this share of the critical speed. */
export const SAFE_SHARE_OF_CRITICAL = 0.8;

/** The speed at which the bare shaft whirls: 60·λ²/(2π·l²)·√(E·I/(ρ·A)). The 1000 turns N into kg·mm/s². */
export function criticalRpmOf({ lengthMm, ends, secondMomentMm4, massKgPerMm }: Shaft): number {
  const stiffness = Math.sqrt((1000 * STEEL_MODULUS_N_MM2 * secondMomentMm4) / massKgPerMm);
  return ((60 * FIRST_MODE[ends] ** 2) / (2 * Math.PI * lengthMm ** 2)) * stiffness;
}
