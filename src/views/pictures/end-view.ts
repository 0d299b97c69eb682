import type { Carriage } from '../../core/design/carriage';
import type { Point } from '../../core/mechanics/layout';
import { Projection, type Frame } from './projection';
import type { Pixel } from './svg';

/** Where +y and +z point in the page, whose own y runs down. Gravity then points down the page, or straight through it. */
const AXES: Record<Carriage['mounting'], { y: Pixel; z: Pixel }> = {
  horizontal: { y: [1, 0], z: [0, -1] },
  ceiling: { y: [1, 0], z: [0, 1] },
  wall: { y: [0, 1], z: [1, 0] },
  vertical: { y: [-1, 0], z: [0, 1] },
  downward: { y: [1, 0], z: [0, 1] },
};

/** The view along the shafts. */
export class EndView extends Projection {
  private readonly axes: { y: Pixel; z: Pixel };

  constructor(mounting: Carriage['mounting'], frame: Frame) {
    super('top', mounting, frame);
    this.axes = AXES[mounting];
  }

  override along({ y = 0, z = 0 }: Partial<Point>): Pixel {
    const { axes } = this;
    return [y * axes.y[0] + z * axes.z[0], y * axes.y[1] + z * axes.z[1]];
  }

  override outward({ x }: Point): number {
    const { y, z } = this.axes;
    return x * (y[1] * z[0] - y[0] * z[1]);
  }
}
