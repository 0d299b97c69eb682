import { forceOn, type Bearing } from '../catalog/bearing';
import type { Part } from '../catalog/catalog';
import { stiffnessNPerMm, type Figure } from '../catalog/estimates';
import { DOWN } from '../design/carriage';
import type { Cycle } from '../design/cycle';
import type { Scenario } from '../design/scenario';
import { GRAVITY_M_S2 } from '../duty/units';
import { bareFrequencyHz } from '../mechanics/beam';
import { bendingOf, type Bending, type Counts } from '../mechanics/bending';
import { lowestFrequencyHz, massMatrixOf, togetherHz, whirlGain } from '../mechanics/frequency';
import { highestOf, ORIGIN, type Layout, type Point } from '../mechanics/layout';
import { NO_LOADS, summed } from '../mechanics/load-cases';
import { added, NO_LOAD, type Frame, type Resultant } from '../mechanics/loads';
import type { Matrix } from '../mechanics/matrix';
import { sweep, type Station } from '../mechanics/solve';
import type { Machine } from '../mechanics/structure';
import { movementOf } from '../mechanics/tool';
import { once, remembered } from '../once';
import type { Shaft } from './shaft';

/** A design's machine, solved over its stroke. Parts of one size and stiffness share it. */
export interface Solution {
  machine: Machine;
  stiffness: Figure;
  stiffnessLoadN: number;
  /** Those of the cycle's load cases, and then the duty's own highest load on every bush at once, if it gives one. */
  loads: Resultant[];
  stations: Station[];
  /** By the makers' formula, in which nothing bends. */
  rigid: Station[];
  bending: Bending;
  /** By how much the whirl of a shaft raises the pull of the masses that spin. */
  gain: number;
  /** The largest movement of the tool point at each station. */
  tool?: ToolMovement[];
  /** Each is infinite where there is nothing to ring. */
  frequencies: () => Record<'carriageHz' | 'shaftHz' | 'togetherHz', number>;
}

export interface ToolMovement {
  size: number;
  movement: Point;
  point: Point;
  pose: number[];
}

/** A stiffness so low that no bending shifts any load from one bush to another. */
const YIELDING_N_PER_MM = 1e-3;

/** `upperGain` is the `gain` of the axis that this one carries. */
export function solutionOf(
  {
    part,
    scenario,
    bearing,
    layout,
    shaft,
  }: { part: Part; scenario: Scenario; bearing: Bearing; layout: Layout; shaft: Shaft },
  upperGain = 1,
): Solution {
  const { cycle, motion } = scenario;
  const { drive = ORIGIN, down = DOWN.horizontal, torqueHeld = false, moving } = cycle?.carriage ?? {};
  const frame = { layout, drive, down };
  const armsMm = torqueHeld || !cycle ? { ...bearing.armsMm, roll: undefined } : bearing.armsMm;
  const machineOf = (stiffnessNPerMm: number, beam: Shaft['beam']): Machine => ({
    ...frame,
    springs: { stiffnessNPerMm, armsMm },
    beam,
    shaftsMove: moving === 'shafts',
    startMm: shaft.startMm,
    strokeMm: motion.strokeMm ?? 0,
  });
  const loadsAt = loadsOf(scenario, frame, shaft);

  // With rigid shafts the loads are linear along the stroke, so its two ends hold their extremes.
  const rigid = remembered(
    scenario,
    `rigid ${shaft.masses[0]?.massKg} ${shaft.lengthMm * shaft.masses.length} ${Boolean(armsMm.roll)}`,
    () => sweep(machineOf(1, undefined), loadsAt(1), 1),
  );
  const counts = (loadCase: number): boolean =>
    !cycle || (loadCase < cycle.cases.length && !cycle.cases[loadCase]?.rare);
  const rigidLoadN = highestOf(rigid, ({ cases }) =>
    highestOf(cases, ({ reactions }, loadCase) => (counts(loadCase) ? highestOf(reactions, forceOn) : 0)),
  );
  const stiffnessLoadN = bearing.stiffnessLoadN(rigidLoadN);
  const stiffness = stiffnessNPerMm(part, stiffnessLoadN);
  const machine = machineOf(stiffness.value, shaft.beam);

  const frequencies = once(() => {
    const carriageHz = lowestFrequencyHz(sweep(machine, []), massMatricesOf(scenario, frame));
    const shaftHz = shaft.beam ? bareFrequencyHz(shaft.beam) : Infinity;
    return { carriageHz, shaftHz, togetherHz: togetherHz(carriageHz, shaftHz) };
  });
  const spins = cycle?.carriage.rpm && cycle.postures[0]?.centrifugal.length;
  const gain = spins ? whirlGain(cycle.carriage.rpm, frequencies().togetherHz) : upperGain;
  const loads = loadsAt(gain);
  // With no carriage the user states the load on each bush, and it must stay there.
  const stations = sweep(cycle ? machine : machineOf(YIELDING_N_PER_MM, shaft.beam), loads);
  const bending = bendingOf(machine, stations, cycle ? remembered(cycle, 'counts', () => countsOf(cycle)) : []);
  const tool = toolMovementsOf(scenario, machine, stations);
  return { machine, stiffness, stiffnessLoadN, loads, stations, rigid, bending, gain, tool, frequencies };
}

