import { keysNamedIn } from './figures';
import { isTellingDuty } from './meaning';
import { isUnit, isUnitFor, keyOfUnit } from './units';
import { termsOf, type Term } from './vocabulary';

// A line gives units to a table only if it says nothing else: "Loads in kN", "Units: inch", "荷重の単位はkgf".

/** A word such as "Units" or "dimensions" makes a line hold for every column. The "unit" in "Slide unit M" does not. */
const UNITS_WORD =
  /^\P{L}*(?:all |alle )?(?:units?|einheit(?:en)?|unités?)\b|\b(?:dimensions|lengths|maße)(?!\p{L})|単位|单位/iu;
/** The words that may stand among units, besides the headers of a duty. */
const FILLERS = new Set(
  [
    'all are is or given shown values figures dimensions lengths unless otherwise stated noted specified s',
    'alle sind angaben masse maße einheiten toutes tous les sont unités',
    'は す べ て 全 と で 示 表 注 为 均',
  ].flatMap((line) => line.split(' ')),
);
/** Up to a space, a sign, or the change from or to Japanese or Chinese. */
const WORD = /[\u3040-\u9fff]+|[^\s,;:=、。・()[\]*_※#\u3040-\u9fff]+/g;
const SYSTEM = /^(?:imperial|inch-(?:pounds?|lbs?))$/i;
const IMPERIAL = ['lbf', 'in', '°F'];
const MAX_LENGTH = 200;

/** The units that a line states. A title may end in the statement, in brackets: "Bearing list (loads in kN)". */
export function unitsStatedIn(line: string): string[] {
  if (line.length > MAX_LENGTH) return [];
  const text = line.normalize('NFKC');
  const whole = unitsIn(text);
  return whole.length > 0 ? whole : unitsIn(/[([]([^()[\]]+)[)\]][\s.:*_]*$/.exec(text)?.[1] ?? '');
}

/** "Loads in kN, masses in kg" only states units, though its second clause is about other columns. */
function unitsIn(statement: string): string[] {
  const clauses = statement.split(/[,;、]|\. /).map(clauseOf);
  if (clauses.some(({ units, isPlain }) => units.length === 0 && !isPlain)) return [];
  const isOfAll = UNITS_WORD.test(statement);
  // Beside seconds, as in "mm, kg, s", a kilogram is a mass.
  const isMass = (unit: string): boolean => unit === 'kg' && /[,\s]s\b/.test(statement);
  const named = keysNamedIn(statement);
  return clauses
    .flatMap(({ units, isPlain }) => (isPlain ? units : []))
    .filter((unit) => keyOfUnit(unit) ?? (named.some((key) => isUnitFor(unit, key)) || (isOfAll && !isMass(unit))));
}

/** `isPlain`: besides its units it has only the names of duties, and words such as "all" and "in". */
function clauseOf(clause: string): { units: string[]; isPlain: boolean } {
  const words = Array.from(clause.replace(/^\W*\d{1,2}[.)]?(?= |$)/, '').matchAll(WORD), ([word]) =>
    word.replace(/\.$/, ''),
  );
  // "in" is an inch only where nothing follows it, and a unit after a number is that number's.
  const isStated = (word: string, at: number): boolean =>
    (isUnitWord(word) || SYSTEM.test(word)) &&
    !(/^in$/i.test(word) && at < words.length - 1) &&
    !/^\d+$/.test(words[at - 1] ?? '');
  const units = words.filter(isStated).flatMap((word) => (SYSTEM.test(word) ? IMPERIAL : word));
  const rest = words.filter((word, at) => !isStated(word, at)).join(' ');
  // "Ratings and loads in kN" is about the loads too.
  const subjects = rest.split(/ (?:and|und|et|&) /i);
  return { units, isPlain: subjects.some((subject) => termsOf(subject).every(mayStandAmongUnits)) };
}

const mayStandAmongUnits = ({ text, noun, qualifier, hintAt }: Term): boolean =>
  FILLERS.has(text) ||
  isTellingDuty(noun) ||
  hintAt !== undefined ||
  /^(?:unit|notes|bearing)$/.test(noun?.role ?? '') ||
  /^(?:neutral|maximum)$/.test(qualifier ?? '');

/** In a sentence, "of", "an", "t" and "Dan" are words, and not °F, years, tonnes and decanewtons. */
const isUnitWord = (word: string): boolean => !/^(?:[Oo]f|OF|[Aa]ns?|[cftyCFTY]|Dan)$/.test(word) && isUnit(word);

/** The unit that a comment gives the value before it: `kN`, `kN, radial`, `from FEA (kN)` or `radial load in kN`. */
export function unitInComment(comment: string, key: string | undefined): string | undefined {
  const [first = '', ...others] = comment.split(/[,;()[\]]/).filter((phrase) => phrase.trim());
  return [`units: ${first}`, ...others].flatMap(unitsIn).find((unit) => isUnitFor(unit, key));
}
