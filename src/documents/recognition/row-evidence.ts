import { isDutyKey } from '../../core/duty/keys';
import { isBlank } from '../../core/duty/numbers';
import { withoutDirective } from '../annotations/syntax';
import { namesParts, type Column } from '../tables/columns';
import type { Cell, PlacedEntry, Row } from '../tables/row';
import type { Evidence } from './policy';
import { isAnyMaker, isMaker, namesOtherMaker, sellsElectronics, topicOf, type Topic } from './words';

/** Any table may have a speed or a temperature; these are what mark a duty. */
const TELLING_KEYS = new Set<string>(['load', 'peak', 'stroke', 'cpm', 'rpm', 'lube', 'fw']);
const BOM_ROLES = new Set<string>(['part', 'bearing', 'quantity', 'maker', 'supplier', ...TELLING_KEYS]);
const BOM_LABEL = /^(?:bom|parts?|parts?[ _-]?list|bill[ _-]?of[ _-]?materials)$/i;
const SAYS_NOTHING = new Set<string>(['maker', 'supplier', 'quantity', 'position', 'unit', 'ignore']);
const DESIGNATOR = /^(?:D|Q|U|R|C|L|IC|CR|BT|K|TR)\d|^(?:DO|SO[DT]|TO)-?\d/;

export function isBom({ header, label }: Row, cells: readonly Cell[]): boolean {
  const marksBom = (column: Column | undefined): boolean => column !== undefined && BOM_ROLES.has(column.role);
  return header ? header.some(marksBom) : BOM_LABEL.test(label ?? '') || cells.some(({ column }) => marksBom(column));
}

export function dutyEvidence(entries: readonly PlacedEntry[]): Evidence['duty'] {
  if (entries.some(({ key }) => key === 'stroke' || key === 'cpm')) return 'travel';
  return entries.some(({ key }) => TELLING_KEYS.has(key)) ? 'other' : undefined;
}

export function makerOf(cells: readonly Cell[], own: Cell, maker: string): Evidence['maker'] {
  let rival = false;
  for (const { column, text } of cells) {
    if (column?.role !== 'maker') continue;
    if (text === maker || isMaker(text, maker)) return 'ours';
    rival ||= !isBlank(text) && !isAnyMaker(text);
  }
  if (rival) return 'other';
  const others = cells.filter((cell) => cell !== own && cell.text.length < 200 && (cell.column || !cell.key));
  if (others.some(({ text, column }) => text === maker || (column?.role === 'supplier' && isMaker(text, maker))))
    return 'ours';
  return maker === 'NB' && others.some(({ text }) => namesOtherMaker(text)) ? 'other' : undefined;
}

/** What the cells that name a part say that the row is, leaving out `own`. */
export function topicOfNames(cells: readonly Cell[], own: Cell): Topic | undefined {
  return topicOf(textOf(cells.filter((cell) => cell !== own && namesParts(cell.column?.role))));
}

/** What the rest of the row says that the token in `own` is. */
export function descriptionOf(row: Row, cells: readonly Cell[], own: Cell): ReturnType<Evidence['description']> {
  if (own.column?.role === 'bearing') return 'bearing';
  const others = cells.filter((cell) => cell !== own && /[^\d\s.,-]/.test(cell.text));
  // Beside a part number, another part column is just another number for it.
  const describes = ({ column }: Cell): boolean =>
    own.column?.role === 'part' ? column?.role === 'name' : namesParts(column?.role);
  const description = textOf(others.filter(describes));
  const topic = topicOf(description);
  if (topic && topic !== 'place') return topic;
  if (others.some(marksElectronics)) return 'electronic';

  // Notes tell where a part is used as often as what it is, so a motor there proves nothing.
  const remarks = others.filter((cell) => !describes(cell) && isRemark(cell));
  const rest = topicOf(`${row.label ?? ''}; ${textOf(remarks)}`);
  if (rest === 'bearing' || rest === 'electronic') return rest;
  return topic ?? (description ? 'unknown' : undefined);
}

function marksElectronics({ column, text }: Cell): boolean {
  return column?.role === 'designator' ? DESIGNATOR.test(text) : column?.role === 'supplier' && sellsElectronics(text);
}

/** In a record, a value under an unknown key may be about anything, so it is none. */
function isRemark({ column, key }: Cell): boolean {
  return column ? !SAYS_NOTHING.has(column.role) && !isDutyKey(column.role) : !key;
}

function textOf(cells: readonly Cell[]): string {
  return cells
    .map(({ text }) => withoutDirective(text.slice(0, 200)))
    .filter(Boolean)
    .join('; ');
}
