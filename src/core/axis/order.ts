import { dimensionMm, type Catalog, type Part } from '../catalog/catalog';
import type { Scenario } from '../scenario';

/** What there is to buy for an axis. With no carriage, it is for one bush on one shaft. */
export interface Order {
  bushes: number;
  shafts: number;
  fit?: string;
  hardnessHrc?: number;
  /** Overall, with the ends that sit in the supports. With no span, the least that the stroke takes. */
  shaftLengthMm?: number;
  seals?: { part: Part; count: number };
  supports?: { part: Part; count: number };
}

export function orderOf(part: Part, { duty, motion, cycle, span }: Scenario, catalog: Catalog): Order {
  const { shafts = 1, bushesPerShaft = 1, bushSpacingMm = 0 } = cycle?.carriage ?? {};
  const bushes = shafts * bushesPerShaft;
  const seal = catalog.find(part.seal ?? '');
  const support =
    span?.ends === 'rail'
      ? undefined
      : catalog.parts.find(({ form, boreMm }) => form === 'support' && boreMm === part.boreMm);
  const lengthMm = dimensionMm(part, 'L');
  const leastMm = motion.strokeMm && lengthMm && motion.strokeMm + bushSpacingMm + lengthMm;
  const freeMm = span && span.lengthMm < Infinity ? span.lengthMm : leastMm;
  const [advisedFit] = (cycle?.carriage.mounting === 'vertical' && part.fits.preciseShaft) || (part.fits.shaft ?? []);
  return {
    bushes,
    shafts,
    fit: duty.shaft?.fit ?? advisedFit,
    hardnessHrc: duty.hardnessHrc ?? part.limits.shaftHardnessHrc,
    shaftLengthMm: freeMm ? freeMm + 2 * ((support && dimensionMm(support, 'L')) ?? 0) : undefined,
    seals: seal && { part: seal, count: 2 * bushes },
    supports: support && { part: support, count: 2 * shafts },
  };
}
