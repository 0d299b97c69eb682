import { dimensionMm } from '../catalog/catalog';
import { togetherHz } from '../mechanics/frequency';
import { highestOf, sumOf } from '../mechanics/layout';
import { playPerMm } from '../mechanics/tool';
import { remembered } from '../once';
import type { Axis } from './axis';
import { largestClearanceUm } from './fits';

/** How far a tool point moves, and how slowly the machine rings. Each figure is absent where it is not known. */
export interface Accuracy {
  toolDeflectionMm?: number;
  toolPlayMm?: number;
  naturalFrequencyHz?: number;
}

/** An axis, then the one that rides on it, and so on. */
export const stackOf = (axis: Axis | undefined): Axis[] => (axis ? [axis, ...stackOf(axis.upper)] : []);

/** The movement and the play that one axis adds at the tool point. */
export function ownToolOf({ part, scenario, solution }: Axis): Omit<Accuracy, 'naturalFrequencyHz'> {
  if (!solution?.tool) return {};
  const clearanceUm = largestClearanceUm(part, scenario.duty)?.um;
  const lengthMm = dimensionMm(part, 'L') ?? part.boreMm;
  const perMm = remembered(solution, `play ${lengthMm}`, () =>
    playPerMm(solution.machine, lengthMm, scenario.cycle?.postures.flatMap(({ tool }) => tool ?? []) ?? []),
  );
  return {
    toolDeflectionMm: highestOf(solution.tool, ({ size }) => size),
    // Each bearing may lie anywhere within half of its clearance.
    toolPlayMm: clearanceUm === undefined ? undefined : (perMm * clearanceUm) / 2000,
  };
}

/** Absent with no mass, as the bare shaft alone would flatter the machine. */
export function ownFrequencyHz({ solution }: Axis): number | undefined {
  const frequencies = solution?.frequencies();
  return Number.isFinite(frequencies?.carriageHz) ? frequencies?.togetherHz : undefined;
}

/** For an axis with all that it carries. The movements add, as do the plays. An axis above the tool point adds nothing. */
export function toolOf(axis: Axis): Omit<Accuracy, 'naturalFrequencyHz'> {
  const shares = stackOf(axis)
    .map(ownToolOf)
    .filter(({ toolDeflectionMm }) => toolDeflectionMm !== undefined);
  const total = (key: keyof (typeof shares)[number]): number | undefined =>
    shares.length > 0 && shares.every((share) => share[key] !== undefined)
      ? sumOf(shares, (share) => share[key] ?? 0)
      : undefined;
  return { toolDeflectionMm: total('toolDeflectionMm'), toolPlayMm: total('toolPlayMm') };
}

/** For an axis with all that it carries. */
export function frequencyHz(axis: Axis): number | undefined {
  const all = stackOf(axis).flatMap((each) => ownFrequencyHz(each) ?? []);
  return all.length > 0 ? togetherHz(...all) : undefined;
}

/** The speed at which a turning shaft whirls. With no mass it is that of the bare shaft. */
export function criticalRpmOf({ scenario, solution }: Axis): number | undefined {
  const hz = scenario.motion.rpm ? solution?.frequencies().togetherHz : undefined;
  return hz && Number.isFinite(hz) ? 60 * hz : undefined;
}
