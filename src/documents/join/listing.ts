import { numbersOf, type Catalog, type Part } from '../../core/catalog/catalog';
import type { PartNumber } from '../../core/catalog/part-number';
import { remembered } from '../../core/once';
import type { CheckedMention, Reading } from '../reading';

/** The same for every spelling of one part, such as SC8UU and SCS8UU. */
export const keyOfPart = (part: Part): string => numbersOf(part).toSorted().join();

export const keyOfNumber = (number: PartNumber): string =>
  number.status === 'listed' ? keyOfPart(number.part) : number.partNumber;

export const isCounted = ({ confidence, repeats }: CheckedMention): boolean => confidence === 'certain' && !repeats;

/** A line's quantity as it is written. A line that only refers to the part, as its holder's does, counts something else. */
export function quantityTextOf({ row, written }: CheckedMention): string | undefined {
  return (written && row?.cells.find(({ column }) => column?.role === 'quantity')?.text.trim()) || undefined;
}

/** 4, 4.00, 4x, x4 or 4 pcs. "2 sets" says nothing of the number of bushes, and "4.000" has two readings. */
const PIECES = /^[x×]? ?(\d+)(?:[.,]00?)? ?(?:[x×]|pcs?|pieces?|ea|each|off|stk|stück|st|個|个|本)?\.?$/i;

/** The blocks or nuts in one piece, which may be a set such as HGW25CA2R1600. */
const perPiece = ({ number }: CheckedMention): number => (number.status === 'listed' && number.part.set?.count) || 1;

/** The sum of the quantities of some lines, if each has one that is a number of pieces. */
export function piecesIn(lines: readonly CheckedMention[]): number | undefined {
  const counts = lines.map(
    (line) => perPiece(line) * Number(PIECES.exec(quantityTextOf(line)?.normalize('NFKC') ?? '')?.[1]),
  );
  const sum = counts.reduce((total, count) => total + count, 0);
  return counts.length === 0 || Number.isNaN(sum) ? undefined : sum;
}

/** The lines that list each bearing, by `keyOfNumber`. Beside them, a note such as "was LM8UU" lists nothing. */
export function linesByPart(bom: Reading): ReadonlyMap<string, CheckedMention[]> {
  return remembered(bom, 'linesByPart', () => {
    const counted = bom.mentions.filter(isCounted);
    const items = counted.filter(({ written }) => written);
    const lines = new Map<string, CheckedMention[]>();
    for (const line of items.length > 0 ? items : counted) {
      const key = keyOfNumber(line.number);
      if (!lines.get(key)?.push(line)) lines.set(key, [line]);
    }
    return lines;
  });
}

/** The decision of `recognition/policy.ts` for a number that has been taken off its list. */
const STRUCK_OUT = 'hidden';

/** A number with too little evidence to be checked, such as a bare SM12, counts too: a design settles that doubt. */
export function lists(bom: Reading, part: Part, catalog: Catalog): boolean {
  const isPart = (other: Part | undefined): boolean => other !== undefined && keyOfPart(other) === keyOfPart(part);
  return (
    linesByPart(bom).has(keyOfPart(part)) ||
    (bom.passedOver ?? []).some(({ decision, text }) => decision !== STRUCK_OUT && isPart(catalog.find(text)))
  );
}
