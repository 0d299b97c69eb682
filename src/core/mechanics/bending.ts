import { GRAVITY_M_S2 } from '../duty/units';
import { BentLine, type Beam } from './beam';
import { LATERAL, lengthOf, RADIAL, type Across } from './layout';
import { dot } from './matrix';
import type { Equilibrium, Station } from './solve';
import { placeOf, rowAcross, weightNPerMm, type Machine } from './structure';

/** The largest value of a response, and where it is found. */
export interface Worst {
  size: number;
  travelMm: number;
  equilibrium?: Equilibrium;
  shaft: number;
  atMm: number;
}

/** All zero where the shafts do not bend. */
export interface Bending {
  /** In mm, from where the shaft would be with no load and no weight. */
  deflection: Worst;
  /** In radians, at a bearing. */
  slope: Worst;
  /** In radians: the slope, less the tilt of what holds the bearing. */
  misalignment: Worst;
  /** In MPa. */
  stress: Worst;
}

/** A rare load case counts for the stress alone. One that lies between two others is never the worst. */
export type Counts = 'always' | 'for the stress' | 'never';

const nothing = (): Worst => ({ size: 0, travelMm: 0, shaft: 0, atMm: 0, equilibrium: undefined });

/** One shaft as it bends, radially and laterally. */
export function linesOf(
  machine: Machine,
  beam: Beam,
  { travelMm, shaft }: Pick<Worst, 'travelMm' | 'shaft'>,
  { pose, reactions }: Equilibrium,
): [radial: BentLine, lateral: BentLine] {
  const { layout, down, shaftsMove } = machine;
  const bushes = layout.shafts[shaft] ?? [];
  // Bearings push a shaft that stands still, and hold up one that moves.
  const sign = shaftsMove ? -1 : 1;
  const lineIn = (plane: Across, force: 'radialN' | 'lateralN', couple: 'pitchNMm' | 'yawNMm'): BentLine => {
    const loads = bushes.map((bush) => ({
      atMm: placeOf(machine, bush, travelMm).atMm,
      forceN: sign * (reactions[bush]?.[force] ?? 0),
      coupleNMm: sign * (reactions[bush]?.[couple] ?? 0),
    }));
    const line = new BentLine(beam, loads, weightNPerMm(beam, down, plane));
    if (shaftsMove) {
      const { atMm, point } = placeOf(machine, bushes[0] ?? 0, travelMm);
      line.move(dot(rowAcross(machine, { ...point, x: point.x - atMm }, plane), pose), tiltOf(pose, plane));
    }
    return line;
  };
  return [lineIn(RADIAL, 'radialN', 'pitchNMm'), lineIn(LATERAL, 'lateralN', 'yawNMm')];
}

const tiltOf = (pose: readonly number[], { radial, lateral }: Across): number =>
  (pose[3] ?? 0) * radial + (pose[4] ?? 0) * lateral;

/** The worst of each response over a sweep. */
export function bendingOf(machine: Machine, stations: readonly Station[], counts: readonly Counts[]): Bending {
  const { beam, layout, shaftsMove } = machine;
  const worst: Bending = { deflection: nothing(), slope: nothing(), misalignment: nothing(), stress: nothing() };
  if (!beam) return worst;
  for (const { travelMm, cases } of stations)
    layout.shafts.forEach((bushes, shaft) => {
      const placesMm = bushes.map((bush) => placeOf(machine, bush, travelMm).atMm);
      cases.forEach((equilibrium, loadCase) => {
        if (counts[loadCase] === 'never') return;
        const where = { travelMm, shaft, equilibrium };
        const [radial, lateral] = linesOf(machine, beam, where, equilibrium);
        const stressAt = (x: number): number =>
          lengthOf(radial.momentNMm(x), lateral.momentNMm(x)) / beam.sectionModulusMm3;
        // Between its bearings and its ends, only its own weight curves a shaft's moment, and by w·l²/8 at most.
        let highestMPa = Math.max(
          keep(worst.stress, where, 0, stressAt(0)),
          keep(worst.stress, where, beam.lengthMm, stressAt(beam.lengthMm)),
        );
        for (const atMm of placesMm) {
          // A couple makes the moment jump, so both sides of a bearing count.
          const size = Math.max(stressAt(atMm), layout.freePlanes.length > 0 ? stressAt(atMm - 1e-9) : 0);
          highestMPa = Math.max(highestMPa, keep(worst.stress, where, atMm, size));
        }
        if (highestMPa + ownStressMPa(beam) > worst.stress.size) searchAlong(beam, stressAt, worst.stress, where);
        if (counts[loadCase] === 'for the stress') return;

        searchAlong(beam, (x) => lengthOf(radial.deflectionMm(x), lateral.deflectionMm(x)), worst.deflection, where);
        const pitch = shaftsMove ? 0 : tiltOf(equilibrium.pose, RADIAL);
        const yaw = shaftsMove ? 0 : tiltOf(equilibrium.pose, LATERAL);
        for (const atMm of placesMm) {
          const ofRadial = radial.slope(atMm);
          const ofLateral = lateral.slope(atMm);
          keep(worst.slope, where, atMm, lengthOf(ofRadial, ofLateral));
          keep(worst.misalignment, where, atMm, lengthOf(ofRadial - pitch, ofLateral - yaw));
        }
      });
    });
  return worst;
}

const ownStressMPa = ({ massKgPerMm, lengthMm, sectionModulusMm3 }: Beam): number =>
  (massKgPerMm * GRAVITY_M_S2 * lengthMm * lengthMm) / 8 / sectionModulusMm3;

type Where = Omit<Worst, 'size' | 'atMm'>;

/** Keeps a value in `worst` if it is larger, and returns it. */
function keep(worst: Worst, { travelMm, shaft, equilibrium }: Where, atMm: number, size: number): number {
  if (size > worst.size) {
    worst.size = size;
    worst.atMm = atMm;
    worst.travelMm = travelMm;
    worst.shaft = shaft;
    worst.equilibrium = equilibrium;
  }
  return size;
}

const STEPS_ALONG = 10;

/** Tries even steps along a beam, and the top of a parabola through each three steps that make a peak. */
function searchAlong({ lengthMm }: Beam, valueAt: (atMm: number) => number, worst: Worst, where: Where): void {
  const stepMm = lengthMm / STEPS_ALONG;
  let before = Infinity;
  let middle = keep(worst, where, 0, valueAt(0));
  for (let step = 1; step <= STEPS_ALONG; step++) {
    const after = keep(worst, where, step * stepMm, valueAt(step * stepMm));
    if (middle > before && middle >= after) {
      const topMm = stepMm * (step - 1 + (after - before) / (2 * (2 * middle - before - after)));
      keep(worst, where, topMm, valueAt(topMm));
    }
    before = middle;
    middle = after;
  }
}