/** The loads are linear in the acceleration, so steady running bends the shafts no more than starting or stopping does. */
function countsOf({ cases, profile }: Cycle): Counts[] {
  return cases.map(({ accelerationMS2, rare }) =>
    profile && !accelerationMS2 ? 'never' : rare ? 'for the stress' : 'always',
  );
}

/** The resultant of each load case, for a gain of the centrifugal forces. */
function loadsOf({ cycle, duty }: Scenario, frame: Frame, shaft: Shaft): (gain: number) => Resultant[] {
  const shafts = summed({ ...NO_LOADS, masses: shaft.masses }, frame);
  // The duty's own load presses the way that the weight does, or onto the shafts if they are vertical.
  const peakN = frame.layout.bushes.length * Math.max(duty.peakN ?? 0, duty.loadN ?? 0);
  const { y, z } = DOWN[cycle?.carriage.mounting ?? 'horizontal'];
  const ofDuty = peakN || !cycle ? [{ ...NO_LOAD, fy: peakN * y, fz: y ? 0 : peakN * (z || 1) }] : [];
  return (gain) => [
    ...(cycle?.cases ?? []).map(({ resultant, centrifugal, accelerationMS2 }) =>
      added(added(added(resultant, centrifugal, gain), shafts.atRest), shafts.perMS2, accelerationMS2),
    ),
    ...ofDuty,
  ];
}

/** One for each way in which the masses can stand. With no carriage, the load on each bush counts as a weight. */
function massMatricesOf({ cycle, duty }: Scenario, frame: Frame): Matrix[] {
  if (!cycle) {
    const massKg = (duty.loadN ?? duty.peakN ?? 0) / GRAVITY_M_S2;
    return [
      massMatrixOf(
        frame,
        frame.layout.bushes.map((bush) => ({ ...bush, massKg })),
      ),
    ];
  }
  return remembered(cycle, 'mass matrices', () => {
    const all = cycle.postures.filter(({ turnRad }) => !turnRad).map(({ masses }) => massMatrixOf(frame, masses));
    return [...new Map(all.map((matrix) => [matrix.join(), matrix])).values()];
  });
}

function toolMovementsOf({ cycle }: Scenario, machine: Machine, stations: Station[]): ToolMovement[] | undefined {
  const first = cycle?.postures[0]?.tool;
  if (!first) return undefined;
  return stations.map(({ cases }) => {
    let worst: ToolMovement = { size: 0, movement: ORIGIN, point: first, pose: [] };
    cases.forEach(({ pose }, loadCase) => {
      const { rare, posture: { tool: point = first } = {} } = cycle.cases[loadCase] ?? {};
      if (rare) return;
      const movement = movementOf(machine, point, pose);
      const size = Math.hypot(movement.x, movement.y, movement.z);
      if (size > worst.size) worst = { size, movement, point, pose };
    });
    return worst;
  });
}
