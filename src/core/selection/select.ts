import { assess, checksOf, type Assessment } from '../assess';
import type { Catalog, Part } from '../catalog/catalog';
import { evaluate, type Evaluation } from '../rating/evaluate';
import { messageOf } from '../design/fields';
import { housingBoreMm } from '../rating/fits';
import { t } from '../l10n';
import { once, remembered } from '../once';
import { isFailure, type RuleSettings } from '../rating/rules';
import type { Finding } from '../rating/rules/rule';
import { oilWouldPass } from '../rating/rules/speed';
import type { Scenario } from '../design/scenario';
import { isPassing, isUntold, judgementOf, type Judgement } from '../rating/verdict';
import { formOf, isOffered, matches, type Filter } from './filter';
import { thoseThatMayLast } from './sifting';
import { oneNumberASize, substitutesFor, unlikeness } from './offer';

export interface PassingPart {
  part: Part;
  /** Worked out when it is first read, as most candidates are never shown. */
  readonly assessment: Assessment;
  /** The next smaller size of the same variant, if it fails, and why. */
  readonly smaller?: { partNumber: string; reason: string };
  /** The smallest size of the same variant that passes too, and ranks lower because its shafts sag. */
  readonly sagging?: { partNumber: string; reason: string };
}

export interface Selection {
  /** Only those that were checked and pass: those that sag last, then closed before open, then by verdict, bore and mass. */
  candidates: PassingPart[];
  /** When nothing passes: the limit in the way, and what would help. */
  advice: string[];
}

interface TriedPart extends Judgement {
  evaluation: Evaluation;
  /** Why the part cannot be offered. */
  failures: Pick<Finding, 'code' | 'message'>[];
}

export function select(catalog: Catalog, scenario: Scenario, filter: Filter = {}, rules: RuleSettings = {}): Selection {
  if (scenario.problems.length > 0) return { candidates: [], advice: scenario.problems.map(messageOf) };
  const { duty } = scenario;
  const parts = catalog.parts.filter((part) => isOffered(part, filter, duty));
  const tryAll = (some: Part[]): TriedPart[] => some.map((part) => tryPart(part, scenario, rules));
  const wanted = oneNumberASize(
    parts.filter((part) => matches(part, filter)),
    duty,
  );
  const passing = ranked(tryAll(thoseThatMayLast(wanted, scenario, rules)));
  const candidates = passing.map(({ evaluation: { part } }): PassingPart => {
    const assessment = once(() => assess(part, scenario, rules));
    const smaller = once(() => {
      const below = catalog.sizesOf(part).findLast(({ boreMm }) => boreMm < part.boreMm);
      const [failure] = below ? tryPart(below, scenario, rules).failures : [];
      return below && failure && { partNumber: below.partNumber, reason: failure.message };
    });
    return {
      part,
      get assessment() {
        return assessment();
      },
      get smaller() {
        return smaller();
      },
      get sagging() {
        const found = passing.find(
          ({ evaluation, findings }) => isSameVariant(evaluation.part, part) && findings.some(isSag),
        );
        const sag = found?.findings.find(isSag);
        return found && sag && found.evaluation.part.boreMm < part.boreMm
          ? { partNumber: found.evaluation.part.partNumber, reason: sag.message }
          : undefined;
      },
    };
  });
  return {
    candidates,
    advice: candidates.length > 0 ? [] : adviceFor(tryAll(wanted), tryAll(oneNumberASize(parts, duty)), catalog, rules),
  };
}

