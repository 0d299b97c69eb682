import { WORST_FIRST } from '../../core/rating/verdict';
import { standingOf } from '../../documents';
import { judgedIn, type PartGroup } from '../groups';
import type { DesignLine } from '../protocol';
import type { CountedPart } from '../reviewed-file';
import { designLineOf } from '../row';

/** A design, and the rows that it stands in. */
export interface Axis {
  part: CountedPart;
  line: DesignLine;
  groups: PartGroup[];
}

/** Each design of a review once, in the order of their paths. One that speaks for several files stands as it does for the worst. */
export function axesOf(groups: readonly PartGroup[]): Axis[] {
  const rank = ({ mention }: CountedPart): number => WORST_FIRST.indexOf(standingOf(mention));
  const axes = new Map<string, Omit<Axis, 'line'>>();
  for (const group of groups) {
    for (const part of judgedIn(group).filter(({ mention }) => mention.design)) {
      const known = axes.get(part.reviewed.file) ?? { part, groups: [] };
      const worst = rank(part) < rank(known.part) ? part : known.part;
      axes.set(part.reviewed.file, { part: worst, groups: [...known.groups, group] });
    }
  }
  const depth = sharedDepth([...axes.keys(), ...groups.map(({ under }) => under.file)]);
  // A report is passed on, so it shows no more of a path than lies inside the machine's folder.
  const inMachine = ({ file, label }: DesignLine): string =>
    label
      .split('/')
      .slice(depth - file.split('/').length)
      .join('/');
  return [...axes.values()]
    .map((axis) => ({ ...axis, line: designLineOf(axis.part) }))
    .map((axis) => ({ ...axis, line: { ...axis.line, label: inMachine(axis.line) } }))
    .sort((a, b) => a.line.label.localeCompare(b.line.label, 'en', { numeric: true }));
}

/** How many folders all of some paths begin with. */
function sharedDepth(files: readonly string[]): number {
  const [first = [], ...others] = [...new Set(files)].map((file) => file.split('/').slice(0, -1));
  const parted = first.findIndex((folder, depth) => others.some((other) => other[depth] !== folder));
  return parted < 0 ? first.length : parted;
}
