import { textOfLine } from '../span';
import type { Source } from './shapes';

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

export const RULE = /^(?=.*-)(?=.*\|)[\s>|:-]+$/;
export const BULLET = /^\s*(?:[-*+]|\d+[.)])\s+/;
export const LABEL = /^[*_]{0,2}([^:：*|`]{1,80}?)[*_]{0,2}[:：][*_]{0,2}(?:\s+|(?<=：))/;

export function passagesOf({ lines, vocabulary }: Source): Passage[] {
  const lineAt = (index: number): string => (index >= 0 && index < lines.count ? textOfLine(lines, index) : '');
  const runFrom = (first: number, goesOn: (line: string) => boolean): number[] => {
    const run: number[] = [];
    for (let index = first; goesOn(lineAt(index)); index++) run.push(index);
    return run;
  };
  const itemAt = (index: number): { givesAmount: boolean; namesOther: boolean } => {
    const item = lineAt(index).replace(BULLET, '');
    const [whole = '', label = ''] = LABEL.exec(item) ?? [];
    const isNumber = /^[^\p{L}\d]{0,3}\d/u.test(item.slice(whole.length));
    const isAmount = isNumber && !/\d\s?[\u3040-\u9fff]{2}|\p{L} \p{L}/u.test(item.slice(whole.length));
    return {
      givesAmount: vocabulary.labelsAmount(label) && isNumber,
      namesOther: label !== '' && !vocabulary.isHeader(label) && !isAmount,
    };
  };

  /** With an item such as `Motor: NEMA 23`, a list is of several things. Then only an item and those nested in it belong together. */
  const listsIn = (items: number[]): number[][] => {
    const depthOf = (index: number | undefined): number => lineAt(index ?? -1).search(/\S/);
    const groups: number[][] = [];
    for (const item of items) if (depthOf(item) <= depthOf(items[0]) || !groups.at(-1)?.push(item)) groups.push([item]);
    const isOfOneThing = groups.every(
      ([first = 0, nested]) => !itemAt(first).namesOther && (!nested || itemAt(first).givesAmount),
    );
    const lists = isOfOneThing ? [items] : groups.filter(({ length }) => length > 1);
    return lists.filter((rows) => rows.some((row) => itemAt(row).givesAmount));
  };

  const passages: Passage[] = [];
  let [level, outermost] = [1, Infinity];
  const add = (rows: number[], header?: string): void => {
    const [first = 0] = rows;
    const above = [first - 1, first - 2].find((at) => lineAt(at).trim() !== '');
    const heading = above !== undefined && lineAt(above).startsWith('#') ? above : undefined;
    passages.push({ rows, header, heading, level, outermost });
    outermost = Infinity;
  };
  for (let index = 0; index < lines.count; index++) {
    const line = lineAt(index);
    const hashes = /^#+(?= )/.exec(line)?.[0].length;
    if (hashes) [level, outermost] = [hashes, Math.min(outermost, hashes)];
    const isTable = RULE.test(lineAt(index + 1));
    const rows = isTable
      ? [index, ...runFrom(index + 2, (next) => next.includes('|'))]
      : runFrom(index, (next) => BULLET.test(next));
    if (isTable) add(rows, line.replace(/\s/g, ''));
    else for (const list of listsIn(rows)) add(list);
    index = rows.at(-1) ?? index;
  }
  return passages;
}
