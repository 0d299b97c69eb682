import type { Design, SPAN_ENDS } from './schema';
import type { ValueReader } from './values';

/** What a design says of its shafts. */
export interface ShaftSpan {
  lengthMm?: number;
  /** From the −x end to the centre of the first bush, at the start of the stroke. */
  startMm?: number;
  ends?: (typeof SPAN_ENDS)[number];
  /** The inside diameter of a tube. Zero for a solid shaft. */
  insideMm: number;
  maxDeflectionMm?: number;
  maxStressMPa?: number;
}

/** Nothing if the design says nothing of them. Shafts that move get their length and their place from the plate. */
export function readSpan({ span = {}, carriage }: Design, read: ValueReader): ShaftSpan | undefined {
  const lengthMm = read.ifGiven('span.length', span.length);
  const startMm = read.ifGiven('span.start', span.start);
  const given = {
    ...(carriage?.moving === 'shafts' ? {} : { lengthMm, startMm }),
    ends: span.ends,
    insideMm: read.optional('span.bore', span.bore),
    maxDeflectionMm: read.ifGiven('span.maxDeflection', span.maxDeflection),
    maxStressMPa: read.ifGiven('span.maxStress', span.maxStress),
  };
  return Object.values(given).some(Boolean) ? given : undefined;
}
