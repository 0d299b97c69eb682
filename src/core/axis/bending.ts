import { GRAVITY_M_S2 } from '../duty/units';
import { BEAMS, type Response } from './beam';
import { bushPositions, DOWN } from './carriage';
import type { Cycle } from './cycle';
import type { SPAN_ENDS } from './design';
import { Sweep, type PointLoad, type Worst } from './sweep';

export const STEEL_MODULUS_N_MM2 = 206_000;
export const STEEL_DENSITY_KG_M3 = 7850;

export interface Span {
  lengthMm: number;
  ends: (typeof SPAN_ENDS)[number];
  maxDeflectionMm?: number;
  maxStressMPa?: number;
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
 * A selection asks for many diameters on every move of a drag, so all that they share is done once.
 */
export function bendingsOf(
  span: Span,
  cycle: Cycle | undefined,
  peakN: number,
  strokeMm = 0,
): (diameterMm: number) => Bending | undefined {
  const { lengthMm, ends } = span;
  if (ends === 'rail') return () => ({ deflectionMm: 0, slopeArcmin: 0, stressMPa: 0 });
  const spacingMm = cycle?.carriage.bushSpacingMm ?? 0;
  const roomMm = lengthMm - Math.max(spacingMm, COUPLE_MM);
  if (roomMm <= 0) return () => undefined;

  const down = DOWN[cycle?.carriage.mounting ?? 'horizontal'];
  const cases = cycle ? loadCases(cycle) : [];
  // The duty's own peak falls on every bush at once, the way that the weight does.
  const bushes = cases[0] ?? [{ x: 0 }];
  const shareN = peakN / (spacingMm ? 1 : bushes.length);
  if (peakN)
    cases.push(bushes.map(({ x }) => ({ x, radialN: down.y ? 0 : shareN * (down.z || 1), lateralN: shareN * down.y })));
  const travelMm = Math.min(strokeMm, roomMm);
  const places = evenly((lengthMm - travelMm) / 2, (lengthMm + travelMm) / 2, STEPS_OF_TRAVEL);
  const along = evenly(0, lengthMm, STEPS_ALONG_SHAFT);
  const sweep = (response: Response, stationsFor: (carriageMm: number) => number[]): Sweep =>
    new Sweep(BEAMS[ends][response], lengthMm, cases, places, stationsFor);
  const deflections = sweep('deflection', () => along);
  const slopes = sweep('slope', (at) => [at - spacingMm / 2, at + spacingMm / 2]);
  // Between the loads only the shaft's own weight curves the moment, so fewer stations will do.
  const coarse = evenly(0, lengthMm, STEPS_ALONG_SHAFT / 4);
  const moments = sweep('moment', (at) => [...(cases[0] ?? []).map(({ x }) => at + x), ...coarse]);

  function bendingOf(diameterMm: number): Bending {
    const secondMomentMm4 = (Math.PI * diameterMm ** 4) / 64;
    const ownWeightNPerMm = ((Math.PI * diameterMm ** 2) / 4) * STEEL_DENSITY_KG_M3 * 1e-9 * GRAVITY_M_S2;
    const worstOf = (each: Sweep): Worst => each.worst(ownWeightNPerMm * down.z, ownWeightNPerMm * down.y);
    const [deflection, slope, moment] = [worstOf(deflections), worstOf(slopes), worstOf(moments)];
    const stiffness = STEEL_MODULUS_N_MM2 * secondMomentMm4;
    const shaft: Shaft = { lengthMm, ends: ends as Shaft['ends'], secondMomentMm4, ownWeightNPerMm, down };
    return {
      deflectionMm: deflection.size / stiffness,
      slopeArcmin: (slope.size / stiffness) * ARCMIN_PER_RADIAN,
      stressMPa: (moment.size * diameterMm) / 2 / secondMomentMm4,
      sweep: { shaft, travelMm, deflection, slope, moment },
    };
  }
  const known = new Map<number, Bending>();
  return (diameterMm) => known.get(diameterMm) ?? known.set(diameterMm, bendingOf(diameterMm)).get(diameterMm);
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