/** Parts to put in the place of one that fails: a larger size of it, and another type for the same shaft. */
export function replacementsFor(
  failing: Part,
  catalog: Catalog,
  scenario: Scenario,
  rules: RuleSettings,
): Evaluation[] {
  if (scenario.problems.length > 0) return [];
  const passing = (parts: Part[]): Evaluation[] =>
    ranked(parts.map((part) => tryPart(part, onAnySeat(scenario), rules))).map(({ evaluation }) => evaluation);
  const likest = (parts: Part[]): Evaluation | undefined =>
    passing(parts).sort((a, b) => unlikeness(a.part, failing) - unlikeness(b.part, failing))[0];
  const sizes = passing(catalog.sizesOf(failing));
  const others = substitutesFor(failing, catalog, scenario.duty);
  const near = [
    sizes.find(({ part }) => part.boreMm > failing.boreMm) ?? sizes.at(-1),
    likest(others.filter((part) => isAlike(part, failing) && part.boreMm === failing.boreMm)),
  ].filter((found) => found !== undefined);
  const found = near.length > 0 ? [...new Map(near.map((each) => [each.part, each])).values()] : [likest(others)];
  return found.filter((each) => each !== undefined).filter(({ part }) => part !== failing);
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
  return remembered(scenario, 'on any seat', () => ({
    ...scenario,
    duty: { ...scenario.duty, shaft: undefined, housing: undefined },
  }));
}

const isUnchecked = ({ code }: Pick<Finding, 'code'>): boolean => code === 'not-checked';

const isSag = ({ code }: Finding): boolean => code === 'sag';

function tryPart(part: Part, scenario: Scenario, rules: RuleSettings): TriedPart {
  // Made-up values rank the parts as any others do. The assessment of each part still names them.
  const evaluation = evaluate(
    part,
    scenario.placeholders?.length
      ? remembered(scenario, 'as if its own', () => ({ ...scenario, placeholders: [] }))
      : scenario,
  );
  const judgement = judgementOf(evaluation, rules);
  const failures: TriedPart['failures'] = judgement.findings.filter(isFailure);
  // Whatever the settings make of them, these must not stand beside parts that are shown to pass.
  const untold = judgement.answers
    .filter(isUntold)
    .find(
      ({ rule, answer }) =>
        answer.askedBy ?? (rule.code === 'short-life' && evaluation.duty.loadN && rules[rule.code] !== 'off'),
    );
  if (!failures.some(isUnchecked) && (untold ?? (!isPassing(judgement.standing) && failures.length === 0))) {
    const message = untold?.answer.reason() ?? t('Nothing could be checked. Give a load.');
    failures.push({ code: 'not-checked', message });
  }
  return { ...judgement, evaluation, failures };
}

/** An open type needs a supported shaft, and a stroke bush whose stroke is not known may be far too short. */
function ranked(trials: TriedPart[]): TriedPart[] {
  const rankOf = ({ evaluation: { part, motion }, standing, findings }: TriedPart): number[] => [
    Number(findings.some(isSag)),
    Number(part.open === true),
    Number(
      standing !== 'pass' ||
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
  return a.series === b.series && a.prefix === b.prefix && a.suffix === b.suffix;
}

/** Whether a part mounts as another does, and keeps any seals that it has. */
function isAlike(part: Part, other: Part): boolean {
  return formOf(part) === formOf(other) && (part.sealed || !other.sealed);
}

/** What stops the size above the closest part, which is the first thing that a designer would try. */
function sizeUpAdvice({ evaluation: { part, scenario } }: TriedPart, catalog: Catalog, rules: RuleSettings): string[] {
  const above = catalog.sizesOf(part).find(({ boreMm }) => boreMm > part.boreMm);
  if (!above) return [t('{0} is the largest of its series.', part.partNumber)];
  const reasons = tryPart(above, scenario, rules).failures.map(({ message }) => message);
  return reasons.length > 0 ? [t('One size up, {0} fails: {1}', above.partNumber, reasons.join(' '))] : [];
}

function adviceFor(wanted: TriedPart[], all: TriedPart[], catalog: Catalog, rules: RuleSettings): string[] {
  const excess = ({ answers, failures }: TriedPart): number => {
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
  const about = (trial: TriedPart | undefined, lead: (partNumber: string) => string): string[] =>
    trial ? [lead(trial.evaluation.part.partNumber), ...trial.failures.map(({ message }) => message)] : [];
  const advice = [
    ...about(closest, (partNumber) => t('No part passes. The closest is {0}.', partNumber)),
    ...(closest ? sizeUpAdvice(closest, catalog, rules) : []),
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
