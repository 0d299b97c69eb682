import { isDutyKey } from '../../core/duty/keys';
import { isBlank } from '../../core/duty/numbers';
import { namesParts, type Column, type Role } from '../readers/columns';
import type { Cell, Row } from '../readers/row';
import { dutyOfPart, dutyOfRow, withoutDirective } from '../row-duty';
import type { Candidate } from './candidates';
import { textAround, type Context, type Mention, type WrittenDuty } from './mention';
import { recognise, type Confidence, type Evidence } from './policy';
import {
  isAnyMaker,
  isMaker,
  isReference,
  mayObject,
  namesOtherMaker,
  sellsElectronics,
  topicAround,
  topicOf,
} from './words';

export interface Placed {
  candidate: Candidate;
  cell: Cell;
}

interface Token extends Placed {
  before: string;
  after: string;
  /** Nothing else is in its cell. */
  fillsCell: boolean;
  isSubject: boolean;
}

/** Any table may have a speed or a temperature; these are what mark a duty. */
const TELLING_KEYS = new Set<string>(['load', 'peak', 'stroke', 'cpm', 'rpm', 'lube', 'fw']);
const BOM_ROLES = new Set<string>(['part', 'bearing', 'quantity', 'maker', 'supplier', ...TELLING_KEYS]);
const BOM_LABEL = /^(?:bom|parts?|parts?[ _-]?list|bill[ _-]?of[ _-]?materials)$/i;
/** Beside a token there are just other numbers or a count: "SRE20/SRE21", "4x SRE21". */
const ONLY_NUMBERS = /^(?:[\s/,;+&x×()]|[A-Z]{0,4}\d+(?!\d)[A-Z]{0,4}(?![A-Z]))*$/;
/** Evidence is taken from no more cells than this, which keeps a file of one long row linear. */
const MAX_CELLS = 100;

/** The mentions among the candidates of one row of a table, or one record. */
export function mentionsInRow(row: Row, placed: readonly Placed[], context: Context): Mention[] {
  const only = placed.length === 1 ? placed[0] : undefined;
  if (!only || !isBeyondDoubt(row, only, context)) return weighed(row, placed, context);
  return [mentionOf(row, only, 'certain', true, dutyOfRow(row, context), context)];
}

/** The usual row of a BOM, which needs no weighing: a listed number alone under the part header, and nothing against it. */
function isBeyondDoubt(row: Row, { candidate: { number, start, end }, cell }: Placed, { original }: Context): boolean {
  if (!row.header || number.status !== 'listed' || cell.column?.role !== 'part' || cell.text.length !== end - start)
    return false;
  for (const { column, text } of row.cells) {
    if (column?.role === 'maker') {
      if (text === number.maker) return true;
      if (text !== '') return false;
    } else if (column?.role === 'designator' || column?.role === 'supplier') return false;
  }
  return !mayObject(original.slice(row.start, row.end));
}

function mentionOf(
  row: Row,
  { candidate: { start, end, number }, cell }: Placed,
  confidence: Confidence,
  inBom: boolean,
  written: WrittenDuty | undefined,
  { original }: Context,
): Mention {
  const scope =
    row.syntax === 'delimited'
      ? { start: row.start, end: row.end }
      : row.cells.length > MAX_CELLS
        ? undefined
        : row.cells.find(({ key }) => key?.text === 'nb-ignore');
  return { start, end, text: original.slice(start, end), number, confidence, inBom, row, cell, scope, written };
}

function weighed(row: Row, placed: readonly Placed[], context: Context): Mention[] {
  const { text } = context.lines;
  const cells = row.cells.length > MAX_CELLS ? row.cells.slice(0, MAX_CELLS) : row.cells;
  const tokens = placed.map((each) => tokenOf(each, text));
  const inBom = context.namedAsBom || isBom(row, cells);
  const subject = markSubjects(tokens, cells);
  const shared = subject && dutyOfRow(row, context);
  const hasDuty = shared?.entries.some(({ key }) => TELLING_KEYS.has(key)) ?? false;
  const mentions: Mention[] = [];

  for (const { candidate, cell, before, after, fillsCell, isSubject } of tokens) {
    const { start, end, number } = candidate;
    const role = cell.column?.role;
    const written = shared && isSubject ? dutyOfPart(shared, row, cell, context) : undefined;
    const confidence = recognise(number, {
      token: text.slice(start, end),
      // In a record, a key that we do not know still says what its value is: `x_bush: SRE21`.
      before: !role && cell.key ? `${cell.key.text}: ${before}` : before,
      after,
      annotated: written !== undefined && written.annotations.length > 0,
      inBom,
      alone: inBom && (fillsCell ? namesParts(role) : role === 'part' && ONLY_NUMBERS.test(before + after)),
      hasDuty: isSubject && hasDuty,
      maker: isSubject || role !== 'notes' ? makerOf(cells, cell, number.maker) : undefined,
      description: () => (isSubject || fillsCell ? descriptionOf(row, cells, cell) : undefined),
    });
    if (confidence) mentions.push(mentionOf(row, { candidate, cell }, confidence, inBom, written, context));
  }
  return mentions;
}

function isBom({ header, label }: Row, cells: readonly Cell[]): boolean {
  const marksBom = (column: Column | undefined): boolean => column !== undefined && BOM_ROLES.has(column.role);
  return header ? header.some(marksBom) : BOM_LABEL.test(label ?? '') || cells.some(({ column }) => marksBom(column));
}

function tokenOf({ candidate, cell }: Placed, text: string): Token {
  const fillsCell = cell.text.length < 500 && withoutDirective(cell.text).length === candidate.end - candidate.start;
  if (fillsCell) return { candidate, cell, before: '', after: '', fillsCell, isSubject: false };
  const { before, after } = textAround(text, candidate, cell);
  return { candidate, cell, before, after, fillsCell, isSubject: false };
}

/** Marks the tokens that the row is about, and that its duty is therefore for. Returns the first. */
function markSubjects(tokens: Token[], cells: readonly Cell[]): Token | undefined {
  const ranks = tokens.map((token) => rankAsSubject(token, cells));
  const best = ranks.reduce((a, b) => Math.max(a, b), 1);
  tokens.forEach((token, index) => (token.isSubject = ranks[index] === best));
  return tokens[ranks.indexOf(best)];
}

/** From 3 for the part column, down to 0 for a token that the row only refers to. */
function rankAsSubject({ cell, before, after, fillsCell }: Token, cells: readonly Cell[]): number {
  const role = cell.column?.role;
  if (!fillsCell && (isReference(before, after) || isOtherThing(topicAround(before, after)))) return 0;
  if (role === 'part' || role === 'bearing') return 3;
  if (fillsCell && role !== 'notes') return 2;
  const rowTopic = topicOf(textOf(cells, (other) => other !== cell && namesParts(other.column?.role)));
  if (role === 'notes') return rowTopic === 'bearing' ? 1 : 0;
  return isOtherThing(rowTopic) ? 0 : 2;
}

function isOtherThing(topic: string | undefined): boolean {
  return topic === 'electronic' || topic === 'unrelated' || topic === 'device' || topic === 'holder';
}

function textOf(cells: readonly Cell[], wanted: (cell: Cell) => boolean): string {
  return cells
    .filter((cell) => cell.text !== '' && wanted(cell))
    .map(({ text }) => withoutDirective(text.slice(0, 200)))
    .join('; ');
}

function makerOf(cells: readonly Cell[], own: Cell, maker: string): Evidence['maker'] {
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
