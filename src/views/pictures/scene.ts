import type { Assessment } from '../../core/assess';
import { dimensionMm, isBlock, widthMm, type Part } from '../../core/catalog/catalog';
import { exceeds } from '../../core/compare';
import type { Carriage } from '../../core/design/carriage';
import type { Scenario } from '../../core/design/scenario';
import type { Point } from '../../core/mechanics/layout';
import { placedOn } from '../../core/mechanics/stacking';
import type { Evaluation } from '../../core/rating/evaluate';
import type { Corners } from './canvas';
import { outlineOf } from './outline';
import { frameAround, type Frame, type Projection } from './projection';
import type { Pixel } from './svg';

type Upper = NonNullable<Scenario['upper']>;

/** What a carriage's picture shows. Until a part is chosen it is just the layout, with marks for the bushes. */
export interface Scene {
  carriage: Carriage;
  part?: Part;
  body: Body;
  bushes?: Assessment['bushes'];
  toolMovement?: { movement: Point; size: number; fails: boolean };
  carried?: CarriedScene;
}

/** The measures of a part about the axis of its shaft or rail, in mm. */
interface Body {
  /** Half the width and height of its shaft or rail. */
  guide: { y: number; z: number };
  /** Half its length and width. */
  x: number;
  y: number;
  /** How far it reaches toward the table, and away from it. */
  above: number;
  below: number;
  isRound: boolean;
}

/** The axis that rides on the carriage, in the carriage's own directions. */
export interface CarriedScene {
  name?: string;
  origin: Point;
  guides: Corners[];
  /** What moves, at each end of its stroke. */
  ends: { holder: Corners; masses: Point[]; tool?: Point }[];
}

export function sceneOf(
  carriage: Carriage,
  evaluation?: Evaluation,
  assessment?: Assessment,
  upper = evaluation?.scenario.upper,
): Scene {
  const tool = evaluation?.axis?.solution?.tool?.reduce((a, b) => (b.size > a.size ? b : a));
  const { toolDeflectionMm = 0, toolPlayMm = 0 } = assessment ?? {};
  const fails = exceeds(toolDeflectionMm + toolPlayMm, carriage.tool?.maxDeflectionMm ?? Infinity);
  return {
    carriage,
    part: evaluation?.part,
    body: bodyOf(carriage, evaluation?.part),
    bushes: assessment?.bushes,
    toolMovement: tool && { movement: tool.movement, size: toolDeflectionMm, fails },
    carried: upper && carriedSceneOf(upper),
  };
}

function bodyOf({ layout }: Carriage, part: Part | undefined): Body {
  const radius = part ? part.boreMm / 2 : Math.max(layout.toMm - layout.fromMm, 100) / 40;
  const mm = (symbol: string): number | undefined => part && dimensionMm(part, symbol);
  const [x, y] = [(mm('L') ?? 4 * radius) / 2, ((part && widthMm(part)) ?? 4 * radius) / 2];
  if (part?.form === 'rail') {
    const guide = { y: (mm('WR') ?? 2 * radius) / 2, z: (mm('HR') ?? 1.5 * radius) / 2 };
    const [above, below] = [(mm('H') ?? 3 * guide.z) - guide.z, guide.z - (mm('H1') ?? 0)];
    return { guide, x, y, above, below, isRound: false };
  }
  const isHoused = part !== undefined && isBlock(part);
  const outline = isHoused ? outlineOf(part) : undefined;
  const above = outline?.axis[1] ?? y;
  const below = (outline?.height[1] ?? 2 * above) - above;
  return { guide: { y: radius, z: radius }, x, y, above, below, isRound: !isHoused };
}

/** The opposite corners of the box around some bushes. */
export function cornersOf({ body }: Pick<Scene, 'body'>, bushes: readonly Point[]): [low: Point, high: Point] {
  const [xs = [], ys = [], zs = []] = (['x', 'y', 'z'] as const).map((axis) => bushes.map((bush) => bush[axis]));
  return [
    { x: Math.min(...xs) - body.x, y: Math.min(...ys) - body.y, z: Math.min(...zs) - body.below },
    { x: Math.max(...xs) + body.x, y: Math.max(...ys) + body.y, z: Math.max(...zs) + body.above },
  ];
}

/** The box that each shaft or rail fills between two places along the travel. */
export function guidesOf({ carriage: { layout }, body: { guide } }: Scene, fromMm: number, toMm: number): Corners[] {
  return layout.shafts.map(([first = 0]) => {
    const { y, z } = layout.bushes[first] ?? layout.centre;
    return [
      { x: fromMm, y: y - guide.y, z: z - guide.z },
      { x: toMm, y: y + guide.y, z: z + guide.z },
    ];
  });
}

