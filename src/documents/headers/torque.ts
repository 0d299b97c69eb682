import type { FigureInText } from './figures';
import { takeApart, type Meaning } from './meaning';
import { readAround } from './phrase';
import { isUnitFor } from './units';
import { isOther, squeeze, termsOf } from './vocabulary';

const TORQUE = new Set(['torque', 'drehmoment', 'couple', 'トルク', '扭矩'].map(squeeze));

/**
 * What a header means for a spline, if it speaks of a torque. Headers are otherwise read without knowing the part, and take a
 * torque for something else, because in most BOMs it is a bolt's or a motor's.
 */
export function torqueMeaningOf(header: string): Meaning | undefined {
  const { name, notes } = takeApart(header);
  const terms = termsOf(name);
  const term = terms.find(({ text }) => TORQUE.has(text));
  if (!term) return undefined;
  const { unit, strange, qualifiers, unknown } = readAround({ key: 'torque', term }, terms, notes);
  if ([...qualifiers].some(isOther)) return undefined;
  const isClear =
    unknown.every(({ noun }) => noun?.role === 'load') && !qualifiers.has('doubtful') && !qualifiers.has('minimum');
  // What else stands in brackets is taken as a unit, so that none is missed.
  return isClear ? { role: 'torque', unit: unit ?? strange } : { guess: { key: 'torque', unit } };
}

const AMOUNT = /(?<![\w.,])(\d(?:[\d.,]*\d)?) ?([a-z]+(?:[.*·⋅・-][a-z]+)?)/gi;

/** The amounts in a text that have the unit of a torque, as in "200 Nm when it jams". */
export function torquesIn(remark: string): FigureInText[] {
  return [...remark.normalize('NFKC').matchAll(AMOUNT)]
    .filter(({ 2: unit = '' }) => isUnitFor(unit, 'torque'))
    .map(([, digits, unit]) => ({ key: 'torque', text: `${digits} ${unit}`, isKeyed: false }));
}
