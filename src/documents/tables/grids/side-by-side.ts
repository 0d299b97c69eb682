import { type Column } from '../cells/row';
import { holdsPartNumbers, namesParts, squeeze } from '../../headers/vocabulary';
import { isDuty } from '../../headers/meaning';

/** Two headers are the same column of two tables if they have this in common. */
function identityOf(column: Column): string {
  if (isDuty(column)) return `${column.role} ${column.unit ?? ''} ${column.case ?? ''}`;
  return holdsPartNumbers(column.role) ? 'part' : squeeze(column.header);
}

/** Where each of the tables under one header row begins. The first is 0. */
export function tableStarts(heading: readonly Column[]): number[] {
  const starts = [0];
  for (let cut = 1; cut < heading.length; cut++) {
    const from = starts.at(-1) ?? 0;
    const [left, right] = [heading.slice(from, cut), heading.slice(cut)];
    if (beginsTable(left, right)) starts.push(cut);
  }
  return starts;
}

/**
 * A second table repeats the column that names the parts, and a duty or a quantity too, unless an empty column parts
 * the two. "Maker, MPN, Maker, MPN, rpm" is one table with a second source.
 */
function beginsTable(left: readonly Column[], right: readonly Column[]): boolean {
  const [first] = right;
  if (!first?.header) return false;
  const seen = new Set(left.map(identityOf));
  const followsGap = left.at(-1)?.header === '';
  if (!followsGap && !seen.has(identityOf(first))) return false;
  const repeated = right.filter((column) => column.header && seen.has(identityOf(column)));
  if (followsGap)
    return repeated.some(isNaming) || ([left, right].every((side) => side.some(isNaming)) && repeated.some(isAmount));
  // "Part" and "MPN" may be two numbers for one thing, so they need a duty each.
  const isNamedAlike = repeated.some(
    (column) => isNaming(column) && left.some(({ header }) => header === column.header),
  );
  return repeated.some(isNaming) && repeated.some(isNamedAlike ? isAmount : isDuty);
}

const isNaming = ({ role }: Column): boolean => namesParts(role);
const isAmount = (column: Column): boolean => isDuty(column) || column.role === 'quantity';
