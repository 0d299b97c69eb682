import {
  criticalRpmOf,
  frequencyHz,
  ownFrequencyHz,
  ownToolOf,
  stackOf,
  toolOf,
  type Accuracy,
} from './rating/accuracy';
import { driveOf, type BushSummary } from './rating/loading';
import type { Part } from './catalog/catalog';
import { aboutPart } from './design/fields';
import type { DutyKey } from './duty/keys';
import {
  ARCMIN_PER_RADIAN,
  evaluate,
  evaluateBushes,
  misalignmentArcmin,
  missingKeys,
  requiredRatingN,
  type Evaluation,
} from './rating/evaluate';
import { assumptionsOf } from './explanation/assumptions';
import { bendingNoteOf } from './explanation/bending-note';
import { methodOf } from './explanation/method';
import type { MainAssumption } from './explanation/sentences';
import { unusedKeys } from './explanation/unused';
import { workingOf } from './explanation/working';
import type { Step } from './explanation/step';
import type { RangeUm } from './rating/fits';
import type { Life } from './rating/life';
import { dwellS } from './duty/motion';
import type { RuleSettings } from './rating/rules';
import { LOAD_RULES } from './rating/rules/loads';
import type { Check, Finding } from './rating/rules/rule';
import type { Scenario } from './design/scenario';
import { isUntold, judgementOf, type Answered, type Judgement, type Standing } from './rating/verdict';

export type { Standing };

/** A limit that applies to the part and was not judged. */
export interface Unchecked {
  code: string;
  label: string;
  reason: string;
  /** The duty keys, or the dotted paths in a design, that would let it be judged. */
  give: readonly string[];
  /** The duty asks for it. */
  asked: boolean;
}

/** The answer for one part. Commands return it and `--json` prints it, so fields may only be added. */
export interface Assessment extends Accuracy {
  partNumber: string;
  standing: Standing;
  life?: Life;
  /** The C, on this part's rating basis, that gives exactly the life required. */
  requiredDynamicLoadN?: number;
  dn?: number;
  staticSafety?: number;
  clearanceUm?: RangeUm;
  bushes?: (BushSummary & { passes: boolean })[];
  /** How a carriage covers its stroke. */
  motion?: {
    topSpeedMS: number;
    accelerationMS2: number;
    decelerationMS2: number;
    strokeTimeS: number;
    dwellS: number;
    cpm: number;
  };
  driveForceN?: number;
  thrustN?: number;
  deflectionMm?: number;
  slopeArcmin?: number;
  bendingStressMPa?: number;
  /** The largest angle between a bush and its shaft. */
  misalignmentArcmin?: number;
  criticalRpm?: number;
  /** Where it carries another axis: what each adds to the figures of the whole, from this one upward. */
  axes?: (Accuracy & { name?: string; partNumber: string })[];
  /** Says so where the bending of the shafts raises a load by over a tenth. */
  bendingNote?: string;
  /** What the duty must still give for a life in hours. */
  missing: DutyKey[];
  passed: { code: string; label: string }[];
  unchecked: Unchecked[];
  /** Given, and used by no check and not by the life. */
  unused: DutyKey[];
  checks: Check[];
  findings: Finding[];
  /** Those that are particular to this duty. */
  assumptions: string[];
  /** Those of the assumptions that move this result, each with the field that would replace it. */
  mainAssumptions: MainAssumption[];
  /** What holds for every duty of this kind. */
  method: string[];
  working: Step[];
}

/** The verdict and the findings alone, without the words that explain them: what a large BOM needs. */
export function judge(part: Part, scenario: Scenario, rules: RuleSettings): Judgement {
  return judgementOf(evaluate(part, scenario), rules);
}

export function assess(part: Part, scenario: Scenario, rules: RuleSettings = {}): Assessment {
  return explain(evaluate(part, scenario), rules);
}

export function explain(evaluation: Evaluation, rules: RuleSettings): Assessment {
  return aboutPart(evaluation.part, () => assessmentOf(evaluation, rules));
}

