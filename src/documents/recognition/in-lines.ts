import { touchesAny, type Span } from '../span';
import { textOf, type Candidate } from './candidates';
import { mentionOf, textAround, type Context, type Mention, type WrittenDuty } from './mention';
import type { Evidence } from './policy';
import { dutyEvidence } from './row-evidence';
import { doubtAnnotations, doubtFields, doubtRemark, isNewKey, type IsNews } from './unread';
import { isReference, topicAround } from './words';

const LIST_ITEM = /^\s*(?:[-*+•]|\d+[.)])\s+(?:\[[ x]\]\s+)?/;
const QUANTITY = /(?:^|\s)(?:\d{1,3} ?(?:[x×]|pcs?\.?|off)|[x×] ?\d{1,3}|\(\d{1,3}\)|qty:? ?\d+)(?=\s|$)/i;

/** The mentions among the candidates of one line of code or prose. */
export function mentionsInLine(candidates: readonly Candidate[], context: Context): Mention[] {
  const { lines, tables } = context;
  const line = lines.spanAt(candidates[0]?.start ?? 0);
  // A broken file has no records, so its parts are found as in any text. It gives them no duty.
  const [fault, own] = [tables.syntaxFault, dutyOfLine(line, context)];
  const written = fault ? { ...own, entries: [], fault } : own;
  const annotated = written.annotations.length > 0;
  const [first] = candidates;
  const isListed = first?.number.status === 'listed' && !first.number.part.commonNumber;
  const amounts = isListed && !annotated && !fault ? tables.amountsBeside(first) : [];
  const owners = new Set(annotated ? ownersOf(candidates, line, lines.text) : candidates);

  const mentions = candidates.flatMap((candidate) => {
    const { number } = candidate;
    const { before, after } = textAround(lines.text, candidate, line);
    const bullet = LIST_ITEM.exec(before)?.[0];
    const rest = bullet ? `${before.slice(bullet.length)} ${after}`.replace(/[*`_,:]/g, ' ') : '';
    const counted = QUANTITY.test(rest);
    const inBom = counted || (bullet !== undefined && (context.namedAsBom || topicAround(before, after) === 'bearing'));
    const isOwner = owners.has(candidate);
    const evidence: Evidence = {
      token: textOf(candidate, lines.text),
      number,
      before,
      after,
      hidden: before.endsWith('~~') && after.startsWith('~~'),
      inLongerCode: candidate.cadName === 'joined' && !(annotated && isOwner),
      inIdentifier: candidate.inIdentifier === true && !(annotated && isOwner),
      annotated: annotated && isOwner,
      inBom,
      alone: inBom && rest.replace(QUANTITY, '').trim() === '',
      duty: fault && tables.endsInPartKey(before) ? 'other' : dutyEvidence(amounts),
      maker: undefined,
      row: undefined,
    };
    return mentionOf(candidate, evidence, { written: isOwner ? written : undefined }, context) ?? [];
  });
  const subject = mentions.find((mention) => mention.written && mention.confidence === 'certain');
  if (!subject || fault) return mentions;
  const withDoubts = { ...written };
  doubtRestOfLine(withDoubts, subject, line, lines.text);
  doubtAnnotations(withDoubts);
  if (annotated) doubtRestOfStatement(withDoubts, line, context);
  doubtFields(withDoubts, amounts);
  return withDoubts.unread
    ? mentions.map((each) => (each.written ? { ...each, written: withDoubts } : each))
    : mentions;
}

/** A duty that is no annotation is not read. Prose may quote any figure, so there only `rpm=400` and its like count. */
function doubtRestOfLine(duty: WrittenDuty, { number, inBom, ...token }: Mention, line: Span, text: string): void {
  const hasDuty = duty.entries.length > 0;
  if (!hasDuty && (number.status !== 'listed' || number.part.commonNumber)) return;
  const { before, after } = textAround(text, token, line);
  // A call of our own command checks its pairs itself.
  if (before.includes('nb-bearings')) return;
  const isNews: IsNews = (figure, entries) => (hasDuty || inBom || figure.isKeyed) && isNewKey(figure, entries);
  const { start, end } = hasDuty ? line : { start: token.start - before.length, end: token.end + after.length };
  doubtRemark(duty, { start, end, text: text.slice(start, end) }, isNews);
}

/** An annotation may leave out what its statement gives, as in `bush("SRE20", rpm=400)`. */
function doubtRestOfStatement(duty: WrittenDuty, line: Span, { lines, annotations, candidates }: Context): void {
  for (const index of annotations.linesAround(duty.annotations, line.start)) {
    const span = lines.span(index);
    if (!touchesAny(candidates, span))
      doubtRemark(duty, { ...span, text: lines.text.slice(span.start, span.end) }, isNewKey);
  }
}

function dutyOfLine(line: Span, { annotations: all }: Context): WrittenDuty {
  const annotations = all.mayExist ? [...all.reaching(line.start), ...all.within(line)] : [];
  return { entries: annotations.flatMap(({ entries }) => entries), annotations };
}

/** Among several tokens, an annotation is for the likeliest: not a variable's name, a look-alike, or "was SR16". */
function ownersOf(candidates: readonly Candidate[], line: Span, text: string): readonly Candidate[] {
  const preferences = [
    ({ cadName, inIdentifier }: Candidate): boolean => cadName !== 'joined' && !inIdentifier,
    (candidate: Candidate): boolean => !/[a-z]/.test(textOf(candidate, text)),
    ({ number }: Candidate): boolean => number.shape !== 'foreign',
    (candidate: Candidate): boolean => {
      const { before, after } = textAround(text, candidate, line);
      return !isReference(before, after);
    },
  ];
  return preferences.reduce((kept, prefers) => (kept.some(prefers) ? kept.filter(prefers) : kept), candidates);
}
