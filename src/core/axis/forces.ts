import { GRAVITY_M_S2 } from '../duty/units';
import type { Acting, Carriage, Force, Mass } from '../design/carriage';
import { sumOf, type Point, type Resultant } from '../mechanics/layout';

/** Out is toward +x. */
export type Way = 'out' | 'back';

/** One moment of a round trip. */
export interface Instant {
  way: Way;
  /** Along +x. */
  accelerationMS2: number;
  /** How far moving shafts are out. */
  extensionMm: number;
  /** How far the masses that spin have turned from where they are written. */
  turnRad: number;
  /** The rare masses and forces that act. */
  rare: readonly Acting[];
}

/** Where a point that is carried is at an instant. */
export function placeAt(
  { layout: { centre } }: Carriage,
  { x, y, z }: Point,
  extensionMm: number,
  turnRad: number,
): Point {
  if (!turnRad) return { x: x + extensionMm, y, z };
  const [cos, sin, dy, dz] = [Math.cos(turnRad), Math.sin(turnRad), y - centre.y, z - centre.z];
  return { x: x + extensionMm, y: centre.y + dy * cos - dz * sin, z: centre.z + dy * sin + dz * cos };
}

/** ω² in N for each kg at each mm from the shaft. */
export const pullPerKgMm = ({ rpm }: Carriage): number => ((rpm * Math.PI) / 30) ** 2 / 1000;

/** A mass's weight, inertia and centrifugal force. */
function forceOfMass(carriage: Carriage, mass: Mass, { accelerationMS2, extensionMm, turnRad }: Instant): Force {
  const { down, layout } = carriage;
  const { massKg, spins, during } = mass;
  const { x, y, z } = placeAt(carriage, mass, extensionMm, spins ? turnRad : 0);
  const pull = spins ? pullPerKgMm(carriage) : 0;
  const fx = massKg * (GRAVITY_M_S2 * down.x - accelerationMS2);
  const fy = massKg * (GRAVITY_M_S2 * down.y + pull * (y - layout.centre.y));
  const fz = massKg * (GRAVITY_M_S2 * down.z - pull * (z - layout.centre.z));
  return { x, y, z, fx, fy, fz, roll: 0, pitch: 0, yaw: 0, during };
}

/** All that acts on the carriage at an instant, but for its drive and its bushes. */
export function forcesOn(carriage: Carriage, instant: Instant): Force[] {
  const { way, rare, extensionMm } = instant;
  const acts = (load: Acting): boolean => load.during === 'both' || load.during === way || rare.includes(load);
  return [
    ...carriage.masses.filter(acts).map((mass) => forceOfMass(carriage, mass, instant)),
    ...carriage.forces.filter(acts).map((force) => (extensionMm ? { ...force, x: force.x + extensionMm } : force)),
  ];
}

/** A rigid carriage, as in IKO's linear guide catalogue. The drive takes all of Fx. */
export function resultantOf(carriage: Carriage, instant: Instant): Resultant {
  const { drive } = carriage;
  const { centre } = carriage.layout;
  const forces = forcesOn(carriage, instant);
  const sum = (part: (force: Force) => number): number => {
    const total = sumOf(forces, part);
    // Balanced masses must cancel exactly, or one shaft would be refused for a moment of 1e-13.
    return Math.abs(total) < 1e-6 ? 0 : total;
  };
  return {
    fx: sum(({ fx }) => fx),
    fy: sum(({ fy }) => fy),
    fz: sum(({ fz }) => fz),
    mr: sum(({ fy, fz, y, z, roll }) => fy * (z - centre.z) + fz * (y - centre.y) + roll),
    mp: sum(({ fx, fz, x, z, pitch }) => fx * (z - drive.z) + fz * (x - centre.x) + pitch),
    my: sum(({ fx, fy, x, y, yaw }) => -fx * (y - drive.y) + fy * (x - centre.x) + yaw),
  };
}

const STEPS_OF_A_TURN = 36;

export const offShaftMm = ({ layout: { centre } }: Carriage, { y, z }: Omit<Point, 'x'>): number =>
  Math.hypot(y - centre.y, z - centre.z);

/** The angles at which to try the masses that spin. One will do where nothing else loads the bushes. */
export function turnsOf(carriage: Carriage): number[] {
  const { masses, forces, down, drive } = carriage;
  const offShaft = masses.filter((mass) => offShaftMm(carriage, mass) > 0);
  const allTurns =
    !down.y && !down.z && !offShaftMm(carriage, drive) && forces.length === 0 && offShaft.every(({ spins }) => spins);
  const count = allTurns || !offShaft.some(({ spins }) => spins) ? 1 : STEPS_OF_A_TURN;
  return Array.from({ length: count }, (_, step) => (2 * Math.PI * step) / count);
}

/** Rare loads are tried one at a time, as one may relieve another, and all at once. */
export function rareSetsOf({ masses, forces }: Carriage): Acting[][] {
  const rare = [...masses, ...forces].filter(({ during }) => during === 'rarely');
  return [...rare.map((load) => [load]), ...(rare.length > 1 ? [rare] : [])];
}
