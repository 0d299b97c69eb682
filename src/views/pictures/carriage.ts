import type { Assessment } from '../../core/assess';
import { bushPositions, DOWN, type Carriage, type Point as Place } from '../../core/axis/carriage';
import { dimensionMm, widthMm, type Part } from '../../core/catalog/catalog';
import { force, length, mass } from '../../core/format';
import { t } from '../../core/l10n';
import { outlineOf } from './outline';
import { frameAround, Projection, VIEW, type Frame, type ViewName } from './projection';
import {
  arrow,
  BLUE,
  circle,
  DASHED,
  dimension,
  GREEN,
  label,
  line,
  picture,
  rect,
  RED,
  THIN,
  tint,
  type Picture,
  type Point,
} from './svg';

/** What a carriage's picture shows. Until a part is chosen it is just the layout, with marks for the bushes. */
export interface Scene {
  part?: Part;
  carriage: Carriage;
  bushes?: Assessment['bushes'];
}

/** A value of the design that follows a drag. */
export interface Move {
  path: string;
  valueMm: number;
  /** Its change for one pixel to the right, and for one down. */
  mmPerPixel: Point;
  isSpacing?: boolean;
}

/** Something in the picture that can be moved. */
export interface Handle {
  at: Point;
  name: string;
  moves: Move[];
}

/** Half of a part's bore, length and width, and how far it reaches toward the table and away from it, in mm. */
function bodyOf({ part, carriage }: Scene): { radius: number; x: number; y: number; above: number; below: number } {
  const radius = part ? part.boreMm / 2 : Math.max(carriage.bushSpacingMm, carriage.shaftSpacingMm, 100) / 40;
  const outline = part && outlineOf(part);
  const above = outline?.axis[1] ?? 2 * radius;
  return {
    radius,
    x: ((part && dimensionMm(part, 'L')) ?? 4 * radius) / 2,
    y: ((part && widthMm(part)) ?? 4 * radius) / 2,
    above,
    below: (outline?.height[1] ?? 2 * above) - above,
  };
}

/** The corners of the box around all the bushes. */
function cornersOf(scene: Scene): [Place, Place] {
  const [{ carriage }, body] = [scene, bodyOf(scene)];
  const [x, y] = [carriage.bushSpacingMm / 2 + body.x, carriage.shaftSpacingMm / 2 + body.y];
  return [
    { x: -x, y: -y, z: -body.below },
    { x, y, z: body.above },
  ];
}

export function frameOf(scene: Scene): Frame {
  const { masses, forces, drive, mounting } = scene.carriage;
  return frameAround([...cornersOf(scene), ...masses, ...forces, { ...drive, x: 0 }], mounting);
}

/** The carriage from its table's side, or from beside its shafts. Both are to the frame's scale. */
export function carriageView(view: ViewName, scene: Scene, frame = frameOf(scene)): Picture & { handles: Handle[] } {
  const { carriage } = scene;
  const page = new Projection(view, carriage.mounting, frame);
  const shapes = [...structure(page, scene), ...bushes(page, scene), ...loads(page, scene), ...compass(page, carriage)];
  const title =
    view === 'top'
      ? t('The carriage from its table’s side, to scale, with the mean and peak load on each bush')
      : t('The carriage from beside its shafts, to the same scale');
  return { ...picture(title, VIEW.width, VIEW.height, shapes), handles: handlesOf(page, carriage) };
}

function box(page: Projection, from: Partial<Place>, to: Partial<Place>, look: Parameters<typeof rect>[3]): string {
  const [[x1, y1], [x2, y2]] = [page.at(from), page.at(to)];
  return rect([Math.min(x1, x2), Math.min(y1, y2)], Math.abs(x2 - x1), Math.abs(y2 - y1), look);
}

const moved = ([x, y]: Point, [dx, dy]: Point, by: number): Point => [x + dx * by, y + dy * by];

/** Lines of text beside a point, on the side that `[dx, dy]` points to. */
function beside([x, y]: Point, [dx, dy]: Point, ...lines: string[]): string {
  const anchor = Math.abs(dx) < 0.5 ? 'middle' : dx > 0 ? 'start' : 'end';
  const top = y + 4 - 6 * (lines.length - 1) + Math.round(dy) * 6 * lines.length;
  return lines
    .map((text, index) => label([x, top + 12 * index], text, anchor, { 'font-weight': index === 0 ? 600 : undefined }))
    .join('');
}

