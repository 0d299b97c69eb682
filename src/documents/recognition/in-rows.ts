import { withoutDirective } from '../annotations/syntax';
import { namesParts } from '../tables/columns';
import type { Cell, Row } from '../tables/row';
import type { Span } from '../span';
import type { Candidate } from './candidates';
import { textAround, type Context, type Mention, type WrittenDuty } from './mention';
import { recognise, type Confidence } from './policy';
import { dutyOfPart, dutyOfRow } from './row-duty';
import { descriptionOf, dutyEvidence, isBom, makerOf, topicOfNames } from './row-evidence';
import { isReference, mayObject, topicAround } from './words';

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
  const scope = scopeOf(row);
  return { start, end, text: original.slice(start, end), number, confidence, inBom, row, cell, scope, written };
}

function scopeOf({ syntax, start, end, cells }: Row): Span | undefined {
  if (syntax === 'delimited') return { start, end };
  return cells.length > MAX_CELLS ? undefined : cells.find(({ key }) => key?.text === 'nb-ignore');
}

function weighed(row: Row, placed: readonly Placed[], context: Context): Mention[] {
  const { text } = context.lines;
  const cells = row.cells.length > MAX_CELLS ? row.cells.slice(0, MAX_CELLS) : row.cells;
  const tokens = placed.map((each) => tokenOf(each, text));
  const inBom = context.namedAsBom || isBom(row, cells);
  const subject = markSubjects(tokens, cells);
  const shared = subject && dutyOfRow(row, context);
  const duty = shared && dutyEvidence(shared.entries);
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
      duty: isSubject ? duty : undefined,
      maker: isSubject || role !== 'notes' ? makerOf(cells, cell, number.maker) : undefined,
      description: () => (isSubject || fillsCell ? descriptionOf(row, cells, cell) : undefined),
    });
    if (confidence) mentions.push(mentionOf(row, { candidate, cell }, confidence, inBom, written, context));
  }
  return mentions;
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
  const rowTopic = topicOfNames(cells, cell);
  if (role === 'notes') return rowTopic === 'bearing' ? 1 : 0;
  return isOtherThing(rowTopic) ? 0 : 2;
}

function isOtherThing(topic: string | undefined): boolean {
  return topic === 'electronic' || topic === 'unrelated' || topic === 'device' || topic === 'holder';
}
