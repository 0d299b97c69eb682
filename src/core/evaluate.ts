import { bendingsOf, type Bending, type Span } from './axis/bending';
import { loadingOf, touchingCount, type Loading } from './axis/loading';
import type { Part } from './catalog/catalog';
import type { Duty, DutyKey } from './duty/keys';
import { fitOf, type Fit } from './fits';
import { coefficientsOf, type Coefficients } from './life/coefficients';
import { countsRevolutions, lifeOf, type Life } from './life/life';
import { dnOf, type Motion } from './life/motion';
import { withLoads, type Scenario } from './scenario';
import type { Problem } from './validation';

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
  loading?: Loading;
  bending?: Bending;
}

/** A fault in any other field could make the life wrong, so none is shown. */
const BESIDE_THE_LIFE = /^(?:lube|peak|life|use|shaft|housing|span\..*)$/;
const isOfTheDesign = ({ field }: Problem): boolean => /^(?:carriage|steps)/i.test(field);

export function evaluate(part: Part, scenario: Scenario): Evaluation {
  const { motion, cycle, span } = scenario;
  const { loading, problem } = cycle && !scenario.problems.some(isOfTheDesign) ? loadingOf(part, cycle) : {};
  const problems = problem ? [...scenario.problems, problem] : scenario.problems;
  const duty = loading ? onCarriage(part, scenario, loading) : scenario.duty;
  const coefficients = coefficientsOf(part, duty, motion);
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
    loading,
    bending: span && (loading ?? peakN) ? bendingFor(part.boreMm, span, scenario) : undefined,
  };
}

function onCarriage(part: Part, { duty, cycle }: Scenario, { bushes, worst }: Loading): Duty {
  const loaded = withLoads(duty, bushes[worst]?.meanLoadN ?? 0, Math.max(...bushes.map(({ peakLoadN }) => peakLoadN)));
  const touching = cycle && touchingCount(part, cycle.carriage);
  return touching ? { ...loaded, contact: Math.max(touching, duty.contact ?? 1) } : loaded;
}

function requiredLifeOf({ lifeHours, lifeKm, lifeCycles, lifeYears }: Duty): Evaluation['requiredLife'] {
  if (lifeHours) return { value: lifeHours, unit: 'hours' };
  if (lifeKm) return { value: lifeKm, unit: 'km' };
  if (lifeCycles) return { value: lifeCycles, unit: 'cycles' };
  return lifeYears ? { value: lifeYears, unit: 'years' } : undefined;
}

/** Each scenario has a span object of its own, on which a selection tries every part. */
const bendings = new WeakMap<Span, ReturnType<typeof bendingsOf>>();

function bendingFor(boreMm: number, span: Span, { cycle, duty, motion }: Scenario): Bending | undefined {
  const bendingOf =
    bendings.get(span) ?? bendingsOf(span, cycle, Math.max(duty.peakN ?? 0, duty.loadN ?? 0), motion.strokeMm);
  bendings.set(span, bendingOf);
  return bendingOf(boreMm);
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
