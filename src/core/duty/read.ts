import * as format from '../format';
import { t } from '../l10n';
import { nearMiss } from '../similar';
import type { Problem } from '../validation';
import { DUTY_KEYS, isDutyKey, type Duty, type DutyKey, type DutyText } from './keys';
import { isBlank, type Notation } from './numbers';
import { readValue } from './value';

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
}

export function entriesOf(duty: DutyText): Entry[] {
  return Object.entries(duty).map(([key, value]) => ({ key, text: String(value ?? '') }));
}

/** Splits `load=30 stroke=200 mm` at each key. Words before the first key become an entry with no key. */
export function splitPairs(text: string): Entry[] {
  return text
    .trim()
    .split(/[\s,;]+(?=[a-z]+\s*[<>]?=)/i)
    .filter(Boolean)
    .map((pair) => {
      const [, key = '', value = pair] = /^([^<>=\s]+)\s*[<>]?=(.*)$/s.exec(pair) ?? [];
      return { key: key.toLowerCase(), text: value.trim() };
    });
}

/** Reads a duty. A value that cannot be trusted is left out, with a problem that says why. */
export function readDuty<From extends Entry>(entries: readonly From[], defaults: DutyText = {}): DutyReading<From> {
  const reading: DutyReading<From> = { duty: {}, text: {}, sources: {}, defaulted: [], problems: [] };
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
  if (isBlank(text)) return;
  const read = readValue(key, text, entry);
  if (read.error !== undefined) return complain(reading, entry, `${key}: ${read.error}`);
  const earlier = reading.text[read.key];
  if (earlier === undefined) {
    (reading.duty as Record<string, unknown>)[read.field] = read.value;
    reading.text[read.key] = read.text;
    reading.sources[read.key] = entry;
  } else if (earlier !== read.text && !isClose(reading.duty[read.field], read.value, 1e-3)) {
    complain(reading, entry, t('{0} is given twice, as {1} and as {2}. Keep one.', read.key, earlier, read.text));
  }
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
  const duty = { ...reading.duty, [read.field]: read.value };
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

function isClose(a: unknown, b: unknown, tolerance: number): boolean {
  return (
    typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= tolerance * Math.max(Math.abs(a), Math.abs(b))
  );
}

/** A speed that was rounded for a table may be this far from the one that stroke and rate give. */
const SPEED_TOLERANCE = 0.05;

function findContradiction({ loadN, peakN, strokeMm, cpm, speedMPerMin }: Duty): [DutyKey, string] | undefined {
  if (loadN && peakN && peakN < loadN && !isClose(peakN, loadN, 1e-3)) {
    return ['peak', t('The peak of {0} is below the load of {1}.', format.force(peakN), format.force(loadN))];
  }
  if (speedMPerMin === undefined) return undefined;
  const implied = strokeMm === 0 || cpm === 0 ? 0 : strokeMm && cpm && (2 * strokeMm * cpm) / 1000;
  if (implied === undefined || isClose(implied, speedMPerMin, SPEED_TOLERANCE)) return undefined;
  return [
    'speed',
    t(
      'The speed of {0} contradicts the stroke and rate, which give {1}. Keep cpm or speed.',
      format.speed(speedMPerMin),
      format.speed(implied),
    ),
  ];
}
