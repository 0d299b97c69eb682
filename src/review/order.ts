import { checksOf, tightestCheck } from '../core/assess';
import { evaluate } from '../core/rating/evaluate';
import { judgementOf, WORST_FIRST } from '../core/rating/verdict';
import { scenarioOfMention } from '../documents';
import { byFile, judgedIn, type PartGroup } from './groups';
import type { Query } from './protocol';
import type { CountedPart } from './reviewed-file';
import { nameOf } from './row';

interface Figures {
  hours: number;
  usage: number;
}

/** What has no figure comes last, whichever way the rest are sorted. */
const NONE: Figures = { hours: NaN, usage: NaN };
/** Ranking by margin judges every part again, which must not keep the first page of a large BOM waiting. */
const MAX_RANKED_UNASKED = 5000;
const PARTS_BETWEEN_PAUSES = 2000;

const figures = new WeakMap<PartGroup, Figures>();

function figuresOf({ mention, reviewed }: CountedPart): Figures {
  const scenario = scenarioOfMention(mention);
  if (!scenario || mention.number.status !== 'listed') return NONE;
  const evaluation = evaluate(mention.number.part, scenario);
  const checks = checksOf(judgementOf(evaluation, reviewed.environment.rules).answers);
  return { hours: evaluation.life?.hours ?? NaN, usage: tightestCheck({ checks })?.usage ?? NaN };
}

/** The shortest life and the tightest limit of a row's designs. */
function worstOf(all: Figures[]): Figures {
  const known = (key: keyof Figures): number[] => all.map((each) => each[key]).filter((value) => !Number.isNaN(value));
  const [hours, usage] = [known('hours'), known('usage')];
  return { hours: hours[0] ? Math.min(...hours) : NaN, usage: usage.length > 0 ? Math.max(...usage) : NaN };
}

/** It pauses now and then, so that the editor's other work goes on. */
async function measure(groups: readonly PartGroup[]): Promise<void> {
  let done = 0;
  for (const group of groups) {
    if (figures.has(group)) continue;
    figures.set(group, worstOf(judgedIn(group).map(figuresOf)));
    if (++done % PARTS_BETWEEN_PAUSES === 0) await new Promise((resolve) => setTimeout(resolve));
  }
}

const partNumberOf = ({ places }: PartGroup): string => places[0].mention.number.partNumber;

function partRanks(groups: readonly PartGroup[]): Map<string, number> {
  const numbers = [...new Set(groups.map(partNumberOf))];
  return new Map(numbers.sort(new Intl.Collator('en', { numeric: true }).compare).map((text, rank) => [text, rank]));
}

/** Each column has its worst first. The rows of a file stay together, and the files are in the order of their first rows. */
export async function sorted(
  groups: readonly PartGroup[],
  { sort, reversed }: Pick<Query, 'sort' | 'reversed'>,
): Promise<PartGroup[]> {
  const isRanked = sort === 'life' || sort === 'limit' || (sort === 'verdict' && groups.length <= MAX_RANKED_UNASKED);
  if (isRanked) await measure(groups);
  const measured = (group: PartGroup): Figures => (isRanked && figures.get(group)) || NONE;
  const ranks = sort === 'part' ? partRanks(groups) : undefined;
  const keys: Record<Query['sort'], (group: PartGroup, index: number) => number> = {
    // The fraction puts the tightest first within a standing.
    verdict: (group) => WORST_FIRST.indexOf(group.standing) + 0.5 / (1 + (measured(group).usage || 0)),
    part: (group) => ranks?.get(partNumberOf(group)) ?? 0,
    place: (_, index) => index,
    life: (group) => measured(group).hours,
    limit: (group) => -measured(group).usage,
  };
  const ordered = groups
    .map((group, index) => ({ group, key: keys[sort](group, index) * (reversed ? -1 : 1) }))
    .sort((a, b) => a.key - b.key || Number(Number.isNaN(a.key)) - Number(Number.isNaN(b.key)))
    .map(({ group }) => group);
  return [...byFile(ordered).values()].flat();
}

const folded = (text: string): string => text.normalize('NFKC').toLowerCase();

/** The rows that have every word in one place or design: in its number, its name, its path, or the code of a finding. */
export function matching(
  groups: readonly PartGroup[],
  { standings, text }: Pick<Query, 'standings' | 'text'>,
): PartGroup[] {
  const words = folded(text).split(/\s+/).filter(Boolean);
  return groups.filter((group) => {
    if (standings.length > 0 && !standings.includes(group.standing)) return false;
    const hasWords = (part: CountedPart): boolean => {
      const found = `${folded(group.under.label)} ${searchTextOf(part)}`;
      return words.every((word) => found.includes(word));
    };
    return words.length === 0 || group.places.some(hasWords) || judgedIn(group).some(hasWords);
  });
}

const searchTexts = new WeakMap<CountedPart, string>();

function searchTextOf(part: CountedPart): string {
  const known = searchTexts.get(part);
  if (known !== undefined) return known;
  const { mention, reviewed } = part;
  const codes = reviewed.findingsOf(mention).map(({ code }) => code);
  const text = folded(
    [mention.number.partNumber, nameOf(mention), reviewed.placeOf(mention, false).label, ...codes].join(' '),
  );
  searchTexts.set(part, text);
  return text;
}
