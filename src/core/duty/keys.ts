import { termsOf, type Terms } from '../catalog/terms';
import { t } from '../l10n';
import { MOMENT_UNITS } from './moments';
import type { Bounds } from './numbers';
import * as units from './units';

export type Lube = 'grease' | 'oil';
export type Running = 'normal' | 'smooth' | 'impact';

/** A shaft or a housing bore: `20`, `g6` or `20g6`. */
export interface Seat {
  diameterMm?: number;
  fit?: string;
}

const tiny = 0.001;

/** Each number of a duty: the key that it is written under, and what is possible. */
export const NUMBER_FIELDS = {
  loadN: { key: 'load', min: tiny, max: 1e7 },
  peakN: { key: 'peak', min: tiny, max: 1e7 },
  torqueNm: { key: 'torque', min: tiny, max: 1e7, zero: true },
  strokeMm: { key: 'stroke', min: tiny, max: 1e6, zero: true },
  cpm: { key: 'cpm', min: 1e-6, max: 1e6, zero: true },
  speedMPerMin: { key: 'speed', min: 1e-6, max: 1e5, zero: true },
  rpm: { key: 'rpm', min: 1e-6, max: 1e6, zero: true },
  lifeHours: { key: 'life', min: tiny, max: 1e9 },
  lifeKm: { key: 'life', min: tiny, max: 1e9 },
  lifeCycles: { key: 'life', min: 1, max: 1e13 },
  lifeYears: { key: 'life', min: tiny, max: 1000 },
  useHoursPerYear: { key: 'use', min: 1, max: 366 * 24 },
  tempC: { key: 'temp', min: -273, max: 1500 },
  hardnessHrc: { key: 'hardness', min: 1, max: 80 },
  contact: { key: 'contact', min: 1, max: 5 },
  reliabilityPercent: { key: 'reliability', min: 90, max: 99 },
  fw: { key: 'fw', min: 1, max: 100 },
  fh: { key: 'fh', min: tiny, max: 1 },
  ft: { key: 'ft', min: tiny, max: 1 },
  fc: { key: 'fc', min: tiny, max: 1 },
} as const satisfies Record<string, Bounds & { key: string }>;

export type NumberField = keyof typeof NUMBER_FIELDS;

/** What a part is asked to do. Every field is optional: a partial duty gets the checks that it allows. */
export interface Duty extends Partial<Record<NumberField, number>> {
  /** The cold end of a range of temperature, whose hot end is `tempC`. */
  lowestTempC?: number;
  lube?: Lube;
  running?: Running;
  shaft?: Seat;
  housing?: Seat;
}

/** The unit decides the field: a `speed` of 400 rpm is rotation. */
export interface DutyUnit extends units.Unit {
  field: NumberField;
}

export interface KeyDefinition {
  label: (terms?: Terms) => string;
  example: string;
  /** For a number. The first is the default. */
  units?: readonly DutyUnit[];
  /** Which end of a range asks more of the part. The high one, unless this says otherwise. */
  worst?: 'low' | 'both';
  /** It states a demand, so "at least" is the natural way to write it. */
  demand?: boolean;
  /** For a word: each choice with its spellings. */
  choices?: Readonly<Record<string, RegExp>>;
}

const into = (field: NumberField, table: Record<string, units.Unit>): DutyUnit[] =>
  Object.values(table).map((unit) => ({ ...unit, field }));
const plain = (field: NumberField): DutyUnit[] => [{ symbol: '', factor: 1, aliases: ['-'], field }];

const rotation = [...into('rpm', units.ROTATION), ...into('rpm', units.PER_MINUTE)];
const cycles = into('cpm', units.CYCLES);
const speeds = into('speedMPerMin', units.SPEED);

