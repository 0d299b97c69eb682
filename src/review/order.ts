import { checksOf, tightestCheck } from '../core/assess';
import { evaluate } from '../core/evaluate';
import { judgementOf, WORST_FIRST } from '../core/verdict';
import { scenarioOfMention, standingOf } from '../documents/reading';
import type { Query } from './protocol';
import { nameOf } from './row';
import type { Entry } from './source';

interface Figures {
  hours: number;
  usage: number;
}

/** What has no figure comes last, whichever way the rest are sorted. */
const NONE: Figures = { hours: NaN, usage: NaN };
/** Ranking by margin judges every part again, which must not keep the first page of a large BOM waiting. */
const MAX_RANKED_UNASKED = 5000;
const PARTS_BETWEEN_PAUSES = 2000;

const figures = new WeakMap<Entry, Figures>();

function figuresOf({ mention, source }: Entry): Figures {
  const scenario = scenarioOfMention(mention);
  if (!scenario || mention.number.status !== 'listed') return NONE;
  const evaluation = evaluate(mention.number.part, scenario);
  const checks = checksOf(judgementOf(evaluation, source.environment.rules).answers);
  return { hours: evaluation.life?.hours ?? NaN, usage: tightestCheck({ checks })?.usage ?? NaN };
}

/** It pauses now and then, so that the editor's other work goes on. */
async function measure(entries: readonly Entry[]): Promise<void> {
  let done = 0;
  for (const entry of entries) {
    if (figures.has(entry)) continue;
    figures.set(entry, figuresOf(entry));
    if (++done % PARTS_BETWEEN_PAUSES === 0) await new Promise((resolve) => setTimeout(resolve));
  }
}

function partRanks(entries: readonly Entry[]): Map<string, number> {
  const numbers = [...new Set(entries.map(({ mention }) => mention.number.partNumber))];
  return new Map(numbers.sort(new Intl.Collator('en', { numeric: true }).compare).map((text, rank) => [text, rank]));
}

/** Each column has its worst first. Parts that are equal stay in the order of their files. */
export async function sorted(
  entries: readonly Entry[],
  { sort, reversed }: Pick<Query, 'sort' | 'reversed'>,
): Promise<Entry[]> {
  const isRanked = sort === 'life' || sort === 'limit' || (sort === 'verdict' && entries.length <= MAX_RANKED_UNASKED);
  if (isRanked) await measure(entries);
  const measured = (entry: Entry): Figures => (isRanked && figures.get(entry)) || NONE;
  const ranks = sort === 'part' ? partRanks(entries) : undefined;
  const keyOf: (entry: Entry, index: number) => number = {
    // The fraction puts the tightest first within a standing.
    verdict: (entry: Entry) =>
      WORST_FIRST.indexOf(standingOf(entry.mention)) + 0.5 / (1 + (measured(entry).usage || 0)),
    part: ({ mention }: Entry) => ranks?.get(mention.number.partNumber) ?? 0,
    place: (_: Entry, index: number) => index,
    life: (entry: Entry) => measured(entry).hours,
    limit: (entry: Entry) => -measured(entry).usage,
  }[sort];
  return entries
    .map((entry, index) => ({ entry, key: keyOf(entry, index) * (reversed ? -1 : 1) }))
    .sort((a, b) => a.key - b.key || Number(Number.isNaN(a.key)) - Number(Number.isNaN(b.key)))
    .map(({ entry }) => entry);
}

const folded = (text: string): string => text.normalize('NFKC').toLowerCase();

/** Every word must be in the number, the name, the file's or sheet's name, or the code of a finding. */
export function matching(entries: readonly Entry[], { standings, text }: Pick<Query, 'standings' | 'text'>): Entry[] {
  const words = folded(text).split(/\s+/).filter(Boolean);
  return entries.filter((entry) => {
    if (standings.length > 0 && !standings.includes(standingOf(entry.mention))) return false;
    return words.every((word) => searchTextOf(entry).includes(word));
  });
}

const searchTexts = new WeakMap<Entry, string>();

function searchTextOf(entry: Entry): string {
  const known = searchTexts.get(entry);
  if (known !== undefined) return known;
  const { mention, source } = entry;
  const codes = source.findingsOf(mention).map(({ code }) => code);
  const text = folded(
    [mention.number.partNumber, nameOf(mention), source.placeOf(mention, false).label, ...codes].join(' '),
  );
  searchTexts.set(entry, text);
  return text;
}
