import { bomOf } from '../../core/design/schema';
import { numbersOf, type Catalog, type Part } from '../../core/catalog/catalog';
import type { PartNumber } from '../../core/catalog/part-number';
import { allOf, t } from '../../core/l10n';
import { raise } from '../../core/rating/rules';
import { isDesignFile } from '../design-file';
import { Findings } from '../findings';
import type { Reading } from '../reading';
import type { Environment } from '../settings';

/** What a design needs to know of the BOM that it names. It is far smaller than the BOM's reading. */
export interface BomListing {
  /** The bearings that it lists, each once. */
  bearings: PartNumber[];
  /** Catalogue numbers that it has too little evidence to check, such as a bare SM12. A design settles that doubt. */
  doubtful: string[];
  /** Why it was not read. */
  refusal?: string;
}

const MOST_NAMED = 10;

/** The path in a design's `bom`, which is relative to the design. Other files name none. */
export function bomNamedBy({ mentions: [mention] }: Reading): string | undefined {
  return mention?.design && bomOf(mention.design);
}

export const unreadBom = (refusal: string): BomListing => ({ bearings: [], doubtful: [], refusal });

export function listingOf({ name, refusal, mentions, passedOver = [] }: Reading, catalog: Catalog): BomListing {
  if (refusal) return unreadBom(refusal);
  if (isDesignFile(name)) return unreadBom(t('It is a design file.'));
  const certain = mentions.filter(({ confidence }) => confidence === 'certain');
  // Beside real items, a note such as "was LM8UU" or a name such as lm8uu_holder does not list a bush.
  const items = certain.some(({ written }) => written) ? certain.filter(({ written }) => written) : certain;
  const doubtful = new Set(passedOver.filter(({ decision }) => decision !== STRUCK_OUT).map(({ text }) => text));
  return {
    bearings: [...new Map(items.map(({ number }) => [number.partNumber, number])).values()],
    doubtful: [...doubtful].flatMap((text) => catalog.find(text)?.partNumber ?? []),
  };
}

/** The decision of `recognition/policy.ts` for a number that has been taken off its list. */
const STRUCK_OUT = 'hidden';

export function lists({ bearings, doubtful }: BomListing, part: Part): boolean {
  const listed = [...bearings.map(({ partNumber }) => partNumber), ...doubtful];
  return numbersOf(part).some((partNumber) => listed.includes(partNumber));
}

/** A design's reading, with `not-in-bom` added if the BOM that it names does not list its part. */
export function withBomChecked<Read extends Reading>(reading: Read, bom: BomListing, { rules }: Environment): Read {
  const [mention] = reading.mentions;
  const path = bomNamedBy(reading);
  if (!path || mention?.number.status !== 'listed' || lists(bom, mention.number.part)) return reading;

  const { partNumber, boreMm } = mention.number.part;
  const fitsShaft = (number: PartNumber): number => Number('part' in number && number.part.boreMm === boreMm);
  // Seals and shaft supports are in the catalogue too, and have no rating.
  const bushes = bom.bearings
    .filter((number) => number.status !== 'listed' || number.part.dynamicLoadN)
    .sort((a, b) => fitsShaft(b) - fitsShaft(a));
  const message = bom.refusal
    ? t('The BOM {0} cannot be read. {1}', path, bom.refusal)
    : `${t('{0} does not list {1}.', path, partNumber)} ${whatItLists(bushes)}`;
  const bomParts = bushes.flatMap((number) => (number.status === 'listed' ? number.partNumber : []));

  const findings = new Findings(reading.lines);
  for (const finding of reading.findings) findings.add(finding);
  for (const finding of raise('not-in-bom', message, rules, 'part'))
    findings.add({
      ...finding,
      start: mention.start,
      end: mention.end,
      mention,
      bomParts: bomParts.slice(0, MOST_NAMED),
    });
  return { ...reading, ...findings.result() };
}

function whatItLists(bushes: readonly PartNumber[]): string {
  const named = bushes.slice(0, MOST_NAMED).map(({ partNumber }) => partNumber);
  const more = bushes.length - named.length;
  if (named.length === 0) return t('It lists no other bush.');
  return t('It lists {0}.', more > 0 ? t('{0} and {1} more', named.join(', '), more) : allOf(named));
}
