import type { Carriage } from '../../core/design/carriage';
import { ORIGIN, type Point } from '../../core/mechanics/layout';
import { placedOn, type Seat } from '../../core/mechanics/stacking';
import { arrow, line, picture, polygon, THIN, tint, VIOLET, type Picture, type Pixel } from './svg';

/** For each mounting, how far a point lies to the right, into the page, and up. Gravity then points down the page. */
const UPRIGHT: Record<Carriage['mounting'], (point: Point) => [right: number, back: number, up: number]> = {
  horizontal: ({ x, y, z }) => [x, y, z],
  ceiling: ({ x, y, z }) => [x, -y, -z],
  wall: ({ x, y, z }) => [-x, -z, -y],
  vertical: ({ x, y, z }) => [-y, -z, x],
  downward: ({ x, y, z }) => [y, -z, -x],
};

/** A sketch of one axis on another, not to scale. The carried one is violet, with an arrow along its +x and a pin on its table. */
export function seatPicture(title: string, mounting: Carriage['mounting'], directions: Omit<Seat, 'origin'>): Picture {
  const at = (point: Point): Pixel => {
    const [right, back, up] = UPRIGHT[mounting]({ ...point, z: point.z - (directions.along.z ? 26 : 16) });
    return [60 + 1.1 * (right + 0.7 * back), 48 - 1.1 * (up + 0.45 * back)];
  };
  const seat = { ...directions, origin: { ...ORIGIN, z: directions.along.z ? 28 : 20 } };
  const onLower = (x: number, y: number, z = 0): Pixel => at({ x, y, z });
  const onUpper = (x: number, y: number, z = 0): Pixel => at(placedOn(seat, { x, y, z }, 0));
  const table = (on: typeof onLower, x: number, y: number): Pixel[] => [
    on(-x, -y, 3),
    on(x, -y, 3),
    on(x, y, 3),
    on(-x, y, 3),
  ];
  const guide = { 'stroke-width': 2.5, 'stroke-linecap': 'round' };
  return picture(title, 120, 92, [
    ...[-14, 14].map((y) => line(onLower(-36, y), onLower(36, y), { ...guide, 'stroke-opacity': 0.45 })),
    polygon(table(onLower, 15, 18), { ...tint(undefined, 0.16), ...THIN }),
    ...[-7, 7].map((y) => line(onUpper(-24, y), onUpper(24, y), { ...guide, stroke: VIOLET })),
    polygon(table(onUpper, 8, 11), tint(VIOLET, 0.5)),
    line(onUpper(0, 0, 3), onUpper(0, 0, 18), { 'stroke-width': 3, 'stroke-linecap': 'round' }),
    arrow(onUpper(10, 0), onUpper(36, 0), { 'stroke-width': 1.2 }),
  ]);
}
