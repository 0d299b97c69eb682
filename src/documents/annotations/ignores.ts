import { RULES } from '../../core/rating/rules';
import { textOfLine, type Lines, type Span } from '../span';
import { isInCodeSpan, standsAlone, statementAt } from './statements';

const DIRECTIVE = /\bnb-ignore(-file)?(?![\w-])(?=([^\r\n]{0,200}))/g;
const EVERY_RULE = '*';

/** The `nb-ignore` and `nb-ignore-file` comments of a text. */
export class Ignores {
  private readonly byLine = new Map<number, Set<string>>();
  private readonly inFile = new Set<string>();

  constructor(private readonly lines: Lines) {
    const isInFence = fenceTest(lines.text);
    for (const { index, 1: forFile, 2: rest = '' } of lines.text.matchAll(DIRECTIVE)) {
      if (!isGiven(lines, index, rest, forFile !== undefined)) continue;
      if (!forFile) this.add(index, codesIn(rest));
      else if (!isInFence(index)) codesIn(rest).forEach((code) => this.inFile.add(code));
    }
  }

  private add(offset: number, codes: string[]): void {
    const { lines } = this;
    const own = lines.indexAt(offset);
    let last = own;
    // Standing alone, it is for the next line, past any annotations.
    if (standsAlone(lines, offset)) {
      last++;
      while (last < lines.count && /^\W*nb ?:/.test(textOfLine(lines, last))) last++;
    }
    // A formatter moves a comment to the last line of its statement.
    const first = /^\s*[)\].?:]/.test(textOfLine(lines, own)) ? statementAt(lines, own).first : own;
    for (let index = first; index <= last; index++)
      this.byLine.set(index, new Set([...(this.byLine.get(index) ?? []), ...codes]));
  }

  /** Whether a rule is silenced on any line that one of these spans covers. */
  silences(code: string, spans: readonly Span[]): boolean {
    const covers = (codes: Set<string> | undefined): boolean =>
      codes !== undefined && (codes.has(EVERY_RULE) || codes.has(code));
    if (covers(this.inFile)) return true;
    return spans.some(({ start, end }) => {
      for (let index = this.lines.indexAt(start), last = this.lines.indexAt(end); index <= last; index++) {
        if (covers(this.byLine.get(index))) return true;
      }
      return false;
    });
  }
}

/** What a sentence that is about the directive has on either side of it. */
const SENTENCE_BEFORE =
  /(?:\b(?:us(?:e|ing)|add(?:ing)?|put|write|with(?:out)?|the|an?|by|of|to|not?|or|and|see|about)\s+["'“‘*_]*|[=(]\s*["']|[“‘「])$/i;
const SENTENCE_AFTER =
  /^["'”’*_:\s–—-]*(?:is|are|can|will|would|may|does|means|skips|silences|ignores|turns|disables|suppresses|works|counts|applies|comments?|directives?|and|or)\b|^\s?[はをがでと]/i;
/** The start of a line, a comment, a cell or a JSON key, or the end of an annotation. */
const OPENS = /(?:^\W*|[#;%!,|\t{["'*]|\/\/|--|\brem|\w=\S+(?: [^\s=]{1,6})?)\s*$/i;

/** Whether the directive is given here, and not just spoken of. */
function isGiven(lines: Lines, offset: number, rest: string, forFile: boolean): boolean {
  const before = lines.text.slice(Math.max(lines.spanAt(offset).start, offset - 80), offset);
  if (isInCodeSpan(lines, offset) || SENTENCE_BEFORE.test(before) || SENTENCE_AFTER.test(rest)) return false;
  if (OPENS.test(before)) return true;
  // After a remark, as in a cell of notes, it must name a rule or end the text.
  const namesRule = codesIn(rest)[0] !== EVERY_RULE;
  return namesRule || (!forFile && /^\s*(?:$|[,;|\t"*:(-])/.test(rest));
}

/** Tells, for offsets in order, whether each is in a fenced block of Markdown, where a directive is an example. */
function fenceTest(text: string): (offset: number) => boolean {
  const fences = Array.from(text.matchAll(/^ {0,8}(?:```|~~~(?!~))/gm), ({ index }) => index);
  let passed = 0;
  return (offset) => {
    while ((fences[passed] ?? Infinity) < offset) passed++;
    return passed % 2 === 1;
  };
}

/** A misspelt code silences nothing, rather than everything. Other words are a reason. */
function codesIn(rest: string): string[] {
  const words = /^["']?[\s:=[("']*([a-z][a-z, _-]*)/.exec(rest.toLowerCase())?.[1]?.split(/[\s,]+/) ?? [];
  const ruleOf = (word: string): string | undefined =>
    RULES.find(({ code }) => code.replaceAll('-', '') === word.replace(/[-_]/g, ''))?.code;
  const end = words.findIndex((word) => !ruleOf(word) && !/^(?!nb-)[a-z]+(?:-[a-z]+)+$/.test(word));
  const codes = (end < 0 ? words : words.slice(0, end)).map((word) => ruleOf(word) ?? word);
  return codes.length > 0 ? codes : [EVERY_RULE];
}
