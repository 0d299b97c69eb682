import { GRAVITY_M_S2 } from '../duty/units';
import { bushPositions, DOWN } from './carriage';
import type { Cycle } from './cycle';

export const STEEL_MODULUS_N_MM2 = 206_000;
export const STEEL_DENSITY_KG_M3 = 7850;

export interface Span {
  lengthMm: number;
  ends: 'supported' | 'fixed';
}

/** A load on the shaft, `x` mm from the middle of the span. */
interface PointLoad {
  x: number;
  radialN: number;
  lateralN: number;
}

export interface Deflection {
  deflectionMm: number;
  /** From one end, where the deflection is greatest. */
  atMm: number;
  secondMomentMm4: number;
  ownWeightNPerMm: number;
  /** The loads of the worst shaft in the worst phase. */
  loads: PointLoad[];
}

const SAMPLES = 40;

/** Euler–Bernoulli deflection of a solid steel shaft, with the carriage or a single load at mid-span. */
export function deflectionOf(diameterMm: number, span: Span, load: Cycle | number): Deflection {
  const secondMomentMm4 = (Math.PI * diameterMm ** 4) / 64;
  const ownWeightNPerMm = ((Math.PI * diameterMm ** 2) / 4) * STEEL_DENSITY_KG_M3 * 1e-9 * GRAVITY_M_S2;
  const down = DOWN[typeof load === 'number' ? 'horizontal' : load.carriage.mounting];
  const cases = typeof load === 'number' ? [[{ x: 0, radialN: load, lateralN: 0 }]] : loadsByShaft(load);

  let worst: Deflection = { deflectionMm: 0, atMm: span.lengthMm / 2, secondMomentMm4, ownWeightNPerMm, loads: [] };
  for (const loads of cases) {
    for (let sample = 1; sample < SAMPLES; sample++) {
      const atMm = (span.lengthMm * sample) / SAMPLES;
      const own = ownWeightNPerMm * underOwnWeight(span, atMm);
      let [radial, lateral] = [own * down.z, own * down.y];
      for (const { x, radialN, lateralN } of loads) {
        const influence = underPointLoad(span, span.lengthMm / 2 + x, atMm);
        radial += radialN * influence;
        lateral += lateralN * influence;
      }
      const deflectionMm = Math.hypot(radial, lateral) / (STEEL_MODULUS_N_MM2 * secondMomentMm4);
      if (deflectionMm > worst.deflectionMm) worst = { ...worst, deflectionMm, atMm, loads };
    }
  }
  return worst;
}

function loadsByShaft({ carriage, phases }: Cycle): PointLoad[][] {
  const positions = bushPositions(carriage);
  return phases.flatMap(({ bushes }) => {
    const loads = bushes.map((bush, index) => ({ ...bush, x: positions[index]?.x ?? 0 }));
    return [loads.slice(0, carriage.bushesPerShaft), loads.slice(carriage.bushesPerShaft)];
  });
}

/** E·I times the deflection at `x` under 1 N at `a`, both from the same end. */
function underPointLoad(span: Span, a: number, x: number): number {
  const l = span.lengthMm;
  if (x > a) return underPointLoad(span, l - a, l - x);
  const b = l - a;
  return span.ends === 'fixed'
    ? (b ** 2 * x ** 2 * (3 * a * l - (3 * a + b) * x)) / (6 * l ** 3)
    : (b * x * (l ** 2 - b ** 2 - x ** 2)) / (6 * l);
}

/** E·I times the deflection at `x` under 1 N/mm. */
function underOwnWeight({ lengthMm: l, ends }: Span, x: number): number {
  return ends === 'fixed' ? (x ** 2 * (l - x) ** 2) / 24 : (x * (l ** 3 - 2 * l * x ** 2 + x ** 3)) / 24;
}
