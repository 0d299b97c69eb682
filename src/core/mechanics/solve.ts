import type { Across } from './layout';
import type { Resultant } from './loads';
import { addOuter, addTo, combined, dot, inverse, times, type Matrix, type Vector } from './matrix';
import { membersOf, ROLL, type Machine, type Spring } from './structure';

/** What one bearing carries. It has a moment only where the positions of the bearings cannot carry that. */
export interface Reaction {
  radialN: number;
  lateralN: number;
  rollNMm: number;
  pitchNMm: number;
  yawNMm: number;
}

/** The machine at rest under one load case. */
export interface Equilibrium {
  /** q = (w, v, θr, θp, θy), in mm and radians. */
  pose: Vector;
  /** By bearing. */
  reactions: Reaction[];
}

/** The machine at one place along its stroke. */
export interface Station {
  travelMm: number;
  /** K⁻¹: the pose for a unit of each of ΣFz, ΣFy, Mr, Mp and My. */
  compliance: Matrix;
  /** By load case. */
  cases: Equilibrium[];
}

const zeros = (): Vector => [0, 0, 0, 0, 0];

/** Twenty, or as few as four where each is still no longer than a hundredth of the shaft. One of them ends at mid-stroke. */
function stepsOf({ strokeMm, beam }: Machine): number {
  return beam ? Math.min(20, Math.max(4, 2 * Math.ceil((50 * strokeMm) / beam.lengthMm))) : 20;
}

/** Solves every load case at every step of the stroke. Where nothing changes along it, one station stands for all. */
export function sweep(machine: Machine, loads: readonly Resultant[], steps = stepsOf(machine)): Station[] {
  const { strokeMm, beam, shaftsMove } = machine;
  const count = strokeMm && (beam || shaftsMove) ? steps + 1 : 1;
  return Array.from({ length: count }, (_, step) => solve(machine, (strokeMm * step) / steps, loads));
}

/**
 * The shafts and the bearings, solved together. B holds the rows of a member's springs, k their stiffness, and W the load:
 *
 *     A = (F + I/k)⁻¹      K = Σ Bᵀ·A·B      q = K⁻¹·(W + Σ Bᵀ·A·u)      f = A·(B·q − u)
 *
 * With shafts that do not bend, F and u are zero, and this is the makers' formula f = B·(BᵀB)⁻¹·W.
 */
export function solve(machine: Machine, travelMm: number, loads: readonly Resultant[]): Station {
  const stiffness = [zeros(), zeros(), zeros(), zeros(), zeros()];
  const ofSag = zeros();
  const responses: Response[] = [];
  for (const { springs, plane, stiffness: a, sag } of membersOf(machine, travelMm)) {
    const b = springs.map(({ row }) => row);
    springs.forEach((spring, index) => {
      const response = { spring, plane, ab: combined(b, a[index] ?? []), au: dot(a[index] ?? [], sag) };
      addOuter(stiffness, 1, spring.row, response.ab);
      addTo(ofSag, response.au, spring.row);
      responses.push(response);
    });
  }
  const compliance = complianceOf(stiffness, machine);
  const cases = loads.map(({ fz, fy, mr, mp, my }): Equilibrium => {
    const load = [fz, fy, mr, mp, my];
    addTo(load, 1, ofSag);
    const pose = times(compliance, load);
    return { pose, reactions: reactionsTo(pose, responses, machine) };
  });
  return { travelMm, compliance, cases };
}

/** One spring's rows of A·B and of A·u. */
interface Response {
  spring: Spring;
  plane: Across;
  ab: Vector;
  au: number;
}

function reactionsTo(pose: Vector, responses: Response[], { layout }: Machine): Reaction[] {
  const reactions = layout.bushes.map(() => ({ radialN: 0, lateralN: 0, rollNMm: 0, pitchNMm: 0, yawNMm: 0 }));
  for (const { spring, plane, ab, au } of responses) {
    const reaction = reactions[spring.bush];
    const load = dot(ab, pose) - au;
    if (!reaction) continue;
    if (spring.kind === 'force') {
      reaction.radialN += load * plane.radial;
      reaction.lateralN += load * plane.lateral;
    } else if (spring.kind === 'tilt') {
      reaction.pitchNMm += load * plane.radial;
      reaction.yawNMm += load * plane.lateral;
    } else reaction.rollNMm += load;
  }
  return reactions;
}

/** Where no spring resists a roll, something else holds the carriage, so that it does not roll under any load. */
function complianceOf(stiffness: Matrix, { layout, springs }: Machine): Matrix {
  if (layout.shafts.length > 1 || springs.armsMm.roll) return inverse(stiffness);
  return inverse(stiffness.with(ROLL, zeros().with(ROLL, Infinity)));
}
