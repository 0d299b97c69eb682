import { RULES } from '../core/rules';
import { standsAlone } from './annotations';
import type { Lines, Span } from './span';

const DIRECTIVE = /\bnb-ignore(-file)?(?![\w-])(?=([^\r\n]{0,200}))/g;
const EVERY_RULE = '*';

/** The `nb-ignore` and `nb-ignore-file` comments of a text. */
export class Ignores {
  private readonly byLine = new Map<number, Set<string>>();
  private readonly inFile = new Set<string>();

  constructor(private readonly lines: Lines) {
    for (const match of lines.text.matchAll(DIRECTIVE)) {
      const codes = codesIn(match[2] ?? '');
      if (match[1]) codes.forEach((code) => this.inFile.add(code));
      else this.add(match.index, codes);
    }
  }

  private add(offset: number, codes: string[]): void {
    const { lines } = this;
    let index = lines.indexAt(offset);
    const silence = (): void => void this.byLine.set(index, new Set([...(this.byLine.get(index) ?? []), ...codes]));
    silence();
    if (!standsAlone(lines, offset)) return;
    // Standing alone, it is for the next line, past any annotations.
    for (let passing = true; passing && ++index < lines.count;) {
      silence();
      const { start, end } = lines.span(index);
      passing = /^\W*nb ?:/.test(lines.text.slice(start, end));
    }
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

/** A misspelt code silences nothing, rather than everything. Other words are a reason. */
function codesIn(rest: string): string[] {
  const words = /^["']?[\s:=[("']*([a-z][a-z, _-]*)/.exec(rest.toLowerCase())?.[1]?.split(/[\s,]+/) ?? [];
  const ruleOf = (word: string): string | undefined =>
    RULES.find(({ code }) => code.replaceAll('-', '') === word.replace(/[-_]/g, ''))?.code;
  const end = words.findIndex((word) => !ruleOf(word) && !/^(?!nb-)[a-z]+(?:-[a-z]+)+$/.test(word));
  const codes = (end < 0 ? words : words.slice(0, end)).map((word) => ruleOf(word) ?? word);
  return codes.length > 0 ? codes : [EVERY_RULE];
}
