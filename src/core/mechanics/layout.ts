/** In mm from the design's origin: x along the travel, y across, z toward the table. */
export interface Point {
  x: number;
  y: number;
  z: number;
}

/** Where the bushes of a rigid carriage are. They are taken to be equally stiff, as the makers assume. */
export interface Layout {
  /** In the order that every list of loads follows. */
  bushes: Point[];
  /** For each shaft, the indexes of its bushes. */
  shafts: number[][];
  centre: Point;
  /** The x of the first bush and of the last. */
  fromMm: number;
  toMm: number;
  /** Σx², Σ(y² + z²), Σxy and Σxz about the centre, in mm². */
  sums: Record<'xx' | 'rr' | 'xy' | 'xz', number>;
  /** Bushes that stand `abreast` at one x, or on one `slant` across the shafts, leave a moment to the parts themselves. */
  shape: 'spread' | 'abreast' | 'slant';
}

/** Forces in N, and the rolling, pitching and yawing moments about the centre of the bushes in N·mm. */
export type Resultant = Record<'fx' | 'fy' | 'fz' | 'mr' | 'mp' | 'my', number>;

/** Across a shaft: radial is along −z, as Fz is, and lateral is along +y. */
export interface Across {
  radial: number;
  lateral: number;
}

/** What varies over a rigid body as radial + roll·y + pitch·x, and as lateral + roll·z + yaw·x, from its centre. */
export interface Pose extends Across {
  roll: number;
  pitch: number;
  yaw: number;
}

export interface BushLoad {
  radialN: number;
  lateralN: number;
  /** The moments that the positions of the bushes cannot carry, and that fall on the part itself. */
  pitchNMm: number;
  yawNMm: number;
}

export const ORIGIN: Point = { x: 0, y: 0, z: 0 };
/** Positions that differ by less are one, whatever a unit conversion did to them. */
const SAME_MM = 1e-6;

export function sumOf<Item>(items: readonly Item[], valueOf: (item: Item, index: number) => number): number {
  return items.reduce((total, item, index) => total + valueOf(item, index), 0);
}

export function layoutOf(bushes: Point[]): Layout {
  const mean = (axis: keyof Point): number => sumOf(bushes, (bush) => bush[axis]) / bushes.length;
  const centre = { x: mean('x'), y: mean('y'), z: mean('z') };
  const product = (a: keyof Point, b: keyof Point): number =>
    sumOf(bushes, (bush) => (bush[a] - centre[a]) * (bush[b] - centre[b]));
  const sums = {
    xx: product('x', 'x'),
    rr: product('y', 'y') + product('z', 'z'),
    xy: product('x', 'y'),
    xz: product('x', 'z'),
  };

  const firstOnShaft = bushes.map((bush) =>
    bushes.findIndex(({ y, z }) => Math.hypot(y - bush.y, z - bush.z) < SAME_MM),
  );
  const shafts = [...new Set(firstOnShaft)].map((first) =>
    firstOnShaft.flatMap((each, index) => (each === first ? index : [])),
  );
  const xs = bushes.map(({ x }) => x);
  const [fromMm, toMm] = [Math.min(...xs), Math.max(...xs)];
  const isSlant = shafts.length > 1 && rollingLeverMm2(sums) < 1e-9 * sums.rr;
  const shape = toMm - fromMm < SAME_MM ? 'abreast' : isSlant ? 'slant' : 'spread';
  return { bushes, shafts, centre, fromMm, toMm, sums, shape };
}

/** What is left of Σ(y² + z²) against a roll, when the carriage is free to pitch and yaw with it. */
const rollingLeverMm2 = ({ xx, rr, xy, xz }: Layout['sums']): number => rr - (xy * xy + xz * xz) / xx;

/** The x of the bushes on each shaft, in rising order. */
export function placesOnShafts({ bushes, shafts }: Layout): number[][] {
  return shafts.map((indexes) => indexes.map((index) => bushes[index]?.x ?? 0).sort((a, b) => a - b));
}

