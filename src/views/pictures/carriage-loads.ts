import type { Acting, Carriage, Force } from '../../core/design/carriage';
import type { Point } from '../../core/mechanics/layout';
import { force, length, mass, moment, number, rpm } from '../../core/format';
import { t } from '../../core/l10n';
import type { Labels } from './labels';
import { VIEW, type Projection } from './projection';
import { axesIn, cornersOf, hasSeveralHeights, moved, type Scene } from './scene';
import {
  AMBER,
  arrow,
  circle,
  DASHED,
  element,
  GREEN,
  label,
  line,
  pathData,
  RED,
  THIN,
  tint,
  type Pixel,
} from './svg';

/** The room that a ring to drag takes, around a point. */
const RING: Pixel = [13, 13];

/** The masses, the forces and the tool point. */
export function loadMarks(page: Projection, scene: Scene, labels: Labels): string[] {
  // The arrows take their room before any text does.
  const marks = [
    ...toolMark(page, scene, labels),
    ...massMarks(page, scene),
    ...scene.carriage.forces.map((each) => forceMark(page, each, labels)),
  ];
  return marks.map(({ shape, at, around = RING, way, lines }) => shape + labels.beside(at, around, way, ...lines));
}

interface Mark {
  shape: string;
  at: Pixel;
  around?: Pixel;
  /** Where its label would rather stand. */
  way: Pixel;
  lines: string[];
}

function when({ during }: Acting): string {
  return during === 'both' ? '' : ` (${{ out: t('out'), back: t('back'), rarely: t('rarely') }[during]})`;
}

/** The direction of a vector in the page. Nothing if it mostly goes through the page. */
function wayOf(page: Projection, vector: Point): Pixel | undefined {
  const [dx, dy] = page.along(vector);
  const inPage = Math.hypot(dx, dy);
  return inPage > 0.3 * Math.abs(page.outward(vector)) ? [dx / inPage, dy / inPage] : undefined;
}

/** A dot for a vector that comes out of the page, and a cross for one that goes in. */
function throughPage(page: Projection, at: Pixel, vector: Point): string {
  const [x, y] = at;
  const cross = line([x - 4, y - 4], [x + 4, y + 4]) + line([x - 4, y + 4], [x + 4, y - 4]);
  return circle(at, 6) + (page.outward(vector) > 0 ? circle(at, 1.5, tint(undefined, 1)) : cross);
}

function massMarks(page: Projection, scene: Scene): Mark[] {
  const { carriage } = scene;
  const { masses, layout, plateMm } = carriage;
  const heaviestKg = Math.max(...masses.map(({ massKg }) => massKg));
  const [, high] = cornersOf(scene, layout.bushes);
  return masses.map((each, index) => {
    const at = page.at(each);
    const onTable = { ...each, x: Math.min(high.x, Math.max(layout.fromMm, each.x)), z: high.z };
    const foot = plateMm === undefined ? onTable : { ...layout.centre, x: plateMm };
    const hasStem = plateMm !== undefined || (axesIn(page).includes('z') && !hasSeveralHeights(carriage));
    const stem = hasStem ? line(page.at(foot), at, { stroke: GREEN, ...DASHED }) : '';
    return {
      shape: stem + circle(at, 5 + 6 * Math.sqrt(each.massKg / heaviestKg), tint(GREEN, 0.5)),
      at,
      way: plateMm !== undefined ? [0, 1] : index % 2 ? [1, 0] : [0, -1],
      lines: [mass(each.massKg) + when(each), ...(each.spins && carriage.rpm ? [rpm(carriage.rpm)] : [])],
    };
  });
}

function forceMark(page: Projection, each: Force, labels: Labels): Mark {
  const at = page.at(each);
  const vector = { x: each.fx, y: each.fy, z: -each.fz };
  const [sizeN, momentNMm] = [Math.hypot(each.fx, each.fy, each.fz), Math.hypot(each.roll, each.pitch, each.yaw)];
  const sizes = [...(sizeN || !momentNMm ? [force(sizeN, 3)] : []), ...(momentNMm ? [moment(momentNMm)] : [])];
  const lines = [sizes.join(', ') + when(each)];
  const ring = momentNMm
    ? element('path', { d: pathData`M${at[0] + 9} ${at[1]}a${9} ${9} 0 1 1 ${-9} ${-9}`, 'stroke-width': 1.5 })
    : '';
  const way = wayOf(page, vector);
  if (!way) return { shape: ring + (sizeN ? throughPage(page, at, vector) : ''), at, way: [0, 1], lines };
  const tail = moved(at, way, -30);
  labels.keepClear(moved(at, way, -20), [1 + 10 * Math.abs(way[0]), 1 + 10 * Math.abs(way[1])]);
  return {
    shape: ring + arrow(tail, at, { 'stroke-width': 1.5 }),
    at: tail,
    around: [1, 1],
    way: moved([0, 0], way, -1),
    lines,
  };
}

/** A diamond, with an arrow the way that it moves most. The arrow is not to scale. */
function toolMark(page: Projection, { carriage: { tool }, toolMovement }: Scene, labels: Labels): Mark[] {
  if (!tool) return [];
  const at = page.at(tool);
  const colour = toolMovement?.fails ? RED : AMBER;
  const diamond = element('path', {
    d: pathData`M${at[0]} ${at[1] - 7}l${7} ${7}l${-7} ${7}l${-7} ${-7}z`,
    ...tint(colour, 0.6),
  });
  const way = toolMovement?.size ? wayOf(page, toolMovement.movement) : undefined;
  if (way) labels.keepClear(moved(at, way, 22), [7, 7]);
  const moves = toolMovement && `${toolMovement.fails ? '✕ ' : ''}${t('moves {0}', length(toolMovement.size, 3))}`;
  return [
    {
      shape:
        diamond + (way ? arrow(moved(at, way, 7), moved(at, way, 28), { stroke: colour, 'stroke-width': 1.5 }) : ''),
      at,
      way: [0, -1],
      lines: [t('Tool point'), ...(moves ? [moves] : [])],
    },
  ];
}

/** Gravity in one corner, and the axes in another. */
export function compass(page: Projection, { down, inclineDeg }: Carriage, labels: Labels): string[] {
  const weight = { ...down, z: -down.z };
  const way = Math.abs(page.outward(weight)) > Math.SQRT1_2 ? undefined : wayOf(page, weight);
  const middle: Pixel = [15, 16];
  const directions = axesIn(page).map((axis) => ({ axis, way: page.along({ [axis]: 1 }) }));
  const reach = (index: 0 | 1): number => directions.reduce((sum, each) => sum + each.way[index], 0);
  const origin: Pixel = [reach(0) > 0 ? 8 : 38, VIEW.height - (reach(1) < 0 ? 8 : 38)];
  labels.keepClear(middle, [inclineDeg ? 52 : 22, 14]);
  labels.keepClear([23, VIEW.height - 23], [21, 21]);
  return [
    way
      ? arrow(moved(middle, way, -11), moved(middle, way, 11), { 'stroke-width': 1.5 })
      : throughPage(page, middle, weight),
    label([28, 19], inclineDeg ? `g, ${number(inclineDeg)}°` : 'g', 'start', { 'font-style': 'italic' }),
    ...directions.map((each) => {
      const [textX, textY] = moved(origin, each.way, 27);
      return arrow(origin, moved(origin, each.way, 20), THIN) + label([textX, textY + 3], each.axis);
    }),
  ];
}
