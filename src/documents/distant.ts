import { judge } from '../core/assess';
import type { Part } from '../core/catalog/catalog';
import { readDuty } from '../core/duty/read';
import { readValue } from '../core/duty/value';
import { t } from '../core/l10n';
import { scenarioOfDuty } from '../core/scenario';
import { loadCasesOf } from './load-cases';
import type { WrittenDuty } from './recognition/mention';
import type { Environment } from './settings';
import type { Condition } from './tables/condition';
import type { PlacedEntry, Unread } from './tables/row';
import { termsOf } from './tables/vocabulary';

/** An amount far from a part may be about anything, so it is reported only where a pass depends on leaving it out. */

interface Trial extends PlacedEntry {
  condition: Condition;
  value: number;
}

export function withDistantReported(duty: WrittenDuty, part: Part, environment: Environment): WrittenDuty {
  const trials = extremesOf(duty.distant?.filter((condition) => mayConcern(part, condition)) ?? []);
  const fails = (added: Trial[]): boolean => failsWith([...duty.entries, ...added], part, environment);
  if (trials.length === 0 || duty.unread || fails([])) return duty;
  const alone = trials.filter((trial) => fails([trial]));
  const together = firstOfEachKey(trials);
  const culprits = alone.length > 0 ? firstOfEachKey(alone) : fails(together) ? together : [];
  return culprits.length > 0 ? { ...duty, unread: culprits.map((trial) => unreadOf(trial, part)) } : duty;
}

/** Any rotation fails a part that cannot turn, and is more likely that of its drive. */
function mayConcern(part: Part, { key, text, amount, unit }: Condition): boolean {
  const read = readValue(key, amount, { unit });
  if (part.maxRpm || read.error !== undefined || read.key !== 'rpm') return true;
  return termsOf(text.slice(0, 200)).some(({ noun }) => noun?.role === 'shaft' || noun?.role === 'bearing');
}

/** The highest and the lowest of each key, the highest first. `1,200` is tried both ways. */
function extremesOf(conditions: readonly Condition[]): Trial[] {
  const trials = conditions.flatMap((condition) =>
    (['.', ','] as const).flatMap((mark) => {
      const { start, end, amount, unit } = condition;
      const read = readValue(condition.key, amount, { unit, decimalMark: () => mark });
      if (read.error !== undefined || typeof read.value !== 'number') return [];
      return { key: read.key, text: read.text, start, end, condition, value: read.value };
    }),
  );
  trials.sort((a, b) => b.value - a.value);
  return [...new Set([...firstOfEachKey(trials), ...firstOfEachKey(trials.toReversed())])];
}

function firstOfEachKey(trials: readonly Trial[]): Trial[] {
  const keys = new Set<string>();
  return trials.filter(({ key }) => !keys.has(key) && keys.add(key));
}

/** An amount that contradicts the duty is about something else. */
function failsWith(entries: PlacedEntry[], part: Part, { defaultDuty, rules }: Environment): boolean {
  return loadCasesOf(entries).some((ofCase) => {
    const duty = readDuty(ofCase, defaultDuty);
    return (
      duty.problems.length === 0 && /^(?:fail|not-checked)$/.test(judge(part, scenarioOfDuty(duty), rules).standing)
    );
  });
}

function unreadOf({ start, end, key, text, condition }: Trial, { partNumber }: Part): Unread {
  const message = t(
    'This {0} is not read, and {1} would not pass with it. Give that part its own “{2}”.',
    text,
    partNumber,
    key,
  );
  return { field: 'row', message, start, end, header: '', guess: { key: condition.key } };
}
