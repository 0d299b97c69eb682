import type { Assessment, Standing } from '../core/assess';
import { isDutyKey, type DutyKey } from '../core/duty/keys';
import { nameOf } from '../core/design/fields';
import { force, lifeText, isTooLongToShow } from '../core/format';
import { allOf, inSentence, t } from '../core/l10n';
import type { Scenario } from '../core/design/scenario';

export function standingText(standing: Standing): string {
  return {
    pass: t('Pass'),
    caution: t('Caution'),
    fail: t('Fail'),
    'not-checked': t('Not checked'),
    'no-duty': t('Nothing to check yet'),
  }[standing];
}

/** As VS Code's theme icons. */
export const STANDING_ICONS: Record<Standing, string> = {
  pass: '$(pass)',
  caution: '$(info)',
  fail: '$(error)',
  'not-checked': '$(question)',
  'no-duty': '$(circle-large-outline)',
};

const isOfLife = ({ code }: { code: string }): boolean => code === 'short-life' || code === 'over-rating';
const labelsOf = (limits: readonly { label: string }[]): string[] => [...new Set(limits.map(({ label }) => label))];

/** A plain "Pass" takes in the life. Without that, it names what passes: "Rotation passes". */
export function verdictText({ standing, passed, unchecked }: Assessment): string {
  if (standing !== 'pass' || (passed.some(isOfLife) && !unchecked.some(isOfLife))) return standingText(standing);
  const [first = '', ...others] = labelsOf(passed.filter((limit) => !isOfLife(limit)));
  if (others.length > 1) return t('{0} checks pass', others.length + 1);
  return others[0] ? t('{0} pass', allOf([first, inSentence(others[0])])) : t('{0} passes', first);
}

/** "life 56,958 h", or that there is none where one might be taken for granted. */
export function lifeNote({ standing, life, unchecked }: Assessment): string | undefined {
  if (life) return t('life {0}', lifeText(life));
  return (standing === 'pass' || standing === 'caution') && unchecked.some(isOfLife)
    ? t('life not worked out')
    : undefined;
}

/** "Pass · life 56,958 h" */
export function headline(assessment: Assessment): string {
  return [verdictText(assessment), lifeNote(assessment)].filter(Boolean).join(' · ');
}

/** The keys that would answer what was asked, or else give a life in hours. */
export function keysToGive({ unchecked, missing }: Assessment): DutyKey[] {
  const asked = unchecked.filter((limit) => limit.asked);
  return asked.length > 0 ? [...new Set(asked.flatMap(({ give }) => give.filter(isDutyKey)))] : missing;
}

/** What stands right under the headline, beside the findings: what raises a load, what the life lacks, or why it may be too good. */
export function remarksOf(assessment: Assessment, { duty, hasBareLoad }: Scenario): string[] {
  const { standing, missing, unchecked, life, bendingNote } = assessment;
  const remarks = [
    bendingNote,
    hasBareLoad &&
      isTooLongToShow(life?.hours) &&
      standing !== 'fail' &&
      t('Check the units: so long a life often means a load in another unit. Is {0} right?', force(duty.loadN ?? 0)),
    missing.length > 0 &&
      standing !== 'fail' &&
      !unchecked.some(({ asked }) => asked) &&
      t('For a life in hours, give: {0}.', missing.map(nameOf).join(', ')),
  ];
  return remarks.filter((remark) => typeof remark === 'string');
}

/** "temperature, shaft hardness": the limits that were not judged, but for those that a finding names. */
export function uncheckedList({ unchecked }: Assessment): string {
  return labelsOf(unchecked.filter(({ asked }) => !asked))
    .map(inSentence)
    .join(', ');
}
