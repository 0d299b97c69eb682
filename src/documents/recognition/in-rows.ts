import { withoutDirective } from '../annotations/syntax';
import type { Span } from '../span';
import type { Cell, Row } from '../tables/cells/row';
import { holdsPartNumbers, namesParts } from '../headers/vocabulary';
import { mayBeRail, textOf, type Candidate } from './candidates';
import { mentionOf, textAround, type Context, type Mention } from './mention';
import type { Evidence } from './policy';
import { dutyOfPart, dutyOfRow } from './row-duty';
import { dutyEvidence, isBom, makerOf, RestOfRow, topicOfNames } from './row-evidence';
import { isDevice, isOtherThing, isReference, topicAround, topicOfOwnPhrase } from './words';

export interface Placed {
  candidate: Candidate;
  cell: Cell;
}

interface Token extends Placed {
  before: string;
  after: string;
  /** Nothing else is in its cell. */
  fillsCell: boolean;
  hidden: boolean;
  /** How surely the row is about it. */
  rank: number;
}

/** Beside a token there are just other numbers or a count: "SRE20/SRE21", "4x SRE21". */
const ONLY_NUMBERS = /^(?:[\s/,;+&x×()]|[A-Z]{0,4}\d+(?!\d)[A-Z]{0,4}(?![A-Z]))*$/;
/** The words that tell whether a token is a part are taken from this many cells. Its duty is taken from all of them. */
const MAX_CELLS = 100;

/** The mentions among the candidates of one row of a table, or one record. */
export function mentionsInRow(row: Row, placed: readonly Placed[], context: Context): Mention[] {
  const cells = row.cells.length > MAX_CELLS ? row.cells.slice(0, MAX_CELLS) : row.cells;
  const tokens = placed.map((each) => tokenOf(each, cells, context));
  const inBom = context.namedAsBom || isBom(row, cells);
  const best = tokens.reduce((highest, { rank }) => Math.max(highest, rank), 0);
  const subjects = best > 0 ? tokens.filter(({ rank }) => rank === best) : [];
  const shared = subjects[0] && dutyOfRow(row, subjects[0].candidate, context);
  const duty = shared && (shared.fault ? 'other' : dutyEvidence(shared.entries));
  const mentions: Mention[] = [];

  for (const token of tokens) {
    const { candidate, cell, before, after, fillsCell, hidden } = token;
    const role = cell.column?.role;
    const isSubject = token.rank === best && best > 0;
    const written =
      shared && isSubject ? dutyOfPart(shared, row, cell, otherCells(subjects, token), context) : undefined;
    const evidence: Evidence = {
      token: textOf(candidate, context.lines.text),
      number: candidate.number,
      // In a record, a key that we do not know still says what its value is: `x_bush: SRE21`.
      before: !role && cell.key ? `${cell.key.text}: ${before}` : before,
      after,
      hidden,
      inLongerCode: candidate.cadName === 'joined' && !(inBom && namesParts(role)),
      inIdentifier: candidate.inIdentifier === true,
      annotated: written !== undefined && written.annotations.length > 0,
      inBom,
      alone: inBom && isAlone(token),
      duty: isSubject ? duty : undefined,
      maker: isSubject || role !== 'notes' ? makerOf(cells, cell, candidate.number.maker) : undefined,
      row: new RestOfRow(row, cells, cell, isSubject || fillsCell),
    };
    const mention = mentionOf(candidate, evidence, { written, row, cell, scope: scopeOf(row) }, context);
    if (mention) mentions.push(mention);
  }
  return mentions;
}

/** The cells of the row's other parts, each of which may have load columns of its own. More than ten are a list, and share all. */
const otherCells = (subjects: readonly Token[], own: Token): Cell[] =>
  subjects.length === 1 || subjects.length > 10 ? [] : subjects.flatMap(({ cell }) => (cell === own.cell ? [] : cell));

function isAlone({ candidate, cell, before, after, fillsCell }: Token): boolean {
  const role = cell.column?.role;
  if (fillsCell) return namesParts(role);
  // With an instance's number, TK12-001 is as likely a company's own code.
  if (candidate.cadName) return namesParts(role) && !/^[A-Z]{2}\d{1,3}(?!\d)/.test(candidate.number.partNumber);
  return role === 'part' && ONLY_NUMBERS.test(before + after);
}

function scopeOf({ table, start, end, cells }: Row): Span | undefined {
  if (table.layout === 'rows') return { start, end };
  return cells.length > MAX_CELLS ? undefined : cells.find(({ key }) => key?.text === 'nb-ignore');
}

function tokenOf({ candidate, cell }: Placed, cells: readonly Cell[], { lines, original }: Context): Token {
  const text = textOf(candidate, original);
  const isAsWritten = cell.text.length === cell.end - cell.start || cell.text.length > 500;
  const hidden = !isAsWritten && !cell.text.includes(text);
  const fillsCell = cell.text.length < 500 && withoutDirective(cell.text).length === text.length;
  const { before, after } = fillsCell ? { before: '', after: '' } : textAround(lines.text, candidate, cell);
  const token = { candidate, cell, before, after, fillsCell, hidden, rank: 0 };
  if (!hidden) token.rank = rankAsSubject(token, cells);
  return token;
}

/** From 3 for the part column, down to 0 for a token that the row only refers to. A row's duty is for the highest. */
function rankAsSubject({ candidate, cell, before, after, fillsCell }: Token, cells: readonly Cell[]): number {
  const role = cell.column?.role;
  if (candidate.inIdentifier || (candidate.cadName === 'joined' && !namesParts(role))) return 0;
  if (!fillsCell) {
    // What follows in another phrase only tells more: "SRE20 with housing".
    const topic = /\p{L}/u.test(before)
      ? topicAround(before, after.split(/[,;(]| with /, 1)[0] ?? '')
      : topicOfOwnPhrase('', after);
    // A rail is something other than a bush, but "Linear rail MGN9" is the MGN9.
    const isItself = isDevice(topic) && mayBeRail(candidate.number);
    if (isReference(before, after) || (isOtherThing(topic) && !isItself)) return 0;
  }
  if (holdsPartNumbers(role)) return 3;
  if (fillsCell && role !== 'notes') return 2;
  const rowTopic = topicOfNames(cells, cell);
  if (role === 'notes') return rowTopic === 'bearing' ? 1 : 0;
  return isOtherThing(rowTopic) ? 0 : 2;
}
