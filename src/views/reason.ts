import type { Assessment } from '../core/assess';
import { inSentence } from '../core/l10n';
import { DUTY_RULES, isFailure } from '../core/rating/rules';
import { headline, lifeNote, standingText } from './verdict';

const MOST_REASONS = 2;

/**
 * The verdict where only a few words fit. A failure names its reasons, as in "Fail · temperature", and gives the life only
 * where that is one of them.
 */
export function verdictWithReason(assessment: Assessment): string {
  if (assessment.standing !== 'fail') return headline(assessment);
  const reasons = assessment.findings.filter(isFailure).map(({ code }) => {
    const label = DUTY_RULES.find((rule) => rule.code === code)?.label();
    return (code === 'short-life' && lifeNote(assessment)) || (label ? inSentence(label) : code);
  });
  return [standingText('fail'), [...new Set(reasons)].slice(0, MOST_REASONS).join(', ')].join(' · ');
}
