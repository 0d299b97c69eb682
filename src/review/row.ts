import { tightestCheck, type Assessment } from '../core/assess';
import { unlistedMessage } from '../core/catalog/part-number';
import { unbundledMessage } from '../core/catalog/unrated';
import { DUTY_KEYS } from '../core/duty/keys';
import { force, lifeText } from '../core/format';
import { inSentence, t } from '../core/l10n';
import type { Check } from '../core/rules/rule';
import { assessmentOf, scenarioOfMention, standingOf, type CheckedMention } from '../documents/reading';
import { makerCaution } from '../views/part';
import { checkMargin } from '../views/result';
import { remarksOf, standingText, verdictText } from '../views/verdict';
import type { Bar, Note, PartRow } from './protocol';
import { noteOf, type Entry } from './source';

const MAX_NAME_LENGTH = 120;

/** What a part's row calls it, beside its number. Of several names, the longest says the most. */
export function nameOf({ row, text: number }: CheckedMention): string | undefined {
  let name = '';
  for (const { column, text } of row?.cells ?? [])
    if (column?.role === 'name' && text.length > name.length && text !== number && /\p{L}/u.test(text)) name = text;
  return name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}…` : name || undefined;
}

export function barOf(check: Check): Bar {
  const { label, value, limit, usage, passes } = check;
  return { label, margin: checkMargin(check), figures: `${value} / ${limit}`, usage, passes };
}

export function rowOf(
  entry: Entry,
  isAlone: boolean,
  assessment = assessmentOf(entry.mention, entry.source.environment.rules),
): PartRow {
  const { source, index, mention } = entry;
  const { number } = mention;
  const standing = standingOf(mention);
  const tightest = assessment && tightestCheck(assessment);
  const ownVerdict = assessment?.standing === standing ? verdictText(assessment) : standingText(standing);
  return {
    id: { file: source.file, index },
    place: source.placeOf(mention, isAlone),
    partNumber: number.partNumber,
    name: nameOf(mention),
    standing,
    verdict: standing === 'no-duty' ? t('No duty') : ownVerdict,
    duty: dutyOf(mention, assessment),
    life: assessment?.life && lifeText(assessment.life),
    tightest: tightest && barOf(tightest),
    unchecked:
      standing === 'no-duty'
        ? ''
        : [...new Set(assessment?.unchecked.map(({ label }) => inSentence(label)))].join(', '),
    notes: notesOf(entry, assessment),
    strayHeader: strayHeaderOf(mention),
    isRated: number.status === 'listed' && number.part.dynamicLoadN !== undefined,
  };
}

function strayHeaderOf(mention: CheckedMention): string | undefined {
  const unread = mention.written?.unread?.find(({ header }) => header);
  if (unread || standingOf(mention) !== 'not-checked') return unread?.header;
  const stray = mention.row?.cells.find(
    ({ column, text }) => column && !column.role && !column.other && /^\W*\d/.test(text),
  );
  return stray?.column?.header || undefined;
}

function dutyOf(mention: CheckedMention, assessment: Assessment | undefined): PartRow['duty'] {
  const { text = {}, defaulted = [], duty, steps } = scenarioOfMention(mention) ?? {};
  const loads = assessment?.bushes?.map(({ meanLoadN }) => meanLoadN) ?? (steps && duty?.loadN ? [duty.loadN] : []);
  const computed = loads.length > 0 ? [{ key: 'load', value: force(Math.max(...loads)), origin: t('computed') }] : [];
  const given = DUTY_KEYS.flatMap((key) => {
    const value = text[key]?.replace(` ${key}`, '');
    return value ? [{ key, value, origin: defaulted.includes(key) ? t('default') : undefined }] : [];
  });
  return [...computed, ...given];
}

/** A review also tells what Problems does not: the findings that are silenced, or past the most that a file keeps. */
function notesOf({ source, mention }: Entry, assessment: Assessment | undefined): Note[] {
  const { number, cases } = mention;
  const standing = standingOf(mention);
  const scenario = scenarioOfMention(mention);
  const isWrong = number.status !== 'listed' && number.status !== 'unbundled';
  const isSilenced = standing === 'not-checked' && (isWrong || assessment?.standing === 'fail');
  const remarks = [
    number.status === 'unbundled' && unbundledMessage(number),
    isSilenced && t('Its failure is silenced, so it counts as not checked.'),
    ...(assessment && scenario && standing !== 'no-duty' ? remarksOf(assessment, scenario) : []),
    cases && t('The worst of {0} load cases is shown.', cases.length),
    number.status === 'listed' && makerCaution(number.part),
  ];
  const notes: Note[] = [
    ...[...source.findingsOf(mention), ...(assessment?.findings ?? [])].map(noteOf),
    ...(isWrong ? [{ text: unlistedMessage(number), standing }] : []),
    ...remarks.flatMap((text) => (text ? [{ text, standing: 'no-duty' } as const] : [])),
  ];
  return notes.filter(({ text }, index) => notes.findIndex((other) => other.text === text) === index);
}
