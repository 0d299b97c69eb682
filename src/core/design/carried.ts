import type { Catalog, Part } from '../catalog/catalog';
import { lookUp } from '../catalog/part-number';
import { t } from '../l10n';
import { ORIGIN, type Point } from '../mechanics/layout';
import { turnedBy, type Seat } from '../mechanics/stacking';
import { readPoint, type Carriage } from './carriage';
import type { CarriageDesign, Design, DIRECTIONS } from './schema';
import type { ValueReader } from './values';

/** A design that `carriage.carries` names, or why it could not be had, as a whole sentence. The core reads no files. */
export type CarriedFile = { design: Design; fault?: never } | { design?: never; fault: string };

/** The axis that rides on another, with whatever rides on it in turn. */
export interface CarriedAxis {
  design: Design;
  part: Part;
  carried?: Carried;
  fault?: never;
}

export type Carried = CarriedAxis | { fault: string };

/** `files` are the design that an axis carries, then the one that this carries, and so on. */
export function carriedOf([file, ...above]: readonly CarriedFile[], catalog: Catalog): Carried | undefined {
  if (!file?.design) return file;
  const { part, error = '' } = lookUp(file.design.part ?? '', catalog);
  return part ? { design: file.design, part, carried: carriedOf(above, catalog) } : { fault: error };
}

export type Direction = (typeof DIRECTIONS)[number];

export const unitOf = (direction: Direction): Point => ({
  ...ORIGIN,
  [direction.charAt(1)]: direction[0] === '-' ? -1 : 1,
});

/** Left out, the carried axis lies as the lower one does. */
export function readSeat(written: NonNullable<CarriageDesign['carries']>, read: ValueReader): Seat {
  const { along = '+x', facing = '+z' } = written;
  if (along[1] === facing[1])
    read.complain('carriage.carries.facing', t('a table cannot face the way that it travels.'));
  return { origin: readPoint('carriage.carries', written, read), along: unitOf(along), facing: unitOf(facing) };
}

/** Inclines that differ by under this many degrees are one. */
const SAME_DEG = 0.5;

/** Whether weight acts the same way in the carried design as in the one below it, once it is seated so. */
export function agreesWithGravity(seat: Seat, lower: Pick<Carriage, 'down'>, upper: Pick<Carriage, 'down'>): boolean {
  // `down` has its z positive onto the shafts, which is along −z.
  const { x, y, z } = turnedBy(seat, { ...upper.down, z: -upper.down.z });
  return x * lower.down.x + y * lower.down.y - z * lower.down.z > Math.cos((SAME_DEG * Math.PI) / 180);
}
