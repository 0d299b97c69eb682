import { isDutyKey, KEYS, type DutyKey } from '../../core/duty/keys';
import { IN_POWERS } from '../../core/duty/numbers';
import { findUnit } from '../../core/duty/units';
import { isUnitFor, keyOfUnit, unitsOf } from './units';
import { squeeze, termsOf, type Qualifier, type Role, type Term } from './vocabulary';

/** The words of a header, gathered around the one that may be the noun of a duty. */

interface Head {
  key: DutyKey;
  term: Term;
}

export interface Phrase extends Head {
  unit?: string;
  /** Words in brackets that are no unit that we know. */
  strange?: string;
  qualifiers: Set<Qualifier>;
  /** What tells it from another column of the same key: "2", "return". */
  caseWords: string[];
  /** It ends in "unit", as "Load unit" does. */
  isOfUnits: boolean;
  /** The words that do not fit this reading. */
  unknown: Term[];
}

/** The catalogue's symbols that mean nothing else, in just this case. */
const PLAIN_SYMBOLS = ['Lh', 'lh', 'Ls', 'n1'];

/** The words of a header that may be its noun, the likeliest first: "Shaft speed" is a speed. */
export function headsOf(terms: Term[], { name, notes }: { name: string; notes: string[] }): Head[] {
  const byNoun = terms.flatMap((term) => {
    const key = term.noun?.role ?? '';
    return isDutyKey(key) && (terms.length === 1 || !term.qualifier) ? [{ key, term }] : [];
  });
  const bySymbol = terms.flatMap((term, index) => {
    const key = term.symbolOf;
    // A symbol counts only with its unit, as in "P (N)". For one letter, a length or a time is not enough: "L (mm)".
    const proves = (unit: string): boolean =>
      isUnitFor(unit, key) && (term.text.length > 1 || keyOfUnit(unit) !== undefined);
    const isProven =
      PLAIN_SYMBOLS.includes(name) || notes.some(proves) || terms.slice(index + 1).some(({ text }) => proves(text));
    return key && isProven ? [{ key, term }] : [];
  });
  return [...byNoun.reverse(), ...bySymbol];
}

export function readAround(head: Head, terms: Term[], notes: string[]): Phrase {
  const { key, term } = head;
  const phrase: Phrase = { key, term, qualifiers: new Set(), caseWords: [], isOfUnits: false, unknown: [] };
  if (/max|最高|最大/.test(term.text)) phrase.qualifiers.add('maximum');
  const inName = withoutUnit(
    terms.filter((other) => other !== term),
    key,
  );
  phrase.unit = inName.unit;
  phrase.unknown = takeIn(phrase, inName.rest);

  for (const note of KEYS[key].choices ? [] : notes) {
    const isUnit = isUnitFor(note.replace(IN_POWERS, '$2'), key);
    const { unit, rest } = isUnit ? { unit: note, rest: [] } : withoutUnit(termsOf(note), key);
    // A life "(min)" may be in minutes, and degrees a second are a speed, not an angle.
    const isStrangeUnit = (note === 'min' && key === 'life') || /^(?:deg|°)\s?\//.test(note);
    const isUnderstood = !isStrangeUnit && takeIn(phrase, rest).length === 0;
    if (!isUnderstood) phrase.strange ??= note;
    else if (unit && phrase.unit && findUnit(unit, unitsOf(key)) !== findUnit(phrase.unit, unitsOf(key)))
      phrase.qualifiers.add('doubtful');
    else phrase.unit = unit ?? phrase.unit;
  }
  // "Shaft rpm (motor direct)" says first that it is the shaft's.
  const isOurs = terms.some(({ noun, text }) => noun?.role === 'bearing' || text.startsWith('shaft'));
  if (isOurs && !terms.some(({ qualifier }) => qualifier === 'owner') && phrase.qualifiers.delete('owner'))
    phrase.qualifiers.add('doubtful');
  return phrase;
}

/** Takes out a unit that is spelt as words, as in `speed_m_min`: the longest, and of those the last. */
function withoutUnit(terms: Term[], key: DutyKey): { unit?: string; rest: Term[] } {
  for (let length = Math.min(3, terms.length); length > 0; length--) {
    for (let at = terms.length - length; at >= 0; at--) {
      const words = terms.slice(at, at + length).map(({ text }) => text);
      const spelling = words.filter((word) => length === 1 || word !== 'per').join('');
      const unit = unitsOf(key).find(({ aliases }) => aliases.some((alias) => squeeze(alias) === spelling));
      // "in" and "of" are also inches and °F, but only at the end.
      const isJustWord =
        spelling === 'min' || (length === 1 && terms[at]?.qualifier === 'neutral' && at < terms.length - 1);
      if (unit && !isJustWord) return { unit: unit.symbol, rest: terms.toSpliced(at, length) };
    }
  }
  return { rest: terms };
}

/** Notes what each word adds to a phrase, and returns those that it cannot account for. */
function takeIn(phrase: Phrase, terms: Term[]): Term[] {
  return terms.filter(({ text, noun, qualifier, symbolOf }, index) => {
    const [previous, isLast] = [terms[index - 1], index === terms.length - 1];
    const isLabel =
      /^[1-9]$/.test(text) || (isLast && /^[ab]$/.test(text)) || (previous?.noun?.role === 'case' && text.length <= 2);
    const namesCase = isLabel || qualifier === 'phase';
    if (namesCase) phrase.caseWords.push(text);
    else if (qualifier) phrase.qualifiers.add(qualifier);
    else if (noun?.role === 'unit') phrase.isOfUnits = isLast && previous?.qualifier !== 'neutral';
    else if (noun?.role === 'case') return isLast;
    else return !(noun && saysWhose(noun.role, phrase.key)) && symbolOf !== phrase.key;
    return false;
  });
}

/** The nouns that may stand beside a duty's. A load on the shaft is not among them, as several bushes may share it. */
function saysWhose(role: Role, key: DutyKey): boolean {
  if (role === 'shaft') return key !== 'load' && key !== 'peak';
  return (
    role === key || ['part', 'bearing', 'duty', 'running'].includes(role) || (role === 'housing' && key === 'temp')
  );
}
