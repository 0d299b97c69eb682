import { isDutyKey } from '../../core/duty/keys';
import { isUnit, keyOfUnit } from './units';
import { isOther, termsOf, type Term } from './vocabulary';

/** The units that a title, a caption or a footnote gives for a whole table: "Units: kN", "All loads in kN". */

const UNITS_WORD =
  /(?:^\W*(?:all )?(?:units?|einheit(?:en)?|unités?)\b|\b(?:units?|einheit(?:en)?|unités?)(?=\s*[:=])|単位|单位)\s*[:=]?(.*)/i;
const AFTER_IN = /(?:\b(?:in|en)\s+|[([])([^\s()[\],;]+)/gi;
const SYSTEMS = new Map([['imperial', ['lbf', 'in', '°F']]]);
const MAX_LENGTH = 200;

export function unitsStatedIn(remark: string): string[] {
  const text = remark.slice(0, MAX_LENGTH).normalize('NFKC');
  const listed = UNITS_WORD.exec(text)?.[1];
  const said =
    listed === undefined ? Array.from(text.matchAll(AFTER_IN), ([, word = '']) => word) : wordsOfList(listed);
  const units = said.flatMap((word) => SYSTEMS.get(word.toLowerCase()) ?? (isUnitWord(word) ? word : []));
  if (units.length === 0) return [];
  const terms = termsOf(text);
  const isGeneral = ({ text: word }: Term): boolean => /^(?:all|alle|dimensions|lengths?|maße)$/.test(word);
  // "Weights in kg" is about other columns, and "Frame (m)" does not say what is in metres.
  if (terms.some((term) => isOther(term.qualifier) && !isGeneral(term) && term.text !== 'c')) return [];
  const saysOfWhat =
    listed !== undefined || terms.some((term) => isGeneral(term) || term.hintAt || isDutyKey(term.noun?.role ?? ''));
  return units.filter((unit) => saysOfWhat || keyOfUnit(unit)).map((unit) => unit.replace(/\.$/, ''));
}

/** Among words, these are more often not °F, years and tonnes. */
const isUnitWord = (word: string): boolean => !/^(?:of|an|ans|[cfty])\.?$/i.test(word) && isUnit(word);

/** "in" before a unit is no inch, and a unit after a number is that number's. */
function wordsOfList(list: string): string[] {
  const words = list.split(/[\s,;:=、・()[\]]+/).filter(Boolean);
  return words.filter(
    (word, index) => !(word === 'in' && /\bin\s+\S/.test(list)) && !/\d$/.test(words[index - 1] ?? ''),
  );
}
