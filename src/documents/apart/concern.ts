import { isDutyKey } from '../../core/duty/keys';
import type { Notation } from '../../core/duty/numbers';
import { readValue } from '../../core/duty/value';
import { once } from '../../core/once';
import type { ScopedCondition } from '../tables/condition';
import { DEMAND } from '../tables/heading';
import type { PlacedEntry } from '../tables/row';
import { isOthers, namesBush, namesMachine, strangersIn } from '../tables/subjects';
import { termsOf } from '../tables/vocabulary';

/** A sentence asks for a life in more ways than a header does. */
const IS_ASKED = new RegExp(`${DEMAND.source}|must|shall|should|least|min`, 'i');

/** Of the amounts apart from the parts, those that may concern one. `given` is what the parts have, and `numbers` their names. */
export function ofConcern(
  conditions: readonly ScopedCondition[],
  given: readonly PlacedEntry[],
  numbers: ReadonlySet<string>,
): ScopedCondition[] {
  const values = once(() => new Set(given.map((entry) => valueOf(entry.key, entry.text, entry))));
  const numbersIn = (text: string): string[] => text.split(/[^A-Z\d]+/).filter((word) => numbers.has(word));
  return conditions.flatMap((condition) => {
    const { tie, key, text, amount, unit, subject, titles = [] } = condition;
    // An ordinary temperature changes nothing, so it is no reason to hold back a pass.
    if (tie === 'stated') return key === 'temp' ? { ...condition, tie: 'parent' } : condition;

    const hasUnit = unit !== undefined || /\D$/.test(amount) || key === 'rpm' || key === 'cpm';
    const isResult = key === 'life' && !IS_ASKED.test(text);
    // What repeats the duty of some part is about that one.
    if (tie !== 'parent' && (!hasUnit || isResult || values().has(valueOf(key, amount, { unit })))) return [];

    const named = [subject, ...titles].map(numbersIn).find(({ length }) => length > 0);
    // A bush's load in some other case is a peak beside the one that it has.
    const ofBush = key === 'load' ? [condition, { ...condition, key: 'peak' as const }] : [condition];
    if (named) return ofBush.map((each) => onlyFor(named, each));
    if (namesBush(subject)) return ofBush;
    if (tie === 'other') return [];
    // A machine's load is shared by its bushes.
    if (namesMachine(subject) && key !== 'load' && key !== 'peak') return condition;
    if (key === 'temp' && termsOf(subject).some(isOthers)) return [];
    const strangers = strangersIn(subject.replace(/(?<=\s)-?\d.*/, ''));
    const names = strangers.filter(({ length }) => length > 3);
    return strangers.length === 0 ? condition : names.length > 0 ? onlyFor(names, condition) : [];
  });
}

/** With a scope of its own, it is weighed apart from the others. */
function onlyFor(words: string[], condition: ScopedCondition): ScopedCondition {
  const { start, end } = condition.scope;
  return { ...condition, about: words.map((word) => word.toLowerCase()), scope: { start, end } };
}

function valueOf(key: string, text: string, notation: Notation): string {
  const read = isDutyKey(key) ? readValue(key, text, notation) : undefined;
  return read && read.error === undefined ? `${read.field} ${Number(read.value).toPrecision(3)}` : text;
}
