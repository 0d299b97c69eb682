import type { DutyKey } from '../duty/keys';
import { evaluate, type Evaluation } from './evaluate';
import { nameOf } from '../design/fields';
import { ASSUMED_ACCELERATION_MS2 } from '../design/profile';
import { acceleration } from '../format';
import { allOf, inSentence, t } from '../l10n';
import { remembered } from '../once';
import { badValues, DUTY_RULES, findRule, isFailure, raise, type RuleSettings } from './rules';
import { cannotTell, type Answer, type CannotTell, type DutyRule, type Finding } from './rules/rule';
import { startingValues } from './rules/doubts';
import { housingBore } from './rules/seats';

/**
 * The verdict on a part. `not-checked` means that something was asked, and could not be answered. `no-duty` means that
 * nothing was asked.
 */
export type Standing = 'pass' | 'caution' | 'fail' | 'not-checked' | 'no-duty';

export const isPassing = (standing: Standing): boolean => standing === 'pass' || standing === 'caution';

export const WORST_FIRST: readonly Standing[] = ['fail', 'not-checked', 'caution', 'pass', 'no-duty'];

export function worstOf(standings: readonly Standing[]): Standing | undefined {
  return WORST_FIRST.find((standing) => standings.includes(standing));
}

export interface Answered<Kind extends Answer = Answer> {
  rule: Pick<DutyRule, 'code' | 'label'>;
  answer: Kind;
}

export interface Judgement {
  standing: Standing;
  findings: Finding[];
  /** From every rule that applies. */
  answers: Answered[];
}

const CHECKS = [housingBore, ...DUTY_RULES, startingValues];
const TURNED_OFF = cannotTell(() => t('The rule is turned off in nb.rules.'));

/** Asks every rule. Only a rule's own word counts as a pass, so what none could judge never passes. */
export function judgementOf(evaluation: Evaluation, settings: RuleSettings): Judgement {
  const { problems, scenario } = evaluation;
  const findings = badValues(problems, settings);
  const answers = unlessAssumed(answersOf(evaluation, settings), evaluation, settings);
  for (const { rule, answer } of answers)
    if (answer.kind === 'fail') findings.push(...raise(rule.code, answer.message(), settings, answer.field));
  const open = answers.filter(isOpen);
  findings.push(...notChecked(open, evaluation, findings, settings));
  for (const { field, message } of scenario.unread) findings.push(...raise('unread', message, settings, field));
  // These are counted before the settings apply: turning a warning off does not turn what is unknown into a pass.
  const doubts = problems.length + open.length + scenario.unread.length;
  return { standing: standingOf(findings, answers, doubts), findings, answers };
}

function answersOf(evaluation: Evaluation, settings: RuleSettings): Answered[] {
  const answers: Answered[] = [];
  for (const rule of CHECKS) {
    const answer = rule.check(evaluation);
    if (answer.kind === 'not-applicable') continue;
    // A rule that is turned off judges nothing, but `not-checked` only tells of a doubt, which stays.
    answers.push({ rule, answer: settings[rule.code] === 'off' && rule !== startingValues ? TURNED_OFF : answer });
  }
  return answers;
}

/** A design that fails at the acceleration that we assume, and would pass at the least, is not known to fail. */
function unlessAssumed(answers: Answered[], { part, scenario }: Evaluation, settings: RuleSettings): Answered[] {
  const { gentlest } = scenario;
  const fails = ({ rule, answer }: Answered): boolean =>
    answer.kind === 'fail' && raise(rule.code, '', settings).some(isFailure);
  if (!gentlest || !answers.some(fails)) return answers;
  const gentle = remembered(scenario, 'gentlest', () => ({ ...scenario, ...gentlest() }));
  if (answersOf(evaluate(part, gentle), settings).some(fails)) return answers;

  const field = scenario.cycle?.profile?.leastMS2 ? 'carriage.acceleration' : 'carriage.carries.design';
  const reason = (): string =>
    t(
      'It fails at the {0} that is assumed, and passes at the least acceleration that the motion needs. {1}',
      acceleration(ASSUMED_ACCELERATION_MS2),
      field === 'carriage.acceleration'
        ? t('Give {0}.', nameOf(field))
        : t('Give the carried design its acceleration.'),
    );
  const doubt = { ...cannotTell(reason, field), askedBy: field };
  return answers.map((each) => (fails(each) ? { rule: each.rule, answer: doubt } : each));
}

export function isUntold(each: Answered): each is Answered<CannotTell> {
  return each.answer.kind === 'cannot-tell';
}

function isOpen(each: Answered): each is Answered<CannotTell> {
  return isUntold(each) && each.answer.askedBy !== undefined;
}

/** One finding for all that was asked and not answered. A bad value that stopped the life says so itself. */
function notChecked(
  open: Answered<CannotTell>[],
  { trusted }: Evaluation,
  found: Finding[],
  settings: RuleSettings,
): Finding[] {
  if (!open[0] || (!trusted && found.some((finding) => finding.code === 'bad-value' && isFailure(finding)))) return [];
  const labels = allOf([...new Set(open.map(({ rule }) => inSentence(rule.label())))]);
  const reasons = new Set(open.map(({ answer }) => answer.reason()));
  return raise('not-checked', [t('Not checked: {0}.', labels), ...reasons].join(' '), settings, open[0].answer.askedBy);
}

/** The finding tells of something that was not checked, and not of a fault. */
function isDoubt({ code }: Pick<Finding, 'code'>): boolean {
  return code === 'not-checked' || code === 'unread' || code === 'unrated';
}

/** The standing in whose colour a finding is shown. */
export function standingOfFinding(finding: Finding): Standing {
  if (isDoubt(finding)) return 'not-checked';
  if (isFailure(finding)) return 'fail';
  return findRule(finding.code)?.isAllowedFor ? 'pass' : 'caution';
}

function standingOf(findings: Finding[], answers: Answered[], doubts: number): Standing {
  const worst = worstOf(findings.map(standingOfFinding)) ?? 'pass';
  if (worst === 'fail') return worst;
  if (doubts > 0) return 'not-checked';
  return answers.every(isUntold) ? 'no-duty' : worst;
}

/** The keys that the duty gives itself, and not through the default duty. */
export function ownKeys({ scenario: { text, defaulted } }: Evaluation): DutyKey[] {
  return (Object.keys(text) as DutyKey[]).filter((key) => !defaulted.includes(key));
}