const definitions = {
  load: {
    label: ({ bearing } = termsOf()) => t('Load on one {0}', bearing),
    example: '150 N',
    units: into('loadN', units.FORCE),
  },
  peak: { label: () => t('Peak load'), example: '400 N', units: into('peakN', units.FORCE) },
  torque: {
    label: () => t('Torque on one spline nut'),
    example: '20 N·m',
    units: MOMENT_UNITS.map((unit): DutyUnit => ({ ...unit, field: 'torqueNm' })),
  },
  stroke: { label: () => t('Stroke'), example: '200 mm', units: into('strokeMm', units.LENGTH) },
  cpm: {
    label: () => t('Round trips a minute'),
    example: '35 cpm',
    units: [...cycles, ...into('cpm', units.PER_MINUTE), ...speeds],
  },
  speed: { label: () => t('Speed while moving'), example: '30 m/min', units: [...speeds, ...rotation, ...cycles] },
  rpm: { label: () => t('Rotation'), example: '15 rpm', units: rotation },
  lube: {
    label: () => t('Lubricant'),
    example: 'oil',
    choices: {
      grease: /\bgreased?\b|fett\b|\bgraisse\b|グリー?ス|脂/i,
      oil: /\boil(?:ed)?\b|öl\b|\boel\b|\bhuile\b|オイル|油(?!脂)/i,
    },
  },
  life: {
    label: () => t('Life required'),
    example: '20000 h',
    demand: true,
    units: [
      ...into('lifeHours', units.TIME),
      ...into('lifeKm', units.DISTANCE),
      ...into('lifeCycles', units.ROUND_TRIPS),
      ...into('lifeYears', units.YEARS),
    ],
  },
  use: {
    label: () => t('Hours of running a year'),
    example: '2000 h/y',
    units: into('useHoursPerYear', units.YEARLY_USE),
  },
  temp: { label: () => t('Temperature'), example: '60 °C', worst: 'both', units: into('tempC', units.TEMPERATURE) },
  hardness: {
    label: () => t('Shaft hardness'),
    example: '60 HRC',
    worst: 'low',
    units: into('hardnessHrc', units.HARDNESS),
  },
  running: {
    label: () => t('Running conditions'),
    example: 'impact',
    choices: {
      normal: /^(?:normale?|通常|普通|正常)$/i,
      smooth: /^(?:smooth|ruhig|doux|円滑|平稳)$/i,
      impact: /^(?:impact|shock|vibration|sto(?:ß|ss)|chocs?|衝撃|振動|冲击)$/i,
    },
  },
  contact: { label: () => t('Bushes touching on one shaft'), example: '2', units: plain('contact') },
  reliability: {
    label: () => t('Reliability'),
    example: '95 %',
    demand: true,
    units: into('reliabilityPercent', units.PERCENT),
  },
  fw: { label: () => t('Load coefficient fW'), example: '1.5', units: plain('fw') },
  fh: { label: () => t('Hardness coefficient fH'), example: '0.8', worst: 'low', units: plain('fh') },
  ft: { label: () => t('Temperature coefficient fT'), example: '0.9', worst: 'low', units: plain('ft') },
  fc: { label: () => t('Contact coefficient fC'), example: '0.81', worst: 'low', units: plain('fc') },
  shaft: { label: () => t('Shaft diameter and fit'), example: '20g6' },
  housing: { label: () => t('Housing bore and fit'), example: '32H7' },
} satisfies Record<string, KeyDefinition>;

export type DutyKey = keyof typeof definitions;
export const KEYS: Readonly<Record<DutyKey, KeyDefinition>> = definitions;
export const DUTY_KEYS = Object.keys(KEYS) as DutyKey[];

/** A duty as it is written: `{ load: '20 kgf', rpm: 15 }`. */
export type DutyText = Partial<Record<string, string | number>>;

const KEY_NAMES = new Set<string>(DUTY_KEYS);

export function isDutyKey(name: string): name is DutyKey {
  return KEY_NAMES.has(name);
}

/** Read when typed, and kept out of lists. */
const UNLISTED = ['', '1/min', 'ft', 'mi', 'cycles/h', 'cm/s', 'in/min', 'ft/s', 'rev/s', 'rad/s'];

export const isListed = ({ symbol }: units.Unit): boolean => !UNLISTED.includes(symbol);

/** The units to offer for a key. It reads others too, such as rpm under `speed`. */
export function offeredUnits(key: DutyKey): DutyUnit[] {
  return (KEYS[key].units ?? []).filter((unit) => NUMBER_FIELDS[unit.field].key === key && isListed(unit));
}
