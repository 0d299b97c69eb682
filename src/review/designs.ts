import { tightestCheck, type Assessment } from '../core/assess';
import { placeholdersOf } from '../core/design/fields';
import { t } from '../core/l10n';
import { WORST_FIRST } from '../core/rating/verdict';
import type { JoinedDesign } from '../documents/join/designs';
import { assessmentOf, standingOf } from '../documents/reading';
import type { DesignVerdict } from '../views/card';
import { tightestText } from '../views/result';
import { headline, standingText } from '../views/verdict';

/** What the designs that use a part say of it, the worst first. */
export function verdictsOf(designs: readonly JoinedDesign[]): DesignVerdict[] {
  const rank = ({ standing }: DesignVerdict): number => WORST_FIRST.indexOf(standing);
  return designs.map(verdictOf).sort((a, b) => rank(a) - rank(b));
}

/** "x.nb.json: Pass · life 10,785 h" */
export const designLine = ({ label, headline }: DesignVerdict): string => `${label}: ${headline}`;

/** A limit with a margin to spare would mislead beside a failure that has another cause. */
const isTelling = (assessment: Assessment): boolean =>
  assessment.findings.length === 0 || tightestCheck(assessment)?.passes === false;

function verdictOf({ file, label, mention, environment }: JoinedDesign): DesignVerdict {
  const standing = standingOf(mention);
  const assessment = assessmentOf(mention, environment.rules);
  // A failure that nb-ignore silences stands as not checked, whatever the assessment says.
  const own = assessment?.standing === standing ? assessment : undefined;
  const isExample = placeholdersOf(mention.design ?? {}).length > 0;
  return {
    file,
    label,
    standing,
    headline: isExample ? t('{0} (example)', standingText(standing)) : own ? headline(own) : standingText(standing),
    isExample,
    detail: isExample ? t('It still has example values.') : own && isTelling(own) ? tightestText(own) : '',
  };
}
