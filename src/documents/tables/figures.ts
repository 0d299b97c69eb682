import { isDutyKey, type DutyKey } from '../../core/duty/keys';
import { isTellingDuty } from './row';
import { isUnitFor, keyOfAmount } from './units';
import { termsOf, type Term } from './vocabulary';

/** An amount of a duty in running text. */
export interface Figure {
  key: DutyKey;
  digits: string;
  /** Its name and a sign stand before it, as in `rpm=400`. */
  isKeyed: boolean;
}

const MAX_LENGTH = 500;
const NUMBER = /(?<![\w.,])(\d(?:[\d.,]*\d)?) ?([^\s\d,;.()、。]{0,8})/g;
const NAME_BEFORE = /([\p{L}_]{1,30})["'*]*\s*([=:]?)[\s"'*]*$/u;
/** A spindle may run in the bush itself, as under the header "Spindle speed". */
const SPINDLE = /^(?:spindle|主軸|主轴)$/;

/** Those that their unit or their name tells: "turns at 400 rpm", "carries 90 kg", "load=30". A motor's or a rating is none. */
export function figuresIn(remark: string): Figure[] {
  const text = remark.slice(0, MAX_LENGTH).normalize('NFKC');
  const numbers = [...text.matchAll(NUMBER)];
  if (numbers.length === 0) return [];
  const terms = termsOf(text);
  const named = terms.flatMap((term) => keyOf(term) ?? []);
  return numbers.flatMap(({ index, 1: digits = '', 2: after = '' }) => {
    const [, name = '', sign] = NAME_BEFORE.exec(text.slice(Math.max(0, index - 40), index)) ?? [];
    const own = termsOf(name).findLast(keyOf);
    const isKeyed = own !== undefined && sign !== '';
    const key =
      keyByUnit(digits, after, named) ?? (own && (isKeyed || own.noun?.role === 'rpm') ? keyOf(own) : undefined);
    return key && !isOthers(key, terms, text) ? { key, digits, isKeyed } : [];
  });
}

function keyOf({ noun, hintAt }: Term): DutyKey | undefined {
  const role = noun?.role ?? '';
  return isDutyKey(role) && isTellingDuty(noun) ? role : hintAt;
}

/** A unit that could measure other things, as kg or mm, counts where the text names its key. */
function keyByUnit(digits: string, after: string, named: readonly DutyKey[]): DutyKey | undefined {
  // In Japanese and Chinese the sentence goes on with no space.
  for (let unit = after; unit !== ''; unit = /[\u3040-\u9fff]$/.test(unit) ? unit.slice(0, -1) : '') {
    const key = keyOfAmount(`${digits} ${unit}`) ?? named.find((each) => isUnitFor(unit, each));
    if (key) return key;
  }
  return undefined;
}

function isOthers(key: DutyKey, terms: readonly Term[], text: string): boolean {
  return terms.some(({ text: word, qualifier }) => {
    if (qualifier === 'owner') return key !== 'temp' && !(key === 'rpm' && SPINDLE.test(word));
    // A lone C is a rating only before a sign: else it is of °C.
    return qualifier === 'rating' && (word !== 'c' || /\bC0? ?[=:]/.test(text));
  });
}
