import { ORIGIN, type Point } from './layout';
import {
  added,
  centrifugalForce,
  forceOfMass,
  offShaftMm,
  resultantOf,
  turned,
  type Frame,
  type PointForce,
  type PointMass,
  type Resultant,
} from './loads';

/** Out is toward +x. */
export type Way = 'out' | 'back';

export interface Acting {
  during: Way | 'both' | 'rarely';
}

export interface Mass extends PointMass, Acting {
  /** It turns with the shaft. */
  spins: boolean;
}

export type Force = PointForce & Acting;

/** A rigid carriage with its masses and forces. */
export interface Body extends Frame {
  masses: Mass[];
  forces: Force[];
  rpm: number;
  tool?: Point;
}

/** A part of a round trip with one acceleration. */
export interface Phase {
  way: Way;
  stage: 'accelerating' | 'steady' | 'braking';
  /** Along +x. */
  accelerationMS2: number;
  /** Of the distance of a round trip. */
  share: number;
}

/** Masses, and the forces beside their weight and their inertia along the travel. */
export interface Loads {
  masses: PointMass[];
  forces: PointForce[];
  /** The outward pull of the masses that spin, on a shaft that does not bend. */
  centrifugal: PointForce[];
}

/** One way in which the loads on a carriage can stand: at one angle of a turn, or with a carried axis at one end. */
export interface Posture extends Loads {
  way: Way;
  turnRad: number;
  tool?: Point;
  /** Each of these may come on top. */
  rare: Loads[];
}

export interface LoadCase {
  posture: Posture;
  accelerationMS2: number;
  /** The rare loads that come on top of the posture. */
  rare?: Loads;
  /** Without the centrifugal forces, which grow as the shaft nears its critical speed. */
  resultant: Resultant;
  centrifugal: Resultant;
}

export const NO_LOADS: Loads = { masses: [], forces: [], centrifugal: [] };

export function together(a: Loads, b: Loads): Loads {
  return {
    masses: a.masses.concat(b.masses),
    forces: a.forces.concat(b.forces),
    centrifugal: a.centrifugal.concat(b.centrifugal),
  };
}

export function waysDiffer({ masses, forces }: Pick<Body, 'masses' | 'forces'>): boolean {
  const isOneWay = ({ during }: Acting): boolean => during === 'out' || during === 'back';
  return masses.some(isOneWay) || forces.some(isOneWay);
}

const FULL_TURN = Array.from({ length: 36 }, (_, step) => (2 * Math.PI * step) / 36);

/** The angles at which to try the masses that spin. One will do where nothing that stands still loads the bushes, unless another axis carries this one. */
export function turnsOf({ masses, forces, layout, down, drive }: Body, isCarried = false): number[] {
  const offShaft = masses.filter((mass) => offShaftMm(layout, mass) > 0);
  const isAllAlike =
    !isCarried &&
    !down.y &&
    !down.z &&
    !offShaftMm(layout, drive) &&
    forces.length === 0 &&
    offShaft.every(({ spins }) => spins);
  return isAllAlike || !offShaft.some(({ spins }) => spins) ? [0] : FULL_TURN;
}

/** A carriage's own postures. Where its loads are the same both ways, those on the way out stand for both. */
export function posturesOf(body: Body, turnsRad: readonly number[]): Posture[] {
  const { layout, rpm, tool } = body;
  const loadsOf = (masses: Mass[], forces: Force[], turnRad: number): Loads => {
    const placed = masses.map((mass) => (mass.spins ? turned(mass, layout, turnRad) : mass));
    const centrifugal = placed.filter(({ spins }) => spins).map((mass) => centrifugalForce(mass, layout, rpm));
    return { masses: placed, forces, centrifugal };
  };
  const isRare = ({ during }: Acting): boolean => during === 'rarely';
  const [rareMasses, rareForces] = [body.masses.filter(isRare), body.forces.filter(isRare)];
  const ways: Way[] = waysDiffer(body) ? ['out', 'back'] : ['out'];
  return turnsRad.flatMap((turnRad) => {
    const rare = withAllAtOnce([
      ...rareMasses.map((mass) => loadsOf([mass], [], turnRad)),
      ...rareForces.map((force) => loadsOf([], [force], turnRad)),
    ]);
    return ways.map((way) => {
      const acts = ({ during }: Acting): boolean => during === 'both' || during === way;
      const loads = loadsOf(body.masses.filter(acts), body.forces.filter(acts), turnRad);
      return { ...loads, way, turnRad, tool: tool && turned(tool, layout, turnRad), rare };
    });
  });
}

/** Rare loads are tried one at a time, as one may relieve another, and all at once. */
const withAllAtOnce = (rare: Loads[]): Loads[] => (rare.length > 1 ? [...rare, rare.reduce(together)] : rare);

/** Every force of some loads while the carriage accelerates, but for the centrifugal ones. */
export function forcesOf({ masses, forces }: Loads, { down }: Frame, accelerationMS2: number): PointForce[] {
  return [...masses.map((mass) => forceOfMass(mass, down, accelerationMS2)), ...forces];
}

/** The load cases of a round trip, and for each phase the indexes of those in it that are not rare. */
export function loadCasesOf(
  frame: Frame,
  postures: readonly Posture[],
  phases: readonly Phase[],
): { cases: LoadCase[]; byPhase: number[][] } {
  const hasWayBack = postures.some(({ way }) => way === 'back');
  const cases: LoadCase[] = [];
  const byPhase = phases.map((): number[] => []);
  for (const posture of postures) {
    const own = phases.filter(({ way }) => !hasWayBack || way === posture.way);
    const [usual, ...rare] = [posture, ...posture.rare].map((loads) => summed(loads, frame));
    for (const accelerationMS2 of new Set(own.map((phase) => phase.accelerationMS2))) {
      if (!usual) continue;
      for (const phase of own)
        if (phase.accelerationMS2 === accelerationMS2) byPhase[phases.indexOf(phase)]?.push(cases.length);
      const resultant = added(usual.atRest, usual.perMS2, accelerationMS2);
      cases.push({ posture, accelerationMS2, resultant, centrifugal: usual.centrifugal });
      for (const { loads, atRest, perMS2, centrifugal } of rare)
        cases.push({
          posture,
          accelerationMS2,
          rare: loads,
          resultant: added(added(resultant, atRest), perMS2, accelerationMS2),
          centrifugal: added(usual.centrifugal, centrifugal),
        });
    }
  }
  return { cases, byPhase };
}

/** Some loads, summed once for all accelerations. */
export function summed(
  loads: Loads,
  frame: Frame,
): { loads: Loads } & Record<'atRest' | 'perMS2' | 'centrifugal', Resultant> {
  const inertia = loads.masses.map((mass) => forceOfMass(mass, ORIGIN, 1));
  return {
    loads,
    atRest: resultantOf(forcesOf(loads, frame, 0), frame),
    perMS2: resultantOf(inertia, frame),
    centrifugal: resultantOf(loads.centrifugal, frame),
  };
}
