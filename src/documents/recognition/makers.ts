import { isBlank } from '../../core/duty/numbers';
import { once } from '../../core/once';
import { listed } from './words';
import words from './words.json';

/** Who a text says made a part. */

const anyOf = (lines: readonly string[]): string => `(?<![a-zà-ÿ])(?:${listed(lines).join('|')})(?![a-zà-ÿ])`;

const patterns = once(() => {
  // "Replaces THK" and "SKF grease" name a rival, but not as the maker.
  const rival = `(?<!(?:replaces?|instead of|was|like|not|or|for|on|with|use|equivalent(?: to| of)?|alt\\w*:?) )${anyOf(words.rivals)}(?! ?(?:\\S+ )?${anyOf(words.rivalsOtherGoods)})`;
  return {
    rival: new RegExp(rival, 'i'),
    rivalBefore: new RegExp(`${rival}(?:['’]s|製)?[ _:-]*(?:[a-z]+ ){0,2}["'\`*]*$`, 'i'),
    rivalAfter: new RegExp(`^["'\`*]*(?: ?[(,] ?| (?:by |from )?)["']?${rival}\\s*(?:$|[).,;"'])`, 'i'),
    reseller: new RegExp(anyOf([...words.resellers, ...words.electronicsSellers]), 'i'),
    electronicsSeller: new RegExp(anyOf(words.electronicsSellers), 'i'),
    noMaker: new RegExp(`^${anyOf(words.noMaker)}$`, 'i'),
  };
});

const NB_IN_FULL = /nippon[ -]?(?:bearing|brg)|^nippon$|エヌビー|日本(?:ベアリング|轴承|軸承)/i;

/** Whether a cell that holds a maker's name holds this one. */
export function isMaker(cell: string, maker: string): boolean {
  if (cell === maker) return true;
  const text = cell.normalize('NFKC');
  if (maker === 'NB') return /(?:^|[^a-z])N\.?B(?![a-z])/i.test(text) || NB_IN_FULL.test(text);
  const firstWord = (name: string): string =>
    name
      .trim()
      .toLowerCase()
      .split(/[\s,.]/, 1)[0] ?? '';
  return firstWord(text) === firstWord(maker);
}

/** Whether a maker's cell names a maker at all: a reseller, a number or "any" does not. */
export function namesAnyMaker(cell: string): boolean {
  const { noMaker, reseller } = patterns();
  return /\p{L}{2}/u.test(cell) && !isBlank(cell) && !noMaker.test(cell) && !reseller.test(cell);
}

/** Whether running text names the maker of a token. "NB:" is nota bene, and NB-IoT a radio. */
export function namesMaker(before: string, after: string, maker: string): boolean {
  if (maker !== 'NB') return before.toLowerCase().trimEnd().endsWith(maker.toLowerCase());
  const around = `${before} ${after}`;
  return (
    /\bNB(?:['’]s|製)?[ _-]?(?:[a-z]+ ){0,3}["'`*]*$/.test(before.replace(/\bNB (?:the|that|this|see|do|use)\b/, '')) ||
    /["'(]NB["')]|(?:\bby|\bfrom|\b(?:maker|manufacturer|mfr|brand) ?[:=]?) ?NB\b(?![-:])|NB製/.test(around) ||
    (/^["'`*]*[ ,]+NB(?:$|[ ,;.)])/.test(after) && !/^\W*NB [a-z]/.test(after)) ||
    NB_IN_FULL.test(around)
  );
}

/** Whether another maker's name is attached to the token itself: "THK SR15", "SR15 (THK)". */
export function hasRivalAttached(before: string, after: string): boolean {
  return patterns().rivalBefore.test(before) || patterns().rivalAfter.test(after);
}

export const namesRival = (text: string): boolean => patterns().rival.test(text);

export const sellsElectronics = (supplier: string): boolean => patterns().electronicsSeller.test(supplier);
