import { isDutyKey, KEYS, type DutyKey } from '../../core/duty/keys';
import { findUnit } from '../../core/duty/units';
import { keyOfUnit, namesItsKey, unitsOf } from './units';
import { isKnown, isVague, nounOf, squeeze, termsOf, type Qualifier, type Role, type Term } from './vocabulary';

/** What a header says. One that is understood has a role; one that is not may still be `other`, or have a `guess`. */
export interface Meaning {
  role?: Role;
  /** For a duty column: the unit in its header, as written. */
  unit?: string;
  /** For a column of units: the duty key that it serves. With none, it serves the key that its unit suits. */
  unitOf?: DutyKey;
  /** The load case that it is for, as in "Load 2". */
  case?: string;
  /** The language of its noun. */
  language?: string;
  /** How sure it is of being a duty: a `vague` one needs values to prove it, and a `sure` one needs none. */
  claim?: 'vague' | 'sure';
  /** It is known to be something other than a duty: a mass, a rating, a motor's speed. */
  other?: boolean;
  /** It has a duty's word or unit, and is not understood. */
  guess?: Guess;
}

export interface Guess {
  key: DutyKey;
  unit?: string;
  isTopSpeed?: boolean;
}

export const BRACKETS = /[([{【〔<]([^()[\]{}【】〔〕<>]*)[)\]}】〕>]/g;
const FOOTNOTES =
  /(?<![⁻⁰¹²³⁴-⁹]|1\s?0)[¹²³⁴-⁹]+[⁾)]?|注\s?[\d０-９][)）]?|[※*＊†‡]+\s?[\d０-９]?[)）]?(?![\d０-９])|[([（](?:note |注|[※*])?\d[)\]）]|(?<=[\s)\]])\d\)/gi;
/** The catalogue's symbols that mean nothing else, in just this case. */
const SYMBOLS: Record<string, DutyKey> = { Lh: 'life', Ls: 'stroke', n1: 'cpm' };

/** A header taken apart. */
export interface Parts {
  name: string;
  /** What stands in brackets, split at commas. */
  notes: string[];
}

