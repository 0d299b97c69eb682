import { isVertical } from '../../core/design/carriage';
import type { Carriage } from '../../core/design/carriage';
import type { Point } from '../../core/mechanics/layout';
import { force, length } from '../../core/format';
import { t } from '../../core/l10n';
import { compass, loadMarks } from './carriage-loads';
import { EndView } from './end-view';
import { handlesOf, type Handle } from './handles';
import { Labels } from './labels';
import { Projection, VIEW, type ViewName } from './projection';
import { axesIn, cornersOf, driveGrip, frameOf, hasSeveralHeights, moved, stacksIn, type Scene } from './scene';
import { BLUE, circle, DASHED, dimension, line, picture, rect, RED, THIN, tint, type Picture, type Pixel } from './svg';

export interface CarriageView extends Picture {
  name: ViewName | 'end';
  handles: Handle[];
}

/** The carriage from its table's side and from beside its shafts, and along them if they lie at several heights. All are to one scale. */
export function carriageViews(scene: Scene, frame = frameOf(scene)): CarriageView[] {
  const { carriage } = scene;
  const hasEnd = hasSeveralHeights(carriage);
  const names: CarriageView['name'][] = hasEnd ? ['top', 'side', 'end'] : ['top', 'side'];
  const titles = {
    top:
      isVertical(carriage.mounting) || carriage.mounting === 'wall'
        ? t('Front view, to scale')
        : t('Plan view, to scale'),
    side: t('From beside the shafts, to the same scale'),
    end: t('Along the shafts, to the same scale'),
  };
  return names.map((name) => {
    const page =
      name === 'end' ? new EndView(carriage.mounting, frame) : new Projection(name, carriage.mounting, frame);
    const labels = new Labels(VIEW);
    const handles = handlesOf(page, scene);
    for (const { at } of handles) labels.keepClear(at, [13, 13]);
    const [corners, bodies, sizes] = [
      compass(page, carriage, labels),
      bushes(page, scene, labels),
      spacing(page, scene, labels),
    ];
    const loads = loadMarks(page, scene, labels);
    const showsLoads = name === (hasEnd ? 'end' : 'top');
    const figures = showsLoads ? bushLoads(page, scene, labels) : [];
    const shapes = [
      ...structure(page, scene),
      ...drive(page, scene, labels),
      sizes,
      ...bodies,
      ...loads,
      ...figures,
      ...corners,
    ];
    const title = showsLoads ? t('{0}, with the mean and peak loads on the bushes', titles[name]) : titles[name];
    return { ...picture(title, VIEW.width, VIEW.height, shapes), name, handles };
  });
}

/** The middle of a box as a view shows it, and its half width and height. */
function areaOf(page: Projection, from: Point, to: Point): [middle: Pixel, half: Pixel] {
  const [[x1, y1], [x2, y2]] = [page.at(from), page.at(to)];
  return [
    [(x1 + x2) / 2, (y1 + y2) / 2],
    [Math.abs(x2 - x1) / 2, Math.abs(y2 - y1) / 2],
  ];
}

function box(page: Projection, from: Point, to: Point, look: Parameters<typeof rect>[3]): string {
  const [middle, half] = areaOf(page, from, to);
  return rect(moved(middle, half, -1), 2 * half[0], 2 * half[1], look);
}

const placesOf = ({ layout }: Carriage, indexes: number[]): Point[] =>
  indexes.flatMap((index) => layout.bushes[index] ?? []);

/** The shafts, what holds the bushes, and the plate on moving shafts. */
function structure(page: Projection, scene: Scene): string[] {
  const { carriage, body } = scene;
  const { layout, moving, plateMm } = carriage;
  const [low, high] = cornersOf(scene, layout.bushes);
  const pad = 4 / page.frame.scale;
  const axes = axesIn(page).join('');
  const [from, to] = page.travel;
  const look = { ...tint(undefined, 0.14), stroke: 'none' };
  const shafts = layout.bushes.map(({ y, z }) => {
    const { radius } = body;
    if (axes === 'yz') return circle(page.at({ y, z }), radius * page.frame.scale, look);
    return box(
      page,
      { x: from, y: y - radius, z: z - radius },
      { x: plateMm ?? to, y: y + radius, z: z + radius },
      look,
    );
  });

  const grown = ({ x, y, z }: Point, by: number): Point => ({ x: x + by, y: y + by, z: z + by });
  const isTable = axes === 'xz' && moving === 'carriage' && !hasSeveralHeights(carriage);
  const holder = isTable
    ? box(
        page,
        { ...grown(low, -pad), z: high.z },
        { ...grown(high, pad), z: high.z + 1.5 * pad },
        { ...tint(undefined, 0.3), ...THIN, rx: 1 },
      )
    : box(page, grown(low, -pad), grown(high, pad), { ...tint(undefined, 0.05), ...THIN, rx: 3 });
  const plate =
    plateMm === undefined || axes === 'yz'
      ? ''
      : box(
          page,
          { ...low, x: plateMm },
          { ...high, x: plateMm + 1.5 * pad },
          { ...tint(undefined, 0.3), ...THIN, rx: 1 },
        );
  return [...new Set(shafts), holder, plate];
}

