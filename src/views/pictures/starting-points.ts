import type { Part } from '../../core/catalog/catalog';
import { termsOf } from '../../core/catalog/terms';
import type { StartingPoint } from '../../core/design/starting-points';
import { t } from '../../core/l10n';
import { arrow, BLUE, circle, element, GREEN, line, pathData, picture, polygon, THIN, tint } from './svg';
import type { Picture, Pixel } from './svg';

/** A place in a sketch: to the right, into the page, and up. */
type Spot = readonly [right: number, back: number, up: number];

const at = ([right, back, up]: Spot): Pixel => [60 + right + 0.55 * back, 42 - up - 0.4 * back];

const shaft = (from: Spot, to: Spot): string =>
  line(at(from), at(to), { 'stroke-width': 2.5, 'stroke-opacity': 0.55, 'stroke-linecap': 'round' });

function bush([right, back, up]: Spot, lies: 'level' | 'upright'): string {
  const [dx, dz] = lies === 'level' ? [6, 0] : [0, 5];
  return line(at([right - dx, back, up - dz]), at([right + dx, back, up + dz]), { stroke: BLUE, 'stroke-width': 8 });
}

/** A square bar with its bolt holes. */
const rail = (from: Spot, to: Spot): string =>
  line(at(from), at(to), { 'stroke-width': 7, 'stroke-opacity': 0.35 }) +
  line(at([from[0] + 4, from[1], from[2]]), at(to), {
    'stroke-width': 2.5,
    'stroke-dasharray': '0 10',
    'stroke-linecap': 'round',
  });

/** A box with its end caps. */
function block([right, back, up]: Spot): string {
  const body = (half: number, opacity: number): string =>
    line(at([right - half, back, up]), at([right + half, back, up]), {
      stroke: BLUE,
      'stroke-width': 12,
      'stroke-opacity': opacity,
    });
  return body(10, 0.55) + body(6.5, 1);
}

/** A thick shaft with a groove along it. */
const splineShaft = (from: Spot, to: Spot): string =>
  line(at(from), at(to), { 'stroke-width': 6, 'stroke-opacity': 0.35 }) + line(at(from), at(to), THIN);

/** A barrel with a flange. */
const nut = ([right, back, up]: Spot): string =>
  line(at([right - 6, back, up]), at([right + 7, back, up]), { stroke: BLUE, 'stroke-width': 11 }) +
  line(at([right - 8, back, up]), at([right - 5, back, up]), { stroke: BLUE, 'stroke-width': 18 });

const plate = (...corners: Spot[]): string => polygon(corners.map(at), { ...tint(undefined, 0.16), ...THIN });

const levelPlate = (left: number, right: number, front: number, back: number, up: number): string =>
  plate([left, front, up], [right, front, up], [right, back, up], [left, back, up]);

const mass = (spot: Spot): string => circle(at(spot), 6, tint(GREEN, 0.8));

function travel(from: Spot, to: Spot): string {
  return arrow(at(from), at(to), THIN) + arrow(at(to), at(from), THIN);
}

const pairs = (first: number[], second: number[]): Pixel[] => first.flatMap((a) => second.map((b): Pixel => [a, b]));
const twoLevelShafts = (): string[] => [-20, 20].map((back) => shaft([-44, back, -8], [44, back, -8]));

