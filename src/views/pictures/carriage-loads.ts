import type { Acting, Carriage, Force } from '../../core/design/carriage';
import { force, length, mass, moment, number, rpm } from '../../core/format';
import { t } from '../../core/l10n';
import type { Point } from '../../core/mechanics/layout';
import type { Canvas } from './canvas';
import { RING } from './handles';
import { VIEW, type Projection } from './projection';
import {
  axesIn,
  cornersOf,
  hasSeveralHeights,
  MOST_NAMED,
  moved,
  ownTool,
  type CarriedScene,
  type Scene,
} from './scene';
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
  VIOLET,
  type Pixel,
} from './svg';

const AROUND: Pixel = [RING, RING];
const BOLD = { 'stroke-width': 1.5 };

/** The masses, the forces and the tool point. */
export function drawLoads(canvas: Canvas, scene: Scene): void {
  const tool = ownTool(scene) ?? scene.carried?.ends[0]?.tool;
  drawMasses(canvas, scene);
  if (tool) drawTool(canvas, scene, tool);
  scene.carriage.forces.forEach((each, index) => drawForce(canvas, each, index < MOST_NAMED));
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

function drawMasses(canvas: Canvas, scene: Scene): void {
  const { page } = canvas;
  const { carriage } = scene;
  const { masses, layout, plateMm } = carriage;
  const heaviestKg = Math.max(...masses.map(({ massKg }) => massKg));
  const [, high] = cornersOf(scene, layout.bushes);
  const hasStems = plateMm !== undefined || (axesIn(page).includes('z') && !hasSeveralHeights(carriage));
  masses.forEach((each, index) => {
    const at = page.at(each);
    canvas.circle(at, 4 + 5 * Math.sqrt(each.massKg / heaviestKg), tint(GREEN, 0.5));
    if (index >= MOST_NAMED) return;
    const onTable = { ...each, x: Math.min(high.x, Math.max(layout.fromMm, each.x)), z: high.z };
    const foot = plateMm === undefined ? onTable : { ...layout.centre, x: plateMm };
    if (hasStems) canvas.line(page.at(foot), at, { stroke: GREEN, ...DASHED });
    canvas.caption({
      at,
      around: AROUND,
      way: plateMm !== undefined ? [0, 1] : index % 2 ? [1, 0] : [0, -1],
      lines: [mass(each.massKg) + when(each), ...(each.spins && carriage.rpm ? [rpm(carriage.rpm)] : [])],
    });
  });
}

function drawForce(canvas: Canvas, each: Force, isNamed: boolean): void {
  const { page } = canvas;
  const at = page.at(each);
  const vector = { x: each.fx, y: each.fy, z: -each.fz };
  const [sizeN, momentNMm] = [Math.hypot(each.fx, each.fy, each.fz), Math.hypot(each.roll, each.pitch, each.yaw)];
  const sizes = [...(sizeN || !momentNMm ? [force(sizeN, 3)] : []), ...(momentNMm ? [moment(momentNMm)] : [])];
  const lines = [sizes.join(', ') + when(each)];
  const way = wayOf(page, vector);
  const tail = way && moved(at, way, -30);
  canvas.labels.keepClear(at, [9, 9]);
  if (momentNMm)
    canvas.add(element('path', { d: pathData`M${at[0] + 9} ${at[1]}a${9} ${9} 0 1 1 ${-9} ${-9}`, ...BOLD }));
  if (tail) canvas.arrow(tail, at, BOLD);
  else if (sizeN) canvas.add(throughPage(page, at, vector));
  if (isNamed)
    canvas.caption(
      tail
        ? { at: tail, around: [1, 1], way: moved([0, 0], way, -1), lines }
        : { at, around: AROUND, way: [0, 1], lines },
    );
}

function drawDiamond(canvas: Canvas, [x, y]: Pixel, colour: string, opacity: number): void {
  canvas.labels.keepClear([x, y], [7, 7]);
  canvas.add(
    element('path', { d: pathData`M${x} ${y - 7}l${7} ${7}l${-7} ${7}l${-7} ${-7}z`, ...tint(colour, opacity) }),
  );
}

/** A diamond, with an arrow the way that it moves most. The arrow is not to scale. */
function drawTool(canvas: Canvas, { toolMovement }: Scene, tool: Point): void {
  const at = canvas.page.at(tool);
  const colour = toolMovement?.fails ? RED : AMBER;
  drawDiamond(canvas, at, colour, 0.6);
  const way = toolMovement?.size ? wayOf(canvas.page, toolMovement.movement) : undefined;
  if (way) canvas.arrow(moved(at, way, 7), moved(at, way, 28), { stroke: colour, ...BOLD });
  const moves = toolMovement && `${toolMovement.fails ? '✕ ' : ''}${t('moves {0}', length(toolMovement.size, 3))}`;
  canvas.caption({ at, around: AROUND, way: [0, -1], lines: [t('Tool point'), ...(moves ? [moves] : [])] });
}

/** The carried axis in violet: filled at the start of its stroke, and dashed at the end. */
export function drawCarried(canvas: Canvas, { name, guides, ends, origin }: CarriedScene): void {
  const { page } = canvas;
  for (const corners of guides) canvas.box(corners, { ...tint(VIOLET, 0.22), stroke: 'none' });
  ends.forEach(({ holder, masses, tool }, isFarEnd) => {
    const look = (colour: string): ReturnType<typeof tint> =>
      isFarEnd ? { stroke: colour, 'stroke-dasharray': '3 2' } : tint(colour, 0.25);
    canvas.box(holder, { ...look(VIOLET), rx: 2 });
    for (const each of masses.slice(0, MOST_NAMED)) canvas.circle(page.at(each), 4, look(GREEN));
    if (tool && isFarEnd) drawDiamond(canvas, page.at(tool), AMBER, 0);
  });
  const [x, y] = page.at(origin);
  canvas.line([x - 6, y], [x + 6, y], { stroke: VIOLET });
  canvas.line([x, y - 6], [x, y + 6], { stroke: VIOLET });
  const [at, around] = canvas.areaOf(ends[0]?.holder ?? [origin, origin]);
  canvas.caption({ at, around, way: [1, -1], lines: [name ?? t('Carried axis')] });
}

/** Gravity in one corner, and the axes in another. */
export function drawCompass(canvas: Canvas, { down, inclineDeg }: Carriage): void {
  const { page, labels } = canvas;
  const weight = { ...down, z: -down.z };
  const way = Math.abs(page.outward(weight)) > Math.SQRT1_2 ? undefined : wayOf(page, weight);
  const middle: Pixel = [15, 16];
  const directions = axesIn(page).map((axis) => ({ axis, way: page.along({ [axis]: 1 }) }));
  const reach = (index: 0 | 1): number => directions.reduce((sum, each) => sum + each.way[index], 0);
  const origin: Pixel = [reach(0) > 0 ? 8 : 38, VIEW.height - (reach(1) < 0 ? 8 : 38)];
  labels.keepText(middle, [inclineDeg ? 56 : 22, 14]);
  labels.keepText([23, VIEW.height - 23], [21, 21]);
  canvas.add(
    way ? arrow(moved(middle, way, -11), moved(middle, way, 11), BOLD) : throughPage(page, middle, weight),
    label([28, 19], inclineDeg ? `g, ${number(inclineDeg)}°` : 'g', 'start', { 'font-style': 'italic' }),
    ...directions.map((each) => {
      const [textX, textY] = moved(origin, each.way, 28);
      return arrow(origin, moved(origin, each.way, 20), THIN) + label([textX, textY + 3.5], each.axis);
    }),
  );
}