function drive(page: Projection, { carriage }: Scene, labels: Labels): string[] {
  const grip = driveGrip(page, carriage);
  const reach = page.at({ ...carriage.drive, x: carriage.plateMm ?? carriage.layout.fromMm });
  return [
    line(reach, grip, { ...THIN, ...DASHED }),
    rect(moved(grip, [4, 4], -1), 8, 8, tint(undefined, 0.6)),
    labels.beside(grip, [13, 13], page.along({ x: 1 })[0] === 0 ? [1, 0] : [0, -1], t('Drive')),
  ];
}

/** The distance between the outer shafts, or from beside them between the outer bushes. */
function spacing(page: Projection, scene: Scene, labels: Labels): string {
  const { bushes: places } = scene.carriage.layout;
  const [axis, aside] = ({ xy: ['y', 'x'], xz: ['x', 'z'], yz: ['z', 'y'] } as const)[
    axesIn(page).join('') as 'xy' | 'xz' | 'yz'
  ];
  const [low] = cornersOf(scene, places);
  const values = places.map((place) => place[axis]);
  const [fromMm, toMm] = [Math.min(...values), Math.max(...values)];
  if (toMm - fromMm < 1e-6) return '';
  const [first, second] = [page.at({ ...low, [axis]: toMm }), page.at({ ...low, [axis]: fromMm })];
  const away = page.along({ [aside]: -1 });
  const [x, y] = moved(first, away, 18);
  const halfLength = Math.max(24, Math.hypot(first[0] - second[0], first[1] - second[1]) / 2);
  const middle = moved([(first[0] + second[0]) / 2, (first[1] + second[1]) / 2], away, 23);
  labels.keepClear(middle, away[0] === 0 ? [halfLength, 9] : [9, halfLength]);
  return dimension(first, second, away[0] === 0 ? { y } : { x }, length(toMm - fromMm));
}

function bushes(page: Projection, scene: Scene, labels: Labels): string[] {
  const isRound = !axesIn(page).includes('x') && scene.body.isRound;
  return stacksIn(page, scene.carriage).map((stack) => {
    const fails = stack.some((index) => scene.bushes?.[index]?.passes === false);
    const corners = cornersOf(scene, placesOf(scene.carriage, stack));
    const [middle, half] = areaOf(page, ...corners);
    labels.keepClear(middle, half);
    const look = tint(fails ? RED : BLUE, fails ? 0.5 : 0.3);
    return isRound ? circle(middle, Math.min(...half), look) : box(page, ...corners, { ...look, rx: 2 });
  });
}

/** Where bushes hide each other, the most loaded speaks for them. Where room is short, the most loaded are named first. */
function bushLoads(page: Projection, scene: Scene, labels: Labels): string[] {
  const { carriage, bushes: carried = [] } = scene;
  const byLoad = (a: number, b: number): number => (carried[b]?.meanLoadN ?? 0) - (carried[a]?.meanLoadN ?? 0);
  const named = stacksIn(page, carriage).map((stack) => stack.sort(byLoad)[0]);
  return named.sort(byLoad).map((index) => {
    const [own, places] = [carried[index], placesOf(carriage, [index])];
    if (!own) return '';
    const [middle, half] = areaOf(page, ...cornersOf(scene, places));
    const { y = 0, z = 0 } = places[0] ?? {};
    const { centre } = carriage.layout;
    const outward = page.along(
      axesIn(page).includes('x') ? { y: y < centre.y ? -1 : 1 } : { z: z < centre.z ? -1 : 1 },
    );
    const mean = `${own.passes ? '' : '✕ '}${index + 1}: ${force(own.meanLoadN, 3)}`;
    const around: Pixel = [Math.max(half[0] + 4, 13), Math.max(half[1] + 4, 13)];
    return labels.beside(middle, around, outward, mean, t('peak {0}', force(own.peakLoadN, 3)));
  });
}
