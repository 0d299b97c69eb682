import { tightestCheck, type Assessment } from '../core/assess';
import { unbundledMessage } from '../core/catalog/unrated';
import { DUTY_KEYS, KEYS } from '../core/duty/keys';
import { placeholdersOf, withLabels } from '../core/design/fields';
import { force, lifeText } from '../core/format';
import { t } from '../core/l10n';
import type { Check } from '../core/rating/rules/rule';
import { awaitsDesign } from '../documents/join/designs';
import { assessmentOf, scenarioOfMention, standingOf, type CheckedMention } from '../documents/reading';
import { twinText } from '../views/alternatives';
import { partSummary, ratingMeaning, ratingsText } from '../views/part';
import { checkMargin } from '../views/result';
import { standingText, verdictText } from '../views/verdict';
import { verdictsOf } from './designs';
import { shownStandingOf, type PartGroup } from './groups';
import { notesOf } from './notes';
import { originTexts } from './origins';
import type { Bar, FilledColumns, PartPlace, PartRow } from './protocol';
import type { CountedPart } from './reviewed-file';

const MAX_NAME_LENGTH = 120;
const MOST_NAMES = 3;
const MOST_QUANTITIES = 6;
/** On the page. The HTML report has them all. */
const MOST_PLACES = 100;

/** What a part's row calls it, beside its number. Of several names, the longest says the most. */
export function nameOf({ row, text: number }: CheckedMention): string | undefined {
  let name = '';
  for (const { column, text } of row?.cells ?? [])
    if (column?.role === 'name' && text.length > name.length && text !== number && /\p{L}/u.test(text)) name = text;
  return name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}…` : name || undefined;
}

/** A row that only refers to the part, as that of its holder does, counts something else. */
function quantityOf({ row, written }: CheckedMention): string | undefined {
  return (written && row?.cells.find(({ column }) => column?.role === 'quantity')?.text.trim()) || undefined;
}

export function barOf(check: Check): Bar {
  const { label, value, limit, usage, passes } = check;
  return { label, margin: checkMargin(check), figures: `${value} / ${limit}`, usage, passes };
}

/** A page names a field by its label, so an assessment that is shown on one is made here. */
export function labelledAssessmentOf({ mention, reviewed }: CountedPart): Assessment | undefined {
  return withLabels(() => assessmentOf(mention, reviewed.environment.rules));
}

interface RowOptions {
  /** It is the review of one file, so a cell needs no file's name. */
  isAlone: boolean;
  mostPlaces?: number;
  assessment?: Assessment;
}

export function rowOf(
  group: PartGroup,
  { isAlone, mostPlaces = MOST_PLACES, assessment = labelledAssessmentOf(group.places[0]) }: RowOptions,
): PartRow {
  const [first] = group.places;
  const { reviewed, index, mention } = first;
  const { number } = mention;
  const hasDuty = standingOf(mention) !== 'no-duty';
  const judged = hasDuty ? assessment : undefined;
  const standing = shownStandingOf(group);
  const designs = verdictsOf(group.designs);
  const deciding = designs.find((design) => design.standing === standing);
  const verdict = !deciding && judged?.standing === standing ? verdictText(judged) : standingText(standing);
  const isExample = deciding?.isExample ?? placeholdersOf(mention.design ?? {}).length > 0;
  const tightest = judged && tightestCheck(judged);
  const places = group.places.slice(0, mostPlaces).map((part) => placeOf(part, isAlone));
  const quantities = places.flatMap(({ quantity }) => quantity ?? []);
  const isRated = number.status === 'listed' && number.part.dynamicLoadN !== undefined;
  return {
    id: { file: reviewed.file, index },
    partNumber: number.partNumber,
    places: { items: places, total: group.places.length },
    names: [...new Set(places.flatMap(({ name }) => name ?? []))].slice(0, MOST_NAMES),
    quantities: [...quantities.slice(0, MOST_QUANTITIES), ...(quantities[MOST_QUANTITIES] ? ['…'] : [])].join(', '),
    standing,
    verdict: isExample ? t('{0} (example)', verdict) : standing === 'no-duty' ? t('No duty') : verdict,
    isExample,
    duty: hasDuty ? dutyOf(mention, assessment) : [],
    about: hasDuty ? [] : aboutOf(first),
    designs,
    life: judged?.life && lifeText(judged.life),
    tightest: tightest && barOf(tightest),
    notes: notesOf(group, judged),
    strayHeader: strayHeaderOf(mention),
    isRated,
    canBeSized: isRated && awaitsDesign(mention),
  };
}

export function filledColumns(rows: readonly PartRow[]): FilledColumns {
  return {
    quantity: rows.some(({ quantities }) => quantities),
    duty: rows.some(({ duty }) => duty.length > 0),
    about: rows.some(({ about }) => about.length > 0),
    life: rows.some(({ life }) => life),
    limit: rows.some(({ tightest }) => tightest),
  };
}

function placeOf({ reviewed, mention }: CountedPart, isAlone: boolean): PartPlace {
  return { ...reviewed.placeOf(mention, isAlone), name: nameOf(mention), quantity: quantityOf(mention) };
}

function aboutOf({ mention: { number }, reviewed }: CountedPart): string[] {
  if (number.status === 'unbundled') return [unbundledMessage(number)];
  if (number.status !== 'listed') return [];
  const { part } = number;
  const lines = [
    partSummary(part),
    ratingsText(part),
    ratingMeaning(part),
    twinText(part, reviewed.environment.catalog),
  ];
  return lines.flatMap((line) => line || []);
}

/** The header of a column that is not understood, and may hold what a part that is not checked lacks. */
function strayHeaderOf(mention: CheckedMention): string | undefined {
  const unread = mention.written?.unread?.find(({ column }) => column)?.column;
  if (unread || standingOf(mention) !== 'not-checked') return unread?.header;
  const stray = mention.row?.cells.find(
    ({ column, text }) => column && !column.role && !column.other && /^\W*\d/.test(text),
  );
  return stray?.column?.header || undefined;
}

function dutyOf(mention: CheckedMention, assessment: Assessment | undefined): PartRow['duty'] {
  const origins = originTexts(mention);
  const { text = {}, duty, steps } = scenarioOfMention(mention) ?? {};
  const loads = assessment?.bushes?.map(({ meanLoadN }) => meanLoadN) ?? (steps && duty?.loadN ? [duty.loadN] : []);
  const computed =
    loads.length > 0 ? [{ label: KEYS.load.label(), value: force(Math.max(...loads)), origin: t('computed') }] : [];
  const given = DUTY_KEYS.flatMap((key) => {
    const value = text[key]?.replace(' cpm', '');
    return value ? [{ label: KEYS[key].label(), value, origin: origins[key] }] : [];
  });
  return [...computed, ...given];
}
