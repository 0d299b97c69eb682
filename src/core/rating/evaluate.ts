import { axisOf, type Axis } from './axis';
import { touchingCounts } from './loading';
import type { Part } from '../catalog/catalog';
import { exceeds } from '../compare';
import type { Duty, DutyKey } from '../duty/keys';
import { fitOf, type Fit } from './fits';
import { coefficientsOf, type Coefficients } from './coefficients';
import { countsRevolutions, lifeOf, type Life } from './life';
import { dnOf, type Motion } from '../duty/motion';
import { withLoads, type Scenario } from '../design/scenario';
import type { Problem } from '../validation';

/** The numbers for one part under one scenario. It holds no text, so that a large BOM is cheap to check. */
export interface Evaluation {
  part: Part;
  scenario: Scenario;
  /** The scenario's, with what a carriage means for this part: its loads, and whether its bushes touch. */
  duty: Duty;
  motion: Motion;
  problems: readonly Problem[];
  /** No problem bears on the life. */
  trusted: boolean;
  coefficients: Coefficients;
  life?: Life;
  requiredLife?: { value: number; unit: keyof Life };
  /** The life reached and the life required, in the unit of the requirement. */
  lifeCheck?: { reached: number; required: number; unit: keyof Life };
  dn?: number;
  peakN?: number;
  /** C0·fH: a soft shaft dents first. */
  staticRatingN?: number;
  staticSafety?: number;
  shaftFit?: Fit;
  housingFit?: Fit;
  axis?: Axis;
  /** The index of the bush of a carriage that the life is for. */
  bush?: number;
}

/** A fault in any other field could make the life wrong, so none is shown. */
const BESIDE_THE_LIFE = /^(?:lube|peak|life|use|shaft|housing|span\..*)$/;
export function evaluate(part: Part, scenario: Scenario): Evaluation {
  const axis = axisOf(part, scenario);
  if (!axis?.loading) return rated(part, scenario, scenario.duty, axis);
  const duties = dutiesOfBushes(part, scenario, axis);
  // A bush that touches another may wear out before one that carries more.
  const wear = duties.map((duty) => (duty.loadN ?? 0) / coefficientsOf(part, duty, scenario.motion).fc);
  const bush = wear.findIndex((each) => !exceeds(Math.max(...wear), each));
  const peakN = Math.max(...duties.map((duty) => duty.peakN ?? 0)) || undefined;
  return { ...rated(part, scenario, { ...duties[bush], peakN }, axis), bush };
}

/** Each bush of a carriage under its own loads. */
export function evaluateBushes({ part, scenario, axis }: Evaluation): Evaluation[] {
  return axis ? dutiesOfBushes(part, scenario, axis).map((duty) => rated(part, scenario, duty, axis)) : [];
}

function dutiesOfBushes(part: Part, { duty }: Scenario, { loading, layout }: Axis): Duty[] {
  const counts = touchingCounts(part, layout);
  return (loading?.bushes ?? []).map(({ meanLoadN, peakLoadN }, bush) => {
    const loaded = withLoads(duty, meanLoadN, peakLoadN);
    const count = counts[bush] ?? 1;
    return count > 1 ? { ...loaded, contact: Math.max(count * (part.bushesPerUnit ?? 1), duty.contact ?? 1) } : loaded;
  });
}

export const shaftsMove = ({ scenario }: Evaluation): boolean => scenario.cycle?.carriage.moving === 'shafts';

/** The field that gives the shafts their length. */
export const lengthField = (evaluation: Evaluation): string =>
  shaftsMove(evaluation) ? 'carriage.plate' : 'span.length';

/** The misalignment that a part must stand. None for one that aligns itself, or that carries a moment and is judged by K·M. */
export function rigidMisalignmentArcmin({ part, axis }: Pick<Evaluation, 'part' | 'axis'>): number | undefined {
  return part.selfAligning || axis?.layout.shape !== 'spread' ? undefined : axis.bending?.misalignmentArcmin;
}

function rated(part: Part, scenario: Scenario, duty: Duty, axis: Axis | undefined): Evaluation {
  const { motion } = scenario;
  const problems = axis?.problem ? [...scenario.problems, axis.problem] : scenario.problems;
  const coefficients = coefficientsOf(part, duty, motion, rigidMisalignmentArcmin({ part, axis }));
  const trusted = problems.every(({ field }) => BESIDE_THE_LIFE.test(field));
  const life = duty.loadN && trusted ? lifeOf(part, duty, motion, coefficients) : undefined;
  const requiredLife = requiredLifeOf(duty);
  const reached = requiredLife && life?.[requiredLife.unit];
  const peakN = Math.max(duty.peakN ?? 0, duty.loadN ?? 0) || undefined;
  const staticRatingN = part.staticLoadN && coefficients.fh && part.staticLoadN * coefficients.fh;
  return {
    part,
    scenario,
    duty,
    motion,
    problems,
    trusted,
    coefficients,
    life,
    requiredLife,
    lifeCheck: reached ? { reached, required: requiredLife.value, unit: requiredLife.unit } : undefined,
    dn: part.limits.dn && (motion.rpm || motion.strokeRateMmPerMin) ? dnOf(part, motion) : undefined,
    peakN,
    staticRatingN,
    staticSafety: staticRatingN && peakN && staticRatingN / peakN,
    shaftFit: fitOf(part, duty, 'shaft'),
    housingFit: fitOf(part, duty, 'housing'),
    axis,
  };
}

export function requiredLifeOf({ lifeHours, lifeKm, lifeCycles, lifeYears }: Duty): Evaluation['requiredLife'] {
  if (lifeHours) return { value: lifeHours, unit: 'hours' };
  if (lifeKm) return { value: lifeKm, unit: 'km' };
  if (lifeCycles) return { value: lifeCycles, unit: 'cycles' };
  return lifeYears ? { value: lifeYears, unit: 'years' } : undefined;
}

/** The C, on the part's own basis, that gives exactly the life required. Life goes as C³. */
export function requiredRatingN({ part, lifeCheck }: Evaluation): number | undefined {
  return lifeCheck && part.dynamicLoadN && part.dynamicLoadN * Math.cbrt(lifeCheck.required / lifeCheck.reached);
}

/** What the duty still has to give before there is a life in hours. */
export function missingKeys({ part, duty, motion, coefficients }: Evaluation): DutyKey[] {
  if (!part.dynamicLoadN) return [];
  const missing: DutyKey[] = duty.loadN === undefined ? ['load'] : [];
  const turningWillDo = motion.rpm && countsRevolutions(part) && !duty.lifeKm && !duty.lifeCycles;
  if (motion.missing) missing.push(motion.missing);
  else if (!motion.strokeRateMmPerMin && !turningWillDo) missing.push('stroke', 'cpm');
  if (!coefficients.fh) missing.push('fh');
  if (!coefficients.ft) missing.push('ft');
  return missing;
}

/** What a quick estimate asks for this kind of part. */
export function essentialKeys(part: Part): DutyKey[] {
  const keys: DutyKey[] = ['load', 'stroke', 'cpm'];
  if (part.maxRpm) keys.push('rpm');
  if (part.limits.dn) keys.push('lube');
  return keys;
}
