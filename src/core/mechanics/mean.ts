import { sumOf } from './layout';

export interface LoadStep {
  loadN: number;
  distance: number;
}

/** The constant load that wears a ball bearing as much as these do, each over its distance: ∛(Σ P³·s / Σ s). */
export function cubicMean(loads: readonly LoadStep[]): number {
  return Math.cbrt(
    sumOf(loads, ({ loadN, distance }) => loadN * loadN * loadN * distance) / sumOf(loads, ({ distance }) => distance),
  );
}

/** The cubic mean of loads at even steps of a stroke, by the trapezoid rule. */
export function cubicMeanAlong(loadsN: readonly number[]): number {
  const last = loadsN.length - 1;
  return cubicMean(loadsN.map((loadN, step) => ({ loadN, distance: step === 0 || step === last ? 0.5 : 1 })));
}
