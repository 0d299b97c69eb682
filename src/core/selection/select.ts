import { assess, type Assessment } from '../assess';
import type { Catalog, Part } from '../catalog/catalog';
import type { Duty } from '../duty/keys';
import { evaluate, missingKeys, type Evaluation } from '../evaluate';
import { formOf, matches, type Filter } from './filter';
import { housingBoreMm } from '../fits';
import { t } from '../l10n';
import { checksOf, findingsOf, isFailure, verdictOf, type RuleSettings } from '../rules';
import type { Finding } from '../rules/rule';
import { oilWouldPass } from '../rules/speed';
import type { Scenario } from '../scenario';

export interface Candidate {
  part: Part;
  assessment: Assessment;
  /** The next smaller size of the same variant, if it fails, and why. */
  smaller?: { partNumber: string; reason: string };
}

export interface Selection {
  /** None that fails; by verdict, then bore, then mass. */
  candidates: Candidate[];
  /** When nothing passes: the limit in the way, and what would help. */
  advice: string[];
}

interface Trial {
  evaluation: Evaluation;
  findings: Finding[];
  /** Why the part cannot be offered. */
  failures: Pick<Finding, 'code' | 'message'>[];
}

export function select(catalog: Catalog, scenario: Scenario, filter: Filter = {}, rules: RuleSettings = {}): Selection {
  if (scenario.problems.length > 0) return { candidates: [], advice: scenario.problems.map(({ message }) => message) };
  const trials = catalog.parts.filter((part) => part.dynamicLoadN).map((part) => tryPart(part, scenario.duty, rules));
  const wanted = trials.filter(({ evaluation }) => matches(evaluation.part, filter));
  const candidates = ranked(wanted).map(({ evaluation: { part } }): Candidate => {
    const below = trials
      .filter(({ evaluation: other }) => isSameVariant(other.part, part) && other.part.boreMm < part.boreMm)
      .sort((a, b) => b.evaluation.part.boreMm - a.evaluation.part.boreMm)[0];
    const smaller = below?.failures[0] && {
      partNumber: below.evaluation.part.partNumber,
      reason: below.failures[0].message,
    };
    return { part, assessment: assess(part, scenario, rules), smaller };
  });
  return { candidates, advice: candidates.length > 0 ? [] : adviceFor(wanted, trials, rules) };
}

/** Parts to put in the place of one that fails: a larger size of it, and another type for the same shaft. */
export function replacementsFor(
  failing: Part,
  catalog: Catalog,
  scenario: Scenario,
  rules: RuleSettings,
): Evaluation[] {
  if (scenario.problems.length > 0) return [];
  const duty = onAnySeat(scenario.duty);
  const passing = (wanted: (part: Part) => boolean): Evaluation[] =>
    ranked(
      catalog.parts.filter((part) => part.dynamicLoadN && wanted(part)).map((part) => tryPart(part, duty, rules)),
    ).map(({ evaluation }) => evaluation);
  const alike = (part: Part): boolean => formOf(part) === formOf(failing) && (part.sealed || !failing.sealed);
  const sizes = passing((part) => isSameVariant(part, failing));
  const near = [
    sizes.find(({ part }) => part.boreMm > failing.boreMm) ?? sizes.at(-1),
    passing((part) => alike(part) && part.boreMm === failing.boreMm)[0],
  ].filter((found) => found !== undefined);
  if (near.length > 0) return near;
  const any = passing(() => true);
  return [...any.filter(({ part }) => alike(part)), ...any].slice(0, 1);
}

export function oilWouldCure(part: Part, { duty }: Scenario): boolean {
  return oilWouldPass(evaluate(part, duty));
}

/** Says what else changes when one part takes another's place. */
export function seatChanges(from: Part, to: Part): { shaftMm?: number; housingMm?: number; mounting: boolean } {
  const housingMm = housingBoreMm(to);
  return {
    shaftMm: to.boreMm === from.boreMm ? undefined : to.boreMm,
    housingMm: housingMm === housingBoreMm(from) ? undefined : housingMm,
    mounting: to.form !== 'bush' || from.form !== 'bush',
  };
}

/** For when the shaft and housing may change with the part, and so must not rule it out. */
function onAnySeat(duty: Duty): Duty {
  return { ...duty, shaft: undefined, housing: undefined };
}

function tryPart(part: Part, duty: Duty, rules: RuleSettings): Trial {
  const evaluation = evaluate(part, duty);
  const findings = findingsOf(evaluation, rules);
  const failures: Trial['failures'] = findings.filter(isFailure);
  // A part whose life cannot be told must not outrank those that are shown to last.
  if (duty.loadN && (duty.lifeHours || duty.lifeKm) && !evaluation.lifeCheck) {
    failures.push({
      code: 'short-life',
      message: t('To check the life required, give: {0}.', missingKeys(evaluation).join(', ')),
    });
  }
  return { evaluation, findings, failures };
}

function ranked(trials: Trial[]): Trial[] {
  const caution = ({ findings }: Trial): number => Number(verdictOf(findings) !== 'pass');
  return trials
    .filter(({ failures }) => failures.length === 0)
    .sort((a, b) => {
      const [partA, partB] = [a.evaluation.part, b.evaluation.part];
      return caution(a) - caution(b) || partA.boreMm - partB.boreMm || (partA.massG ?? 1e9) - (partB.massG ?? 1e9);
    });
}

function isSameVariant(a: Part, b: Part): boolean {
  return a.series === b.series && a.suffix === b.suffix;
}

function adviceFor(wanted: Trial[], all: Trial[], rules: RuleSettings): string[] {
  const excess = ({ evaluation, failures }: Trial): number => {
    const usage = checksOf(evaluation, rules);
    // A rule with no measure, such as the wrong shaft, is further off than any limit that is passed.
    return failures.reduce(
      (sum, { code }) => sum + Math.log(usage.find((check) => check.code === code)?.usage ?? 1e9),
      0,
    );
  };
  const [closest] = wanted.map((trial) => ({ ...trial, excess: excess(trial) })).sort((a, b) => a.excess - b.excess);
  const advice = closest
    ? [
        t('No part passes. The closest is {0}.', closest.evaluation.part.partNumber),
        ...closest.failures.map(({ message }) => message),
      ]
    : [t('No part matches the filters.')];
  const [reseated] = ranked(wanted.map(({ evaluation: { part, duty } }) => tryPart(part, onAnySeat(duty), rules)));
  if (reseated) advice.push(t('With another shaft or housing, {0} passes.', reseated.evaluation.part.partNumber));
  const [outside] = ranked(all);
  if (outside) advice.push(t('Without the filters, {0} passes.', outside.evaluation.part.partNumber));
  return advice;
}
