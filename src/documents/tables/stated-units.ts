import { isDutyKey } from '../../core/duty/keys';
import { isUnit, keyOfUnit } from './units';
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
  const text = remark.slice(0, MAX_LENGTH).normalize('NFKC');
  const said = unitWordsIn(text);
  if (said.length === 0) return [];
  const terms = termsOf(text);
  // "Weights in kg" is about other columns.
  if (terms.some((term) => isOther(term.qualifier) && !isGeneral(term) && term.text !== 'c')) return [];
  const saysOfWhat =
    UNITS_WORD.test(text) || terms.some((term) => isGeneral(term) || term.hintAt || isDutyKey(term.noun?.role ?? ''));
  // "Frame (m)" does not say what is in metres, and in "Rev N" the letter is no unit.
  return said.flatMap(({ unit, isIntroduced }) => (saysOfWhat || (isIntroduced && keyOfUnit(unit)) ? unit : []));
}

const isGeneral = ({ text }: Term): boolean => /^(?:all|alle|dimensions|lengths?|maße)$/.test(text);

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
