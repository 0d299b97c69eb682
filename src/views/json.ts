import type { Assessment } from '../core/assess';
import { isFailure } from '../core/rating/rules';

/** An assessment as programs get it, from `--json` and from the commands. */
export type AssessmentJson = Assessment & { verdict: 'pass' | 'caution' | 'fail' };

/** Adds `verdict`, the standing in three steps. It is `fail` whenever there is a warning, as the exit code is then 1. */
export function assessmentJson({ partNumber, ...rest }: Assessment): AssessmentJson {
  const verdict = rest.findings.some(isFailure) ? 'fail' : rest.standing === 'pass' ? 'pass' : 'caution';
  return { partNumber, verdict, ...rest };
}
