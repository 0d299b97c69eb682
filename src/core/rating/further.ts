import type { Finding } from './rules/rule';
import { standingOfFinding, worstOf, type Judgement } from './verdict';

/** A verdict with findings that no calculation could make, such as that the design's BOM does not list its part. */
export function withFindings<Judged extends Pick<Judgement, 'standing' | 'findings'>>(
  judged: Judged,
  further: readonly Finding[] = [],
): Judged {
  if (further.length === 0) return judged;
  const standing = worstOf([judged.standing, ...further.map(standingOfFinding)]);
  return { ...judged, standing, findings: [...further, ...judged.findings] };
}
