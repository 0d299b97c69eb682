/** In mm from the design's origin: x along the travel, y across, z toward the table. */
export interface Point {
  x: number;
  y: number;
  z: number;
}

/** A direction or an amount across a shaft: radial is along −z, as Fz is, and lateral is along +y. */
export interface Across {
  radial: number;
  lateral: number;
}

/** Where the bearings of a rigid carriage are. */
export interface Layout {
  /** In the order that every list of loads follows. */
  bushes: Point[];
  /** For each shaft, the indexes of its bushes. */
  shafts: number[][];
  centre: Point;
  /** The x of the first bush and of the last. */
  fromMm: number;
  toMm: number;
  /** Bushes that stand `abreast` at one x, or on one `slant` across the shafts, leave a moment to the parts themselves. */
  shape: 'spread' | 'abreast' | 'slant';
  /** The planes along the travel in which the positions of the bushes cannot stop the carriage from tilting. */
  freePlanes: Across[];
}

export const ORIGIN: Point = { x: 0, y: 0, z: 0 };
export const RADIAL: Across = { radial: 1, lateral: 0 };
export const LATERAL: Across = { radial: 0, lateral: 1 };
/** Positions that differ by less are one, whatever a unit conversion did to them. */
const SAME_MM = 1e-6;

export function sumOf<Item>(items: readonly Item[], valueOf: (item: Item, index: number) => number): number {
  return items.reduce((total, item, index) => total + valueOf(item, index), 0);
}

/** At least zero. There may be more items than `Math.max` takes as arguments. */
export function highestOf<Item>(items: readonly Item[], valueOf: (item: Item, index: number) => number): number {
  return items.reduce((highest, item, index) => Math.max(highest, valueOf(item, index)), 0);
}

/** The length of a vector in a plane. It is several times quicker than `Math.hypot`. */
export const lengthOf = (a: number, b: number): number => Math.sqrt(a * a + b * b);

export function layoutOf(bushes: Point[]): Layout {
  const mean = (axis: keyof Point): number => sumOf(bushes, (bush) => bush[axis]) / bushes.length;
  const centre = { x: mean('x'), y: mean('y'), z: mean('z') };
  const firstOnShaft = bushes.map((bush) => bushes.findIndex(({ y, z }) => lengthOf(y - bush.y, z - bush.z) < SAME_MM));
  const shafts = [...new Set(firstOnShaft)].map((first) =>
    firstOnShaft.flatMap((each, index) => (each === first ? index : [])),
  );
  const xs = bushes.map(({ x }) => x);
  const places = { bushes, shafts, centre, fromMm: Math.min(...xs), toMm: Math.max(...xs) };
  if (places.toMm - places.fromMm < SAME_MM) return { ...places, shape: 'abreast', freePlanes: [RADIAL, LATERAL] };

  // The bushes stand on one line if y and z are both proportional to x. The carriage could turn about that line.
  const product = (a: keyof Point, b: keyof Point): number =>
    sumOf(bushes, (bush) => (bush[a] - centre[a]) * (bush[b] - centre[b]));
  const [xy, xz] = [product('x', 'y'), product('x', 'z')];
  const lean = lengthOf(xy, xz);
  const isSlant =
    shafts.length > 1 && lean ** 2 > (1 - 1e-9) * product('x', 'x') * (product('y', 'y') + product('z', 'z'));
  return isSlant
    ? { ...places, shape: 'slant', freePlanes: [{ radial: xy / lean, lateral: xz / lean }] }
    : { ...places, shape: 'spread', freePlanes: [] };
}

/** The x of the bushes on each shaft, in rising order. */
export function placesOnShafts({ bushes, shafts }: Layout): number[][] {
  return shafts.map((indexes) => indexes.map((index) => bushes[index]?.x ?? 0).sort((a, b) => a - b));
}