const driveGrip = (page: Projection, { drive }: Carriage): Point =>
  moved(page.at({ ...drive, x: page.travel[1] }), page.along({ x: -1 }), 14);

/** The shafts, the table, the drive and the spacing. */
function structure(page: Projection, scene: Scene): string[] {
  const { carriage } = scene;
  const [[from, to], [low, high], { radius }] = [page.travel, cornersOf(scene), bodyOf(scene)];
  const pad = 4 / page.frame.scale;
  const isTop = page.across === 'y';
  const shafts = [...new Set(bushPositions(carriage).map(({ y }) => (isTop ? y : 0)))].map((y) =>
    box(
      page,
      { x: from, y: y - radius, z: -radius },
      { x: to, y: y + radius, z: radius },
      { ...tint(undefined, 0.14), stroke: 'none' },
    ),
  );
  const table = box(
    page,
    { x: low.x - pad, y: low.y - pad, z: high.z },
    { x: high.x + pad, y: high.y + pad, z: high.z + 1.5 * pad },
    { ...tint(undefined, isTop ? 0.05 : 0.3), ...THIN, rx: isTop ? 3 : 1 },
  );
  const grip = driveGrip(page, carriage);
  const drive = [
    line(page.at({ ...carriage.drive, x: low.x }), page.at({ ...carriage.drive, x: to }), { ...THIN, ...DASHED }),
    rect([grip[0] - 4, grip[1] - 4], 8, 8, tint(undefined, 0.6)),
    page.along({ x: 1 })[0] === 0
      ? label([grip[0] + 18, grip[1] + 4], t('Drive'), 'start')
      : label([grip[0] - 4 * page.along({ x: 1 })[0], grip[1] - 18], t('Drive')),
  ];

  const spacingMm = isTop ? carriage.shaftSpacingMm : carriage.bushSpacingMm;
  const [first, second] = [1, -1].map((side) =>
    page.at(isTop ? { x: low.x, y: (side * spacingMm) / 2 } : { x: (side * spacingMm) / 2, z: low.z }),
  );
  if (!spacingMm || !first || !second) return [...shafts, table, ...drive];
  const away = page.along(isTop ? { x: -1 } : { z: -1 });
  const [x, y] = moved(first, away, 18);
  return [...shafts, table, ...drive, dimension(first, second, away[0] === 0 ? { y } : { x }, length(spacingMm))];
}

function bushes(page: Projection, scene: Scene): string[] {
  const [{ carriage, bushes: carried }, body] = [scene, bodyOf(scene)];
  const positions = bushPositions(carriage);
  const isTop = page.across === 'y';
  return positions.slice(0, isTop ? undefined : carriage.bushesPerShaft).flatMap(({ x, y }, index) => {
    // From the side, one bush hides the other.
    const fails = carried?.some(
      ({ passes }, other) => !passes && (isTop ? other === index : positions[other]?.x === x),
    );
    const look = { ...tint(fails ? RED : BLUE, fails ? 0.5 : 0.3), rx: 2 };
    const shape = box(
      page,
      { x: x - body.x, y: y - body.y, z: -body.below },
      { x: x + body.x, y: y + body.y, z: body.above },
      look,
    );
    const own = carried?.[index];
    if (!isTop || !own) return [shape];
    const outward = page.along({ y: y < 0 ? -1 : 1 });
    // The labels of two bushes that are close must not run into each other.
    const apartMm = Math.max(Math.abs(x), (outward[0] === 0 ? 42 : 15) / page.frame.scale);
    const at = moved(page.at({ x: Math.sign(x) * apartMm, y: y + (y < 0 ? -body.y : body.y) }), outward, 8);
    const mean = `${fails ? '✕ ' : ''}${index + 1}: ${force(own.meanLoadN, 3)}`;
    return [shape, beside(at, outward, mean, t('peak {0}', force(own.peakLoadN, 3)))];
  });
}

/** An arrow that ends at a point, or the sign for one that goes through the page. Also gives the place for its label. */
function vector(
  page: Projection,
  tip: Point,
  direction: Place,
  size: number,
): { shape: string; tail: Point; back: Point } {
  const [dx, dy] = page.along(direction);
  const inPage = Math.hypot(dx, dy);
  if (inPage > 0.3 * Math.abs(page.outward(direction))) {
    const back: Point = [-dx / inPage, -dy / inPage];
    const tail = moved(tip, back, size);
    return { shape: arrow(tail, tip, { 'stroke-width': 1.5 }), tail: moved(tail, back, 3), back };
  }
  const [x, y] = tip;
  const mark =
    page.outward(direction) > 0
      ? circle(tip, 1.5, tint(undefined, 1))
      : line([x - 4, y - 4], [x + 4, y + 4]) + line([x - 4, y + 4], [x + 4, y - 4]);
  return { shape: circle(tip, 6) + mark, tail: [x, y + 8], back: [0, 1] };
}

