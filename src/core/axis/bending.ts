import { GRAVITY_M_S2 } from '../duty/units';
import { BEAMS, type Response } from './beam';
import { bushPositions, DOWN } from './carriage';
import type { Cycle } from './cycle';
import type { SPAN_ENDS } from './design';

export const STEEL_MODULUS_N_MM2 = 206_000;
export const STEEL_DENSITY_KG_M3 = 7850;

export interface Span {
  lengthMm: number;
  ends: (typeof SPAN_ENDS)[number];
  maxDeflectionMm?: number;
  maxStressMPa?: number;
}

/** A load on the shaft, `x` mm from the middle of the carriage. */
interface PointLoad {
  x: number;
  radialN: number;
  lateralN: number;
}

/** A solid steel shaft between its supports. */
interface Shaft {
  lengthMm: number;
  ends: 'supported' | 'fixed';
  secondMomentMm4: number;
  ownWeightNPerMm: number;
  /** The share of its weight that acts radially (z) and laterally (y). */
  down: { y: number; z: number };
}

/** Where and under which loads a response is largest. Places are in mm from one end of the span. */
export interface Worst {
  /** As `BEAMS` gives it. */
  size: number;
  atMm: number;
  carriageMm: number;
  loads: PointLoad[];
}

export interface Bending {
  deflectionMm: number;
  /** At a bush. */
  slopeArcmin: number;
  stressMPa: number;
  /** Absent on a rail, where nothing bends. */
  sweep?: { shaft: Shaft; travelMm: number } & Record<Response, Worst>;
}

const STEPS_ALONG_SHAFT = 40;
const STEPS_OF_TRAVEL = 20;
/** A moment on one part acts as two opposite forces, this far apart. */
const COUPLE_MM = 0.2;
const ARCMIN_PER_RADIAN = (180 * 60) / Math.PI;

const evenly = (from: number, to: number, steps: number): number[] =>
  from === to ? [from] : Array.from({ length: steps + 1 }, (_, index) => from + ((to - from) * index) / steps);

/**
 * The worst bending as a carriage, or one loaded bush, sweeps a stroke that is centred in the span. The loads of
 * every phase are tried at every place, as an axis may brake anywhere. Nothing if the bushes are wider apart than the span.
 */
export function bendingOf(diameterMm: number, span: Span, load: Cycle | number, strokeMm = 0): Bending | undefined {
  const { lengthMm, ends } = span;
  if (ends === 'rail') return { deflectionMm: 0, slopeArcmin: 0, stressMPa: 0 };
  const spacingMm = typeof load === 'number' ? 0 : load.carriage.bushSpacingMm;
  const roomMm = lengthMm - Math.max(spacingMm, COUPLE_MM);
  if (roomMm <= 0) return undefined;

  const shaft: Shaft = {
    lengthMm,
    ends,
    secondMomentMm4: (Math.PI * diameterMm ** 4) / 64,
    ownWeightNPerMm: ((Math.PI * diameterMm ** 2) / 4) * STEEL_DENSITY_KG_M3 * 1e-9 * GRAVITY_M_S2,
    down: DOWN[typeof load === 'number' ? 'horizontal' : load.carriage.mounting],
  };
  const cases = typeof load === 'number' ? [[{ x: 0, radialN: load, lateralN: 0 }]] : loadCases(load);
  const travelMm = Math.min(strokeMm, roomMm);
  const places = evenly((lengthMm - travelMm) / 2, (lengthMm + travelMm) / 2, STEPS_OF_TRAVEL);
  const along = evenly(0, lengthMm, STEPS_ALONG_SHAFT);
  const underLoads = (carriageMm: number): number[] => (cases[0] ?? []).map(({ x }) => carriageMm + x);
  const atBushes = (carriageMm: number): number[] => [carriageMm - spacingMm / 2, carriageMm + spacingMm / 2];

  const deflection = worstOf(shaft, 'deflection', cases, places, () => along);
  const slope = worstOf(shaft, 'slope', cases, places, atBushes);
  const moment = worstOf(shaft, 'moment', cases, places, (at) => [...underLoads(at), ...along]);
  const stiffness = STEEL_MODULUS_N_MM2 * shaft.secondMomentMm4;
  return {
    deflectionMm: deflection.size / stiffness,
    slopeArcmin: (slope.size / stiffness) * ARCMIN_PER_RADIAN,
    stressMPa: (moment.size * diameterMm) / 2 / shaft.secondMomentMm4,
    sweep: { shaft, travelMm, deflection, slope, moment },
  };
}

