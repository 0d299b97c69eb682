import { withoutDirective } from '../annotations/syntax';
import { type Cell, type Column, type PlacedEntry, type Row } from '../tables/cells/row';
import { keyOfAmount, keyOfUnit } from '../headers/units';
import { namesParts } from '../headers/vocabulary';
import { isMaker, namesAnyMaker, namesRival, sellsElectronics } from './makers';
import type { Evidence, RowEvidence } from './policy';
import { headsOtherThings, topicOf, type Topic } from './words';
import { isDuty } from '../headers/meaning';

/** The keys that show a row to be a bearing's duty. A speed or a temperature may stand in any table. */
const TELLING_KEYS = new Set<string | undefined>(['load', 'peak', 'stroke', 'cpm', 'rpm', 'lube', 'fw']);
const BOM_ROLES = new Set(['part', 'bearing', 'quantity', 'price', 'maker', 'supplier', ...TELLING_KEYS]);
const BOM_LABEL = /^(?:bom|parts?|parts?[ _-]?list|bill[ _-]?of[ _-]?materials)$/i;
const SAYS_NOTHING = new Set(['maker', 'supplier', 'quantity', 'price', 'position', 'unit', 'ignore']);
const DESIGNATOR = /^(?:D|Q|U|R|C|L|IC|CR|BT|K|TR)\d|^(?:DO|SO[DT]|TO)-?\d/;

const marksBom = (column: Column | undefined): boolean => BOM_ROLES.has(column?.role ?? column?.guess?.key);

export function isBom({ table }: Row, cells: readonly Cell[]): boolean {
  if (table.layout !== 'records') return table.columns.some(marksBom);
  return cells.some(({ column }) => marksBom(column)) || BOM_LABEL.test(table.label ?? '');
}

export function dutyEvidence(entries: readonly PlacedEntry[]): Evidence['duty'] {
  if (entries.some(({ key }) => key === 'stroke' || key === 'cpm')) return 'travel';
  const tells = ({ key, text, unit }: PlacedEntry): boolean =>
    TELLING_KEYS.has(key) || (keyOfAmount(text) ?? keyOfUnit(unit ?? '')) === 'rpm';
  return entries.some(tells) ? 'other' : undefined;
}

export function makerOf(cells: readonly Cell[], own: Cell, maker: string): Evidence['maker'] {
  let rival = false;
  for (const { column, text } of cells) {
    if (column?.role !== 'maker') continue;
    if (isMaker(text, maker)) return 'ours';
    rival ||= namesAnyMaker(text);
  }
  if (rival) return 'other';
  const says = (cell: Cell): boolean =>
    cell !== own &&
    (cell.column?.role === 'supplier' ? isMaker(cell.text, maker) : cell.text === maker && isAboutRow(cell));
  return cells.some(says) ? 'ours' : undefined;
}

/** In a record, a value under an unknown key may be about anything. */
const isAboutRow = ({ column, key }: Cell): boolean => column?.role !== undefined || !key;

/** What the cells that name a part say that the row is, leaving out `own`. */
export function topicOfNames(cells: readonly Cell[], own: Cell): Topic | undefined {
  return topicOf(textOf(cells.filter((cell) => cell !== own && namesParts(cell.column?.role))));
}

/** What the rest of a row says about the token in its cell `own`. */
export class RestOfRow implements RowEvidence {
  constructor(
    private readonly row: Row,
    private readonly cells: readonly Cell[],
    private readonly own: Cell,
    /** If not, the row only refers to the token, and its description is of something else. */
    private readonly describesToken: boolean,
  ) {}

  name(): Topic | undefined {
    if (!this.describesToken) return undefined;
    return this.own.column?.role === 'bearing' ? 'bearing' : topicOfNames(this.cells, this.own);
  }

  description(): Topic | 'unknown' | undefined {
    const { own, cells, row } = this;
    if (!this.describesToken) return undefined;
    if (own.column?.role === 'bearing') return 'bearing';
    // Beside a part number, another part column is just another number for it.
    const describes = ({ column }: Cell): boolean =>
      own.column?.role === 'part' ? column?.role === 'name' : namesParts(column?.role);
    const others = cells.filter((cell) => cell !== own && !isDuty(cell.column) && /[^\d\s.,-]/.test(cell.text));
    const description = textOf(others.filter(describes));
    const topic = topicOf(description);
    if (topic && topic !== 'place') return topic;
    if (others.some(marksElectronics)) return 'electronic';

    // Notes tell where a part is used as often as what it is, so a motor there proves nothing.
    const remarks = others.filter(
      (cell) => !describes(cell) && isAboutRow(cell) && !SAYS_NOTHING.has(cell.column?.role ?? ''),
    );
    const rest = topicOf(`${row.table.label ?? ''}; ${textOf(remarks)}`);
    if (rest === 'bearing' || rest === 'electronic') return rest;
    return topic ?? (description ? 'unknown' : undefined);
  }

  isInOtherColumn(): boolean {
    const { column, text } = this.own;
    return column !== undefined && !column.role && !/\s/.test(text) && headsOtherThings(column.header);
  }

  /** A note may speak of any maker, so there the name must be all that the cell holds. */
  namesRival(): boolean {
    return this.cells.some((cell) => {
      const { column, text } = cell;
      const counts =
        namesParts(column?.role) ||
        column?.role === 'supplier' ||
        (isAboutRow(cell) && !isDuty(column) && !/\s/.test(text));
      return cell !== this.own && counts && text.length > 2 && text.length < 200 && namesRival(text);
    });
  }
}

function marksElectronics({ column, text }: Cell): boolean {
  return column?.role === 'designator' ? DESIGNATOR.test(text) : column?.role === 'supplier' && sellsElectronics(text);
}

function textOf(cells: readonly Cell[]): string {
  return cells
    .map(({ text }) => withoutDirective(text.slice(0, 200)))
    .filter(Boolean)
    .join('; ');
}
