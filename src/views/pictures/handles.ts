import type { Point } from '../../core/mechanics/layout';
import { labelOf } from '../../core/design/fields';
import { t } from '../../core/l10n';
import { VIEW, type Projection } from './projection';
import { axesIn, cornersOf, driveGrip, MOST_NAMED, moved, ownTool, stacksIn, type Scene } from './scene';
import type { Pixel } from './svg';

/** A value of the design that follows a drag. */
export interface Move {
  path: string;
  valueMm: number;
  /** Its change for one pixel to the right, and for one down. */
  mmPerPixel: Pixel;
  isSpacing?: boolean;
}

/** Something in the picture that can be moved. */
export interface Handle {
  at: Pixel;
  /** Where its ring stands, if another's is on the thing itself. */
  aside?: Pixel;
  /** What a ring that stands aside says of its thing. */
  letter: string;
  name: string;
  moves: Move[];
  /** The path of the item, if Delete may take it away. */
  removes?: string;
}

/** The radius of a ring, in pixels. */
export const RING = 12;

export function handlesOf(page: Projection, scene: Scene): Handle[] {
  const { carriage, part, carried } = scene;
  const { masses, forces, drive, plateMm, grid, layout } = carriage;
  const tool = ownTool(scene);
  const axes = axesIn(page);
  const move = (path: string, valueMm: number, axis: keyof Point, isSpacing?: boolean): Move[] => {
    // A spacing grows at both of its ends.
    const mmPerPixel = moved([0, 0], page.along({ [axis]: 1 }), (isSpacing ? 2 : 1) / page.frame.scale);
    return axes.includes(axis) && (valueMm || !isSpacing)
      ? [{ path: `carriage.${path}`, valueMm, mmPerPixel, isSpacing }]
      : [];
  };
  const free = (path: string, letter: string, place: Point): Handle => ({
    at: page.at(place),
    letter,
    name: labelOf(`carriage.${path}`),
    removes: `carriage.${path}`,
    moves: axes.flatMap((axis) => move(`${path}.${axis}`, place[axis], axis)),
  });
  // A bush slides along its shaft alone. Across it, the shaft and its other bushes come along.
  const bushHandle = ([index]: [number, ...number[]]): Handle => {
    const place = layout.bushes[index] ?? layout.centre;
    const onShaft = layout.shafts.find((shaft) => shaft.includes(index)) ?? [];
    return {
      at: page.at(place),
      letter: String(index + 1),
      name: labelOf(`carriage.bushes.${index}`, part),
      moves: axes.flatMap((axis) =>
        (axis === 'x' ? [index] : onShaft).flatMap((each) => move(`bushes.${each}.${axis}`, place[axis], axis)),
      ),
      removes: layout.bushes.length > 1 ? `carriage.bushes.${index}` : undefined,
    };
  };
  const spacing = grid && {
    at: page.at(layout.bushes[0] ?? {}),
    letter: '↔',
    name: t('Spacing'),
    moves: [
      ...move('bushSpacing', grid.bushSpacingMm, 'x', true),
      ...move('shaftSpacing', grid.shaftSpacingMm, 'y', true),
    ],
  };
  const [corner] = cornersOf(scene, layout.bushes);
  const handles = [
    ...(spacing ? [spacing] : stacksIn(page, carriage).map(bushHandle)),
    ...masses.slice(0, MOST_NAMED).map((each, index) => free(`masses.${index}`, 'm', each)),
    ...forces.slice(0, MOST_NAMED).map((each, index) => free(`forces.${index}`, 'F', each)),
    ...(tool ? [free('tool', '◆', tool)] : []),
    ...(carried ? [free('carries', '+', carried.origin)] : []),
    ...(plateMm === undefined
      ? []
      : [
          { at: page.at({ ...corner, x: plateMm }), letter: '|', name: t('Plate'), moves: move('plate', plateMm, 'x') },
        ]),
    {
      at: driveGrip(page, carriage),
      letter: '■',
      name: t('Drive'),
      moves: [...move('drive.y', drive.y, 'y'), ...move('drive.z', drive.z, 'z')],
    },
  ];
  const arrows = forces.slice(0, MOST_NAMED).map((each) => {
    const way = page.along({ x: each.fx, y: each.fy, z: -each.fz });
    return moved(page.at(each), way, (-2 * RING) / (Math.hypot(...way) || 1));
  });
  return fannedOut(
    handles.filter(({ moves }) => moves.length > 0),
    arrows,
  );
}

/** The places beside a thing at which its ring may stand, the nearest first. */
const ASIDE = [2.8, 3.8, 5].flatMap((radii) =>
  [1, 7, 3, 5, 0, 4, 2, 6].map((eighth): Pixel => {
    const angle = (eighth * Math.PI) / 4;
    return [radii * RING * Math.cos(angle), radii * RING * Math.sin(angle)];
  }),
);

/** Where things lie at one point, the first keeps its ring, and the rings of the others stand aside, off the forces' arrows. */
function fannedOut(handles: readonly Handle[], arrows: readonly Pixel[]): Handle[] {
  const isClear = ([x, y]: Pixel, of: readonly Pixel[], gap: number): boolean =>
    of.every(([otherX, otherY]) => Math.hypot(x - otherX, y - otherY) >= gap);
  const isInside = ([x, y]: Pixel): boolean => Math.min(x, y, VIEW.width - x, VIEW.height - y) > RING;
  const things = [...handles.map(({ at }) => at), ...arrows];
  const rings: Pixel[] = [];
  return handles.map((handle) => {
    const aside = isClear(handle.at, rings, 1.2 * RING)
      ? undefined
      : ASIDE.map((offset) => moved(handle.at, offset, 1)).find(
          (spot) => isInside(spot) && isClear(spot, [...things, ...rings], 2 * RING + 1),
        );
    rings.push(aside ?? handle.at);
    return { ...handle, aside };
  });
}
