import { isDutyKey } from '../../core/duty/keys';
import { isBlank } from '../../core/duty/numbers';
import { annotationsAbove } from '../annotations';
import { namesParts, type Role } from '../readers/columns';
import { once } from '../once';
import type { Cell, Row } from '../readers/row';
import { annotationsOfRow, entriesOfRow, overflowOf, withoutDirective } from '../row-duty';
import { touching } from '../span';
import type { Candidate } from './candidates';
import { textAround, type Context, type Mention, type WrittenDuty } from './mention';
import { recognise, type Evidence } from './policy';
import { isAnyMaker, isMaker, isReference, namesOtherMaker, sellsElectronics, topicAround, topicOf } from './words';

export interface Placed {
  candidate: Candidate;
  cell: Cell;
}

interface Token extends Placed {
  before: string;
  after: string;
  /** Nothing else is in its cell. */
  fillsCell: boolean;
}

/** Any table may have a speed or a temperature; these are what mark a duty. */
const TELLING_KEYS = new Set<string>(['load', 'peak', 'stroke', 'cpm', 'rpm', 'lube', 'fw']);
const BOM_ROLES = new Set<string>(['part', 'bearing', 'quantity', 'maker', 'supplier', ...TELLING_KEYS]);
const BOM_LABEL = /^(?:bom|parts?|parts?[ _-]?list|bill[ _-]?of[ _-]?materials)$/i;
/** Evidence is taken from no more cells than this, which keeps a file of one long row linear. */
const MAX_CELLS = 100;

/** The mentions among the candidates of one row of a table, or one record. */
export function mentionsInRow(row: Row, placed: readonly Placed[], context: Context): Mention[] {
  const { text } = context.lines;
  const cells = row.cells.length > MAX_CELLS ? row.cells.slice(0, MAX_CELLS) : row.cells;
  const tokens = placed.map((each) => tokenOf(each, text));
  const columns = row.header ?? cells.map(({ column }) => column);
  const inBom =
    context.namedAsBom ||
    BOM_LABEL.test(row.label ?? '') ||
    columns.some((column) => BOM_ROLES.has(column?.role ?? ''));
  const subjects = new Set(subjectsOf(tokens, cells));
  const [subject] = subjects;
  const written = subject && dutyOf(row, subject.cell, context);
  const hasDuty = written?.entries.some(({ key }) => TELLING_KEYS.has(key)) ?? false;

  return tokens.flatMap((token): Mention[] => {
    const { candidate, cell, fillsCell } = token;
    const { start, end, number } = candidate;
    const owns = subjects.has(token);
    const role = cell.column?.role;
    // In a record, a key that we do not know still says what its value is: `x_bush: SRE21`.
    const key = !role && cell.key ? `${cell.key.text}: ` : '';
    const confidence = recognise(number, {
      token: text.slice(start, end),
      before: key + token.before,
      after: token.after,
      annotated: owns && (written?.annotations.length ?? 0) > 0,
      inBom,
      alone: inBom && fillsCell && namesParts(role),
      hasDuty: owns && hasDuty,
      maker: owns || role !== 'notes' ? makerOf(cells, cell, number.maker) : undefined,
      description: once(() => (owns || fillsCell ? descriptionOf(row, cells, cell) : undefined)),
    });
    if (!confidence) return [];
    return [
      {
        start,
        end,
        text: context.original.slice(start, end),
        number,
        confidence,
        inBom,
        row,
        cell,
        written: owns ? written : undefined,
      },
    ];
  });
}

function tokenOf({ candidate, cell }: Placed, text: string): Token {
  const fillsCell = cell.text.length < 500 && withoutDirective(cell.text).length === candidate.end - candidate.start;
  const { before, after } = fillsCell ? { before: '', after: '' } : textAround(text, candidate, cell);
  return { candidate, cell, before, after, fillsCell };
}

