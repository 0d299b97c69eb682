import { highestOf, layoutOf, lengthOf, sumOf, type Point } from './layout';
import { NO_LOAD } from './loads';
import { times, type Vector } from './matrix';
import { sweep } from './solve';
import { rowsOf, type Machine } from './structure';

/** How far a point of the carriage moves under a pose, along x, y and z. */
export function movementOf(machine: Machine, point: Point, pose: Vector): Point {
  const [x = 0, y = 0, z = 0] = times(rowsOf(machine, point), pose);
  return { x, y, z };
}

/**
 * How far the bearings can move any of these points, for each mm that each bearing may lie off its centre.
 *
 * By reciprocity, a bearing that shifts by 1 mm moves a point by as many mm as it takes N from 1 N at that point. So
 * the answer is the sum of the rigid reactions to such a force, in the direction that gives most.
 */
export function playPerMm(machine: Machine, lengthMm: number, points: readonly Point[]): number {
  const { layout, springs } = machine;
  // A bearing that carries a tilt by itself counts as two points.
  const sides = (offsetMm = 0): number[] => (offsetMm ? [offsetMm, -offsetMm] : [0]);
  const along = sides(layout.freePlanes.length > 0 ? lengthMm / 4 : 0);
  const across = sides(layout.shafts.length === 1 ? springs.armsMm.roll : 0);
  const contacts = layout.bushes.flatMap(({ x, y, z }) =>
    along.flatMap((dx) => across.map((dy) => ({ x: x + dx, y: y + dy, z }))),
  );
  const unitForces = points.flatMap((point) =>
    rowsOf(machine, point).map(([fz = 0, fy = 0, mr = 0, mp = 0, my = 0]) => ({ ...NO_LOAD, fz, fy, mr, mp, my })),
  );
  const ends = sweep({ ...machine, layout: layoutOf(contacts), beam: undefined }, unitForces, 1);
  return highestOf(
    ends.flatMap(({ cases }) => cases),
    ({ reactions }) => sumOf(reactions, ({ radialN, lateralN }) => lengthOf(radialN, lateralN)),
  );
}
