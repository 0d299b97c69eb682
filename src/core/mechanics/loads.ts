import { GRAVITY_M_S2 } from '../duty/units';
import { lengthOf, type Layout, type Point } from './layout';

export interface PointMass extends Point {
  massKg: number;
}

/** Forces in N, with fz positive pressing onto the shafts. Moments in N·mm, with the signs of Mr, Mp and My. */
export type PointForce = Point & Record<'fx' | 'fy' | 'fz' | 'roll' | 'pitch' | 'yaw', number>;

/** Forces in N, and the rolling, pitching and yawing moments about the centre of the bushes in N·mm. */
export type Resultant = Record<'fx' | 'fy' | 'fz' | 'mr' | 'mp' | 'my', number>;

/** What holds a rigid carriage. The drive takes all that acts along the travel. */
export interface Frame {
  layout: Layout;
  drive: Omit<Point, 'x'>;
  /** The direction of weight, with z positive onto the shafts. */
  down: Point;
}

export const NO_LOAD: Resultant = { fx: 0, fy: 0, fz: 0, mr: 0, mp: 0, my: 0 };

export function forceAt({ x, y, z }: Point, fx: number, fy: number, fz: number): PointForce {
  return { x, y, z, fx, fy, fz, roll: 0, pitch: 0, yaw: 0 };
}

/** A mass's weight, and its inertia while the carriage accelerates along +x. */
export function forceOfMass(mass: PointMass, down: Point, accelerationMS2: number): PointForce {
  const weightN = mass.massKg * GRAVITY_M_S2;
  return forceAt(mass, weightN * down.x - mass.massKg * accelerationMS2, weightN * down.y, weightN * down.z);
}

export const offShaftMm = ({ centre }: Layout, { y, z }: Omit<Point, 'x'>): number =>
  lengthOf(y - centre.y, z - centre.z);

/** The outward pull m·ω²·r of a mass that turns with a single shaft. */
export function centrifugalForce(mass: PointMass, { centre }: Layout, rpm: number): PointForce {
  const perMm = (mass.massKg * ((rpm * Math.PI) / 30) ** 2) / 1000;
  return forceAt(mass, 0, perMm * (mass.y - centre.y), -perMm * (mass.z - centre.z));
}

/** Where a point is once it has turned about a single shaft. */
export function turned<Place extends Point>(place: Place, { centre }: Layout, radians: number): Place {
  if (!radians) return place;
  const [cos, sin, y, z] = [Math.cos(radians), Math.sin(radians), place.y - centre.y, place.z - centre.z];
  return { ...place, y: centre.y + y * cos - z * sin, z: centre.z + y * sin + z * cos };
}

/**
 * As in IKO's linear guide catalogue, with X, Y and Z from the centre of the bushes, and the drive at Yd and Zd:
 *
 *     Mr = Σ Fy·Z + Σ Fz·Y      Mp = Σ Fx·(Z − Zd) + Σ Fz·X      My = −Σ Fx·(Y − Yd) + Σ Fy·X
 */
export function resultantOf(forces: readonly PointForce[], { layout: { centre }, drive }: Frame): Resultant {
  const sum = { ...NO_LOAD };
  for (const { x, y, z, fx, fy, fz, roll, pitch, yaw } of forces) {
    sum.fx += fx;
    sum.fy += fy;
    sum.fz += fz;
    sum.mr += fy * (z - centre.z) + fz * (y - centre.y) + roll;
    sum.mp += fx * (z - drive.z) + fz * (x - centre.x) + pitch;
    sum.my += -fx * (y - drive.y) + fy * (x - centre.x) + yaw;
  }
  return sum;
}

/** `a` and `factor` times `b`. */
export function added(a: Resultant, b: Resultant, factor = 1): Resultant {
  return {
    fx: a.fx + factor * b.fx,
    fy: a.fy + factor * b.fy,
    fz: a.fz + factor * b.fz,
    mr: a.mr + factor * b.mr,
    mp: a.mp + factor * b.mp,
    my: a.my + factor * b.my,
  };
}

/** A force in N or a moment in N·mm that is smaller than this is zero, but for rounding. */
export const NEGLIGIBLE = 1e-6;
