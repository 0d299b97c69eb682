/** Handbook figures for steel. */
export const STEEL = { modulusNMm2: 206_000, shearModulusNMm2: 80_000, densityKgM3: 7850 };

/** How a shaft is held. A cantilever is clamped at its −x end, and a moving shaft in the `plate` at its +x end. */
export type Ends = 'supported' | 'fixed' | 'cantilever' | 'plate';

export interface Section {
  secondMomentMm4: number;
  sectionModulusMm3: number;
  massKgPerMm: number;
}

/** A steel Euler–Bernoulli beam. Places on it are in mm from its −x end. */
export interface Beam extends Section {
  lengthMm: number;
  ends: Ends;
}

/** I = π·(d⁴ − di⁴)/64 and Z = 2·I/d. */
export function roundSection(diameterMm: number, insideMm = 0): Section {
  const secondMomentMm4 = (Math.PI * (diameterMm ** 4 - insideMm ** 4)) / 64;
  const areaMm2 = (Math.PI * (diameterMm ** 2 - insideMm ** 2)) / 4;
  return {
    secondMomentMm4,
    sectionModulusMm3: (2 * secondMomentMm4) / diameterMm,
    massKgPerMm: areaMm2 * STEEL.densityKgM3 * 1e-9,
  };
}

/** A force, and a couple that presses the +x side the way of the force. */
export interface PointLoad {
  atMm: number;
  forceN: number;
  coupleNMm: number;
}

/**
 * A beam as it bends in one plane, by Macaulay's method. The sums are over the loads at a ≤ x:
 *
 *     E·I·δ(x) = c0 + c1·x + c2·x²/2 + c3·x³/6 + w·x⁴/24 + Σ P·(x − a)³/6 − Σ M·(x − a)²/2
 *
 * The four constants follow from how the two ends are held.
 */
export class BentLine {
  private c0 = 0;
  private c1 = 0;
  private c2 = 0;
  private c3 = 0;
  private readonly rigidity: number;

  constructor(
    { lengthMm: l, ends, secondMomentMm4 }: Beam,
    private readonly loads: readonly PointLoad[],
    private readonly weightNPerMm = 0,
  ) {
    this.rigidity = STEEL.modulusNMm2 * secondMomentMm4;
    // With the constants still at zero, these are what the loads alone leave at the +x end.
    const deflection = this.rigidity * this.deflectionMm(l);
    const slope = this.rigidity * this.slope(l);
    const moment = this.momentNMm(l);
    if (ends === 'supported') {
      this.c3 = -moment / l;
      this.c1 = -deflection / l + (moment * l) / 6;
    } else if (ends === 'fixed') {
      this.c3 = (12 * deflection - 6 * l * slope) / (l * l * l);
      this.c2 = -slope / l - (this.c3 * l) / 2;
    } else if (ends === 'cantilever') {
      this.c3 = -loads.reduce((sum, { forceN }) => sum + forceN, weightNPerMm * l);
      this.c2 = -moment - this.c3 * l;
    } else {
      this.c1 = -slope;
      this.c0 = slope * l - deflection;
    }
  }

  /** Moves the whole beam without bending it, by `startMm` at its −x end and with this slope. */
  move(startMm: number, slope: number): void {
    this.c0 += this.rigidity * startMm;
    this.c1 += this.rigidity * slope;
  }

  deflectionMm(x: number): number {
    let sum = this.c0 + x * (this.c1 + x * (this.c2 / 2 + x * (this.c3 / 6 + (x * this.weightNPerMm) / 24)));
    for (const { atMm, forceN, coupleNMm } of this.loads)
      if (atMm <= x) sum += (x - atMm) * (x - atMm) * ((forceN * (x - atMm)) / 6 - coupleNMm / 2);
    return sum / this.rigidity;
  }

  /** In radians. */
  slope(x: number): number {
    let sum = this.c1 + x * (this.c2 + x * (this.c3 / 2 + (x * this.weightNPerMm) / 6));
    for (const { atMm, forceN, coupleNMm } of this.loads)
      if (atMm <= x) sum += (x - atMm) * ((forceN * (x - atMm)) / 2 - coupleNMm);
    return sum / this.rigidity;
  }

  momentNMm(x: number): number {
    let sum = this.c2 + x * (this.c3 + (x * this.weightNPerMm) / 2);
    for (const { atMm, forceN, coupleNMm } of this.loads) if (atMm <= x) sum += forceN * (x - atMm) - coupleNMm;
    return sum;
  }
}

/** The twist at a place, in radians for each N·mm: l/(G·2I), over the length l to the held end. Of two ends, the farther holds. */
export function twistPerNMm({ lengthMm, ends, secondMomentMm4 }: Beam, atMm: number): number {
  const restMm = lengthMm - atMm;
  const heldMm = ends === 'cantilever' ? atMm : ends === 'plate' ? restMm : Math.max(atMm, restMm);
  return heldMm / (STEEL.shearModulusNMm2 * 2 * secondMomentMm4);
}

/** λ of the first mode of a uniform beam. */
export const FIRST_MODE: Record<Ends, number> = { supported: Math.PI, fixed: 4.73, cantilever: 1.875, plate: 1.875 };

/** The first frequency of the beam with nothing on it: λ²/(2π·l²)·√(E·I/(ρ·A)). The 1000 turns N into kg·mm/s². */
export function bareFrequencyHz({ lengthMm, ends, secondMomentMm4, massKgPerMm }: Beam): number {
  const root = Math.sqrt((1000 * STEEL.modulusNMm2 * secondMomentMm4) / massKgPerMm);
  return (FIRST_MODE[ends] ** 2 / (2 * Math.PI * lengthMm ** 2)) * root;
}
