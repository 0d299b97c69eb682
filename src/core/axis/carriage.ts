import { GRAVITY_M_S2 } from '../duty/units';
import { DURING, type CarriageDesign, type MOUNTINGS } from './design';
import type { ValueReader } from './values';

/** In mm from the centre of the bushes: x along the travel, y across, z above the shafts. */
export interface Point {
  x: number;
  y: number;
  z: number;
}

/** In N; fz is positive pressing down on the shafts. */
interface Force extends Point {
  fx: number;
  fy: number;
  fz: number;
}

/** Out is toward +x. */
export type Way = 'out' | 'back';

interface Acting {
  during: Way | 'both';
}

export interface Carriage {
  mounting: (typeof MOUNTINGS)[number];
  shafts: 1 | 2;
  bushesPerShaft: 1 | 2;
  bushSpacingMm: number;
  shaftSpacingMm: number;
  drive: Omit<Point, 'x'>;
  /** These two are zero when not given. */
  accelerationMS2: number;
  topSpeedMS: number;
  friction?: number;
  masses: (Point & Acting & { massKg: number })[];
  forces: (Force & Acting)[];
}

/** The direction of weight in the carriage's axes. */
export const DOWN: Record<Carriage['mounting'], Point> = {
  horizontal: { x: 0, y: 0, z: 1 },
  ceiling: { x: 0, y: 0, z: -1 },
  wall: { x: 0, y: 1, z: 0 },
  vertical: { x: -1, y: 0, z: 0 },
};

export function readCarriage(design: CarriageDesign, read: ValueReader): Carriage {
  const { mounting = 'horizontal', shafts = 2, bushesPerShaft = 2, masses = [], forces = [] } = design;
  const point = (path: string, from: Partial<Record<keyof Point, string | number>>): Point => ({
    x: read.optional(`${path}.x`, from.x, 'position'),
    y: read.optional(`${path}.y`, from.y, 'position'),
    z: read.optional(`${path}.z`, from.z, 'position'),
  });
  return {
    mounting,
    shafts,
    bushesPerShaft,
    bushSpacingMm: bushesPerShaft === 2 ? read.required('carriage.bushSpacing', design.bushSpacing, 'distance') : 0,
    shaftSpacingMm: shafts === 2 ? read.required('carriage.shaftSpacing', design.shaftSpacing, 'distance') : 0,
    drive: point('carriage.drive', { y: design.drive?.y, z: design.drive?.z }),
    accelerationMS2: read.optional('carriage.acceleration', design.acceleration, 'acceleration'),
    topSpeedMS: read.optional('carriage.topSpeed', design.topSpeed, 'speed'),
    friction:
      (design.friction ?? '') === '' ? undefined : read.optional('carriage.friction', design.friction, 'coefficient'),
    masses: masses.map((mass, index) => ({
      massKg: read.required(`carriage.masses.${index}.mass`, mass.mass, 'mass'),
      ...point(`carriage.masses.${index}`, mass),
      during: read.choice(`carriage.masses.${index}.during`, mass.during, DURING),
    })),
    forces: forces.map((force, index) => ({
      fx: read.optional(`carriage.forces.${index}.fx`, force.fx, 'force'),
      fy: read.optional(`carriage.forces.${index}.fy`, force.fy, 'force'),
      fz: read.optional(`carriage.forces.${index}.fz`, force.fz, 'force'),
      ...point(`carriage.forces.${index}`, force),
      during: read.choice(`carriage.forces.${index}.during`, force.during, DURING),
    })),
  };
}

/** The centres of the bushes, in the order that every list of loads follows. */
export function bushPositions({ shafts, bushesPerShaft, bushSpacingMm, shaftSpacingMm }: Carriage): Omit<Point, 'z'>[] {
  const sides = (count: number, spacingMm: number): number[] => (count === 2 ? [spacingMm / 2, -spacingMm / 2] : [0]);
  return sides(shafts, shaftSpacingMm).flatMap((y) => sides(bushesPerShaft, bushSpacingMm).map((x) => ({ x, y })));
}

/** Forces in N, and the rolling, pitching and yawing moments in N·mm. */
export type Resultant = Record<'fx' | 'fy' | 'fz' | 'mr' | 'mp' | 'my', number>;

/** The external forces, and each mass's weight and inertia, that act on one way while the carriage accelerates along +x. */
export function forcesOn(carriage: Carriage, accelerationMS2: number, way: Way): Force[] {
  const down = DOWN[carriage.mounting];
  const fromMasses = carriage.masses.map(({ massKg, ...at }) => ({
    ...at,
    fx: massKg * (GRAVITY_M_S2 * down.x - accelerationMS2),
    fy: massKg * GRAVITY_M_S2 * down.y,
    fz: massKg * GRAVITY_M_S2 * down.z,
  }));
  return [...fromMasses, ...carriage.forces].filter(({ during }) => during === way || during === 'both');
}

/** A rigid carriage, as in IKO's linear guide catalogue. The drive takes all of Fx. */
export function resultantOf(carriage: Carriage, accelerationMS2: number, way: Way): Resultant {
  const { drive } = carriage;
  const forces = forcesOn(carriage, accelerationMS2, way);
  const sum = (part: (force: Force) => number): number => {
    const total = forces.reduce((subtotal, force) => subtotal + part(force), 0);
    // Balanced masses must cancel exactly, or one shaft would be refused for a moment of 1e-13.
    return Math.abs(total) < 1e-6 ? 0 : total;
  };
  return {
    fx: sum(({ fx }) => fx),
    fy: sum(({ fy }) => fy),
    fz: sum(({ fz }) => fz),
    mr: sum(({ fy, fz, y, z }) => fy * z + fz * y),
    mp: sum(({ fx, fz, x, z }) => fx * (z - drive.z) + fz * x),
    my: sum(({ fx, fy, x, y }) => -fx * (y - drive.y) + fy * x),
  };
}

export interface BushLoad {
  radialN: number;
  lateralN: number;
  /** A round bush carries both as one. */
  loadN: number;
  /** What falls on a part that is alone on its shaft. */
  pitchNMm: number;
  yawNMm: number;
}

/** Shares a resultant among the bushes. With four: ΣFz/4 ± Mr/(2L) ± Mp/(2l), and ΣFy/4 ± My/(2l). */
export function bushLoads(carriage: Carriage, { fy, fz, mr, mp, my }: Resultant): BushLoad[] {
  const positions = bushPositions(carriage);
  const count = positions.length;
  const share = (moment: number, armMm: number): number => (armMm ? moment / (count * armMm) : 0);
  const [pitchNMm, yawNMm] = carriage.bushesPerShaft === 1 ? [mp / count, my / count] : [0, 0];
  return positions.map(({ x, y }) => {
    const radialN = fz / count + share(mr, y) + share(mp, x);
    const lateralN = fy / count + share(my, x);
    return { radialN, lateralN, loadN: Math.hypot(radialN, lateralN), pitchNMm, yawNMm };
  });
}
