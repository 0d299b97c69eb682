import { dimensionMm, widthMm, type Part } from '../catalog/catalog';
import type { Design } from './schema';

/** The measures of a part that a machine is drawn around. */
export interface PartSize {
  boreMm: number;
  lengthMm: number;
  widthMm: number;
  /** Two bushes on a shaft are at least two lengths apart, from where they carry a moment as a plain couple. */
  spacingMm: number;
  maxStrokeMm?: number;
  isOpen: boolean;
}

export const roundUp = (mm: number, stepMm = 10): number => Math.ceil(mm / stepMm) * stepMm;

/** A stroke near the one wanted, in the range that the part is made for, at a mean speed of up to 12 m/min. */
export function travel(
  { lengthMm, maxStrokeMm }: PartSize,
  wantedMm: number,
): { stroke: number; cpm: number; life: string } {
  const stroke = maxStrokeMm ? Math.floor(0.75 * maxStrokeMm) : roundUp(Math.max(wantedMm, 2.1 * lengthMm));
  return { stroke, cpm: Math.max(1, Math.min(30, Math.floor(6000 / stroke))), life: '10000 h' };
}

/** Shafts with room for the stroke and the bushes. An open bush runs on a rail. They get no made-up limit, so a sag is noted. */
export function shafts({ lengthMm, spacingMm, isOpen }: PartSize, strokeMm: number): Design['span'] {
  const length = roundUp(strokeMm + spacingMm + lengthMm + 10);
  return isOpen ? { length, ends: 'rail' } : { length };
}

/** Where a plate on the ends of moving shafts stands when they are drawn in: just clear of the near bush. */
export const plateMm = ({ spacingMm, lengthMm, boreMm }: PartSize): number =>
  roundUp((spacingMm + lengthMm + boreMm) / 2);

export function sizeOf(part: Part): PartSize {
  const { boreMm, maxStrokeMm } = part;
  const lengthMm = dimensionMm(part, 'L') ?? 2 * boreMm;
  return {
    boreMm,
    lengthMm,
    widthMm: widthMm(part) ?? 2 * boreMm,
    spacingMm: roundUp(Math.max(6 * boreMm, 2 * lengthMm)),
    maxStrokeMm,
    isOpen: Boolean(part.open),
  };
}
