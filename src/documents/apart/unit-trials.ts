import type { Part } from '../../core/catalog/catalog';
import { KEYS } from '../../core/duty/keys';
import { readValue } from '../../core/duty/value';
import { t } from '../../core/l10n';
import type { WrittenDuty } from '../recognition/mention';
import type { Environment } from '../settings';
import { unreadAt, type PlacedEntry, type Unread } from '../tables/row';
import { isBare, type LooseUnit } from './loose-units';
import { failsWith } from './trials';

/** Nobody gives a bush this many times its static rating, so a load that would be so high is not in that unit. */
const ABSURD_LOAD = 20;

/** Reports a loose unit if a load of this part may be in it, or if the part would fail with another value in it. */
export function withUnitsReported(
  duty: WrittenDuty,
  part: Part,
  units: readonly LooseUnit[],
  environment: Environment,
): WrittenDuty {
  if (duty.unread) return duty;
  const fails = (entries: PlacedEntry[]): boolean => failsWith(entries, part, environment);
  const unread = units.flatMap(({ unit, keys, start, end }): Unread[] => {
    const suits = (entry: PlacedEntry): boolean => isBare(entry) && keys.some((key) => key === entry.key);
    const [entry, [key = 'load']] = [duty.entries.find(suits), keys];
    const read = entry && readValue(key, entry.text, { ...entry, unit });
    if (!entry || !read || read.error !== undefined) return [];
    const matters =
      key === 'load'
        ? Number(read.value) <= ABSURD_LOAD * (part.staticLoadN ?? 0)
        : fails(duty.entries.map((each) => (suits(each) ? { ...each, unit } : each)));
    if (!matters || fails(duty.entries)) return [];
    const message = t(
      'This file names the unit {0}, but the {1} of {2} has none and is read in {3}. Write its unit.',
      unit,
      entry.key,
      part.partNumber,
      KEYS[key].units?.[0]?.symbol ?? '',
    );
    return [unreadAt({ start, end }, { key }, message)];
  });
  return unread.length > 0 ? { ...duty, unread } : duty;
}
