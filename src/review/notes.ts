import { judge, type Assessment } from '../core/assess';
import { unlistedMessage } from '../core/catalog/part-number';
import { aboutPart, labelledMessage, withLabels } from '../core/design/fields';
import { inSentence, t } from '../core/l10n';
import type { Finding } from '../core/rating/rules/rule';
import { scenarioOfMention, standingOf } from '../documents';
import { remarksOf } from '../views/verdict';
import type { PartGroup } from './groups';
import type { Note } from './protocol';
import { noteOf } from './reviewed-file';

const MOST_NOTES = 20;

/**
 * Why a row stands as it does, each sentence once. A review also tells what Problems does not: the findings that are
 * silenced, or past the most that a file keeps.
 */
export function notesOf(group: PartGroup, assessment: Assessment | undefined): Note[] {
  const [{ mention }] = group.places;
  const { number, cases } = mention;
  const standing = standingOf(mention);
  const scenario = scenarioOfMention(mention);
  const isWrong = number.status !== 'listed' && number.status !== 'unbundled';
  const isSilenced = standing === 'not-checked' && (isWrong || assessment?.standing === 'fail');
  const part = number.status === 'listed' ? number.part : undefined;
  const remarks = [
    isSilenced && t('Its failure is silenced, so it counts as not checked.'),
    assessment && leftUnchecked(assessment),
    standing !== 'pass' && assessment?.bendingNote,
    cases && t('The worst of {0} load cases is shown.', cases.length),
  ];
  const prompts =
    assessment && scenario && !group.sizing
      ? withLabels(() => aboutPart(part, () => remarksOf(assessment, scenario)))
      : [];
  const notes: Note[] = [
    ...findingsOf(group, assessment).map((finding) =>
      noteOf({ ...finding, message: aboutPart(part, () => labelledMessage(finding)) }),
    ),
    ...(isWrong ? [{ text: unlistedMessage(number), standing }] : []),
    ...remarks.flatMap((text) => (text ? [{ text, standing: 'no-duty' } as const] : [])),
    ...prompts
      .filter((text) => text !== assessment?.bendingNote)
      .map((text) => ({ text, standing: 'no-duty', isPrompt: true }) as const),
  ];
  return [...new Map(notes.map((note) => [note.text, note])).values()].slice(0, MOST_NOTES);
}

/** The assessment's findings name fields by their labels, and take the place of the same ones in the files, which use keys. */
function findingsOf({ places }: PartGroup, assessment: Assessment | undefined): Finding[] {
  const inFiles = places.flatMap(({ reviewed, mention }) => reviewed.findingsOf(mention));
  const [{ mention, reviewed }] = places;
  const scenario = scenarioOfMention(mention);
  if (!assessment?.findings.length || !scenario || mention.number.status !== 'listed') return inFiles;
  const withKeys = judge(mention.number.part, scenario, reviewed.environment.rules).findings;
  const others = inFiles.filter(({ message }) => !withKeys.some((finding) => finding.message === message));
  return [...assessment.findings, ...others];
}

/** The limits that the duty asked about and that were not judged, unless a finding names them already. */
function leftUnchecked({ unchecked, findings }: Assessment): string | undefined {
  const labels = new Set(unchecked.filter(({ asked }) => asked).map(({ label }) => inSentence(label)));
  const isSaid = labels.size === 0 || findings.some(({ code }) => code === 'not-checked');
  return isSaid ? undefined : t('Left unchecked: {0}', [...labels].join(', '));
}