export function poseAt({ centre }: Layout, { radial, lateral, roll, pitch, yaw }: Pose, { x, y, z }: Point): Across {
  return {
    radial: radial + roll * (y - centre.y) + pitch * (x - centre.x),
    lateral: lateral + roll * (z - centre.z) + yaw * (x - centre.x),
  };
}

/**
 * The pose whose values at the bushes balance a resultant, and the pitch and yaw that it leaves to the parts.
 * No pose balances a roll about a single shaft: the caller must see that something else holds it.
 */
export function balance(
  layout: Layout,
  { fy, fz, mr, mp, my }: Omit<Resultant, 'fx'>,
): Pose & { leftMp: number; leftMy: number } {
  const { bushes, shafts, sums, shape } = layout;
  const [radial, lateral] = [fz / bushes.length, fy / bushes.length];
  const canRoll = shafts.length > 1;
  if (shape === 'abreast')
    return { radial, lateral, roll: canRoll ? mr / sums.rr : 0, pitch: 0, yaw: 0, leftMp: mp, leftMy: my };

  const [leanY, leanZ] = [sums.xy / sums.xx, sums.xz / sums.xx];
  const restNMm = canRoll ? mr - leanY * mp - leanZ * my : 0;
  const roll = canRoll && shape === 'spread' ? restNMm / rollingLeverMm2(sums) : 0;
  // On a slant the rest would turn the carriage about the line of its bushes. The least moments that stop it:
  const left = shape === 'slant' && Math.abs(restNMm) > 1e-6 ? -restNMm / (leanY ** 2 + leanZ ** 2) : 0;
  const [leftMp, leftMy] = [left * leanY, left * leanZ];
  const [pitch, yaw] = [(mp - leftMp) / sums.xx - leanY * roll, (my - leftMy) / sums.xx - leanZ * roll];
  return { radial, lateral, roll, pitch, yaw, leftMp, leftMy };
}

/** Shares a resultant among the bushes. With two by two, it is ΣFz/4 ± Mr/(2L) ± Mp/(2l), and ΣFy/4 ± My/(2l). */
export function bushLoads(layout: Layout, resultant: Resultant): BushLoad[] {
  const pose = balance(layout, resultant);
  const count = layout.bushes.length;
  return layout.bushes.map((bush) => {
    const { radial, lateral } = poseAt(layout, pose, bush);
    return { radialN: radial, lateralN: lateral, pitchNMm: pose.leftMp / count, yawNMm: pose.leftMy / count };
  });
}

/**
 * The carriage's pose on bent shafts: the least-squares fit to their deflections at the bushes.
 * Where the deflections leave it free to turn, it follows the shafts' slopes.
 */
export function fittedPose(layout: Layout, deflections: readonly Across[], slopes: readonly Across[]): Pose {
  const { bushes, centre, sums, shape } = layout;
  const total = { fy: 0, fz: 0, mr: 0, mp: 0, my: 0 };
  deflections.forEach(({ radial, lateral }, index) => {
    const { x, y, z } = bushes[index] ?? centre;
    total.fy += lateral;
    total.fz += radial;
    total.mr += radial * (y - centre.y) + lateral * (z - centre.z);
    total.mp += radial * (x - centre.x);
    total.my += lateral * (x - centre.x);
  });
  const pose = balance(layout, total);
  if (shape === 'spread') return pose;
  const pitch = sumOf(slopes, ({ radial }) => radial) / slopes.length;
  const yaw = sumOf(slopes, ({ lateral }) => lateral) / slopes.length;
  if (shape === 'abreast') return { ...pose, pitch, yaw };
  const [leanY, leanZ] = [sums.xy / sums.xx, sums.xz / sums.xx];
  const roll = (leanY * (pose.pitch - pitch) + leanZ * (pose.yaw - yaw)) / (leanY ** 2 + leanZ ** 2);
  return { ...pose, roll, pitch: pose.pitch - leanY * roll, yaw: pose.yaw - leanZ * roll };
}
