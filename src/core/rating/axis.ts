import { dimensionMm, type Part } from '../catalog/catalog';
import { remembered } from '../once';
import type { Scenario } from '../design/scenario';
import type { Problem } from '../validation';
import { bendingOf, onRails, type Bending, type Traffic } from '../axis/bending';
import type { Mass } from '../design/carriage';
import { withCarriage, type Cycle } from '../axis/cycle';
import { layoutOf, ORIGIN, type Layout } from '../mechanics/layout';
import { loadingOf, type Loading } from './loading';
import { criticalRpmOf, describedShaft, shaftOf, type Shaft, type ShaftSpan } from '../axis/shaft';

/** A design's machine, built with one part. */
export interface Axis {
  /** With no carriage, the duty's bushes that touch, in a row on one shaft. */
  layout: Layout;
  /** The scenario's, with the weight of shafts that move. */
  cycle?: Cycle;
  loading?: Loading;
  shaft?: Shaft;
  bending?: Bending;
  /** With no span or plate given: the bending on the shortest shafts that the stroke and the bushes fit. */
  leastBending?: Bending;
  criticalRpm?: number;
  problem?: Problem;
}

const isOfTheLoads = ({ field }: Problem): boolean => /^(?:carriage|steps)/i.test(field);

/** Nothing where there is neither a carriage nor a span, as in a BOM. */
export function axisOf(part: Part, scenario: Scenario): Axis | undefined {
  const { span, duty, motion } = scenario;
  if (!scenario.cycle && !span) return undefined;
  const shaft = describedShaft(part.boreMm, span, scenario.cycle);
  const cycle = scenario.cycle && shaft?.ends === 'plate' ? withShaftMasses(scenario.cycle, shaft) : scenario.cycle;
  const layout = cycle?.carriage.layout ?? rowOf(part, duty.contact);
  const { loading, problem } = cycle && !scenario.problems.some(isOfTheLoads) ? loadingOf(part, cycle) : {};
  const axis = {
    layout,
    cycle,
    loading,
    shaft,
    problem,
    criticalRpm: shaft && motion.rpm ? criticalRpmOf(shaft) : undefined,
  };

  const traffic: Traffic = {
    layout,
    cycle,
    peakN: Math.max(duty.peakN ?? 0, duty.loadN ?? 0),
    strokeMm: motion.strokeMm ?? 0,
  };
  if (cycle ? !loading : !traffic.peakN) return axis;
  if (span?.ends === 'rail') return { ...axis, bending: onRails(traffic) };
  // A selection tries many parts on each diameter. The key holds all that the part decides.
  const bend = (each: Shaft, under = traffic): Bending | undefined =>
    remembered(scenario, [each.diameterMm, each.lengthMm, layout.toMm, layout.bushes.length].join(), () =>
      bendingOf(each, under),
    );
  if (shaft) return { ...axis, bending: bend(shaft) };
  const least = cycle && !part.open ? leastShaftOf(part, cycle, span, traffic.strokeMm) : undefined;
  if (!cycle || !least) return axis;
  const under = least.ends === 'plate' ? { ...traffic, cycle: withShaftMasses(cycle, least) } : traffic;
  return { ...axis, leastBending: bend(least, under) };
}

/** The shortest shaft that a carriage could have. A moving one has its plate right at the last bush. */
function leastShaftOf(
  part: Part,
  { carriage }: Cycle,
  span: ShaftSpan | undefined,
  strokeMm: number,
): Shaft | undefined {
  const { layout, moving } = carriage;
  if (moving === 'shafts')
    return strokeMm ? shaftOf(strokeMm + layout.toMm - layout.fromMm, 'plate', part.boreMm, span?.insideMm) : undefined;
  const lengthMm = leastSpanMm(part, layout, strokeMm);
  const ends = span?.ends ?? 'supported';
  return lengthMm && ends !== 'rail' ? shaftOf(lengthMm, ends, part.boreMm, span?.insideMm) : undefined;
}

/** The stroke, and the length over the bushes. */
export function leastSpanMm(part: Part, { fromMm, toMm }: Layout, strokeMm: number): number {
  return strokeMm + toMm - fromMm + (dimensionMm(part, 'L') ?? 0);
}

function rowOf(part: Part, contact = 1): Layout {
  const count = Math.ceil(contact / (part.bushesPerUnit ?? 1));
  return layoutOf(
    Array.from({ length: count }, (_, index) => ({ ...ORIGIN, x: index * (dimensionMm(part, 'L') ?? 0) })),
  );
}

function withShaftMasses(cycle: Cycle, { lengthMm, massKgPerMm, diameterMm }: Shaft): Cycle {
  return remembered(cycle, `shafts of ${diameterMm}`, () => {
    const { carriage } = cycle;
    const { layout } = carriage;
    // Drawn in, a shaft stands out behind the first bush by the stroke.
    const x = layout.fromMm - cycle.reachMm + lengthMm / 2;
    const shafts = layout.shafts.map(([bush = 0]): Mass => {
      const { y, z } = layout.bushes[bush] ?? ORIGIN;
      return { massKg: lengthMm * massKgPerMm, x, y, z, during: 'both', spins: false };
    });
    return withCarriage(cycle, { ...carriage, masses: [...carriage.masses, ...shafts] });
  });
}