/** The tokens that the row is about, and that its duty is therefore for. */
function subjectsOf(tokens: Token[], cells: readonly Cell[]): Token[] {
  const rowTopic = once(() =>
    topicOf(textOf(cells, (cell) => namesParts(cell.column?.role) && !tokens.some((token) => token.cell === cell))),
  );
  const rank = ({ cell, before, after, fillsCell }: Token): number => {
    const role = cell.column?.role;
    if (!fillsCell && (isReference(before, after) || isOtherThing(topicAround(before, after)))) return 0;
    if (role === 'part' || role === 'bearing') return 3;
    if (role === 'notes') return rowTopic() === 'bearing' ? 1 : 0;
    return fillsCell || !isOtherThing(rowTopic()) ? 2 : 0;
  };
  const ranks = tokens.map(rank);
  const best = ranks.reduce((a, b) => Math.max(a, b), 1);
  return tokens.filter((_, index) => ranks[index] === best);
}

function isOtherThing(topic: string | undefined): boolean {
  return topic === 'electronic' || topic === 'unrelated' || topic === 'device' || topic === 'holder';
}

function dutyOf(row: Row, owner: Cell, { lines, candidates, mayAnnotate }: Context): WrittenDuty {
  const overflow = overflowOf(row);
  const entries = overflow ? [] : entriesOfRow(row);
  if (!mayAnnotate) return { entries, annotations: [], overflow };
  const above = [...new Set([lines.indexAt(row.start), lines.indexAt(owner.start)])].flatMap((index) =>
    annotationsAbove(lines, index, ({ start, end }) => touching(candidates, start, end).length > 0),
  );
  const annotations = [...above, ...annotationsOfRow(row, owner, lines)];
  return { entries: [...entries, ...annotations.flatMap((annotation) => annotation.entries)], annotations, overflow };
}

function textOf(cells: readonly Cell[], wanted: (cell: Cell) => boolean): string {
  return cells
    .filter((cell) => cell.text !== '' && wanted(cell))
    .map(({ text }) => withoutDirective(text.slice(0, 200)))
    .join('; ');
}

function makerOf(cells: readonly Cell[], own: Cell, maker: string): Evidence['maker'] {
  const named = cells.filter(({ column, text }) => column?.role === 'maker' && !isBlank(text) && !isAnyMaker(text));
  if (named.length > 0) return named.some(({ text }) => isMaker(text, maker)) ? 'ours' : 'other';
  const others = cells.filter((cell) => cell !== own && cell.text.length < 200 && (cell.column || !cell.key));
  if (others.some(({ text, column }) => text === maker || (column?.role === 'supplier' && isMaker(text, maker))))
    return 'ours';
  return maker === 'NB' && others.some(({ text }) => namesOtherMaker(text)) ? 'other' : undefined;
}

const SAYS_NOTHING = new Set<Role | undefined>(['maker', 'supplier', 'quantity', 'position', 'unit', 'ignore']);

function descriptionOf(row: Row, cells: readonly Cell[], own: Cell): ReturnType<Evidence['description']> {
  if (own.column?.role === 'bearing') return 'bearing';
  const describes = (cell: Cell): boolean =>
    cell !== own && (cell.column?.role === 'name' || (namesParts(cell.column?.role) && own.column?.role !== 'part'));
  const description = textOf(cells, (cell) => describes(cell) && /[^\d\s.,-]/.test(cell.text));
  const topic = topicOf(description);
  if (topic && topic !== 'place') return topic;

  const role = (cell: Cell): Role | undefined => cell.column?.role;
  if (
    cells.some(
      (cell) =>
        (role(cell) === 'designator' && /^(?:D|Q|U|R|C|L|IC|CR|BT|K|TR)\d|^(?:DO|SO[DT]|TO)-?\d/.test(cell.text)) ||
        (role(cell) === 'supplier' && sellsElectronics(cell.text)),
    )
  ) {
    return 'electronic';
  }
  // Notes tell where a part is used as often as what it is, so a motor there proves nothing.
  const rest = topicOf(
    `${row.label ?? ''}; ${textOf(cells, (cell) => cell !== own && !describes(cell) && !SAYS_NOTHING.has(role(cell)) && !isDutyKey(role(cell) ?? '') && (!!cell.column || !cell.key))}`,
  );
  if (rest === 'bearing' || rest === 'electronic') return rest;
  return topic ?? (description ? 'unknown' : undefined);
}
