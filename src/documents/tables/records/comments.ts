import { once } from '../../../core/once';
import { plainValue, type Value } from '../../formats/shapes';
import { firstReaching, type Span } from '../../span';
import { unitsStatedIn } from '../../headers/stated-units';
import { type StatedUnit, statedAt } from '../cells/row';

/** The comments of YAML, TOML and JSON, in which people give units and further figures. */

const AFTER_VALUE = /[ \t,\]}]{0,80}(?:#+|\/[/*])[ \t]*([^\r\n]+)/y;
const ALONE = /^[ \t]*(?:#+|\/\/)[ \t]*([^\r\n]+)/gm;

/** The comment that follows a value on its line. */
export function commentAfter(text: string, { outerEnd }: Value): Value | undefined {
  AFTER_VALUE.lastIndex = outerEnd;
  const comment = AFTER_VALUE.exec(text)?.[1];
  const end = AFTER_VALUE.lastIndex;
  return comment ? plainValue(end - comment.length, end, comment.replace(/\*\/.*/, '')) : undefined;
}

/** Tells the units that the last comment such as `# All loads in kN` states before the end of a record. */
export function unitsInComments(text: string): (record: Span) => StatedUnit[] {
  const statements = once(() =>
    Array.from(text.includes('#') || text.includes('//') ? text.matchAll(ALONE) : [], ({ index, 1: comment = '' }) => ({
      start: index,
      end: index,
      units: statedAt({ start: index, end: index }, unitsStatedIn(comment)),
    })).filter(({ units }) => units.length > 0),
  );
  return ({ end }) => statements()[firstReaching(statements(), end) - 1]?.units ?? [];
}