/** The masses and the tool point of an axis, with those of what it carries at the start of that one's stroke. */
function pointsOf({ cycle, upper }: Scenario): { masses: Point[]; tool?: Point } {
  const { masses = [], tool } = cycle?.carriage ?? {};
  const above = upper && placedPoints(upper, upper.rider.endsMm[0] ?? 0);
  return { masses: [...masses, ...(above?.masses ?? [])], tool: above?.tool ?? tool };
}

function placedPoints({ scenario, seat }: Upper, shiftMm: number): { masses: Point[]; tool?: Point } {
  const { masses, tool } = pointsOf(scenario);
  return { masses: masses.map((mass) => placedOn(seat, mass, shiftMm)), tool: tool && placedOn(seat, tool, shiftMm) };
}

function carriedSceneOf(upper: Upper): CarriedScene | undefined {
  const { scenario, seat, part, rider } = upper;
  const carriage = scenario.cycle?.carriage;
  if (!carriage) return undefined;
  const scene = { carriage, body: bodyOf(carriage, part) };
  const [low, high] = cornersOf(scene, carriage.layout.bushes);
  const [first = 0, last = first] = rider.endsMm;
  const placed = ([from, to]: Corners, shiftMm = 0): Corners => [
    placedOn(seat, from, shiftMm),
    placedOn(seat, to, shiftMm),
  ];
  // With moving shafts, what travels is the plate on their ends.
  const plateMm = carriage.moving === 'shafts' ? (carriage.plateMm ?? high.x) : undefined;
  const holder: Corners =
    plateMm === undefined
      ? [low, high]
      : [
          { ...low, x: plateMm },
          { ...high, x: plateMm + scene.body.guide.y },
        ];
  return {
    name: scenario.name,
    origin: seat.origin,
    guides: guidesOf(scene, low.x + first, (plateMm ?? high.x) + last).map((corners) => placed(corners)),
    ends: rider.endsMm.map((shiftMm) => ({ holder: placed(holder, shiftMm), ...placedPoints(upper, shiftMm) })),
  };
}

export function frameOf(scene: Scene): Frame {
  const { layout, masses, forces, drive, tool, plateMm = layout.centre.x, mounting } = scene.carriage;
  const { guides = [], ends = [], origin = [] } = scene.carried ?? {};
  const carried = [origin, ...guides, ...ends.flatMap((end) => [end.holder, end.masses, end.tool ?? []])].flat();
  const own = [...cornersOf(scene, layout.bushes), ...masses, ...forces, { ...drive, x: plateMm }];
  return frameAround([...own, ...carried, ...(tool ? [tool] : [])], mounting);
}

/** A tool point on the carried axis takes the place of the carriage's own. */
export const ownTool = ({ carriage, carried }: Scene): Point | undefined =>
  carried?.ends[0]?.tool ? undefined : carriage.tool;

/** Of a longer list of masses or forces, only the first get a label and a ring. The form has them all. */
export const MOST_NAMED = 16;

export const hasSeveralHeights = ({ layout: { bushes, centre } }: Carriage): boolean =>
  bushes.some(({ z }) => Math.abs(z - centre.z) > 1e-6);

/** The two axes that lie in a view, x first. */
export const axesIn = (page: Projection): (keyof Point)[] =>
  (['x', 'y', 'z'] as const).filter((axis) => page.along({ [axis]: 1 }).some(Boolean));

export const moved = ([x, y]: Pixel, [dx, dy]: Pixel, by: number): Pixel => [x + dx * by, y + dy * by];

/** The indexes of the bushes, grouped where one hides another in a view. */
export function stacksIn(page: Projection, { layout: { bushes } }: Carriage): [number, ...number[]][] {
  const stacks = new Map<string, [number, ...number[]]>();
  bushes.forEach((bush, index) => {
    const key = page.at(bush).map(Math.round).join();
    stacks.set(key, [...(stacks.get(key) ?? []), index] as [number, ...number[]]);
  });
  return [...stacks.values()];
}

/** Where the drive is grasped: near the edge of a view that has the travel in it. */
export function driveGrip(page: Projection, { drive, plateMm }: Carriage): Pixel {
  // A drive pushes a plate from behind.
  const [end, inward] = plateMm === undefined ? [page.travel[1], -1] : [page.travel[0], 1];
  return moved(page.at({ ...drive, x: end }), page.along({ x: inward }), 14);
}
