import { ValueReader } from '../design/values';
import { dimensionMm, isBlock, type Part } from '../catalog/catalog';
import { isSameDiameter } from '../rating/fits';
import type { Problem } from '../validation';

export const FORMS = ['bush', 'flange', 'block', 'open'] as const;

export interface Filter {
  series?: readonly string[];
  boreMm?: number;
  sealed?: boolean;
  /** Inch shafts in place of metric ones. */
  inch?: boolean;
  form?: (typeof FORMS)[number];
  /** The largest size across the shaft: outside diameter, flange, width or height. */
  maxOuterMm?: number;
}

/** A filter as it is written, with sizes in any unit. */
interface FilterText extends Omit<Filter, 'boreMm' | 'maxOuterMm'> {
  bore?: string | number;
  maxOuter?: string | number;
}

export function readFilter({ bore, maxOuter, ...rest }: FilterText): { filter: Filter; problems: Problem[] } {
  const read = new ValueReader();
  const boreMm = read.optional('bore', bore, 'distance') || undefined;
  const maxOuterMm = read.optional('maxOuter', maxOuter, 'distance') || undefined;
  return { filter: { ...rest, boreMm, maxOuterMm }, problems: read.problems };
}

export function formOf({ open, form }: Part): string {
  if (open) return 'open';
  return form === 'pillow' ? 'block' : form;
}

export function outerSizeMm(part: Part): number | undefined {
  const symbols = isBlock(part) ? ['W', 'F'] : ['D', 'Df'];
  return Math.max(...symbols.map((symbol) => dimensionMm(part, symbol) ?? 0)) || undefined;
}

export function matches(part: Part, { series = [], boreMm, sealed, form, maxOuterMm }: Filter): boolean {
  return (
    (series.length === 0 || series.includes(part.series)) &&
    (boreMm === undefined || isSameDiameter(part.boreMm, boreMm)) &&
    (sealed === undefined || part.sealed === sealed) &&
    (form === undefined || formOf(part) === form) &&
    (maxOuterMm === undefined || (outerSizeMm(part) ?? Infinity) <= maxOuterMm)
  );
}
