import { isDutyKey, KEYS, type DutyKey } from '../../core/duty/keys';
import { findUnit, LENGTH, type Unit } from '../../core/duty/units';
import headers from './headers.json';

/** What a column of a table, or a key in a record, holds. */
export type Role = keyof typeof headers | 'ignore';
export const ROLES = [...Object.keys(headers), 'ignore'] as Role[];

export interface Column {
  role: Role;
  /** For a duty column: the unit in its header, as written. */
  unit?: string;
  /** For a column of units: the duty key that it serves. With none, it serves the key that its unit suits. */
  unitOf?: DutyKey;
}

const BRACKETS = /[([{【〔<]([^()[\]{}【】〔〕<>]*)[)\]}】〕>]/g;
const QUALIFIERS =
  /\b(?:(?:per|each|on one|pro|par) (?:bush(?:ing)?|bearing|unit|buchse|douille)|each|radial|applied|working|operating|required|req|target|design|min(?:imum)?(?= life)|mean|average|avg|approx|optional)\b\.?/gi;
const MAXIMUM = /\b(?:max(?:imum)?|peak)\b\.?|最大/i;
/** These head a copy of the catalogue's figure, not a duty. */
const RATING = /^(?:c[0o]?|dyn(?:amic)?|stat(?:ic)?|rated|rating|limit|allowable|calc(?:ulated)?)\.?$|定格|許容/i;
/** The catalogue's symbols, as in "Load P". */
const SYMBOLS: Partial<Record<DutyKey, string[]>> = {
  load: ['p', 'f'],
  stroke: ['s', 'ls'],
  cpm: ['n1'],
  rpm: ['n'],
  life: ['lh', 'l10'],
  speed: ['v'],
  temp: ['t'],
};
/** Headers that say too little without a unit, such as "n [rpm]" and "Frequency (Hz)". */
const WITH_UNIT: [name: RegExp, key: DutyKey][] = [
  [/^(?:freq|frequency|frequenz|frequence|周波数|频率)$/, 'cpm'],
  [/^(?:n|max(?:imum)?speed|speedmax)$/, 'rpm'],
  [/^(?:f|fr|p)$/, 'load'],
];

function squeeze(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z0-9ß\u3040-\u30fa\u30fc\u4e00-\u9fff]/g, '');
}

let builtIn: Map<string, Role> | undefined;

function builtInRoles(): Map<string, Role> {
  return (builtIn ??= new Map(
    Object.entries(headers).flatMap(([role, languages]) =>
      Object.values(languages).flatMap((names) => names.map((name) => [squeeze(name), role as Role] as const)),
    ),
  ));
}

function unitsOf(key: DutyKey): readonly Unit[] {
  return KEYS[key].units ?? (KEYS[key].choices ? [] : Object.values(LENGTH));
}

/** Tells what a header means, in any case and punctuation, with the team's own headers first. */
export class Columns {
  private readonly own: Map<string, Column>;
  private readonly seen = new Map<string, Column | undefined>();

  /** `own` is the `nb.columns` setting, such as `{ "Traglast": "load (kgf)" }`. */
  constructor(own: Readonly<Record<string, string>> = {}) {
    this.own = new Map(Object.entries(own).map(([header, meaning]) => [ownKey(header), parseMeaning(meaning)]));
  }

  of(header: string): Column | undefined {
    if (header.length > 80 || header === '') return undefined;
    if (this.seen.has(header)) return this.seen.get(header);
    const column = this.own.get(ownKey(header)) ?? this.read(header.normalize('NFKC'));
    if (this.seen.size < 5000) this.seen.set(header, column);
    return column;
  }

  /** A quick test, for a cell that is most likely data: could it head the parts of a new table? */
  headsParts(header: string): boolean {
    const name = header.length > 40 ? '' : header.replace(BRACKETS, '');
    return namesParts(this.own.get(ownKey(name))?.role ?? builtInRoles().get(squeeze(name)));
  }

