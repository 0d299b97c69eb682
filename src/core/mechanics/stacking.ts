import { ORIGIN, type Point } from './layout';
import { NO_LOADS, together, type LoadCase, type Loads, type Phase, type Posture } from './load-cases';
import { added, forceAt, forceOfMass, NO_LOAD, resultantOf, type Frame, type PointForce } from './loads';

/** Where a carried axis sits on the carriage below it, and which way it lies. All three are in the lower one's axes. */
export interface Seat {
  origin: Point;
  /** Where the carried axis's +x and +z point. */
  along: Point;
  facing: Point;
}

/** What a carried axis does, in its own axes. */
export interface Rider {
  postures: readonly Posture[];
  phases: readonly Phase[];
  /** Where its origin is at the two ends of its stroke. */
  endsMm: readonly number[];
}

/** A direction of the carried axis, in the lower one's axes. Its y is z × x. */
export function turnedBy({ along: i, facing: k }: Seat, { x, y, z }: Point): Point {
  const j = { x: k.y * i.z - k.z * i.y, y: k.z * i.x - k.x * i.z, z: k.x * i.y - k.y * i.x };
  return { x: x * i.x + y * j.x + z * k.x, y: x * i.y + y * j.y + z * k.y, z: x * i.z + y * j.z + z * k.z };
}

/** A direction of the lower axis, in the carried one's axes. */
export function seenFrom(seat: Seat, direction: Point): Point {
  const along = (axis: keyof Point): number => {
    const { x, y, z } = turnedBy(seat, { ...ORIGIN, [axis]: 1 });
    return x * direction.x + y * direction.y + z * direction.z;
  };
  return { x: along('x'), y: along('y'), z: along('z') };
}

/** A point of the carried axis, once that has travelled by `shiftMm`, in the lower one's axes. */
export function placedOn(seat: Seat, point: Point, shiftMm: number): Point {
  const { x, y, z } = turnedBy(seat, { x: point.x + shiftMm, y: point.y, z: point.z });
  return { x: seat.origin.x + x, y: seat.origin.y + y, z: seat.origin.z + z };
}

/** As vectors, a force is (fx, fy, −fz), because fz presses along −z, and a moment is (−roll, pitch, yaw). */
function forceOn(seat: Seat, given: PointForce, shiftMm: number): PointForce {
  const force = turnedBy(seat, { x: given.fx, y: given.fy, z: -given.fz });
  const moment = turnedBy(seat, { x: -given.roll, y: given.pitch, z: given.yaw });
  const place = placedOn(seat, given, shiftMm);
  return { ...place, fx: force.x, fy: force.y, fz: -force.z, roll: -moment.x, pitch: moment.y, yaw: moment.z };
}

/** The loads of a carried axis as the lower one feels them. The inertia of its own motion becomes a force. */
function loadsOn(seat: Seat, { masses, forces, centrifugal }: Loads, shiftMm: number, accelerationMS2: number): Loads {
  const inertia = accelerationMS2 ? masses.map((mass) => forceOfMass(mass, ORIGIN, accelerationMS2)) : [];
  return {
    masses: masses.map((mass) => ({ massKg: mass.massKg, ...placedOn(seat, mass, shiftMm) })),
    forces: [...forces, ...inertia].map((force) => forceOn(seat, force, shiftMm)),
    centrifugal: centrifugal.map((force) => forceOn(seat, force, shiftMm)),
  };
}

/** The hardest acceleration each way. Every load lies between what those two give, so the others need not be tried. */
function extremesOf({ postures, phases }: Rider, { way }: Posture): number[] {
  const hasWayBack = postures.some((posture) => posture.way === 'back');
  const all = phases.filter((phase) => !hasWayBack || phase.way === way).map((phase) => phase.accelerationMS2);
  return [...new Set([Math.min(...all), Math.max(...all)])];
}

/** Each posture of a carriage, with the axis that it carries at each end of its stroke, accelerating each way. */
export function withRider(own: readonly Posture[], rider: Rider, seat: Seat): Posture[] {
  return rider.postures.flatMap((upper) =>
    extremesOf(rider, upper).flatMap((accelerationMS2) =>
      rider.endsMm.flatMap((shiftMm) => {
        const [loads = NO_LOADS, ...rare] = [upper, ...upper.rare].map((each) =>
          loadsOn(seat, each, shiftMm, accelerationMS2),
        );
        const tool = upper.tool && placedOn(seat, upper.tool, shiftMm);
        return own.map((lower) => ({
          ...lower,
          ...together(lower, loads),
          turnRad: upper.turnRad,
          tool: tool ?? lower.tool,
          rare: [...lower.rare, ...rare, ...allAtOnce(lower.rare.at(-1), rare.at(-1))],
        }));
      }),
    ),
  );
}

/** The last of a list of rare loads holds them all. */
const allAtOnce = (lower?: Loads, upper?: Loads): Loads[] => (lower && upper ? [together(lower, upper)] : []);

/** An axis below accelerates this hard along `direction`, half of the time each way, for a `share` of all time. */
export interface Shake {
  direction: Point;
  accelerationMS2: number;
  share: number;
}

interface RoundTrip {
  phases: Phase[];
  cases: LoadCase[];
  byPhase: number[][];
}

/** A carried axis's round trip, with each phase split in three: while the axis below is steady, and while it accelerates each way. */
export function shakenBy(
  { direction, accelerationMS2, share }: Shake,
  frame: Frame,
  { phases, cases, byPhase }: RoundTrip,
): RoundTrip {
  const inertia = cases.map(({ posture, rare = NO_LOADS }) => {
    const forces = [...posture.masses, ...rare.masses].map((mass) =>
      forceAt(mass, -mass.massKg * direction.x, -mass.massKg * direction.y, mass.massKg * direction.z),
    );
    return resultantOf(forces, frame);
  });
  const signs = [0, 1, -1];
  return {
    phases: signs.flatMap((sign) =>
      phases.map((phase) => ({ ...phase, share: phase.share * (sign ? share / 2 : 1 - share) })),
    ),
    cases: signs.flatMap((sign) =>
      cases.map((each, index) => ({
        ...each,
        resultant: added(each.resultant, inertia[index] ?? NO_LOAD, sign * accelerationMS2),
      })),
    ),
    byPhase: signs.flatMap((_, set) => byPhase.map((indexes) => indexes.map((index) => set * cases.length + index))),
  };
}
