import { ValueReader } from '../design/values';
import { dimensionMm, isBlock, kindOf, type Part } from '../catalog/catalog';
import type { Duty } from '../duty/keys';
import { isSameDiameter } from '../rating/fits';
import type { Problem } from '../validation';

export const FORMS = ['bush', 'flange', 'block', 'open', 'rail', 'spline'] as const;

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

/** The form to select among for a design that has this part: a rail stays a rail, and a spline a spline. */
export function formLike(part: Part | undefined): Filter['form'] {
  const kind = part && kindOf(part);
  return kind === 'bush' ? undefined : kind;
}

function outerSizeMm(part: Part): number | undefined {
  const symbols = part.form === 'rail' ? ['W', 'H'] : isBlock(part) ? ['W', 'F'] : ['D', 'Df'];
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

/**
 * Whether a selection looks at a part at all. A series that is named always counts. Otherwise it keeps to one kind: that of the
 * form, or with no form splines for a torque and else bushes. Many makers sell an LM8UU, so such a bush is left out.
 */
export function isOffered(part: Part, { series, form, boreMm, inch }: Filter, duty: Duty): boolean {
  if (!part.dynamicLoadN) return false;
  if (series?.includes(part.series)) return true;
  const kind = kindOf({ form: form ?? (duty.torqueNm ? 'spline' : 'bush') });
  if (kindOf(part) !== kind) return false;
  if (kind !== 'bush') return true;
  // A diameter says by itself whether it is an inch size.
  const namesShaft = (boreMm ?? duty.shaft?.diameterMm) !== undefined;
  return !part.commonNumber && (namesShaft || Boolean(part.inch) === Boolean(inch));
}
