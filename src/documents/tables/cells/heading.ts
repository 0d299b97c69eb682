import { isBlank } from '../../../core/duty/numbers';
import type { Value } from '../../formats/shapes';
import type { Columns } from '../../headers/columns';
import { isDuty, isTellingDuty, SOMETHING_ELSE, takeApart, type Meaning } from '../../headers/meaning';
import { columnOf, type Column } from './row';
import { bareUnit, isUnit, isUnitFor, keyOfUnit } from '../../headers/units';
import { isKnown, isPlacement, namesParts, symbolFor, termsOf } from '../../headers/vocabulary';

/** The columns that one row of cells names, and how two such rows make one header. */

export function headingOf(cells: readonly Value[], columns: Columns): Column[] {
  const siblings = (): string[] => cells.map(({ text }) => text);
  return cells.map((cell) => columnOf(cell.text, cell, meaningAmong(cell.text, siblings, columns)));
}

export const knownCount = (heading: readonly Column[]): number =>
  heading.filter(({ role, guess }) => role ?? guess).length;

const DEMAND = /req|target|design|desired|soll|forder|要求|必要|目標|所需/i;

/** What a header means beside the others in its row: "Rotation" is an angle beside "X" and "Y". */
export function meaningAmong(header: string, siblings: () => string[], columns: Columns): Meaning | undefined {
  const meaning = columns.of(header);
  const { role, claim, guess } = meaning ?? {};
  const beside = (test: (other: Meaning | undefined) => boolean): boolean =>
    siblings().some((each) => test(columns.of(each)));
  const mayBeAngle = (role === 'rpm' && claim === 'vague') || (guess?.key === 'rpm' && !guess.unit);
  if (mayBeAngle && siblings().some(isPlacement)) return SOMETHING_ELSE;
  // A French charge is a load; among German headers it is a batch.
  if (role === 'load' && claim === 'vague' && meaning?.language === 'fr' && beside((other) => other?.language === 'de'))
    return SOMETHING_ELSE;
  // With no duty beside it, a cycle time is that of making the part.
  if (guess?.isIndirect && !beside(isTellingDuty)) return SOMETHING_ELSE;
  // Beside a duty, a letter of the catalogue's formulas most likely is one too.
  // In the first column, n is the row's number.
  const symbol =
    !meaning || (header === 'n' && role === 'position' && siblings()[0] !== header) ? symbolFor(header) : undefined;
  if (symbol && beside(isTellingDuty)) return { guess: { key: symbol } };
  // Beside a required life, a plain one is a result.
  const isDemand = (text: string): boolean => DEMAND.test(text) && columns.of(text)?.role === 'life';
  if (role === 'life' && !isDemand(header) && siblings().some(isDemand)) return SOMETHING_ELSE;
  // With a rate to give the mean, the top speed is the speed while moving.
  if (guess?.isTopSpeed && beside((other) => other?.role === 'cpm') && !beside((other) => other?.role === 'speed'))
    return { role: 'speed', unit: guess.unit };
  return meaning;
}

const isEmpty = (header: string): boolean => isBlank(bareUnit(header));

/** The different cells that hold something. A merged one counts once. */
export function filledIn<Item extends Pick<Value, 'start'>>(
  items: readonly Item[],
  textOf: (item: Item) => string,
): Item[] {
  return items.filter((item, index) => textOf(item) !== '' && items[index - 1]?.start !== item.start);
}

/** The one cell of a row that has no other. */
export function titleIn(values: readonly Value[]): Value | undefined {
  const [title, ...rest] = filledIn(values, ({ text }) => text);
  return rest.length === 0 ? title : undefined;
}

const isAllKnown = (header: string): boolean =>
  termsOf(takeApart(header).name).every((term) => isKnown(term) || term.text.length === 1);

/** Whether a row under a header holds units: it names no part, and under a duty it has a short word or a factor such as "×1000 N". */
function standsAsUnits(row: readonly Column[], heading: readonly Column[]): boolean {
  const filled = row.flatMap(({ header }, index) => (isEmpty(header) ? [] : { header, over: heading[index] }));
  const isWord = (header: string): boolean => /^(?:[x×] ?10\S* )?[^\s\d]{1,10}$/.test(header) && !isAllKnown(header);
  return (
    heading.some(({ role }) => namesParts(role)) &&
    filled.every(({ over }) => !over?.role || isDuty(over)) &&
    filled.some(({ header, over }) => isTellingDuty(over) && over?.role !== 'lube' && !over?.unit && isWord(header))
  );
}

const givesUnits = (row: readonly Column[], heading: readonly Column[]): boolean =>
  row.some(({ header }, index) => {
    const { role, header: named } = heading[index] ?? {};
    if (named && !role)
      return keyOfUnit(bareUnit(header)) !== undefined && row.every((each) => !each.role || isDuty(each));
    return [header, ...takeApart(header).notes].some((unit) => isUnitFor(unit, role));
  });

