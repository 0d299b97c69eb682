import type { Carriage } from '../../core/design/carriage';
import type { Point } from '../../core/mechanics/layout';
import type { Pixel } from './svg';

export const VIEW = { width: 340, height: 270 };
/** Room around the carriage for its labels and dimensions. */
const MARGIN = { right: 76, up: 52 };

export type ViewName = 'top' | 'side';
type Axis = keyof Point;
type Direction = readonly [axis: Axis, sign: 1 | -1];

/** Which way each view lies. Gravity then points down the page, or straight through it. */
const ORIENTATIONS: Record<Carriage['mounting'], Record<ViewName, { right: Direction; up: Direction }>> = {
  horizontal: { top: { right: ['x', 1], up: ['y', 1] }, side: { right: ['x', 1], up: ['z', 1] } },
  ceiling: { top: { right: ['x', 1], up: ['y', 1] }, side: { right: ['x', 1], up: ['z', -1] } },
  wall: { top: { right: ['x', -1], up: ['y', -1] }, side: { right: ['x', -1], up: ['z', -1] } },
  vertical: { top: { right: ['y', -1], up: ['x', 1] }, side: { right: ['z', 1], up: ['x', 1] } },
  downward: { top: { right: ['y', 1], up: ['x', -1] }, side: { right: ['z', 1], up: ['x', -1] } },
};

/** What both views look at, and their one scale in pixels a mm. */
export interface Frame {
  centre: Point;
  scale: number;
}

export function frameAround(places: readonly Point[], mounting: Carriage['mounting']): Frame {
  const [low, high] = [Math.min, Math.max].map((end) => (axis: Axis) => end(...places.map((place) => place[axis])));
  const middle = (axis: Axis): number => ((low?.(axis) ?? 0) + (high?.(axis) ?? 0)) / 2;
  const size = ([axis]: Direction): number => Math.max((high?.(axis) ?? 0) - (low?.(axis) ?? 0), 1);
  const scales = Object.values(ORIENTATIONS[mounting]).flatMap(({ right, up }) => [
    (VIEW.width - 2 * MARGIN.right) / size(right),
    (VIEW.height - 2 * MARGIN.up) / size(up),
  ]);
  return { centre: { x: middle('x'), y: middle('y'), z: middle('z') }, scale: Math.min(...scales, 2) };
}

/** Takes places on the carriage to points on the page. */
export class Projection {
  private readonly right: Direction;
  private readonly up: Direction;
  /** The axis, beside x, that lies in the page. */
  readonly across: 'y' | 'z';

  constructor(
    view: ViewName,
    mounting: Carriage['mounting'],
    readonly frame: Frame,
  ) {
    ({ right: this.right, up: this.up } = ORIENTATIONS[mounting][view]);
    this.across = view === 'top' ? 'y' : 'z';
  }

  at(place: Partial<Point>): Pixel {
    const { centre, scale } = this.frame;
    const [x, y] = this.along({
      x: (place.x ?? 0) - centre.x,
      y: (place.y ?? 0) - centre.y,
      z: (place.z ?? 0) - centre.z,
    });
    return [VIEW.width / 2 + x * scale, VIEW.height / 2 + y * scale];
  }

  /** A vector's share in the page, whose y runs down. */
  along(vector: Partial<Point>): Pixel {
    return [(vector[this.right[0]] ?? 0) * this.right[1], -(vector[this.up[0]] ?? 0) * this.up[1]];
  }

  /** Its share toward the viewer. */
  outward(vector: Point): number {
    const order: Axis[] = ['x', 'y', 'z'];
    const [right, up] = [order.indexOf(this.right[0]), order.indexOf(this.up[0])];
    const handedness = (right + 1) % 3 === up ? 1 : -1;
    return vector[order[3 - right - up] ?? 'z'] * handedness * this.right[1] * this.up[1];
  }

  /** The ends of the travel that the page has room for, in mm. */
  get travel(): [from: number, to: number] {
    const half = ((this.right[0] === 'x' ? VIEW.width : VIEW.height) / 2 - 6) / this.frame.scale;
    return [this.frame.centre.x - half, this.frame.centre.x + half];
  }
}
