import { bearingOf, tiltOn, type Bearing } from '../catalog/bearing';
import { dimensionMm, type Part } from '../catalog/catalog';
import { layoutField } from '../design/carriage';
import type { Cycle } from '../design/cycle';
import { nameOf } from '../design/fields';
import type { Scenario } from '../design/scenario';
import { unusableUpper } from '../design/upper';
import { moment } from '../format';
import { t } from '../l10n';
import { highestOf, layoutOf, ORIGIN, sumOf, type Layout } from '../mechanics/layout';
import { NEGLIGIBLE } from '../mechanics/loads';
import { remembered } from '../once';
import type { Problem } from '../validation';
import { loadingOf, type Loading } from './loading';
import { shaftOf, type Shaft } from './shaft';
import { solutionOf, type Solution } from './solution';

/** A design's machine, built with one part. */
export interface Axis {
  part: Part;
  scenario: Scenario;
  bearing: Bearing;
  /** With no carriage, the duty's bushes that touch, in a row on one shaft. */
  layout: Layout;
  shaft: Shaft;
  /** Absent where the loads are not known, or cannot be carried. */
  solution?: Solution;
  /** Only with a carriage. */
  loading?: Loading;
  problem?: Problem;
  /** The axis that rides on this one. */
  upper?: Axis;
}

const isOfTheLoads = ({ field }: Problem): boolean => /^(?:carriage|steps)/i.test(field);

/** Nothing where there is neither a carriage nor a span, as in a BOM. */
export function axisOf(part: Part, scenario: Scenario): Axis | undefined {
  const { cycle, span, duty, problems, upper: carried } = scenario;
  if (!cycle && !span) return undefined;
  const bearing = bearingOf(part);
  const layout = cycle?.carriage.layout ?? rowOf(part, duty.contact);
  const shaft = shaftOf(part, scenario, layout);
  const upper = carried && remembered(carried.scenario, 'axis', () => axisOf(carried.part, carried.scenario));
  const axis: Axis = { part, scenario, bearing, layout, shaft, upper };
  if (problems.some(isOfTheLoads) || !part.staticLoadN) return axis;
  if (upper && !upper.solution)
    return {
      ...axis,
      problem: unusableUpper(upper.problem?.message ?? t('{0} has no load rating.', upper.part.partNumber)),
    };

  // A selection tries many parts that differ only in their flange or their seals. The key holds all that the part decides.
  const size = [
    bearing.kind,
    part.staticLoadN,
    part.stiffnessNPerUm,
    part.boreMm,
    shaft.beam?.secondMomentMm4,
    shaft.masses[0]?.massKg,
  ];
  const places = [shaft.lengthMm, shaft.startMm.toFixed(9), layout.toMm, layout.bushes.length];
  const arms = layout.shape === 'spread' && layout.shafts.length > 1 ? [] : Object.values(bearing.armsMm);
  const solution = remembered(scenario, [...size, ...places, ...arms].join(), () =>
    solutionOf(axis, upper?.solution?.gain),
  );
  axis.problem = cycle && (uncarriedRoll(cycle, solution) ?? uncarriedTilt(axis, cycle, solution));
  if (axis.problem) return axis;
  axis.solution = solution;
  axis.loading = cycle && loadingOf(axis, cycle, solution);
  return axis;
}

function rowOf(part: Part, contact = 1): Layout {
  const count = Math.ceil(contact / (part.bushesPerUnit ?? 1));
  const lengthMm = dimensionMm(part, 'L') ?? 0;
  return layoutOf(Array.from({ length: count }, (_, index) => ({ ...ORIGIN, x: index * lengthMm })));
}

/** The highest moment about the travel. */
export const rollNMm = ({ loads }: Solution): number => highestOf(loads, ({ mr }) => Math.abs(mr));

function uncarriedRoll({ carriage }: Cycle, solution: Solution): Problem | undefined {
  const isCarried = carriage.layout.shafts.length > 1 || carriage.torqueHeld || solution.machine.springs.armsMm.roll;
  if (isCarried || rollNMm(solution) < NEGLIGIBLE) return undefined;
  const message = t(
    'One shaft cannot carry the rolling moment of {0}: the carriage would turn on it. Add a second shaft, take a ball spline, centre the load, or say with {1} that a drive or guide holds it.',
    moment(rollNMm(solution)),
    nameOf('carriage.torqueHeld'),
  );
  return { field: layoutField(carriage, 'shafts'), message };
}

/** A moment is never dropped: a part with no figure for it gives a problem, and no loads. */
function uncarriedTilt({ part, bearing }: Axis, { carriage }: Cycle, { rigid }: Solution): Problem | undefined {
  if (bearing.carriesTilt || carriage.layout.shape === 'spread') return undefined;
  const cases = rigid.flatMap((station) => station.cases);
  if (highestOf(cases, ({ reactions }) => highestOf(reactions, tiltOn)) < NEGLIGIBLE) return undefined;
  const total = (key: 'pitchNMm' | 'yawNMm'): string => {
    const highestNMm = highestOf(cases, ({ reactions }) => Math.abs(sumOf(reactions, (each) => each[key])));
    return moment(highestNMm < NEGLIGIBLE ? 0 : highestNMm);
  };
  const message = t(
    'One {0} on a shaft has no rating for the pitching moment of {1} and the yawing moment of {2}. Put two bushes or a double unit on each shaft.',
    part.partNumber,
    total('pitchNMm'),
    total('yawNMm'),
  );
  return { field: layoutField(carriage, 'bushesPerShaft'), message };
}
