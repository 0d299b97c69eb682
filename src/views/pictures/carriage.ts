import { termsOf } from '../../core/catalog/terms';
import { isVertical } from '../../core/design/carriage';
import { force, length } from '../../core/format';
import { t } from '../../core/l10n';
import type { Point } from '../../core/mechanics/layout';
import { drawBearing, drawGuides } from './bearings';
import { Canvas } from './canvas';
import { drawCarried, drawCompass, drawLoads } from './carriage-loads';
import { EndView } from './end-view';
import { handlesOf, RING, type Handle } from './handles';
import { Projection, VIEW, type Frame, type ViewName } from './projection';
import { axesIn, cornersOf, driveGrip, frameOf, hasSeveralHeights, moved, stacksIn, type Scene } from './scene';
import { BLUE, DASHED, label, picture, rect, RED, THIN, tint, type Picture } from './svg';

export interface CarriageView extends Picture {
  name: ViewName | 'end';
  handles: Handle[];
}

/** With more bushes in sight than this, only the most loaded gets its loads, and the others their numbers. */
const MOST_WITH_LOADS = 6;

/**
 * The carriage from its table's side and from beside its shafts, and along them if they lie at several heights. All are to
 * one scale. With a `frame` they are for designing on, and leave room for the rings.
 */
export function carriageViews(scene: Scene, frame?: Frame): CarriageView[] {
  const { carriage, part, carried } = scene;
  const { guides } = termsOf(part);
  const hasEnd = hasSeveralHeights(carriage);
  const names: CarriageView['name'][] = hasEnd ? ['top', 'side', 'end'] : ['top', 'side'];
  const isUpright = isVertical(carriage.mounting) || carriage.mounting === 'wall';
  const titles = {
    top: isUpright ? t('Front view, to scale') : t('Plan view, to scale'),
    side: t('From beside the {0}', guides),
    end: t('Along the {0}', guides),
  };
  const scale = frame ?? frameOf(scene);
  return names.map((name) => {
    const page =
      name === 'end' ? new EndView(carriage.mounting, scale) : new Projection(name, carriage.mounting, scale);
    const canvas = new Canvas(page);
    const handles = frame ? handlesOf(page, scene) : [];
    const showsLoads = name === (hasEnd ? 'end' : 'top');
    drawCompass(canvas, carriage);
    drawGuides(canvas, scene);
    drawHolder(canvas, scene);
    drawBearings(canvas, scene, showsLoads);
    drawSpacing(canvas, scene);
    if (carried) drawCarried(canvas, carried);
    drawLoads(canvas, scene);
    drawDrive(canvas, scene);
    for (const handle of handles) makeRoomFor(canvas, handle);
    const title = showsLoads ? t('{0}, with the mean loads', titles[name]) : titles[name];
    return { ...picture(title, VIEW.width, VIEW.height, canvas.finish()), name, handles };
  });
}

/** The page draws the ring itself. One that stands aside gets a letter, and a line to its thing. */
function makeRoomFor(canvas: Canvas, { at, aside, letter }: Handle): void {
  canvas.labels.keepClear(aside ?? at, [RING, RING]);
  if (!aside) return;
  canvas.labels.keepText(aside, [5, 5]);
  const [dx, dy] = [aside[0] - at[0], aside[1] - at[1]];
  canvas.line(at, moved(aside, [dx, dy], -RING / Math.hypot(dx, dy)), THIN);
  canvas.add(label([aside[0], aside[1] + 4], letter, 'middle', { class: 'on-ring' }));
}

/** What holds the bushes, and the plate on moving shafts. */
function drawHolder(canvas: Canvas, scene: Scene): void {
  const { carriage } = scene;
  const { layout, moving, plateMm } = carriage;
  const [low, high] = cornersOf(scene, layout.bushes);
  const pad = 4 / canvas.page.frame.scale;
  const view = axesIn(canvas.page).join('');
  const grown = ({ x, y, z }: Point, by: number): Point => ({ x: x + by, y: y + by, z: z + by });
  const plate = { ...tint(undefined, 0.3), ...THIN, rx: 1 };
  if (view === 'xz' && moving === 'carriage' && !hasSeveralHeights(carriage))
    canvas.box(
      [
        { ...grown(low, -pad), z: high.z },
        { ...grown(high, pad), z: high.z + 1.5 * pad },
      ],
      plate,
    );
  else canvas.box([grown(low, -pad), grown(high, pad)], { ...tint(undefined, 0.05), ...THIN, rx: 3 }, 'hollow');
  if (plateMm !== undefined && view !== 'yz')
    canvas.box(
      [
        { ...low, x: plateMm },
        { ...high, x: plateMm + 1.5 * pad },
      ],
      plate,
    );
}

