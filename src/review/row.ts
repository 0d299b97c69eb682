import { tightestCheck, type Assessment } from '../core/assess';
import { unbundledMessage } from '../core/catalog/unrated';
import { DUTY_KEYS } from '../core/duty/keys';
import { shortLabelOf, withLabels } from '../core/design/fields';
import { force, lifeText } from '../core/format';
import { t } from '../core/l10n';
import { remembered } from '../core/once';
import type { Check } from '../core/rating/rules/rule';
import {
  assessmentOf,
  awaitsDesign,
  fileNameOf,
  quantityTextOf,
  scenarioOfMention,
  standingOf,
  type CheckedMention,
} from '../documents';
import { partSummary } from '../views/part';
import { checkMargin } from '../views/result';
import { standingText, verdictText } from '../views/verdict';
import { sizedText, worstFirst } from './designs';
import { groupOf, type PartGroup } from './groups';
import { notesOf } from './notes';
import { originTexts } from './origins';
import type { Bar, DesignLine, FilledColumns, PartPlace, PartRow, Result } from './protocol';
import { partOfDesign, type CountedPart } from './reviewed-file';

const MAX_NAME_LENGTH = 120;
const MOST_NAMES = 3;
const MOST_QUANTITIES = 6;
/** On the page. The HTML report has them all. */
const MOST_PLACES = 100;

/** What a part's row calls it beside its number, or a design its axis. Of several names, the longest says the most. */
export function nameOf({ row, text: number, scenario }: CheckedMention): string | undefined {
  let name = scenario?.name ?? '';
  for (const { column, text } of row?.cells ?? [])
    if (column?.role === 'name' && text.length > name.length && text !== number && /\p{L}/u.test(text)) name = text;
  return name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}…` : name || undefined;
}

export function barOf(check: Check): Bar {
  const { label, value, limit, usage, passes } = check;
  return { label, margin: checkMargin(check), figures: `${value} / ${limit}`, usage, passes };
}

/** A page names a field by its label, so an assessment that is shown on one is made here. A line with no duty has none. */
export function labelledAssessmentOf({ mention, reviewed }: CountedPart): Assessment | undefined {
  if (standingOf(mention) === 'no-duty') return undefined;
  const assessed = (): Assessment | undefined => withLabels(() => assessmentOf(mention, reviewed.environment.rules));
  // An axis takes a while to work out. The lines of a BOM are quick, and too many to keep.
  return mention.design ? remembered(mention, 'labelled', assessed) : assessed();
}

/** The verdict on a group's own duty, whatever its designs say. */
function resultOf(group: PartGroup): Result {
  const [first] = group.places;
  const standing = standingOf(first.mention);
  const assessment = labelledAssessmentOf(first);
  const tightest = assessment && tightestCheck(assessment);
  const verdict = assessment?.standing === standing ? verdictText(assessment) : standingText(standing);
  return {
    standing,
    verdict: standing === 'no-duty' ? t('No duty') : verdict,
    duty: standing === 'no-duty' ? [] : dutyOf(first.mention, assessment),
    life: assessment?.life && lifeText(assessment.life),
    tightest: tightest && barOf(tightest),
    notes: notesOf(group, assessment),
  };
}

export function designLineOf(part: CountedPart): DesignLine {
  const { reviewed, mention } = part;
  const { file, label } = reviewed;
  const fileName = fileNameOf(reviewed);
  const name = nameOf(mention) ?? fileName;
  return { ...resultOf(groupOf(part)), file, label, fileName, name, count: mention.scenario?.quantity };
}

export function rowOf(group: PartGroup, mostPlaces = MOST_PLACES): PartRow {
  const { under, sizing, standing } = group;
  const [{ reviewed, index, mention }] = group.places;
  const { number } = mention;
  const places = group.places.slice(0, mostPlaces).map(placeOf);
  const quantities = places.flatMap(({ quantity }) => quantity ?? []);
  const designs = worstFirst(sizing?.designs ?? [])
    .map(partOfDesign)
    .map(designLineOf);
  const isRated = number.status === 'listed' && number.part.dynamicLoadN !== undefined;
  return {
    ...(sizing ? withDesigns(group, designs) : resultOf(group)),
    id: { file: reviewed.file, index },
    under: under.label,
    partNumber: number.partNumber,
    places: { items: places, total: group.places.length },
    names: [...new Set(places.flatMap(({ name }) => name ?? []))].slice(0, MOST_NAMES),
    quantities: [...quantities.slice(0, MOST_QUANTITIES), ...(quantities[MOST_QUANTITIES] ? ['…'] : [])].join(', '),
    about: standing === 'no-duty' && !sizing ? aboutOf(mention) : undefined,
    designs,
    strayHeader: sizing ? undefined : strayHeaderOf(mention),
    isRated,
    canBeSized: isRated && awaitsDesign(mention) && (!sizing || sizing.parts < sizing.of),
  };
}

/** The figures are those of the designs, so the row keeps only its verdict and what no design says already. */
function withDesigns(group: PartGroup, designs: readonly DesignLine[]): Result {
  const { standing, sizing } = group;
  const said = new Set(designs.flatMap(({ notes }) => notes.map(({ text }) => text)));
  const notes = resultOf(group).notes.filter(({ text }) => !said.has(text));
  const sized = sizedText(sizing);
  if (standing === 'no-duty') return { standing, verdict: sized ?? t('No duty'), duty: [], notes };
  const isPartial = ({ verdict }: DesignLine): boolean => verdict !== standingText(standing);
  const verdict = (standing === 'pass' && designs.find(isPartial)?.verdict) || standingText(standing);
  return { standing, verdict, duty: [], notes: sized ? [{ text: sized, standing: 'no-duty' }, ...notes] : notes };
}

export function filledColumns(rows: readonly PartRow[]): FilledColumns {
  const results = rows.flatMap((row): Result[] => [row, ...row.designs]);
  return {
    quantity: rows.some(({ quantities, designs }) => quantities || designs.some(({ count }) => count)),
    life: results.some(({ life }) => life),
    limit: results.some(({ tightest }) => tightest),
  };
}

function placeOf({ reviewed, mention }: CountedPart): PartPlace {
  const quantity = quantityTextOf(mention) ?? mention.scenario?.quantity?.toString();
  return { ...reviewed.placeOf(mention, true), name: nameOf(mention), quantity };
}

function aboutOf({ number }: CheckedMention): string | undefined {
  if (number.status === 'unbundled') return unbundledMessage(number);
  return number.status === 'listed' ? partSummary(number.part) : undefined;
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
  const part = mention.number.status === 'listed' ? mention.number.part : undefined;
  const { text = {}, duty, steps } = scenarioOfMention(mention) ?? {};
  const loads = assessment?.bushes?.map(({ meanLoadN }) => meanLoadN) ?? (steps && duty?.loadN ? [duty.loadN] : []);
  const computed =
    loads.length > 0
      ? [{ label: shortLabelOf('load', part), value: force(Math.max(...loads)), origin: t('computed') }]
      : [];
  const given = DUTY_KEYS.flatMap((key) => {
    const value = text[key]?.replace(' cpm', '');
    return value ? [{ label: shortLabelOf(key, part), value, origin: origins[key] }] : [];
  });
  return [...computed, ...given];
}
