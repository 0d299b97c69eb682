import type { Point } from '../../core/mechanics/layout';
import { t } from '../../core/l10n';
import type { Projection } from './projection';
import { axesIn, cornersOf, driveGrip, moved, stacksIn, type Scene } from './scene';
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
  name: string;
  moves: Move[];
  /** The path of a bush that may be taken away. */
  removes?: string;
}

export function handlesOf(page: Projection, scene: Scene): Handle[] {
  const { carriage } = scene;
  const { masses, forces, drive, tool, plateMm, grid, layout } = carriage;
  const axes = axesIn(page);
  const move = (path: string, valueMm: number, axis: keyof Point, isSpacing?: boolean): Move[] => {
    // A spacing grows at both of its ends.
    const mmPerPixel = moved([0, 0], page.along({ [axis]: 1 }), (isSpacing ? 2 : 1) / page.frame.scale);
    return axes.includes(axis) && (valueMm || !isSpacing)
      ? [{ path: `carriage.${path}`, valueMm, mmPerPixel, isSpacing }]
      : [];
  };
  const free = (path: string, name: string, place: Point): Handle => ({
    at: page.at(place),
    name,
    moves: axes.flatMap((axis) => move(`${path}.${axis}`, place[axis], axis)),
  });
  // A bush slides along its shaft alone. Across it, the shaft and its other bushes come along.
  const bushHandle = ([index]: [number, ...number[]]): Handle => {
    const place = layout.bushes[index] ?? layout.centre;
    const onShaft = layout.shafts.find((shaft) => shaft.includes(index)) ?? [];
    return {
      at: page.at(place),
      name: t('Bush {0}', index + 1),
      moves: axes.flatMap((axis) =>
        (axis === 'x' ? [index] : onShaft).flatMap((each) => move(`bushes.${each}.${axis}`, place[axis], axis)),
      ),
      removes: layout.bushes.length > 1 ? `carriage.bushes.${index}` : undefined,
    };
  };
  const spacing = grid && {
    at: page.at(layout.bushes[0] ?? {}),
    name: t('Spacing'),
    moves: [
      ...move('bushSpacing', grid.bushSpacingMm, 'x', true),
      ...move('shaftSpacing', grid.shaftSpacingMm, 'y', true),
    ],
  };
  const [corner] = cornersOf(scene, layout.bushes);
  return [
    {
      at: driveGrip(page, carriage),
      name: t('Drive'),
      moves: [...move('drive.y', drive.y, 'y'), ...move('drive.z', drive.z, 'z')],
    },
    ...(spacing ? [spacing] : stacksIn(page, carriage).map(bushHandle)),
    ...(plateMm === undefined
      ? []
      : [{ at: page.at({ ...corner, x: plateMm }), name: t('Plate'), moves: move('plate', plateMm, 'x') }]),
    ...(tool ? [free('tool', t('Tool point'), tool)] : []),
    ...forces.map((each, index) => free(`forces.${index}`, t('Force {0}', index + 1), each)),
    ...masses.map((each, index) => free(`masses.${index}`, t('Mass {0}', index + 1), each)),
  ].filter(({ moves }) => moves.length > 0);
}
