import type { DutyKey } from '../duty/keys';
import type { Evaluation } from './evaluate';
import { allOf, inSentence, t } from '../l10n';
import { badValues, DUTY_RULES, isFailure, raise, type RuleSettings } from './rules';
import { cannotTell, type Answer, type CannotTell, type DutyRule, type Finding } from './rules/rule';
import { housingBore } from './rules/seats';

export type Verdict = 'pass' | 'caution' | 'fail';

/** A verdict as people see it: what could not be checked is told apart from what fails, and from what asks nothing. */
export type Standing = Verdict | 'not-checked' | 'no-duty';

export const WORST_FIRST: readonly Standing[] = ['fail', 'not-checked', 'caution', 'pass', 'no-duty'];

export function worstOf(standings: readonly Standing[]): Standing | undefined {
  return WORST_FIRST.find((standing) => standings.includes(standing));
}

export interface Answered<Kind extends Answer = Answer> {
  rule: Pick<DutyRule, 'code' | 'label'>;
  answer: Kind;
}

export interface Judgement {
  verdict: Verdict;
  standing: Standing;
  /** Of what was read, nothing could be judged, or not all that it asks. */
  isBlind: boolean;
  findings: Finding[];
  /** From every rule that applies. */
  answers: Answered[];
}

const CHECKS = [housingBore, ...DUTY_RULES];
const TURNED_OFF = cannotTell(() => t('The rule is turned off in nb.rules.'));

/** Asks every rule. Only a rule's own word counts as a pass, so what none could judge never passes. */
export function judgementOf(evaluation: Evaluation, settings: RuleSettings): Judgement {
  const { problems, scenario } = evaluation;
  const findings = badValues(problems, settings);
  const answers: Answered[] = [];
  let isChecked = false;
  for (const rule of CHECKS) {
    const given = rule.check(evaluation);
    if (given.kind === 'not-applicable') continue;
    const answer = settings[rule.code] === 'off' ? TURNED_OFF : given;
    answers.push({ rule, answer });
    isChecked ||= answer.kind !== 'cannot-tell';
    if (answer.kind === 'fail') findings.push(...raise(rule.code, answer.message(), settings, answer.field));
  }
  const open = answers.filter(isOpen);
  findings.push(...notChecked(open, evaluation, findings, settings));
  for (const { field, message } of scenario.unread) findings.push(...raise('unread', message, settings, field));

  // A part with no rating can be shown to fit its shaft, but that says nothing of a load on it.
  const isUnrated = !evaluation.part.dynamicLoadN && bearsOrMoves(evaluation);
  // Turning a warning off silences it, and does not turn what is unknown into a pass.
  const isBlind = !isChecked || isUnrated || problems.length > 0 || open.length > 0;
  const verdict = findings.some(isFailure) ? 'fail' : findings.length > 0 || isBlind ? 'caution' : 'pass';
  return { verdict, standing: standingOf(verdict, findings, isBlind, evaluation), isBlind, findings, answers };
}

function bearsOrMoves({ peakN, motion }: Evaluation): boolean {
  return peakN !== undefined || motion.rpm > 0 || motion.strokeRateMmPerMin > 0;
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
  return code === 'not-checked' || code === 'unread';
}

/** The standing in whose colour a finding is shown. */
export function standingOfFinding(finding: Finding): Standing {
  return isDoubt(finding) ? 'not-checked' : isFailure(finding) ? 'fail' : 'caution';
}

function standingOf(verdict: Verdict, findings: Finding[], isBlind: boolean, evaluation: Evaluation): Standing {
  if (findings.some((finding) => isFailure(finding) && !isDoubt(finding))) return 'fail';
  if (findings.some(isDoubt)) return 'not-checked';
  if (!isBlind) return verdict;
  const { problems, scenario } = evaluation;
  const isAsked = ownKeys(evaluation).length + problems.length + scenario.unread.length > 0 || scenario.cycle;
  return isAsked ? 'not-checked' : 'no-duty';
}

/** The keys that the duty gives itself, and not through the default duty. */
export function ownKeys({ scenario: { text, defaulted } }: Evaluation): DutyKey[] {
  return (Object.keys(text) as DutyKey[]).filter((key) => !defaulted.includes(key));
}
