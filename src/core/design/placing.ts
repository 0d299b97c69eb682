import { dimensionMm, type Part } from '../catalog/catalog';
import { GRID_KEYS } from './schema';
import { placesOnShafts, type Layout, type Point } from '../mechanics/layout';

type Values = Record<string, unknown>;
const WITHOUT_GRID: Values = Object.fromEntries(GRID_KEYS.map((key) => [`carriage.${key}`, undefined]));

/** A place as a design writes it: short, and without a height of zero. */
function written({ x, y, z }: Point): Partial<Point> {
  const round = (mm: number): number => Number(mm.toFixed(4));
  return { x: round(x), y: round(y), ...(z ? { z: round(z) } : {}) };
}

/** The values that list these bushes one by one, in place of counts and spacings. */
export function asList(bushes: readonly Point[]): Values {
  return { ...WITHOUT_GRID, 'carriage.bushes': bushes.map(written) };
}

/** The values for the counts and spacings that come nearest to a layout. */
export function asGrid(layout: Layout | undefined): Values {
  const spread = (axis: keyof Point): number | undefined => {
    const places = layout?.bushes.map((bush) => bush[axis]) ?? [0];
    return Number((Math.max(...places) - Math.min(...places)).toFixed(4)) || undefined;
  };
  return {
    'carriage.bushes': undefined,
    'carriage.shafts': layout?.shafts.length === 1 ? 1 : 2,
    'carriage.bushesPerShaft': layout?.shape === 'abreast' ? 1 : 2,
    'carriage.shaftSpacing': spread('y'),
    'carriage.bushSpacing': spread('x'),
  };
}

/** A free place for one more bush, on the shaft that has fewest: between two that leave room, or else before the first. */
export function nextBush(layout: Layout, part: Part | undefined): Partial<Point> {
  const places = placesOnShafts(layout);
  const shaft = places.findIndex(({ length }) => places.every((other) => other.length >= length));
  const xs = places[shaft] ?? [];
  const { y = 0, z = 0 } = layout.bushes[layout.shafts[shaft]?.[0] ?? 0] ?? {};
  const lengthMm = (part && dimensionMm(part, 'L')) ?? 0;
  const gaps = xs.slice(1).map((toMm, index) => ({ toMm, gapMm: toMm - (xs[index] ?? 0) }));
  const room = gaps.find(({ gapMm }) => gapMm > 2 * lengthMm);
  const stepMm = 2 * lengthMm || Math.max(layout.toMm - layout.fromMm, 50);
  return written({ x: room ? room.toMm - room.gapMm / 2 : (xs[0] ?? 0) - stepMm, y, z });
}
