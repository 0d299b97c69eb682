import { number } from '../format';

/** One line of a calculation, for a reviewer to redo by hand. Always in N and mm, as the formulas are. */
export interface Step {
  label: string;
  formula: string;
  values: string;
  result: string;
}

/** Six digits, so that a result redone from the values shown comes out the same. What is zero but for rounding shows as 0. */
export const figure = (value: number, digits = 6): string => number(Math.abs(value) < 1e-12 ? 0 : value, digits);
/** As `figure`, in brackets when negative. */
export const term = (value: number): string => (value < -1e-12 ? `(${figure(value)})` : figure(value));
export const list = (values: readonly number[]): string => `(${values.map((value) => figure(value)).join('; ')})`;

/** A sum of products, without those that are zero. */
export function products(terms: number[][]): string {
  const written = terms.filter((factors) => factors.every((factor) => Math.abs(factor) > 1e-9));
  return written.map((factors) => factors.map(term).join(' × ')).join(' + ') || '0';
}

export function step(label: string, formula: string, values: string, result: string): Step {
  return { label, formula, values, result };
}