  private read(header: string): Column | undefined {
    const notes = [...header.matchAll(BRACKETS)].map(([, note = '']) => note.trim());
    const name = header
      .replace(BRACKETS, ' ')
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .replaceAll('_', ' ');
    // A header may stand in two languages: "品番 / Part No."
    const column = [name, ...name.split(/\s\/\s|\n|(?<=[^ -~])[\s/]+(?=[A-Z])/)]
      .map((piece) => this.own.get(ownKey(piece)) ?? byName(piece) ?? byName(piece.replace(QUALIFIERS, '')))
      .find(Boolean);
    const role = WITH_UNIT.find(([pattern]) => pattern.test(squeeze(name)))?.[1];
    const unit = role && notes.find((note) => findUnit(note, unitsOf(role)));
    return role && unit ? { role, unit } : column && withNotes(column, notes);
  }
}

export function namesParts(role: Role | undefined): boolean {
  return role === 'part' || role === 'bearing' || role === 'name';
}

function ownKey(header: string): string {
  return header
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s!-/:-@[-`{-~]/g, '');
}

export function parseMeaning(meaning: string): Column {
  const [, role = '', unit] = /^\s*(\w*)\s*(?:\((.*)\))?\s*$/.exec(meaning) ?? [];
  return { role: role as Role, unit };
}

/** Reads "Load", and also "load_kgf", "Load in N", "Load P" and "Load unit". */
function byName(name: string): Column | undefined {
  // The one header that its accents decide: a French référence is a part number, an English reference is not.
  if (/^\s*r[ée]férence\s*$/i.test(name)) return { role: 'part' };
  const squeezed = squeeze(name);
  const role = builtInRoles().get(squeezed);
  if (role) return { role };
  for (let cut = squeezed.length - 1; cut > 0; cut--) {
    const key = builtInRoles().get(squeezed.slice(0, cut));
    if (!key || !isDutyKey(key)) continue;
    const rest = squeezed.slice(cut);
    const spellings = [rest, rest.replace(/^[ie]n(?=.)/, '')];
    const unit = unitsOf(key).find(({ aliases }) => aliases.some((alias) => spellings.includes(squeeze(alias))));
    if (unit) return { role: key, unit: unit.symbol };
    if (builtInRoles().get(rest) === 'unit') return { role: 'unit', unitOf: key };
    if (SYMBOLS[key]?.includes(rest)) return { role: key };
  }
  return undefined;
}

/** What stands in brackets is taken as a unit unless it is known to be something else, so that none is missed. */
function withNotes(column: Column, notes: string[]): Column | undefined {
  const { role } = column;
  if (!isDutyKey(role) || KEYS[role].choices) return column;
  const words = notes.flatMap((note) => note.split(/[,;]/)).map((word) => word.trim());
  const isUnit = (word: string): boolean => findUnit(word, unitsOf(role)) !== undefined;
  if (words.some((word) => !isUnit(word) && RATING.test(word))) return undefined;
  const rest = words
    .map((word) =>
      word
        .replace(QUALIFIERS, '')
        .replace(MAXIMUM, '')
        .replace(/^[ie]n /, '')
        .trim(),
    )
    .filter(
      (word) => isUnit(word) || (word && !SYMBOLS[role]?.includes(word.toLowerCase()) && byName(word)?.role !== role),
    );
  const isMaximum = words.some((word) => MAXIMUM.test(word));
  if (isMaximum && (role === 'stroke' || (role === 'speed' && !rest.some((word) => findUnit(word, unitsOf('rpm'))))))
    return undefined;
  const peak = role === 'load' && isMaximum;
  return { role: peak ? 'peak' : role, unit: rest.find(isUnit) ?? rest[0] ?? column.unit };
}

/** Whether a cell is just a unit for this column, as in a second header row. */
export function unitIn(text: string, column: Column | undefined): string | undefined {
  const bare = text.normalize('NFKC').replace(BRACKETS, '$1').trim();
  return column && isDutyKey(column.role) && bare !== '-' && findUnit(bare, unitsOf(column.role)) ? bare : undefined;
}
