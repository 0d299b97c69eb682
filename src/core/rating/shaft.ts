import { bearingOf } from '../catalog/bearing';
import { dimensionMm, type Part } from '../catalog/catalog';
import type { Scenario } from '../design/scenario';
import type { Beam } from '../mechanics/beam';
import { ORIGIN, type Layout } from '../mechanics/layout';
import type { PointMass } from '../mechanics/loads';

/** A design's shafts or rails, for one part. */
export interface Shaft {
  /** Between the supports. A moving shaft reaches from its plate to the centre of the far bush at full stroke. */
  lengthMm: number;
  /** The design gives no length, so this is the shortest that fits. */
  isShortest: boolean;
  /** Where the centre of the first bush is at the start of the stroke. */
  startMm: number;
  /** Absent for a rail, and for a shaft that lies on one. */
  beam?: Beam;
  /** Shafts that move, as masses of the carriage. */
  masses: PointMass[];
}

/** The stroke, and the length over the bushes. */
export function leastSpanMm(part: Part, { fromMm, toMm }: Layout, strokeMm: number): number {
  return strokeMm + toMm - fromMm + (dimensionMm(part, 'L') ?? 0);
}

/** Shafts that are too short to be built are taken as the shortest that fit, and the rule `layout` says so. */
export function shaftOf(part: Part, { span, cycle, motion }: Scenario, layout: Layout): Shaft {
  const { strokeMm = 0 } = motion;
  // The number of a set names the length of its shaft or rail.
  const { lengthMm: givenMm = part.set?.lengthMm, insideMm = 0 } = span ?? {};
  const halfMm = (dimensionMm(part, 'L') ?? 0) / 2;
  const { section, massKgPerMm } = bearingOf(part).guide(insideMm);

  if (cycle?.carriage.moving === 'shafts') {
    const { plateMm } = cycle.carriage;
    const lengthMm = (plateMm ?? layout.toMm + halfMm) + strokeMm - layout.fromMm;
    const massKg = lengthMm * massKgPerMm;
    // Drawn in, a shaft stands out behind the first bush by the stroke.
    const x = layout.fromMm - strokeMm + lengthMm / 2;
    return {
      lengthMm,
      isShortest: plateMm === undefined,
      startMm: strokeMm,
      beam: section && span?.ends !== 'rail' && lengthMm ? { ...section, lengthMm, ends: 'plate' } : undefined,
      masses: layout.shafts.map(([bush = 0]) => ({ ...(layout.bushes[bush] ?? ORIGIN), x, massKg })),
    };
  }

  // An open bush is made for a shaft on a rail, so that is where it runs unless the design gives a free span.
  const held = span?.ends ?? (part.open && !givenMm ? 'rail' : 'supported');
  const leastMm = leastSpanMm(part, layout, strokeMm);
  const givenStartMm = span?.startMm === undefined ? undefined : Math.max(span.startMm, halfMm);
  const lengthMm = Math.max(givenMm ?? 0, leastMm + (givenStartMm ?? halfMm) - halfMm);
  // The stroke is centred between two supports. On a cantilever it runs out to the free end.
  const startMm = givenStartMm ?? halfMm + (lengthMm - leastMm) / (held === 'cantilever' ? 1 : 2);
  const beam = section && held !== 'rail' && lengthMm ? { ...section, lengthMm, ends: held } : undefined;
  return { lengthMm, isShortest: !givenMm, startMm, beam, masses: [] };
}
