import { LENGTH } from '../duty/units';
import { isVertical } from '../design/carriage';
import { dimensionMm, type Catalog, type Part } from '../catalog/catalog';
import { evaluate } from '../rating/evaluate';
import { FULL_HARDNESS_HRC } from '../rating/coefficients';
import type { Scenario } from '../design/scenario';
import { leastSpanMm } from '../rating/shaft';
import { layoutOf, ORIGIN } from '../mechanics/layout';

/** What there is to buy for an axis. With no carriage, it is for the bushes on one shaft. Blocks and rails count as these. */
export interface Order {
  bushes: number;
  shafts: number;
  fit?: string;
  /** The design's own, or else the least that the life takes for granted. */
  hardnessHrc: number;
  /** Overall, with the ends that are held. With no span, the least that the stroke takes. A set has its own. */
  shaftLengthMm?: number;
  /** What holds the shafts, at how many of their ends, and the length allowed for each. */
  held: { by: 'supports' | 'bearings' | 'plate' | 'rail'; ends: number; seatMm: number };
  seals?: { part: Part; count: number };
  supports?: { part: Part; count: number };
}

export function orderOf(part: Part, scenario: Scenario, catalog: Catalog): Order {
  const { duty, motion, cycle, span } = scenario;
  const { layout = layoutOf([ORIGIN]), shaft } = evaluate(part, scenario).axis ?? {};
  const [bushes, shafts] = [layout.bushes.length, layout.shafts.length];
  const shaftsMove = cycle?.carriage.moving === 'shafts';
  const isOnRail = part.form === 'rail' || (shaft?.lengthMm ? !shaft.beam : part.open);
  const by = isOnRail ? 'rail' : shaftsMove ? 'plate' : motion.rpm ? 'bearings' : 'supports';
  const ends = by === 'rail' ? 0 : by === 'plate' || span?.ends === 'cantilever' ? 1 : 2;

  // Whatever holds an end is allowed the length of the catalogue's support for the nearest diameter.
  const gapMm = ({ boreMm }: Part): number => Math.abs(boreMm - part.boreMm);
  const [support] = catalog.parts.filter(({ form }) => form === 'support').sort((a, b) => gapMm(a) - gapMm(b));
  const seatMm = (support && dimensionMm(support, 'L')) ?? 0;
  const lengthMm = dimensionMm(part, 'L');
  const leastMm = motion.strokeMm && lengthMm && leastSpanMm(part, layout, motion.strokeMm);
  // At full stroke, a moving shaft must still fill the far bush.
  const freeMm = shaftsMove && shaft ? shaft.lengthMm + (lengthMm ?? 0) / 2 : (span?.lengthMm ?? leastMm);

  const seal = catalog.find(part.seal ?? '');
  const [advisedFit] = (isVertical(cycle?.carriage.mounting) && part.fits.preciseShaft) || (part.fits.shaft ?? []);
  return {
    bushes,
    shafts,
    fit: duty.shaft?.fit ?? advisedFit,
    hardnessHrc: duty.hardnessHrc ?? part.limits.shaftHardnessHrc ?? FULL_HARDNESS_HRC,
    shaftLengthMm: part.set?.lengthMm ?? (freeMm ? freeMm + ends * seatMm : undefined),
    held: { by, ends, seatMm },
    seals: seal && { part: seal, count: 2 * bushes },
    supports:
      by === 'supports' && part.form !== 'spline' && support && !gapMm(support)
        ? { part: support, count: ends * shafts }
        : undefined,
  };
}

/**
 * The shortest length that is sold and is long enough. A rail has whole pitches between its end holes. A shaft comes in steps of
 * 10 mm, or of an inch.
 */
export function soldLengthMm(part: Part, neededMm: number): number {
  if (part.set) return part.set.lengthMm;
  const pitchMm = part.form === 'rail' ? dimensionMm(part, 'P') : undefined;
  const endsMm = pitchMm ? 2 * (dimensionMm(part, 'E') ?? 0) : 0;
  const stepMm = pitchMm ?? (part.inch ? LENGTH.in.factor : 10);
  return endsMm + stepMm * Math.ceil((neededMm - endsMm) / stepMm - 1e-9);
}