/** The different sets of loads that a shaft sees. All have their loads at the same places. */
function loadCases({ carriage, phases }: Cycle): PointLoad[][] {
  const positions = bushPositions(carriage);
  const cases = phases.flatMap(({ bushes }) => {
    const loads = bushes.map(({ radialN, lateralN, pitchNMm, yawNMm }, index): PointLoad[] => {
      if (carriage.bushesPerShaft === 2) return [{ x: positions[index]?.x ?? 0, radialN, lateralN }];
      return [1, -1].map((side) => ({
        x: (side * COUPLE_MM) / 2,
        radialN: radialN / 2 + (side * pitchNMm) / COUPLE_MM,
        lateralN: lateralN / 2 + (side * yawNMm) / COUPLE_MM,
      }));
    });
    return [loads.slice(0, carriage.bushesPerShaft).flat(), loads.slice(carriage.bushesPerShaft).flat()];
  });
  return [...new Map(cases.filter(({ length }) => length > 0).map((each) => [JSON.stringify(each), each])).values()];
}

/** This runs for every bore on every move of a drag, so the influences are found once for all cases. */
function worstOf(
  { lengthMm, ends, ownWeightNPerMm, down }: Shaft,
  response: Response,
  cases: PointLoad[][],
  places: number[],
  stationsFor: (carriageMm: number) => number[],
): Worst {
  const { point, uniform } = BEAMS[ends][response];
  const [first, second = first] = (cases[0] ?? []).map(({ x }) => x);
  let worst: Worst = { size: -1, atMm: 0, carriageMm: 0, loads: [] };
  for (const carriageMm of places) {
    for (const atMm of stationsFor(carriageMm)) {
      const own = ownWeightNPerMm * uniform(lengthMm, atMm);
      const byFirst = point(lengthMm, carriageMm + (first ?? 0), atMm);
      const bySecond = point(lengthMm, carriageMm + (second ?? 0), atMm);
      for (const loads of cases) {
        const radial = own * down.z + byFirst * (loads[0]?.radialN ?? 0) + bySecond * (loads[1]?.radialN ?? 0);
        const lateral = own * down.y + byFirst * (loads[0]?.lateralN ?? 0) + bySecond * (loads[1]?.lateralN ?? 0);
        const size = Math.sqrt(radial * radial + lateral * lateral);
        if (size > worst.size) worst = { size, atMm, carriageMm, loads };
      }
    }
  }
  return worst;
}

/** The shaft's line under its largest deflection, as seen in the plane of that deflection: [from one end, deflection] in mm. */
export function bentLine({ shaft, deflection }: NonNullable<Bending['sweep']>): [atMm: number, deflectionMm: number][] {
  const { lengthMm, ends, ownWeightNPerMm, down, secondMomentMm4 } = shaft;
  const { point, uniform } = BEAMS[ends].deflection;
  const inPlane = (atMm: number, plane: 'radialN' | 'lateralN'): number =>
    deflection.loads.reduce(
      (sum, load) => sum + load[plane] * point(lengthMm, deflection.carriageMm + load.x, atMm),
      ownWeightNPerMm * uniform(lengthMm, atMm) * (plane === 'radialN' ? down.z : down.y),
    );
  const [radial, lateral] = [inPlane(deflection.atMm, 'radialN'), inPlane(deflection.atMm, 'lateralN')];
  const scale = 1 / ((deflection.size || 1) * STEEL_MODULUS_N_MM2 * secondMomentMm4);
  return evenly(0, lengthMm, 2 * STEPS_ALONG_SHAFT).map((atMm) => [
    atMm,
    (inPlane(atMm, 'radialN') * radial + inPlane(atMm, 'lateralN') * lateral) * scale,
  ]);
}
