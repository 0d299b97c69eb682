import type { Standing } from '../core/assess';
import { joinedStandingOf, originsOf, sizingOf, standingOf, type JoinedDesign, type Sizing } from '../documents';
import { partOfDesign, type CountedPart, type ReviewedFile } from './reviewed-file';

/** One row of a review: the lines of one file that have the same part with the same duty, and their designs. */
export interface PartGroup {
  /** The file under whose path it stands. For a design that its BOM has no line for, that is the BOM. */
  under: ReviewedFile;
  places: [CountedPart, ...CountedPart[]];
  sizing?: Sizing;
  standing: Standing;
}

export function groupOf(part: CountedPart, under = part.reviewed): PartGroup {
  const sizing = sizingOf(part.reviewed.reading, part.mention);
  return { under, places: [part], sizing, standing: joinedStandingOf(part.mention, sizing) };
}

export function designsUnder({ reading: { sizings, strays = [] } }: ReviewedFile): JoinedDesign[] {
  return [...[...new Set(sizings?.values())].flatMap(({ designs }) => designs), ...strays];
}

/** In the order of the files. A design that is shown under a BOM has no row of its own. */
export function groupsOf(files: readonly ReviewedFile[]): PartGroup[] {
  const shown = new Set(files.flatMap(designsUnder).map(({ file }) => file));
  return files.filter(({ file }) => !shown.has(file)).flatMap(groupsIn);
}

function groupsIn(reviewed: ReviewedFile): PartGroup[] {
  const groups = new Map<string, PartGroup>();
  for (const part of reviewed.parts) {
    const key = keyOf(part);
    if (!groups.get(key)?.places.push(part)) groups.set(key, groupOf(part));
  }
  const strays = (reviewed.reading.strays ?? []).map((design) => groupOf(partOfDesign(design), reviewed));
  return [...groups.values(), ...strays];
}

function keyOf({ mention }: CountedPart): string {
  const { number, duty, cases = duty ? [duty] : [] } = mention;
  const duties = cases.map(({ text, problems }) => [text, problems.map(({ message }) => message)]);
  return `${number.partNumber} ${standingOf(mention)} ${duty ? JSON.stringify([duties, originsOf(mention)]) : ''}`;
}

/** What a row's figures are from: its designs, or else its own first place. */
export function judgedIn({ places: [first], sizing }: PartGroup): CountedPart[] {
  return sizing ? sizing.designs.map(partOfDesign) : [first];
}

export function byFile(groups: readonly PartGroup[]): Map<ReviewedFile, PartGroup[]> {
  const files = new Map<ReviewedFile, PartGroup[]>();
  for (const group of groups) if (!files.get(group.under)?.push(group)) files.set(group.under, [group]);
  return files;
}
