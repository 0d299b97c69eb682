import { textOfLine } from '../span';
import { plainValue, type Source } from './shapes';

/** A table of Markdown, or a list with an item such as `- Load: 30 N`. Lines are given by their index. */
export interface Passage {
  rows: number[];
  /** The text of a table's first row. A list has none. */
  header?: string;
  /** The heading right over it. */
  heading?: number;
  /** The level of its section, and of the outermost heading since the last passage. */
  level: number;
  outermost: number;
}

const RULE = /^(?=.*-)(?=.*\|)[\s>|:-]+$/;
export const BULLET = /^\s*(?:[-*+]|\d+[.)])\s+/;
export const LABEL = /^[*_]{0,2}([^:：*|`]{1,40}?)[*_]{0,2}[:：][*_]{0,2}(?:\s+|(?<=：))/;

export function passagesOf({ lines, asHeader }: Source): Passage[] {
  const lineAt = (index: number): string => (index >= 0 && index < lines.count ? textOfLine(lines, index) : '');
  const runFrom = (first: number, goesOn: (line: string) => boolean): number[] => {
    const run: number[] = [];
    for (let index = first; goesOn(lineAt(index)); index++) run.push(index);
    return run;
  };
  const givesAmount = (index: number): boolean => {
    const item = lineAt(index).replace(BULLET, '');
    const [whole = '', label = ''] = LABEL.exec(item) ?? [];
    return /^\D{0,8}\d/.test(item.slice(whole.length)) && asHeader([plainValue(0, 0, label)]).headsDuty;
  };

  const passages: Passage[] = [];
  let [level, outermost] = [1, Infinity];
  for (let index = 0; index < lines.count; index++) {
    const line = lineAt(index);
    const hashes = /^#+(?= )/.exec(line)?.[0].length;
    if (hashes) [level, outermost] = [hashes, Math.min(outermost, hashes)];
    const isTable = RULE.test(lineAt(index + 1));
    const rows = isTable
      ? [index, ...runFrom(index + 2, (next) => next.includes('|'))]
      : runFrom(index, (next) => BULLET.test(next));
    if (isTable || rows.some(givesAmount)) {
      const above = [index - 1, index - 2].find((at) => lineAt(at).trim() !== '');
      const heading = above !== undefined && lineAt(above).startsWith('#') ? above : undefined;
      passages.push({ rows, header: isTable ? line.replace(/\s/g, '') : undefined, heading, level, outermost });
      outermost = Infinity;
    }
    index = rows.at(-1) ?? index;
  }
  return passages;
}
