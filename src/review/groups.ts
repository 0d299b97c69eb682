import type { Standing } from '../core/assess';
import { worstOf } from '../core/rating/verdict';
import type { DesignIndex, JoinedDesign } from '../documents/join/designs';
import { originsOf, standingOf } from '../documents/reading';
import type { CountedPart } from './reviewed-file';

/** One row of a review: every place that has the same part number with the same duty. */
export interface PartGroup {
  places: [CountedPart, ...CountedPart[]];
  designs: readonly JoinedDesign[];
}

/** In the order of their first places. */
export function groupsOf(parts: readonly CountedPart[], designs: DesignIndex): PartGroup[] {
  const groups = new Map<string, PartGroup>();
  for (const part of parts) {
    const key = keyOf(part);
    const group = groups.get(key);
    if (group) group.places.push(part);
    else groups.set(key, { places: [part], designs: designs.of(part.mention) });
  }
  return [...groups.values()];
}

/** A design is a machine of its own, and never shares a row. */
function keyOf({ mention, reviewed }: CountedPart): string {
  const { number, design, duty, cases = duty ? [duty] : [] } = mention;
  if (design) return reviewed.file;
  const duties = cases.map(({ text, problems }) => [
    Object.entries(text).sort(),
    problems.map(({ message }) => message),
  ]);
  return `${number.partNumber} ${standingOf(mention)} ${duty ? JSON.stringify([duties, originsOf(mention)]) : ''}`;
}

/** The standing that a row shows: the worst of its own and its designs'. */
export function shownStandingOf({ places: [{ mention }], designs }: PartGroup): Standing {
  return worstOf([standingOf(mention), ...designs.map((design) => standingOf(design.mention))]) ?? 'no-duty';
}
