import * as format from '../format';
import { t } from '../l10n';
import { nearMiss } from '../similar';
import type { Problem } from '../validation';
import { DUTY_KEYS, isDutyKey, type Duty, type DutyKey, type DutyText } from './keys';
import { agree, isBlank, type Notation } from './numbers';
import { isOrdinary, readValue, type DutyValue } from './value';

/** One `key=value` as found, in a cell, an annotation or an argument. */
export interface Entry extends Notation {
  key: string;
  text: string;
}

export interface DutyReading<From extends Entry = Entry> {
  duty: Duty;
  /** The values that were read, each in a spelling that stands alone. */
  text: Partial<Record<DutyKey, string>>;
  /** The entry that each value came from. */
  sources: Partial<Record<DutyKey, From>>;
  /** The keys that the default duty filled in. */
  defaulted: DutyKey[];
  problems: (Problem & { entry?: From })[];
  /** What stands beside the duty, looks like part of it, and was not understood. */
  unread?: Problem[];
  /** How a value was taken that could not be taken as it stands, such as a range. */
  remarks: string[];
}

export function entriesOf(duty: DutyText): Entry[] {
  return Object.entries(duty).map(([key, value]) => ({ key, text: String(value ?? '') }));
}

/** Splits `load=30 stroke<=200 mm` at each key. A bound stays with its value. Words before the first key become an entry with no key. */
export function splitPairs(text: string): Entry[] {
  return text
    .trim()
    .split(/[\s,;]+(?=[a-z]+\s*[=<>≤≥])/i)
    .filter(Boolean)
    .map((pair) => {
      const [, key = '', value = pair] = /^([^<>≤≥=\s]+)\s*(?:=|(?=[<>≤≥]))(.*)$/s.exec(pair) ?? [];
      return { key: key.toLowerCase(), text: value.trim() };
    });
}

/** `key=value` text as a design holds it. A key that is repeated keeps both values, to be faulted when read. */
export function dutyOfPairs(text: string): Record<string, string> {
  const duty = new Map<string, string>();
  for (const { key, text: value } of splitPairs(text))
    duty.set(key, (duty.get(key) ?? value) === value ? value : `${duty.get(key)} / ${value}`);
  return Object.fromEntries(duty);
}

/** Reads a duty. A value that cannot be trusted is left out, with a problem that says why. */
export function readDuty<From extends Entry>(entries: readonly From[], defaults: DutyText = {}): DutyReading<From> {
  const reading: DutyReading<From> = { duty: {}, text: {}, sources: {}, defaulted: [], problems: [], remarks: [] };
  for (const entry of entries) add(reading, entry);
  const contradiction = findContradiction(reading.duty);
  if (contradiction) {
    const [field, message] = contradiction;
    reading.problems.push({ field, message, entry: reading.sources[field] });
  }
  for (const key in defaults) addDefault(reading, key, String(defaults[key] ?? ''));
  return reading;
}

function add<From extends Entry>(reading: DutyReading<From>, entry: From): void {
  const { key, text } = entry;
  if (!isDutyKey(key))
    return complain(reading, entry, key ? unknownKey(key) : t('“{0}” is not of the form key=value.', text));
  if (isBlank(text) || isOrdinary(key, text)) return;
  const read = readValue(key, text, entry);
  if (read.error !== undefined) return complain(reading, entry, `${key}: ${read.error}`);
  const source = reading.sources[read.key];
  const earlier = source && readValue(source.key as DutyKey, source.text, source);
  if (earlier && earlier.error === undefined) {
    if (earlier.text === read.text) return;
    const [before, now] = [earlier.amount, read.amount];
    if (!before || !now || earlier.field !== read.field || !agree(before, now))
      return complain(
        reading,
        entry,
        t('{0} is given twice, as {1} and as {2}. Keep one.', read.key, earlier.text, read.text),
      );
    // Of one value in two units, the finer figure counts.
    if (before.step <= now.step) return;
  }
  take(reading.duty, read);
  reading.text[read.key] = read.text;
  reading.sources[read.key] = entry;
  if (read.remark) reading.remarks.push(read.remark);
}

function take(duty: Duty, { field, value, lowest }: DutyValue): Duty {
  (duty as Record<string, unknown>)[field] = value;
  if (lowest !== undefined) duty.lowestTempC = lowest;
  return duty;
}

function complain<From extends Entry>(reading: DutyReading<From>, entry: From, message: string): void {
  reading.problems.push({ field: entry.key, message, entry });
}

/** What a part's own duty may say that makes a default beside the point. */
const OVERRULED_BY: Partial<Record<DutyKey, DutyKey>> = {
  cpm: 'speed',
  speed: 'cpm',
  fw: 'running',
  fh: 'hardness',
  ft: 'temp',
  fc: 'contact',
};

/** A default yields to anything that the part's own duty says. */
function addDefault(reading: DutyReading, key: string, text: string): void {
  const read = isDutyKey(key) ? readValue(key, text) : undefined;
  if (!read || read.error !== undefined || read.key in reading.text) return;
  if ((OVERRULED_BY[read.key] ?? '') in reading.sources || reading.problems.some(({ field }) => field === read.key))
    return;
  const duty = take({ ...reading.duty }, read);
  if (findContradiction(duty)?.[0] !== findContradiction(reading.duty)?.[0]) return;
  reading.duty = duty;
  reading.text[read.key] = read.text;
  reading.defaulted.push(read.key);
}

function unknownKey(key: string): string {
  const meant = nearMiss(key, DUTY_KEYS);
  return meant
    ? t('“{0}” is not a duty key. Did you mean {1}?', key, meant)
    : t('“{0}” is not a duty key. The keys are {1}.', key, DUTY_KEYS.join(', '));
}

/** A speed that was rounded for a table may be this far below the one that stroke and rate give. */
const SPEED_TOLERANCE = 0.05;

function findContradiction({ loadN, peakN, strokeMm, cpm, speedMPerMin }: Duty): [DutyKey, string] | undefined {
  if (loadN && peakN && peakN < loadN * 0.999) {
    return ['peak', t('The peak of {0} is below the load of {1}.', format.force(peakN), format.force(loadN))];
  }
  if (speedMPerMin === undefined) return undefined;
  const implied = strokeMm === 0 || cpm === 0 ? 0 : strokeMm && cpm && (2 * strokeMm * cpm) / 1000;
  // A higher speed is the one while moving, and the rest of the cycle is dwell.
  const isPossible = implied === 0 ? speedMPerMin === 0 : speedMPerMin >= (implied ?? 0) * (1 - SPEED_TOLERANCE);
  if (implied === undefined || isPossible) return undefined;
  return [
    'speed',
    t(
      'The speed of {0} contradicts the stroke and rate, which give {1} with no dwell. Keep cpm or speed.',
      format.speed(speedMPerMin),
      format.speed(implied),
    ),
  ];
}