function assessmentOf(evaluation: Evaluation, rules: RuleSettings): Assessment {
  const { part, scenario, motion, axis } = evaluation;
  const passes = evaluateBushes(evaluation).map((bush) => carries(bush, rules));
  const { standing, findings, answers } = judgementOf(evaluation, rules);
  const unused = unusedKeys(evaluation, answers);
  const profile = scenario.cycle?.profile;
  return {
    partNumber: part.partNumber,
    standing,
    life: evaluation.life,
    requiredDynamicLoadN: requiredRatingN(evaluation),
    dn: evaluation.dn,
    staticSafety: evaluation.staticSafety,
    clearanceUm: evaluation.shaftFit?.clearanceUm,
    bushes: axis?.loading?.bushes.map((bush, index) => ({ ...bush, passes: passes[index] === true })),
    motion: profile && {
      topSpeedMS: profile.topSpeedMS,
      accelerationMS2: profile.accelerationMS2,
      decelerationMS2: profile.decelerationMS2,
      strokeTimeS: profile.strokeTimeS,
      dwellS: dwellS(motion),
      cpm: motion.strokeRateMmPerMin / profile.strokeMm,
    },
    ...figuresOfAxis(evaluation),
    missing: evaluation.problems.length > 0 ? [] : missingKeys(evaluation),
    passed: answers.flatMap(({ rule, answer }) =>
      answer.kind === 'pass' ? { code: rule.code, label: rule.label() } : [],
    ),
    unchecked: answers.filter(isUntold).map(({ rule, answer }) => ({
      code: rule.code,
      label: rule.label(),
      reason: answer.reason(),
      give: answer.give,
      asked: answer.askedBy !== undefined,
    })),
    unused: scenario.dropsLoad ? ['load', ...unused] : unused,
    checks: checksOf(answers),
    findings,
    ...assumptionsOf(evaluation, unused),
    method: methodOf(evaluation),
    working: workingOf(evaluation),
  };
}

function figuresOfAxis(evaluation: Evaluation): Partial<Assessment> {
  const { axis, scenario, peakN } = evaluation;
  if (!axis?.solution) return {};
  const { bending } = axis.solution;
  const isLoaded = scenario.cycle ?? peakN;
  return {
    ...(scenario.cycle && driveOf(axis, scenario.cycle, axis.solution)),
    ...(isLoaded && {
      deflectionMm: bending.deflection.size,
      slopeArcmin: bending.slope.size * ARCMIN_PER_RADIAN,
      bendingStressMPa: bending.stress.size,
      misalignmentArcmin: misalignmentArcmin(axis),
    }),
    ...toolOf(axis),
    naturalFrequencyHz: frequencyHz(axis),
    criticalRpm: criticalRpmOf(axis),
    axes:
      axis.upper &&
      stackOf(axis).map((each) => ({
        name: each.scenario.name,
        partNumber: each.part.partNumber,
        ...ownToolOf(each),
        naturalFrequencyHz: ownFrequencyHz(each),
      })),
    bendingNote: bendingNoteOf(evaluation),
  };
}

export function checksOf(answers: readonly Answered[]): Check[] {
  return answers.flatMap(({ rule, answer }) => {
    const { label = rule.label(), ...bar } = ('bar' in answer && answer.bar?.()) || {};
    return 'usage' in bar ? { code: rule.code, label, ...bar } : [];
  });
}

/** Whether one bush of a carriage would pass under its own loads. */
function carries(bush: Evaluation, rules: RuleSettings): boolean {
  return !LOAD_RULES.some(({ code, check }) => rules[code] !== 'off' && check(bush).kind === 'fail');
}

/** The limit that the duty comes closest to, or passes furthest. */
export function tightestCheck({ checks }: Pick<Assessment, 'checks'>): Check | undefined {
  return checks.toSorted((a, b) => b.usage - a.usage)[0];
}
