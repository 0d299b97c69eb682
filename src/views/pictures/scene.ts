import type { Assessment } from '../../core/assess';
import type { Carriage } from '../../core/design/carriage';
import type { Point } from '../../core/mechanics/layout';
import { dimensionMm, isBlock, widthMm, type Part } from '../../core/catalog/catalog';
import { exceeds } from '../../core/compare';
import type { Evaluation } from '../../core/rating/evaluate';
import { outlineOf } from './outline';
import { frameAround, type Frame, type Projection } from './projection';
import type { Pixel } from './svg';

/** What a carriage's picture shows. Until a part is chosen it is just the layout, with marks for the bushes. */
export interface Scene {
  carriage: Carriage;
  body: Body;
  bushes?: Assessment['bushes'];
  toolMovement?: { movement: Point; size: number; fails: boolean };
}

/** Half of a part's bore, length and width, and how far it reaches toward the table and away from it, in mm. */
interface Body {
  radius: number;
  x: number;
  y: number;
  above: number;
  below: number;
  isRound: boolean;
}

export function sceneOf(carriage: Carriage, evaluation?: Evaluation, assessment?: Assessment): Scene {
  const tool = evaluation?.axis?.solution?.tool?.reduce((a, b) => (b.size > a.size ? b : a));
  const { toolDeflectionMm = 0, toolPlayMm = 0 } = assessment ?? {};
  return {
    carriage,
    body: bodyOf(carriage, evaluation?.part),
    bushes: assessment?.bushes,
    toolMovement: tool && {
      ...tool,
      fails: exceeds(toolDeflectionMm + toolPlayMm, carriage.tool?.maxDeflectionMm ?? Infinity),
    },
  };
}

function bodyOf({ layout }: Carriage, part: Part | undefined): Body {
  const radius = part ? part.boreMm / 2 : Math.max(layout.toMm - layout.fromMm, 100) / 40;
  const outline = part && outlineOf(part);
  const above = outline?.axis[1] ?? 2 * radius;
  return {
    radius,
    x: ((part && dimensionMm(part, 'L')) ?? 4 * radius) / 2,
    y: ((part && widthMm(part)) ?? 4 * radius) / 2,
    above,
    below: (outline?.height[1] ?? 2 * above) - above,
    isRound: !part || !isBlock(part),
  };
}

/** The opposite corners of the box around some bushes. */
export function cornersOf({ body }: Scene, bushes: readonly Point[]): [low: Point, high: Point] {
  const [xs = [], ys = [], zs = []] = (['x', 'y', 'z'] as const).map((axis) => bushes.map((bush) => bush[axis]));
  return [
    { x: Math.min(...xs) - body.x, y: Math.min(...ys) - body.y, z: Math.min(...zs) - body.below },
    { x: Math.max(...xs) + body.x, y: Math.max(...ys) + body.y, z: Math.max(...zs) + body.above },
  ];
}

export function frameOf(scene: Scene): Frame {
  const { layout, masses, forces, drive, tool, plateMm = layout.centre.x, mounting } = scene.carriage;
  const places = [...cornersOf(scene, layout.bushes), ...masses, ...forces, { ...drive, x: plateMm }];
  return frameAround(tool ? [...places, tool] : places, mounting);
}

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
