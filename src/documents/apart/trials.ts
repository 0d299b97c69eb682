import { judge } from '../../core/assess';
import type { Part } from '../../core/catalog/catalog';
import { readDuty } from '../../core/duty/read';
import { readValue } from '../../core/duty/value';
import { t } from '../../core/l10n';
import { scenarioOfDuty } from '../../core/scenario';
import { loadCasesOf } from '../load-cases';
import type { WrittenDuty } from '../recognition/mention';
import type { Environment } from '../settings';
import { touchesAny, type Span } from '../span';
import { firstOfEachKey, type Condition, type ScopedCondition } from '../tables/condition';
import { unreadAt, type PlacedEntry, type Unread } from '../tables/row';
import { namesBush } from '../tables/subjects';

/** An amount far from a part may be about anything, so it is reported only where a pass depends on leaving it out. */

/** Each is held against every part, so the cap keeps a large file linear. */
const MAX_CONDITIONS = 1000;

interface Trial extends PlacedEntry {
  condition: ScopedCondition;
  value: number;
}

export function withDistantReported(duty: WrittenDuty, part: Part, environment: Environment): WrittenDuty {
  // Any rotation fails a part that cannot turn, and is more likely that of its drive.
  const mayConcern = (condition: Condition): boolean =>
    condition.key !== 'rpm' || !!part.maxRpm || namesShaft(condition);
  const { unread = [], distant = [] } = duty;
  const isUnreported = (condition: Condition): boolean =>
    unread.every((note) => note.guess.key !== condition.key && !touchesAny([note], condition));
  const trials = extremesOf(distant.filter((condition) => mayConcern(condition) && isUnreported(condition)));
  const fails = (added: Trial[]): boolean => failsWith([...duty.entries, ...added], part, environment);
  if (trials.length === 0 || fails([])) return duty;
  const alone = trials.filter((trial) => fails([trial]));
  const together = firstOfEachKey(trials);
  const culprits = alone.length > 0 ? firstOfEachKey(alone) : fails(together) ? together : [];
  return culprits.length > 0
    ? { ...duty, unread: [...unread, ...culprits.map((trial) => unreadOf(trial, part))] }
    : duty;
}

/** Of each stretch's amounts, those that can decide anything: the first of each key, and the extremes. */
export function worthTrying(conditions: readonly ScopedCondition[]): ScopedCondition[] {
  const byScope = new Map<Span, ScopedCondition[]>();
  for (const condition of conditions)
    if (!byScope.get(condition.scope)?.push(condition)) byScope.set(condition.scope, [condition]);
  const kept = [...byScope.values()].flatMap((all) => {
    const extremes = [all, all.filter(namesShaft)].flatMap(extremesOf).map(({ condition }) => condition);
    return [...firstOfEachKey(all.filter(({ tie }) => tie === 'stated')), ...extremes];
  });
  return [...new Set(kept)].slice(0, MAX_CONDITIONS);
}

const namesShaft = ({ text }: Condition): boolean => namesBush(text) || /shaft|welle|シャフト/i.test(text);

/** The highest and the lowest of each key, the highest first. */
function extremesOf(conditions: readonly ScopedCondition[]): Trial[] {
  const trials = conditions.flatMap(trialsOf).sort((a, b) => b.value - a.value);
  return [...new Set([...firstOfEachKey(trials), ...firstOfEachKey(trials.toReversed())])];
}

const knownTrials = new WeakMap<Condition, Trial[]>();

/** `1,200` is tried both ways. */
function trialsOf(condition: ScopedCondition): Trial[] {
  const { start, end, key, amount, unit } = condition;
  const trials =
    knownTrials.get(condition) ??
    (['.', ','] as const).flatMap((mark) => {
      const read = readValue(key, amount, { unit, decimalMark: () => mark });
      if (read.error !== undefined || typeof read.value !== 'number') return [];
      return { key: read.key, text: read.text, start, end, condition, value: read.value };
    });
  knownTrials.set(condition, trials);
  return trials;
}

/** An amount that contradicts the duty is about something else. */
export function failsWith(entries: PlacedEntry[], part: Part, { defaultDuty, rules }: Environment): boolean {
  return loadCasesOf(entries).some((ofCase) => {
    const duty = readDuty(ofCase, defaultDuty);
    return (
      duty.problems.length === 0 && /^(?:fail|not-checked)$/.test(judge(part, scenarioOfDuty(duty), rules).standing)
    );
  });
}

function unreadOf({ key, text, condition }: Trial, { partNumber }: Part): Unread {
  const message = t(
    'This file states {0} apart from {1}, which would not pass with it. Give that part its own “{2}”.',
    text,
    partNumber,
    key,
  );
  return unreadAt(condition, { key: condition.key }, message);
}
