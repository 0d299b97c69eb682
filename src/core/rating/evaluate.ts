import { axisOf, type Axis } from './axis';
import { bearingOf } from '../catalog/bearing';
import { touchingCounts } from './neighbours';
import type { Part } from '../catalog/catalog';
import { exceeds } from '../compare';
import type { Duty, DutyKey } from '../duty/keys';
import { fitOf, type Fit } from './fits';
import { coefficientsOf, contactCoefficient, type Coefficients } from './coefficients';
import { countsRevolutions, lifeOf, type Life } from './life';
import { dnOf, type Motion } from '../duty/motion';
import { withLoads, type Scenario } from '../design/scenario';
import type { Reaction } from '../mechanics/solve';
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
  /** C0·fH·fC: a soft shaft dents first, and bushes that touch share a load unevenly. */
  staticRatingN?: number;
  /** The fC of the bush that the static check is for. */
  staticFc: number;
  staticSafety?: number;
  shaftFit?: Fit;
  housingFit?: Fit;
  axis?: Axis;
  /** The index of the bush of a carriage that the life is for. */
  bush?: number;
}

/** A fault in any other field could make the life wrong, so none is shown. */
const BESIDE_THE_LIFE = /^(?:lube|peak|life|use|shaft|housing|quantity|span\.max.*)$/;

export function evaluate(part: Part, scenario: Scenario): Evaluation {
  const axis = axisOf(part, scenario);
  if (!axis?.loading) return rated(part, scenario, withTorque(part, dutyFor(part, scenario.duty)), axis);
  const { bushes } = axis.loading;
  const contacts = contactsOf(axis);
  // A bush that touches another may wear out, or dent, before one that carries more.
  const fcs = contacts.map((touching) => contactCoefficient(part, scenario.duty, touching));
  const worstBy = (key: 'meanLoadN' | 'peakLoadN', leastN = 0): number => {
    const usage = bushes.map((bush, index) => Math.max(bush[key], leastN) / (fcs[index] ?? 1));
    const highest = Math.max(...usage);
    return usage.findIndex((each) => !exceeds(highest, each));
  };
  const [bush, dented] = [worstBy('meanLoadN'), worstBy('peakLoadN', scenario.duty.peakN)];
  const duty = dutyUnder(axis, bushes[bush]?.meanLoadN, bushes[dented]?.peakLoadN, contacts[bush]);
  return rated(part, scenario, duty, axis, { bush, dentedFc: fcs[dented] });
}

/** Each bush of a carriage under its own loads. */
export function evaluateBushes({ part, scenario, axis }: Evaluation): Evaluation[] {
  if (!axis?.loading) return [];
  const contacts = contactsOf(axis);
  return axis.loading.bushes.map(({ meanLoadN, peakLoadN }, bush) =>
    rated(part, scenario, dutyUnder(axis, meanLoadN, peakLoadN, contacts[bush]), axis),
  );
}

/** The duty without what means nothing for this kind of bearing, such as a shaft's hardness for a rail. */
function dutyFor(part: Part, duty: Duty): Duty {
  const { ignores } = bearingOf(part);
  if (!ignores.some((key) => key in duty)) return duty;
  return Object.fromEntries(Object.entries(duty).filter(([key]) => !ignores.some((ignored) => ignored === key)));
}

/** For each bush, how many touch in its row: by the layout, or by the duty if that says more. */
function contactsOf({ part, bearing, layout, scenario: { duty } }: Axis): (number | undefined)[] {
  if (bearing.ignores.includes('contact')) return layout.bushes.map(() => undefined);
  return touchingCounts(part, layout).map((count) =>
    count > 1 ? Math.max(count * (part.bushesPerUnit ?? 1), duty.contact ?? 1) : duty.contact,
  );
}

function dutyUnder({ part, scenario }: Axis, meanN = 0, peakN = 0, contact?: number): Duty {
  const duty = withLoads(dutyFor(part, scenario.duty), meanN, peakN);
  if (contact) duty.contact = contact;
  return withTorque(part, duty);
}

