import { tightestCheck, type Assessment } from '../core/assess';
import { t } from '../core/l10n';
import { WORST_FIRST } from '../core/rating/verdict';
import { assessmentOfDesign, standingOf, type JoinedDesign, type Sizing } from '../documents';
import type { DesignVerdict } from '../views/card';
import { tightestText } from '../views/result';
import { verdictWithReason } from '../views/reason';
import { standingText } from '../views/verdict';

export function worstFirst(designs: readonly JoinedDesign[]): JoinedDesign[] {
  const rank = ({ mention }: JoinedDesign): number => WORST_FIRST.indexOf(standingOf(mention));
  return designs.toSorted((a, b) => rank(a) - rank(b));
}

/** "3 of 10 sized", unless the designs answer for every part. */
export function sizedText(sizing: Sizing | undefined): string | undefined {
  return sizing && sizing.parts < sizing.of ? t('{0} of {1} sized', sizing.parts, sizing.of) : undefined;
}

/** What each design says of a part, the worst first. */
export function verdictsOf(sizing: Sizing | undefined): DesignVerdict[] {
  return worstFirst(sizing?.designs ?? []).map(verdictOf);
}

/** "x.nb.json: Pass · life 10,785 h" */
export const designLine = ({ label, headline }: DesignVerdict): string => `${label}: ${headline}`;

/** A limit with a margin to spare would mislead beside a failure that has another cause. */
const isTelling = (assessment: Assessment): boolean =>
  assessment.findings.length === 0 || tightestCheck(assessment)?.passes === false;

function verdictOf(design: JoinedDesign): DesignVerdict {
  const { file, label, mention } = design;
  const standing = standingOf(mention);
  const assessment = assessmentOfDesign(design);
  // A failure that nb-ignore silences stands as not checked, whatever the assessment says.
  const own = assessment?.standing === standing ? assessment : undefined;
  return {
    file,
    label,
    standing,
    headline: own ? verdictWithReason(own) : standingText(standing),
    detail: mention.ofBom?.[0]?.message ?? (own && isTelling(own) ? tightestText(own) : ''),
  };
}