function drawDrive(canvas: Canvas, { carriage }: Scene): void {
  const { page } = canvas;
  const grip = driveGrip(page, carriage);
  canvas.line(page.at({ ...carriage.drive, x: carriage.plateMm ?? carriage.layout.fromMm }), grip, {
    ...THIN,
    ...DASHED,
  });
  canvas.labels.keepClear(grip, [4, 4]);
  canvas.add(rect(moved(grip, [4, 4], -1), 8, 8, tint(undefined, 0.6)));
  // Seen along the shafts, the drive lies among the loads, where its name would be taken for one of theirs.
  if (!axesIn(page).includes('x')) return;
  const way = page.along({ x: 1 })[0] === 0 ? ([1, 0] as const) : ([0, -1] as const);
  canvas.caption({ at: grip, around: [RING, RING], way, lines: [t('Drive')] });
}

/** The distance between the outer shafts, or from beside them between the outer bushes. */
function drawSpacing(canvas: Canvas, scene: Scene): void {
  const { page } = canvas;
  const { bushes: places } = scene.carriage.layout;
  const [axis, aside] = ({ xy: ['y', 'x'], xz: ['x', 'z'], yz: ['z', 'y'] } as const)[
    axesIn(page).join('') as 'xy' | 'xz' | 'yz'
  ];
  const [low] = cornersOf(scene, places);
  const values = places.map((place) => place[axis]);
  const [fromMm, toMm] = [Math.min(...values), Math.max(...values)];
  if (toMm - fromMm < 1e-6) return;
  const away = page.along({ [aside]: -1 });
  const at = (mm: number, gap: number): readonly [number, number] => moved(page.at({ ...low, [axis]: mm }), away, gap);
  const middle = at((fromMm + toMm) / 2, 15);
  for (const end of [fromMm, toMm]) {
    canvas.line(at(end, 0), at(end, 18), THIN);
    canvas.arrow(middle, at(end, 15), THIN);
  }
  // The figure may slide along its line.
  const slide = 0.3 * (toMm - fromMm) * page.frame.scale;
  canvas.caption({ at: middle, around: away[0] ? [0, slide] : [slide, 0], way: away, lines: [length(toMm - fromMm)] });
}

/** Where bushes hide each other, the most loaded speaks for them. Where room is short, the most loaded are named first. */
function drawBearings(canvas: Canvas, scene: Scene, showsLoads: boolean): void {
  const { page } = canvas;
  const { carriage, bushes = [] } = scene;
  const { centre, bushes: places } = carriage.layout;
  const byLoad = (a: number, b: number): number => (bushes[b]?.meanLoadN ?? 0) - (bushes[a]?.meanLoadN ?? 0);
  const stacks = stacksIn(page, carriage).map((stack) => stack.sort(byLoad));
  stacks.sort((a, b) => byLoad(a[0], b[0]));
  stacks.forEach((stack, rank) => {
    const [index] = stack;
    const [own, place = centre] = [bushes[index], places[index]];
    const fails = stack.some((each) => bushes[each]?.passes === false);
    drawBearing(canvas, scene, place, tint(fails ? RED : BLUE, fails ? 0.45 : 0.28));
    if (!own || !showsLoads) return;
    const [at, half] = canvas.areaOf(cornersOf(scene, [place]));
    const outward = axesIn(page).includes('x')
      ? { y: place.y < centre.y ? -1 : 1 }
      : { z: place.z < centre.z ? -1 : 1 };
    const hasLoads = rank === 0 || stacks.length <= MOST_WITH_LOADS;
    const mean = `${fails ? '✕ ' : ''}${index + 1}: ${force(own.meanLoadN, 3)}`;
    canvas.caption({
      at,
      around: [Math.max(half[0] + 4, RING), Math.max(half[1] + 4, RING)],
      way: page.along(outward),
      lines: hasLoads ? [mean, ...(rank === 0 ? [t('peak {0}', force(own.peakLoadN, 3))] : [])] : [String(index + 1)],
      staysClose: !hasLoads,
    });
  });
}