/** The duty's torque counts as a load on a spline nut. */
function withTorque(part: Part, duty: Duty): Duty {
  if (!duty.torqueNm) return duty;
  const { equivalentN } = bearingOf(part);
  const { loadN = 0, peakN = loadN } = duty;
  const under = (radialN: number): Reaction => ({
    radialN,
    lateralN: 0,
    rollNMm: 1000 * (duty.torqueNm ?? 0),
    pitchNMm: 0,
    yawNMm: 0,
  });
  return { ...duty, loadN: equivalentN(under(loadN), 'dynamic'), peakN: equivalentN(under(peakN), 'static') };
}

export const shaftsMove = ({ scenario }: Evaluation): boolean => scenario.cycle?.carriage.moving === 'shafts';

/** The field that gives the shafts their length. */
export const lengthField = (evaluation: Evaluation): string =>
  shaftsMove(evaluation) ? 'carriage.plate' : 'span.length';

export const ARCMIN_PER_RADIAN = (180 * 60) / Math.PI;

/** Between a bush and its shaft. Nothing for a lone bush with no carriage, as its housing is not known. */
export function misalignmentArcmin(axis: Axis | undefined): number | undefined {
  const isKnown = axis?.solution && (axis.loading ?? axis.layout.bushes.length > 1);
  return isKnown ? (axis.solution?.bending.misalignment.size ?? 0) * ARCMIN_PER_RADIAN : undefined;
}

/** The misalignment that a part must stand. None for one that aligns itself, or that carries a moment and is judged by K·M. */
export function rigidMisalignmentArcmin({ part, axis }: Pick<Evaluation, 'part' | 'axis'>): number | undefined {
  return part.selfAligning || axis?.layout.shape !== 'spread' ? undefined : misalignmentArcmin(axis);
}

function rated(
  part: Part,
  scenario: Scenario,
  duty: Duty,
  axis: Axis | undefined,
  worst?: { bush: number; dentedFc?: number },
): Evaluation {
  const { motion } = scenario;
  const problems = axis?.problem ? [...scenario.problems, axis.problem] : scenario.problems;
  const coefficients = coefficientsOf(part, duty, motion, rigidMisalignmentArcmin({ part, axis }));
  const trusted = problems.every(({ field }) => BESIDE_THE_LIFE.test(field));
  const life = duty.loadN && trusted ? lifeOf(part, duty, motion, coefficients) : undefined;
  const requiredLife = requiredLifeOf(duty);
  const reached = requiredLife && life?.[requiredLife.unit];
  const peakN = duty.peakN ?? (duty.loadN || undefined);
  const staticFc = worst?.dentedFc ?? coefficients.fc;
  const staticRatingN = part.staticLoadN && coefficients.fh && part.staticLoadN * coefficients.fh * staticFc;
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
    staticFc,
    staticSafety: staticRatingN && peakN && staticRatingN / peakN,
    shaftFit: fitOf(part, duty, 'shaft'),
    housingFit: fitOf(part, duty, 'housing'),
    axis,
    bush: worst?.bush,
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

/** The keys that bear on both of a part's ratings, or on the load that counts against them. */
export function ratingKeys({ duty }: Evaluation): DutyKey[] {
  const used = {
    fh: duty.fh,
    hardness: !duty.fh && duty.hardnessHrc,
    fc: duty.fc,
    contact: !duty.fc && duty.contact,
    torque: duty.torqueNm !== undefined,
    load: duty.torqueNm,
  };
  return (Object.keys(used) as (keyof typeof used)[]).filter((key) => used[key]);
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
  if (part.dynamicTorqueNm) keys.splice(1, 0, 'torque');
  if (part.maxRpm) keys.push('rpm');
  if (part.limits.dn) keys.push('lube');
  return keys;
}
