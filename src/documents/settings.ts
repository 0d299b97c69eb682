import * as z from 'zod/mini';
import type { Carried } from '../core/design/carried';
import type { Catalog } from '../core/catalog/catalog';
import type { DutyText } from '../core/duty/keys';
import { entriesOf, readDuty } from '../core/duty/read';
import { UNIT_SYSTEMS, type UnitSystem } from '../core/format';
import { oneOf, t } from '../core/l10n';
import { findRule, type RuleSettings } from '../core/rating/rules';
import { SEVERITIES } from '../core/rating/rules/rule';
import { nearMiss } from '../core/similar';
import { validate } from '../core/validation';
import { Columns, parseMeaning } from './headers/columns';
import { ROLES } from './headers/vocabulary';

/** The `nb.*` settings that the editor and the terminal share. */
export interface Settings {
  rules: RuleSettings;
  columns: Columns;
  defaultDuty: DutyText;
  exclude: string[];
  catalogs: string[];
  units: UnitSystem;
}

/** All that reading a document depends on, beside its text. */
export interface Environment extends Pick<Settings, 'rules' | 'columns' | 'defaultDuty'> {
  catalog: Catalog;
  /** For a design file: what its `carriage.carries` leads to. */
  carried?: Carried;
}

/** Every `nb.*` setting, with those that only the editor reads. */
export const SETTING_NAMES = [
  'rules',
  'exclude',
  'columns',
  'defaultDuty',
  'catalogs',
  'units',
  'completion',
  'inlayHints',
  'decorations',
];

/**
 * A message for each name that is meant for one of our settings and is not it, such as `defaultduty`: left unread, it
 * could turn a failure into a pass. A name that resembles none of ours may be another extension's, and is left alone.
 */
export function mistypedSettings(names: readonly string[]): string[] {
  return names.flatMap((name) => {
    if (SETTING_NAMES.includes(name)) return [];
    const letters = name.toLowerCase().replace(/[^a-z]/g, '');
    const meant =
      nearMiss(letters, SETTING_NAMES) ??
      SETTING_NAMES.find((real) => letters.startsWith(real.slice(0, 4)) || real.toLowerCase().endsWith(letters || '?'));
    return meant ? t('nb.{0} is not a setting, and is not used. Did you mean nb.{1}?', name, meant) : [];
  });
}

/** Reads the settings through `get`. A faulty entry is left out and reported; the rest still apply. */
export function readSettings(get: (key: string) => unknown): { settings: Settings; problems: string[] } {
  const problems: string[] = [];

  function read<Schema extends z.ZodMiniType>(
    key: string,
    schema: Schema,
    data = get(key),
  ): z.output<Schema> | undefined {
    const result = data === undefined ? undefined : validate(schema, data);
    problems.push(...(result?.problems ?? []).map(({ message }) => `nb.${key}: ${message}`));
    return result?.value;
  }

  function readMap<Schema extends z.ZodMiniType>(
    key: string,
    schema: Schema,
    fault: (name: string, value: z.output<Schema>) => string | undefined,
  ): Record<string, z.output<Schema>> {
    const entries = Object.entries(read(key, z.record(z.string(), z.unknown())) ?? {}).flatMap(([name, data]) => {
      const value = read(`${key}.${name}`, schema, data);
      const message = value === undefined ? undefined : fault(name, value);
      if (message) problems.push(`nb.${key}: ${message}`);
      return value === undefined || message ? [] : [[name, value] as const];
    });
    return Object.fromEntries(entries);
  }

  const globs = read('exclude', z.array(z.string().check(z.minLength(1)))) ?? [];
  const negated = globs.filter((glob) => glob.startsWith('!'));
  problems.push(...negated.map((glob) => `nb.exclude: ${t('“{0}”: a glob cannot be negated.', glob)}`));

  const settings: Settings = {
    rules: readMap('rules', z.enum([...SEVERITIES, 'off']), (code) =>
      findRule(code) ? undefined : t('“{0}” is not a rule.', code),
    ),
    columns: new Columns(
      readMap('columns', z.string(), (_, meaning) =>
        ROLES.includes(parseMeaning(meaning).role)
          ? undefined
          : t('“{0}” is not known. Use {1}.', meaning, oneOf(ROLES)),
      ),
    ),
    defaultDuty: readMap(
      'defaultDuty',
      z.union([z.string(), z.number()]),
      (key, value) => readDuty(entriesOf({ [key]: value })).problems[0]?.message,
    ),
    exclude: globs.filter((glob) => !negated.includes(glob)),
    catalogs: read('catalogs', z.array(z.string().check(z.minLength(1)))) ?? [],
    units: read('units', z.enum(UNIT_SYSTEMS)) ?? 'metric',
  };
  return { settings, problems };
}
