import { number } from '../format';

/** One line of a calculation, for a reviewer to redo by hand. Always in N and mm, as the formulas are. */
export interface Step {
  label: string;
  formula: string;
  values: string;
  result: string;
}

/** Six digits, so that a result redone from the values shown comes out the same. */
export const figure = (value: number): string => number(value, 6);
/** As `figure`, in brackets when negative. */
export const term = (value: number): string => (value < 0 ? `(${figure(value)})` : figure(value));

export function step(label: string, formula: string, values: string, result: string): Step {
  return { label, formula, values, result };
}