/** Whether a row of text under a header is more of it: units, the same in another language, or the columns of a group. */
export function goesOnBelow(heading: readonly Column[], below: readonly Column[], columns: Columns): boolean {
  if (givesUnits(below, heading) || standsAsUnits(below, heading)) return true;
  const namesThing = below.some(({ header, role }, index) => header && !role && heading[index]?.role === 'part');
  if (below.filter(isTellingDuty).length > Number(namesThing)) return true;
  if (below.filter(({ role }, index) => role && role === heading[index]?.role).length > 1) return true;
  const joined = stacked(heading, below, columns);
  const qualifies = ({ header }: Column, index: number): boolean =>
    !isEmpty(header) && isAllKnown(header) && isTellingDuty(joined[index]);
  return below.filter(qualifies).length > 1;
}

/** Whether a row of text over a header is more of it, and not a title or the name of the project. */
export function goesOnAbove(heading: readonly Column[], above: readonly Column[]): boolean {
  if (above.some(({ header }) => /(?:units?|単位|单位) ?[:：]/i.test(header))) return false;
  if (givesUnits(above, heading)) return true;
  const filled = filledIn(above, ({ header }) => header);
  const isTitle =
    filled.length === 1 && above.findIndex(({ header }) => header) <= heading.findIndex(({ header }) => header);
  return filled.length > 0 && !isTitle && filled.every(({ header, role }) => isAllKnown(header) && role !== 'name');
}

/** One header from two rows. A group's name holds for the empty cells to its right, as a merged cell is exported. */
export function stacked(upper: readonly Column[], lower: readonly Column[], columns: Columns): Column[] {
  const [unitsAbove, unitsBelow] = [areUnits(upper, lower), areUnits(lower, upper) || standsAsUnits(lower, upper)];
  let group: Column | undefined;
  const heading = Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
    const [above, below] = [upper[index], lower[index]].map((column) =>
      column && !isEmpty(column.header) ? column : undefined,
    );
    if (above || !below) group = below && !unitsAbove ? above : undefined;
    if (!above && below && group) return inGroup(group, below, columns);
    if (!above || !below || above.start === below.start) return above ?? below ?? upper[index] ?? lower[index];
    if (isUnitCell(below, unitsBelow)) return withUnit(above, below.header, columns);
    return isUnitCell(above, unitsAbove) ? withUnit(below, above.header, columns) : together(above, below, columns);
  });
  return heading.filter((column) => column !== undefined);
}

/** In a row of units, a word that is not known is a unit too, and must not be missed. */
const areUnits = (row: readonly Column[], other: readonly Column[]): boolean =>
  row.some(({ header, role }, index) => !role && isUnitFor(header, other[index]?.role));

/** "rpm" is a unit too, but reads better as a noun: "Case 1 rpm". */
function isUnitCell(column: Column, amongUnits = false): boolean {
  const { header, role, claim } = column;
  if (/^[([].*[)\]]$/.test(header)) return true;
  if (isTellingDuty(column) && claim === undefined) return false;
  return isUnit(bareUnit(header)) || (amongUnits && !role && !isAllKnown(header));
}

export function withUnit(named: Column, unit: string, columns: Columns): Column {
  if (named.role && !isDuty(named) && !isUnit(bareUnit(unit))) return named;
  const header = `${named.header} (${bareUnit(unit)})`;
  return columnOf(header, named, columns.of(header));
}

function inGroup(group: Column, below: Column, columns: Columns): Column {
  const joined = isUnitCell(below) ? withUnit(group, below.header, columns) : join(group, below, columns);
  const tellsMore = isDuty(below) ? joined.role === below.role || joined.other : isDuty(joined) || joined.guess;
  return tellsMore ? columnOf(joined.header, below, joined) : below;
}

function join(above: Column, below: Column, columns: Columns): Column {
  const header = above.header === below.header ? above.header : `${above.header} ${below.header}`;
  return columnOf(header, below, columns.of(header));
}

/** Both cells as one header; failing that, the one that is understood, with any unit that the other gives. */
function together(above: Column, below: Column, columns: Columns): Column {
  const joined = join(above, below, columns);
  const [known, other] = below.role ? [below, above] : [above, below];
  if (joined.role || !known.role) return joined;
  if (!isDuty(known)) return joined.guess ? joined : columnOf(joined.header, known, known);
  // A word that we know has made it something else. One that we do not know is the same in another language.
  if (joined.other ?? termsOf(other.header).some(({ qualifier }) => qualifier && qualifier !== 'neutral'))
    return joined;
  const unit = known.unit ?? takeApart(other.header).notes[0];
  return columnOf(joined.header, known, { ...known, unit });
}