function loads(page: Projection, scene: Scene): string[] {
  const { masses, forces } = scene.carriage;
  const when = { both: '', out: ` (${t('out')})`, back: ` (${t('back')})` };
  const heaviest = Math.max(...masses.map(({ massKg }) => massKg));
  const tableZ = cornersOf(scene)[1].z;
  return [
    ...masses.map((each, index) => {
      const at = page.at(each);
      const radius = 5 + 6 * Math.sqrt(each.massKg / heaviest);
      const stem = page.across === 'z' ? line(page.at({ x: each.x, z: tableZ }), at, { stroke: GREEN, ...DASHED }) : '';
      // From the side, the label leans away from the table; from the top, it stands above.
      const side: Point = [index % 2 ? 1 : -1, 0];
      const away = page.across === 'z' ? page.along({ z: 1 }) : ([0, -1] as const);
      const way = away[0] === 0 ? side : away;
      const text = beside(
        moved(moved(at, way, Math.max(radius + 3, 15)), [0, away[1]], 7),
        way,
        mass(each.massKg) + when[each.during],
      );
      return stem + circle(at, radius, tint(GREEN, 0.5)) + text;
    }),
    ...forces.map(({ fx, fy, fz, during, ...place }) => {
      const { shape, tail, back } = vector(page, page.at(place), { x: fx, y: fy, z: -fz }, 30);
      return shape + beside(tail, [0, back[1] > 0.3 ? 1 : -1], force(Math.hypot(fx, fy, fz), 3) + when[during]);
    }),
  ];
}

/** Gravity in one corner, and the axes in another. */
function compass(page: Projection, { mounting }: Carriage): string[] {
  const { x, y, z } = DOWN[mounting];
  const isThrough = page.outward({ x, y, z: -z }) !== 0;
  const gravity = vector(page, [12, isThrough ? 14 : 28], { x, y, z: -z }, 22);
  const directions = (['x', page.across] as const).map((axis) => ({ axis, way: page.along({ [axis]: 1 }) }));
  const reach = (index: 0 | 1): number => directions.reduce((sum, { way }) => sum + way[index], 0);
  const origin: Point = [reach(0) > 0 ? 8 : 38, VIEW.height - (reach(1) < 0 ? 8 : 38)];
  return [
    gravity.shape,
    label([22, 18], 'g', 'start', { 'font-style': 'italic' }),
    ...directions.map(({ axis, way }) => {
      const [textX, textY] = moved(origin, way, 27);
      return arrow(origin, moved(origin, way, 20), THIN) + label([textX, textY + 3], axis);
    }),
  ];
}

function handlesOf(page: Projection, carriage: Carriage): Handle[] {
  const { masses, forces, drive, bushSpacingMm, shaftSpacingMm } = carriage;
  const { across } = page;
  const move = (path: string, valueMm: number, axis: keyof Place, isSpacing?: boolean): Move => {
    // A spacing grows at both of its ends.
    const mmPerPixel = moved([0, 0], page.along({ [axis]: 1 }), (isSpacing ? 2 : 1) / page.frame.scale);
    return { path: `carriage.${path}`, valueMm, mmPerPixel, isSpacing };
  };
  const free = (path: string, name: string, place: Place): Handle => ({
    at: page.at(place),
    name,
    moves: (['x', across] as const).map((axis) => move(`${path}.${axis}`, place[axis], axis)),
  });
  const spacings = [
    ...(bushSpacingMm ? [move('bushSpacing', bushSpacingMm, 'x', true)] : []),
    ...(shaftSpacingMm && across === 'y' ? [move('shaftSpacing', shaftSpacingMm, 'y', true)] : []),
  ];
  return [
    { at: driveGrip(page, carriage), name: t('Drive'), moves: [move(`drive.${across}`, drive[across], across)] },
    { at: page.at({ x: bushSpacingMm / 2, y: shaftSpacingMm / 2 }), name: t('Spacing'), moves: spacings },
    ...forces.map((each, index) => free(`forces.${index}`, t('Force {0}', index + 1), each)),
    ...masses.map((each, index) => free(`masses.${index}`, t('Mass {0}', index + 1), each)),
  ].filter(({ moves }) => moves.length > 0);
}