export function partsOf(header: string): Parts {
  const text = header
    .replace(FOOTNOTES, (mark, at: number) => (/^\d\)/.test(mark) && /\([^)]*$/.test(header.slice(0, at)) ? mark : ' '))
    .normalize('NFKC');
  const notes = [...text.matchAll(BRACKETS)].flatMap(([, note = '']) => note.split(/[,;]/));
  return {
    name: text
      .replace(BRACKETS, ' ')
      .replace(/["”]\s*$/, ' inch')
      .trim(),
    notes: notes.map((note) => note.trim()).filter(Boolean),
  };
}

/** Reads a header as words: a noun, qualifiers and a unit, in any order. */
export function meaningOf({ name, notes }: Parts): Meaning | undefined {
  // The one header that its accents decide: a French référence is a part number, an English reference is not.
  if (/^r[ée]férence$/i.test(name)) return { role: 'part', language: 'fr' };
  const noun = nounOf(name);
  if (noun && !isDutyKey(noun.role) && !notes.some(keyOfUnit)) return noun;

  const terms = noun ? [{ text: squeeze(name), noun }] : termsOf(name);
  const readings = headsOf(terms, name, notes).map((head) => readAround(head, terms, notes));
  const understood = readings.find(({ unknown }) => unknown.length === 0);
  if (understood) return decide(understood, name);
  return inTwoLanguages(name, notes) ?? withoutNoun(terms, name, notes, readings[0]);
}

/** A word that may be the noun of a duty. */
interface Head {
  key: DutyKey;
  term: Term;
}

function headsOf(terms: Term[], name: string, notes: string[]): Head[] {
  const byNoun = terms.flatMap((term) => {
    const key = term.noun?.role ?? '';
    return isDutyKey(key) && (terms.length === 1 || !term.qualifier) ? [{ key, term }] : [];
  });
  // A symbol says too little without a unit of its kind, and a length or a time is too common to prove one.
  const bySymbol = terms.flatMap((term, index) => {
    const key = term.symbolOf;
    const units = key ? [...notes, ...terms.slice(index + 1).map(({ text }) => text)] : [];
    const isProven = key && units.some((unit) => unitIn(unit, key) && (term.text.length > 1 || keyOfUnit(unit)));
    return key && (isProven || SYMBOLS[name] === key || /^lh$/.test(name)) ? [{ key, term }] : [];
  });
  // "Shaft speed" is a speed.
  return [...byNoun.reverse(), ...bySymbol];
}

const unitIn = (text: string, key: DutyKey): boolean => text !== '-' && findUnit(text, unitsOf(key)) !== undefined;

/** All that a header says, if this word is its noun. */
interface Reading extends Head {
  unit?: string;
  /** Words in brackets that are no unit that we know. */
  strange?: string;
  qualifiers: Set<Qualifier>;
  caseWords: string[];
  isOfUnits: boolean;
  unknown: Term[];
}

function readAround(head: Head, terms: Term[], notes: string[]): Reading {
  const { key } = head;
  const reading: Reading = { ...head, qualifiers: new Set(), caseWords: [], isOfUnits: false, unknown: [] };
  const others = terms.filter((term) => term !== head.term);
  const inName = unitAmong(others, key);
  reading.unit = inName?.unit;
  reading.unknown = classify(reading, inName?.rest ?? others);

  for (const note of KEYS[key].choices ? [] : notes) {
    if (note === '-') continue;
    const words = unitIn(note, key) ? [] : termsOf(note);
    const inNote = words.length === 0 ? { unit: note, rest: [] } : unitAmong(words, key);
    const isUnderstood = note !== 'min' && classify(reading, inNote?.rest ?? words).length === 0;
    if (inNote && isUnderstood) reading.unit = inNote.unit;
    else if (!isUnderstood) reading.strange ??= note;
  }
  return reading;
}

/** A unit that is spelt as words, as in `speed_m_min`: the longest, and of those the last. */
function unitAmong(terms: Term[], key: DutyKey): { unit: string; rest: Term[] } | undefined {
  for (let length = Math.min(3, terms.length); length > 0; length--) {
    for (let at = terms.length - length; at >= 0; at--) {
      const words = terms.slice(at, at + length);
      // "in" and "of" are also inches and °F, but only at the end.
      const isJustWord = length === 1 && words[0]?.qualifier === 'neutral' && at < terms.length - 1;
      const spelling = words
        .map(({ text }) => text)
        .join('')
        .replace(/(?<=.)per(?=.)/, '');
      const unit = unitsOf(key).find(({ aliases }) => aliases.some((alias) => squeeze(alias) === spelling));
      if (unit && !isJustWord && spelling !== 'min') return { unit: unit.symbol, rest: terms.toSpliced(at, length) };
    }
  }
  return undefined;
}

/** The nouns that may stand beside a duty's to say whose it is. A load on the shaft may be shared by several bushes. */
function carries(role: Role, key: DutyKey): boolean {
  if (role === 'shaft') return key !== 'load' && key !== 'peak';
  return (
    role === key || role === 'part' || role === 'bearing' || role === 'duty' || (role === 'housing' && key === 'temp')
  );
}

/** Notes what each word adds to a reading, and returns those that it cannot account for. */
function classify(reading: Reading, terms: Term[]): Term[] {
  return terms.filter(({ text, noun, qualifier, symbolOf }, index) => {
    const previous = terms[index - 1];
    const numbersCase = previous?.noun?.role === 'case' && text.length <= 2;
    if (numbersCase || /^[1-9]$/.test(text) || qualifier === 'phase') reading.caseWords.push(text);
    else if (qualifier) reading.qualifiers.add(qualifier);
    else if (noun?.role === 'unit') reading.isOfUnits = index === terms.length - 1 && previous?.qualifier !== 'neutral';
    else if (noun?.role === 'case') return index === terms.length - 1;
    else return !(noun && carries(noun.role, reading.key)) && symbolOf !== reading.key;
    return false;
  });
}

const isOther = (qualifier: Qualifier | undefined): boolean =>
  qualifier === 'owner' || qualifier === 'rating' || qualifier === 'thing';

/** What "max" and "min" make of each key. A worst case is a load case beside the usual one. Any other is not understood. */
const EXTREMES: Record<'maximum' | 'minimum', Partial<Record<DutyKey, 'same' | 'case' | 'other'>>> = {
  maximum: { peak: 'same', rpm: 'case', cpm: 'case', temp: 'case', fw: 'case', hardness: 'other' },
  minimum: {
    life: 'same',
    reliability: 'same',
    hardness: 'case',
    temp: 'case',
    load: 'other',
    rpm: 'other',
    cpm: 'other',
    speed: 'other',
  },
};

function decide(reading: Reading, name: string): Meaning {
  const { term, qualifiers, caseWords, strange } = reading;
  if ([...qualifiers].some(isOther)) return { other: true };
  if (reading.isOfUnits && !reading.unit) return { role: 'unit', unitOf: reading.key };
  const extreme = (['maximum', 'minimum'] as const).find((each) => qualifiers.has(each));
  const key = reading.key === 'load' && extreme === 'maximum' ? 'peak' : reading.key;
  const effect = extreme
    ? EXTREMES[extreme][(reading.unit && key === 'speed' && keyOfUnit(reading.unit)) || key]
    : 'same';
  if (effect === 'other') return { other: true };
  if (!effect && key === 'speed') return { guess: { key, unit: reading.unit ?? strange, isTopSpeed: true } };
  // A number beside the unit may be a factor: "Life (h, x1000)".
  if (!effect || qualifiers.has('doubtful') || (reading.unit && /\d\d/.test(strange ?? '')))
    return { guess: { key, unit: reading.unit } };

  // What else stands in brackets is taken as a unit, so that none is missed.
  const unit = reading.unit ?? strange;
  const label = [...caseWords, ...(effect === 'case' ? [extreme] : [])].join(' ');
  const claim = reading.unit ? 'sure' : isVague(name) ? 'vague' : undefined;
  return { role: key, unit, case: label || undefined, language: term.noun?.language, claim };
}

/** For a header with words that are not known, or with no noun of a duty. */
function withoutNoun(terms: Term[], name: string, notes: string[], nearest: Reading | undefined): Meaning | undefined {
  const pieces = name.split(/[\s_]+/);
  const unit = [...notes, ...pieces.filter((piece) => piece !== 'n' && name !== 'N')].find(keyOfUnit);
  const all = [...terms, ...notes.filter((note) => note !== unit).flatMap(termsOf)];
  const hasQualifier = (test: (qualifier: Qualifier | undefined) => boolean): boolean =>
    all.some(({ qualifier }) => test(qualifier));
  const describes = nearest?.unknown.some(({ noun }) => noun && DESCRIBING.includes(noun.role));
  if (hasQualifier(isOther) || (describes && !unit)) return { other: true };

  const key =
    (unit && keyOfUnit(unit)) || (nearest?.key === 'rpm' && namesItsKey(nearest.term.text) ? 'rpm' : undefined);
  const isPlain =
    !hasQualifier((qualifier) => qualifier === 'doubtful' || qualifier === 'minimum') &&
    !/\d\d/.test(name + notes.join());
  const isMaximum = hasQualifier((qualifier) => qualifier === 'maximum');
  if (key && namesItsKey(unit ?? 'rpm') && isPlain && !(isMaximum && key === 'speed'))
    return { role: key, unit, claim: 'sure' };
  if (nearest && !isVague(nearest.term.text)) return { guess: { key: nearest.key, unit: nearest.unit } };
  if (key) return { guess: { key, unit } };
  if (nearest?.unit) return { guess: { key: nearest.key, unit: nearest.unit } };
  if (terms.some(({ text }) => /^(?:payload|thrust|nutzlast|推力)$/.test(text))) return { guess: { key: 'load' } };
  return nearest ? undefined : ofSeveralNouns(terms);
}

/** Beside these, a duty's word says what they are about: "Load notes", "Speed class". */
const DESCRIBING: Role[] = ['notes', 'maker', 'supplier', 'position', 'designator'];

/** "Bearing model", "Bush maker", "型番 Part No." */
function ofSeveralNouns(terms: Term[]): Meaning | undefined {
  const roles = terms.flatMap(({ noun, qualifier }) => (noun && qualifier !== 'neutral' ? [noun.role] : []));
  const last = roles.at(-1);
  if (!last || !terms.every((term) => isKnown(term) && (term.noun ?? term.qualifier === 'neutral'))) return undefined;
  const isOfBearing = roles.includes('bearing') && ['part', 'name', 'position', 'bearing'].includes(last);
  if (isOfBearing) return { role: 'bearing' };
  return roles.every((role) => role === last) || ['maker', 'supplier', 'quantity', 'notes'].includes(last)
    ? { role: last }
    : undefined;
}

/** "Pieza / Part No.", where one language may be unknown. */
function inTwoLanguages(name: string, notes: string[]): Meaning | undefined {
  const pieces = name.split(/\s\/\s|\n|(?<=[^ -~])[\s/]+(?=[A-Z])/);
  const meanings = pieces.length > 1 ? pieces.map((piece) => meaningOf({ name: piece, notes })) : [];
  const isDoubted = termsOf(name).some(({ qualifier }) => qualifier === 'doubtful' || isOther(qualifier));
  return isDoubted ? undefined : meanings.find((meaning) => meaning?.role);
}
