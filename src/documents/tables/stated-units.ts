import { keysNamedIn } from './figures';
import { isUnit, isUnitFor, keyOfUnit } from './units';
import { isOther, termsOf, type Term } from './vocabulary';

/** The units that a title, a caption, a footnote or a comment gives: "Units: kN", "All loads in kN", "荷重の単位はkgf". */

const UNITS_WORD =
  /^\W*(?:all )?(?:units?|einheit(?:en)?|unités?)\b|\b(?:units?|einheit(?:en)?|unités?)\s*[:=]|単位|单位/i;
/** Up to a space, a sign, or the change from or to Japanese or Chinese. */
const WORD = /[\u3040-\u9fff]+|[^\s,;:=、。・()[\]*_※\u3040-\u9fff]+/g;
const SYSTEM = /^(?:imperial|inch-(?:pounds?|lbs?))$/i;
const IMPERIAL = ['lbf', 'in', '°F'];
const MAX_LENGTH = 200;

export function unitsStatedIn(remark: string): string[] {
  const text = remark.slice(0, MAX_LENGTH).normalize('NFKC').replace(/^#+/, '');
  const said = unitWordsIn(text);
  const terms = said.length > 0 ? termsOf(text) : [];
  // "Weights in kg" is about other columns.
  if (terms.some((term) => isOther(term.qualifier) && !isGeneral(term) && term.text !== 'c')) return [];
  // "Dimensions in m" is about all, unlike "Shaft lengths in m".
  const isOfAll = UNITS_WORD.test(text) || terms.some((term, at) => isGeneral(term) && !isThing(terms[at - 1]));
  const named = keysNamedIn(text);
  // Beside seconds, as in "mm, kg, s", a kilogram is a mass.
  const isMass = (unit: string): boolean => unit === 'kg' && /[,\s]s\b/.test(text);
  return said.flatMap(({ unit, isIntroduced }) =>
    (isOfAll && !isMass(unit)) || named.some((key) => isUnitFor(unit, key)) || (isIntroduced && keyOfUnit(unit))
      ? unit
      : [],
  );
}

export const isGeneral = ({ text }: Term): boolean => /^(?:all|alle|dimensions|lengths?|maße)$/.test(text);
const isThing = (term: Term | undefined): boolean =>
  term !== undefined && !isGeneral(term) && term.qualifier !== 'neutral' && term.noun?.role !== 'notes';

/** The unit that a comment gives the value before it: `kN`, `kN, radial`, `from FEA (kN)` or `radial load in kN`. */
export function unitInComment(comment: string, key: string | undefined): string | undefined {
  const [phrase = ''] = comment.replace(/^[([]/, '').split(/[,;()[\]]/, 1);
  if (termsOf(phrase).some(({ text, qualifier }) => isOther(qualifier) && text !== 'c')) return undefined;
  const [, last = ''] = /(?:[([]|, (?:in )?)([^\s()[\]]+)[)\]]?\s*$/.exec(comment) ?? [];
  const isOfOther = termsOf(comment).some(({ qualifier }) => isOther(qualifier));
  if (keyOfUnit(last) && isUnitFor(last, key) && !isOfOther && unitWordsIn(`units: ${comment}`).length === 1)
    return last;
  const [first] = unitWordsIn(`units: ${phrase}`);
  const units = first && phrase.replace(/^in /, '').startsWith(first.unit) ? [first.unit] : [];
  const isOfKey = keysNamedIn(phrase).some((named) => named === key || (named === 'load' && key === 'peak'));
  return (isOfKey ? unitsStatedIn(phrase) : units).find((unit) => isUnitFor(unit, key));
}

/** "Rated and working loads in kN" may be about the duty as well as the ratings. */
export function mayStateLoadUnit(remark: string): boolean {
  const text = remark.slice(0, MAX_LENGTH).normalize('NFKC');
  const hasUnit = unitWordsIn(text).some(({ unit }) => unit !== 'N' && isUnitFor(unit, 'load'));
  return (
    hasUnit &&
    !/\bC0\b/.test(text) &&
    /\b(?:and|und|et)\b|[&及と和]/.test(text) &&
    /load|force|last|kraft|charge|荷/i.test(text)
  );
}

/** `isIntroduced`: it follows "in" or a bracket. A unit after a number is that number's. */
function unitWordsIn(text: string): { unit: string; isIntroduced: boolean }[] {
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index }) => {
    const [before, after] = [text.slice(0, index), text.slice(index + word.length)];
    const isIntroduced = /(?:\b(?:in|en)\s+|[([])$/i.test(before);
    const unit = word.replace(/\.$/, '');
    if (SYSTEM.test(unit)) return IMPERIAL.map((each) => ({ unit: each, isIntroduced: false }));
    const isPreposition = /^in$/i.test(word) && /^\s+\S/.test(after);
    // Among other words, "hours" or "M" is as often no unit.
    const isApart = isIntroduced || !/[a-z] $/i.test(before) || UNITS_WORD.test(before);
    const counts = isUnitWord(unit) && (isApart || (unit.length > 1 && keyOfUnit(unit))) && !/\d ?$/.test(before);
    return counts && !isPreposition ? { unit, isIntroduced } : [];
  });
}

/** Among words, these are more often not °F, years, tonnes and decanewtons. */
const isUnitWord = (word: string): boolean => !/^(?:[Oo]f|OF|[Aa]ns?|[cftyCFTY]|Dan)$/.test(word) && isUnit(word);