const SKETCHES: Record<StartingPoint['id'], () => string[]> = {
  table: () => [
    ...twoLevelShafts(),
    ...pairs([-17, 17], [-20, 20]).map(([right, back]) => bush([right, back, -8], 'level')),
    levelPlate(-27, 27, -26, 26, -1),
    mass([0, 0, 12]),
    travel([-34, -20, -22], [14, -20, -22]),
  ],
  printer: () => [
    ...twoLevelShafts(),
    ...[-14, 14].map((right) => bush([right, 20, -8], 'level')),
    bush([0, -20, -8], 'level'),
    plate([-12, -26, -1], [12, -26, -1], [25, 26, -1], [-25, 26, -1]),
    mass([3, 8, 14]),
    travel([-34, -20, -22], [14, -20, -22]),
  ],
  bed: () => [
    ...[-18, 18].map((back) => shaft([-26, back, -28], [-26, back, 30])),
    ...pairs([-18, 18], [-12, 6]).map(([back, up]) => bush([-26, back, up], 'upright')),
    levelPlate(-22, 38, -22, 22, 8),
    mass([12, 0, 15]),
    travel([-50, 0, -18], [-50, 0, 18]),
  ],
  cylinder: () => [
    ...[-20, 20].map((back) => shaft([-42, back, 0], [26, back, 0])),
    levelPlate(-40, -2, -26, 26, -6),
    ...pairs([-31, -11], [-20, 20]).map(([right, back]) => bush([right, back, 0], 'level')),
    plate([26, -28, -9], [26, 28, -9], [26, 28, 9], [26, -28, 9]),
    mass([38, 0, 0]),
    travel([0, 0, -28], [40, 0, -28]),
  ],
  spindle: () => [
    shaft([-8, 0, -36], [-8, 0, 28]),
    ...[-24, -6].map((up) => bush([-8, 0, up], 'upright')),
    shaft([-8, 0, 28], [26, 0, 28]),
    mass([28, 0, 28]),
    element('path', { d: pathData`M${42} ${24}a${15} ${5} 0 1 0 ${22} ${1}`, ...THIN }),
    arrow([67, 27], [61, 23], THIN),
    travel([-36, 0, -14], [-36, 0, 22]),
  ],
  'die-set': () => [
    levelPlate(-34, 34, -26, 26, -26),
    ...pairs([-24, 24], [-17, 17]).flatMap(([right, back]) => [
      shaft([right, back, -26], [right, back, 26]),
      bush([right, back, 8], 'upright'),
    ]),
    levelPlate(-34, 34, -26, 26, 13),
    mass([0, 0, 16]),
    travel([-54, 0, -18], [-54, 0, 14]),
  ],
  head: () => [
    rail([-48, 0, 20], [48, 0, 20]),
    block([0, 0, 20]),
    plate([-9, -4, 20], [9, -4, 20], [9, -4, -10], [-9, -4, -10]),
    polygon([at([-4, -4, -10]), at([4, -4, -10]), at([0, -4, -19])], tint(undefined, 0.6)),
    mass([0, -4, 1]),
    travel([-28, 0, -29], [24, 0, -29]),
  ],
  rails: () => [
    ...[-28, 28].map((back) => rail([-40, back, -6], [40, back, -6])),
    ...pairs([-16, 16], [-28, 28]).map(([right, back]) => block([right, back, -6])),
    levelPlate(-28, 28, -30, 30, 1),
    mass([0, 0, 22]),
    travel([-34, -20, -24], [14, -20, -24]),
  ],
  arm: () => [
    levelPlate(-46, -4, -12, 12, -10),
    splineShaft([-54, 0, 0], [22, 0, 0]),
    ...[-35, -13].map((right) => nut([right, 0, 0])),
    line(at([22, 0, 0]), at([22, 44, 0]), { 'stroke-width': 2.5 }),
    mass([22, 44, 0]),
    travel([0, 0, -22], [40, 0, -22]),
  ],
};

/** A sketch of 120 × 84 pixels, not to scale: bushes in blue, the mass in green. */
export function startingPicture({ id, title }: StartingPoint): Picture {
  return picture(title(), 120, 84, SKETCHES[id]());
}

/** The sketch for someone who knows the load on one bearing, and needs no machine. */
export function oneBushPicture(part?: Part): Picture {
  return picture(t('One {0} under a known load', termsOf(part).bearing), 120, 84, [
    shaft([-46, 0, -6], [46, 0, -6]),
    line([46, 48], [74, 48], { stroke: BLUE, 'stroke-width': 14 }),
    arrow([60, 12], [60, 39], { 'stroke-width': 1.5 }),
    travel([-24, 0, -26], [24, 0, -26]),
  ]);
}
