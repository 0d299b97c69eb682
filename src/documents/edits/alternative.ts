import type { Part } from '../../core/catalog/catalog';
import { repeatsOf, type CheckedMention, type Reading } from '../reading';
import { isMaker, namesAnyMaker } from '../recognition/makers';
import type { Edit } from '../span';
import { renaming } from './renaming';

/**
 * Puts one maker's part in the place of another's. The maker's name changes with it, in its cell or beside the number:
 * left there, it would make the new number a rival's, which is not checked.
 */
export function alternativeEdits(reading: Reading, mention: CheckedMention, { partNumber, maker }: Part): Edit[] {
  const { lines } = reading;
  const old = mention.number.maker;
  const numbers = [mention, ...repeatsOf(reading, mention)];
  const makerCells = (mention.row?.cells ?? []).filter(
    ({ column, text, borrowed }) =>
      column?.role === 'maker' && !borrowed && namesAnyMaker(text) && !isMaker(text, maker),
  );
  const beside = numbers.flatMap(({ start, end }) => {
    const before = lines.text.slice(Math.max(0, start - old.length - 1), start - 1);
    if (before === old && /[ _-]/.test(lines.text.charAt(start - 1))) return [start - old.length - 1];
    return lines.text.startsWith(` (${old})`, end) ? [end + 2] : [];
  });
  return [
    ...numbers.map((each) => renaming(each, partNumber)),
    ...makerCells.map(({ start, end }) => ({ start, end, text: maker })),
    ...beside.map((start) => ({ start, end: start + old.length, text: maker })),
  ];
}
