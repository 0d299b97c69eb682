import { isUnit } from './units';
import { isOther, termsOf } from './vocabulary';

/** The units that a title, a caption or a footnote gives for a whole table: "Units: kN", "All loads in kN". */

const UNITS_WORD = /(?:\bunits?\b|単位|单位|\beinheit(?:en)?\b|\bunités?)\s*[:=]?(.*)/i;
const AFTER_IN = /(?:\b(?:in|en)\s+|[([])([^\s()[\],;]+)/gi;
const SYSTEMS = new Map([['imperial', ['lbf', 'in', '°F']]]);
const MAX_LENGTH = 200;

export function unitsStatedIn(remark: string): string[] {
  const text = remark.slice(0, MAX_LENGTH).normalize('NFKC');
  const listed = UNITS_WORD.exec(text)?.[1];
  const said =
    listed === undefined ? Array.from(text.matchAll(AFTER_IN), ([, word = '']) => word) : wordsOfList(listed);
  const units = said.flatMap((word) => SYSTEMS.get(word.toLowerCase()) ?? (isUnitWord(word) ? word : []));
  // "Weights in kg" is about other columns. Dimensions include a stroke.
  const isAboutOther = (): boolean =>
    termsOf(text).some(({ text: word, qualifier }) => isOther(qualifier) && !/^(?:c|dimensions|length)$/.test(word));
  return units.length > 0 && isAboutOther() ? [] : units.map((unit) => unit.replace(/\.$/, ''));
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
