import { highestOf, sumOf } from './layout';
import type { Frame, PointMass } from './loads';
import { addOuter, largestEigenvalue, product, type Matrix } from './matrix';
import type { Station } from './solve';
import { rowsOf } from './structure';

/** M = Σ m·RᵀR, where R holds the three rows of a mass's movement. */
export function massMatrixOf(frame: Frame, masses: readonly PointMass[]): Matrix {
  const matrix = Array.from({ length: 5 }, () => [0, 0, 0, 0, 0]);
  for (const mass of masses) for (const row of rowsOf(frame, mass)) addOuter(matrix, mass.massKg, row, row);
  return matrix;
}

/**
 * The lowest root of det(K − ω²·M) = 0 over a sweep, for any of these mass matrices. It is infinite with no mass.
 * The 1000 turns N/mm into kg/s².
 */
export function lowestFrequencyHz(stations: readonly Station[], massMatrices: readonly Matrix[]): number {
  const softest = highestOf(stations, ({ compliance }) =>
    highestOf(massMatrices, (masses) => largestEigenvalue(product(compliance, masses))),
  );
  return Math.sqrt(1000 / softest) / (2 * Math.PI);
}

/** The frequency of things that ring together, by Dunkerley's rule: 1/f² = Σ 1/fi². */
export function togetherHz(...frequenciesHz: number[]): number {
  return 1 / Math.sqrt(sumOf(frequenciesHz, (hz) => 1 / hz ** 2));
}

/** THK advises staying within this share of the critical speed. */
export const SAFE_SHARE_OF_CRITICAL = 0.8;

/** A spinning mass bends its shaft outward, and then pulls harder by 1/(1 − (n/nc)²). Past the safe speed the design fails anyway. */
export function whirlGain(rpm: number, frequencyHz: number): number {
  return 1 / (1 - Math.min(rpm / (60 * frequencyHz), SAFE_SHARE_OF_CRITICAL) ** 2);
}
