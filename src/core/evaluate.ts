import type { Part } from './catalog/catalog';
import type { Duty, DutyKey } from './duty/keys';
import { fitOf, type Fit } from './fits';
import { coefficientsOf, type Coefficients } from './life/coefficients';
import { countsRevolutions, lifeOf, type Life } from './life/life';
import { dnOf, motionOf, type Motion } from './life/motion';
import type { Problem } from './validation';

/** The numbers for one part under one duty. It holds no text, so that a large BOM is cheap to check. */
export interface Evaluation {
  part: Part;
  duty: Duty;
  motion: Motion;
  coefficients: Coefficients;
  life?: Life;
  /** The life reached and the life required, in the unit of the requirement. */
  lifeCheck?: { reached: number; required: number; unit: keyof Life };
  dn?: number;
  peakN?: number;
  staticSafety?: number;
  shaftFit?: Fit;
  housingFit?: Fit;
}

/** A fault in any other field could make the life wrong, so none is shown. */
const BESIDE_THE_LIFE = /^(?:lube|peak|life|shaft|housing|span\..*)$/;

export function evaluate(part: Part, duty: Duty, problems: readonly Problem[] = []): Evaluation {
  const motion = motionOf(duty);
  const coefficients = coefficientsOf(part, duty, motion);
  const trusted = problems.every(({ field }) => BESIDE_THE_LIFE.test(field));
  const life = duty.loadN && trusted ? lifeOf(part, duty.loadN, motion, coefficients) : undefined;
  const unit = duty.lifeKm ? 'km' : 'hours';
  const reached = life?.[unit];
  const required = duty.lifeKm ?? duty.lifeHours;
  const peakN = Math.max(duty.peakN ?? 0, duty.loadN ?? 0) || undefined;
  return {
    part,
    duty,
    motion,
    coefficients,
    life,
    lifeCheck: reached && required ? { reached, required, unit } : undefined,
    dn: part.limits.dn && (motion.rpm || motion.strokeRateMmPerMin) ? dnOf(part, motion) : undefined,
    peakN,
    staticSafety: part.staticLoadN && peakN && part.staticLoadN / peakN,
    shaftFit: fitOf(part, duty, 'shaft'),
    housingFit: fitOf(part, duty, 'housing'),
  };
}

/** The C, on the part's own basis, that gives exactly the life required. Life goes as C³. */
export function requiredRatingN({ part, lifeCheck }: Evaluation): number | undefined {
  return lifeCheck && part.dynamicLoadN && part.dynamicLoadN * Math.cbrt(lifeCheck.required / lifeCheck.reached);
}

/** What the duty still has to give before there is a life in hours. */
export function missingKeys({ part, duty, motion, coefficients }: Evaluation): DutyKey[] {
  if (!part.dynamicLoadN) return [];
  const missing: DutyKey[] = duty.loadN === undefined ? ['load'] : [];
  if (motion.missing) missing.push(motion.missing);
  else if (!motion.strokeRateMmPerMin && !(motion.rpm && countsRevolutions(part) && !duty.lifeKm))
    missing.push('stroke', 'cpm');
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
