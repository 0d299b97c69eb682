import { assess, checksOf, type Assessment } from '../assess';
import type { Catalog, Part } from '../catalog/catalog';
import { evaluate, type Evaluation } from '../evaluate';
import { housingBoreMm } from '../fits';
import { t } from '../l10n';
import { once } from '../once';
import { isFailure, type RuleSettings } from '../rules';
import type { Finding } from '../rules/rule';
import { oilWouldPass } from '../rules/speed';
import type { Scenario } from '../scenario';
import { isUntold, judgementOf, type Judgement } from '../verdict';
import { formOf, matches, type Filter } from './filter';

export interface Candidate {
  part: Part;
  /** Worked out when it is first read, as most candidates are never shown. */
  readonly assessment: Assessment;
  /** The next smaller size of the same variant, if it fails, and why. */
  smaller?: { partNumber: string; reason: string };
}

export interface Selection {
  /** Only those that were checked and pass: closed before open, then by verdict, bore and mass. */
  candidates: Candidate[];
  /** When nothing passes: the limit in the way, and what would help. */
  advice: string[];
}

interface Trial extends Judgement {
  evaluation: Evaluation;
  /** Why the part cannot be offered. */
  failures: Pick<Finding, 'code' | 'message'>[];
}

export function select(catalog: Catalog, scenario: Scenario, filter: Filter = {}, rules: RuleSettings = {}): Selection {
  if (scenario.problems.length > 0) return { candidates: [], advice: scenario.problems.map(({ message }) => message) };
  const parts = catalog.offered(({ series }) => filter.series?.includes(series) ?? false);
  const trials = parts.map((part) => tryPart(part, scenario, rules));
  const wanted = trials.filter(({ evaluation }) => matches(evaluation.part, filter));
  const byBore = trials.toSorted((a, b) => a.evaluation.part.boreMm - b.evaluation.part.boreMm);
  const candidates = ranked(wanted).map(({ evaluation: { part } }): Candidate => {
    const below = byBore.findLast(
      ({ evaluation: other }) => other.part.boreMm < part.boreMm && isSameVariant(other.part, part),
    );
    const smaller = below?.failures[0] && {
      partNumber: below.evaluation.part.partNumber,
      reason: below.failures[0].message,
    };
    const assessment = once(() => assess(part, scenario, rules));
    return {
      part,
      smaller,
      get assessment() {
        return assessment();
      },
    };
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
  const parts = catalog.offered((part) => isSameVariant(part, failing));
  const passing = (wanted: (part: Part) => boolean): Evaluation[] =>
    ranked(parts.filter(wanted).map((part) => tryPart(part, onAnySeat(scenario), rules))).map(
      ({ evaluation }) => evaluation,
    );
  const sizes = passing((part) => isSameVariant(part, failing));
  const near = [
    sizes.find(({ part }) => part.boreMm > failing.boreMm) ?? sizes.at(-1),
    passing((part) => isAlike(part, failing) && part.boreMm === failing.boreMm)[0],
  ].filter((found) => found !== undefined);
  if (near.length > 0) return near.filter(({ part }) => part !== failing);
  const any = passing(() => true);
  return [...any.filter(({ part }) => isAlike(part, failing)), ...any].slice(0, 1);
}

export function oilWouldCure(part: Part, scenario: Scenario): boolean {
  return oilWouldPass(evaluate(part, scenario));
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
function onAnySeat(scenario: Scenario): Scenario {
  return { ...scenario, duty: { ...scenario.duty, shaft: undefined, housing: undefined } };
}

const isUnchecked = ({ code }: Pick<Finding, 'code'>): boolean => code === 'not-checked';

function tryPart(part: Part, scenario: Scenario, rules: RuleSettings): Trial {
  const evaluation = evaluate(part, scenario);
  const judgement = judgementOf(evaluation, rules);
  const failures: Trial['failures'] = judgement.findings.filter(isFailure);
  // Whatever the settings make of them, these must not stand beside parts that are shown to pass.
  const untold = judgement.answers
    .filter(isUntold)
    .find(
      ({ rule, answer }) =>
        answer.askedBy ?? (rule.code === 'short-life' && evaluation.duty.loadN && rules[rule.code] !== 'off'),
    );
  if (!failures.some(isUnchecked) && (untold ?? (judgement.isBlind && failures.length === 0))) {
    const message = untold?.answer.reason() ?? t('Nothing could be checked. Give a load.');
    failures.push({ code: 'not-checked', message });
  }
  return { ...judgement, evaluation, failures };
}

/** An open type needs a supported shaft, and a stroke bush whose stroke is not known may be far too short. */
function ranked(trials: Trial[]): Trial[] {
  const rankOf = ({ evaluation: { part, motion }, verdict }: Trial): number[] => [
    Number(part.open === true),
    Number(
      verdict !== 'pass' ||
        (part.maxStrokeMm !== undefined && motion.strokeMm === undefined && motion.strokeRateMmPerMin > 0),
    ),
    part.boreMm,
    part.massG ?? 1e9,
  ];
  return trials
    .filter(({ failures }) => failures.length === 0)
    .map((trial) => ({ trial, rank: rankOf(trial) }))
    .sort((a, b) => a.rank.reduce((order, place, index) => order || place - (b.rank[index] ?? 0), 0))
    .map(({ trial }) => trial);
}

export function isSameVariant(a: Part, b: Part): boolean {
  return a.series === b.series && a.suffix === b.suffix;
}

/** Whether a part mounts as another does, and keeps any seals that it has. */
export function isAlike(part: Part, other: Part): boolean {
  return formOf(part) === formOf(other) && (part.sealed || !other.sealed);
}

function adviceFor(wanted: Trial[], all: Trial[], rules: RuleSettings): string[] {
  const excess = ({ answers, failures }: Trial): number => {
    const usage = checksOf(answers);
    // A rule with no measure, such as the wrong shaft, is further off than any limit that is passed.
    return failures.reduce(
      (sum, { code }) => sum + Math.log(usage.find((check) => check.code === code)?.usage ?? 1e9),
      0,
    );
  };
  const unchecked = wanted.filter(({ failures }) => failures.every(isUnchecked));
  const [closest] = wanted
    .filter(({ failures }) => unchecked.length === 0 || !failures.some(isUnchecked))
    .map((trial) => ({ ...trial, excess: excess(trial) }))
    .sort((a, b) => a.excess - b.excess);
  const about = (trial: Trial | undefined, lead: (partNumber: string) => string): string[] =>
    trial ? [lead(trial.evaluation.part.partNumber), ...trial.failures.map(({ message }) => message)] : [];
  const advice = [
    ...about(closest, (partNumber) => t('No part passes. The closest is {0}.', partNumber)),
    ...about(unchecked[0], (partNumber) =>
      t('Parts that could not be checked: {0}, such as {1}.', unchecked.length, partNumber),
    ),
    ...(wanted.length === 0 ? [t('No part matches the filters.')] : []),
  ];
  const [reseated] = ranked(
    wanted.map(({ evaluation: { part, scenario } }) => tryPart(part, onAnySeat(scenario), rules)),
  );
  if (reseated) advice.push(t('With another shaft or housing, {0} passes.', reseated.evaluation.part.partNumber));
  const [outside] = ranked(all);
  if (outside) advice.push(t('Without the filters, {0} passes.', outside.evaluation.part.partNumber));
  return advice;
}
