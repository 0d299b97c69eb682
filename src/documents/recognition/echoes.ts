import { isDutyKey } from '../../core/duty/keys';
import type { Notation } from '../../core/duty/numbers';
import { readValue } from '../../core/duty/value';
import { once } from '../../core/once';
import type { ScopedCondition } from '../tables/condition';
import { DEMAND } from '../tables/heading';
import type { PlacedEntry } from '../tables/row';

/** Leaves out what is only nearby, if it is vague, or echoes the duty of some part and so is about that one. */
export function withoutEchoes(conditions: ScopedCondition[], given: readonly PlacedEntry[]): ScopedCondition[] {
  const values = once(() => new Set(given.map((entry) => valueOf(entry.key, entry.text, entry))));
  return conditions.filter(({ tie, isVague, key, text, amount, unit }) => {
    // A life that is not called required is most likely a result.
    const isResult = key === 'life' && !DEMAND.test(text);
    return tie !== 'nearby' || !(isVague || isResult || values().has(valueOf(key, amount, { unit })));
  });
}

function valueOf(key: string, text: string, notation: Notation): string {
  const read = isDutyKey(key) ? readValue(key, text, notation) : undefined;
  return read && read.error === undefined ? `${read.field} ${Number(read.value).toPrecision(3)}` : text;
}
