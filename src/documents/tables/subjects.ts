import { once } from '../../core/once';
import words from './subjects.json';
import { isKnown, termsOf, type Term } from './vocabulary';

/** Whose amount a label, a title or a sentence speaks of. The second line of each list may stand inside a longer word. */

const matcherOf = ([whole = '', inside = '']: string[]): (() => RegExp) =>
  once(() => new RegExp(`(?<![a-z])(?:${whole.replaceAll(', ', '|')})(?![a-z])|${inside.replaceAll(', ', '|')}`));
const [BUSH, MACHINE] = [matcherOf(words.bush), matcherOf(words.machine)];
const general = once(() => new Set(words.general.flatMap((line) => line.split(', '))));

const spaced = (text: string): string => text.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();

export const namesBush = (text: string): boolean => BUSH().test(spaced(text));

/** It names what a bush runs on or in. */
export const namesMachine = (text: string): boolean => MACHINE().test(spaced(text));

/** The words that may name some other thing. */
export function strangersIn(text: string): string[] {
  return termsOf(text).flatMap((term) =>
    isKnown(term) || general().has(term.text) || /^(?:\d+|[a-z]{1,2})$/.test(term.text) ? [] : term.text,
  );
}

/** "Motor sizing" and "Z axis drive" are about another owner; "Pump test stand" only has one in its name. */
export function isTitleOfOther(title: string): boolean {
  const [phrase = ''] = title.split(/\b(?:for|of)\b|[(,:–]/);
  const terms = title.length < 40 ? termsOf(phrase.replace(/auslegung|auswahl|選定|仕様/, ' ')) : [];
  const head = terms.findLast(({ text }) => !general().has(text) && !/\d|^[a-z]{1,2}$|^nema$/.test(text));
  return terms.some((term) => isOthers(term) && (term.qualifier !== 'owner' || term === head));
}

/** An owner's or a rating's word, but for those that head any calculation. */
export const isOthers = ({ text, qualifier }: Term): boolean =>
  qualifier === 'owner' || (qualifier === 'rating' && !/^(?:c|calc|check|計算|计算)$/.test(text));
