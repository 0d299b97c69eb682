import { once } from '../../core/once';
import { plainValue, type Value } from '../formats/shapes';
import { firstReaching, type Span } from '../span';
import { conditionsInProse, EVERYWHERE, type ScopedCondition } from './condition';
import { unitsStatedIn } from './stated-units';

/** The comments of YAML, TOML and JSON, in which people give units and further figures. */

const AFTER_VALUE = /[ \t,\]}]{0,80}(?:#+|\/[/*])[ \t]*([^\r\n]{1,200})/y;
const ALONE = /^[ \t]*(?:#+|\/\/)[ \t]*([^\r\n]{1,200})/gm;

/** The comment that follows a value on its line. */
export function commentAfter(text: string, { outerEnd }: Value): Value | undefined {
  AFTER_VALUE.lastIndex = outerEnd;
  const comment = AFTER_VALUE.exec(text)?.[1];
  const end = AFTER_VALUE.lastIndex;
  return comment ? plainValue(end - comment.length, end, comment.replace(/\*\/.*/, '')) : undefined;
}

/** The amounts in the comments that open a file. A line that is commented out gives none. */
export function conditionsInOpening(text: string): ScopedCondition[] {
  const opening = /^(?:\s*(?:#|\/\/).*){0,100}/.exec(text.slice(0, 10_000))?.[0] ?? '';
  return Array.from(opening.matchAll(ALONE))
    .filter(({ 1: comment = '' }) => !/^[-{]/.test(comment))
    .flatMap(({ index, 0: line, 1: comment = '' }) =>
      conditionsInProse(plainValue(index + line.length - comment.length, index + line.length, comment)),
    )
    .map((condition) => ({ ...condition, scope: EVERYWHERE, tie: 'nearby' }));
}

/** Tells the units that the last comment such as `# All loads in kN` states before the end of a record. */
export function unitsInComments(text: string): (record: Span) => string[] {
  const statements = once(() =>
    Array.from(/#|\/\//.test(text) ? text.matchAll(ALONE) : [], ({ index, 1: comment = '' }) => ({
      start: index,
      end: index,
      // A line that is commented out gives no unit for the others.
      units: /^(?:- )?\S+ ?[:=] ?\d/.test(comment) ? [] : unitsStatedIn(comment),
    })).filter(({ units }) => units.length > 0),
  );
  return ({ end }) => statements()[firstReaching(statements(), end) - 1]?.units ?? [];
}
