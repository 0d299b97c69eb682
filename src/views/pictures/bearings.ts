import { dimensionMm } from '../../core/catalog/catalog';
import type { Point } from '../../core/mechanics/layout';
import type { Canvas, Corners } from './canvas';
import { shapeOf } from './outline';
import { axesIn, cornersOf, guidesOf, type Scene } from './scene';
import { circle, line, THIN, tint, type Attributes } from './svg';

const STEEL: Attributes = { ...tint(undefined, 0.14), stroke: 'none' };
const DETAIL: Attributes = { ...THIN, 'stroke-opacity': 0.6 };
/** Holes that come closer than this many pixels would be a grey blur. */
const LEAST_PITCH = 6;

const mmOf = ({ part }: Scene, symbol: string): number => (part && dimensionMm(part, symbol)) ?? 0;

/** The shafts or rails. A rail has its bolt holes, and a spline shaft its grooves. */
export function drawGuides(canvas: Canvas, scene: Scene): void {
  const { page } = canvas;
  const { carriage, part, body } = scene;
  const [from, to] = page.travel;
  const view = axesIn(page).join('');
  const seen = new Set<string>();
  for (const corners of guidesOf(scene, from, carriage.plateMm ?? to)) {
    const [middle, half] = canvas.areaOf(corners);
    if (seen.has(middle.join())) continue;
    seen.add(middle.join());
    if (view === 'yz' && part?.form !== 'rail') canvas.circle(middle, half[0], STEEL);
    else canvas.box(corners, part?.form === 'rail' ? { ...tint(undefined, 0.14), ...DETAIL } : STEEL);

    const [low, high] = corners;
    const [y, z] = [low.y + body.guide.y, low.z + body.guide.z];
    const groove = (share: number): string => {
      const at = { y: y + share * body.guide.y, z: z + share * body.guide.z };
      return line(page.at({ ...at, x: low.x }), page.at({ ...at, x: high.x }), DETAIL);
    };
    if (part?.form === 'spline' && view !== 'yz') canvas.add(groove(0.4), groove(-0.4));
    if (part?.form === 'rail' && view === 'xz') canvas.add(groove(0.4));
    const pitchMm = part?.form === 'rail' && view === 'xy' ? mmOf(scene, 'P') : 0;
    if (pitchMm * page.frame.scale < LEAST_PITCH) continue;
    for (let x = Math.ceil(low.x / pitchMm + 0.2) * pitchMm; x < high.x - body.guide.y; x += pitchMm)
      canvas.add(circle(page.at({ x, y, z }), 0.45 * body.guide.y * page.frame.scale, DETAIL));
  }
}

/** One bush, block or nut. A flange, a nut's keyway, and a block's end caps and holes are drawn where its table has them. */
export function drawBearing(canvas: Canvas, scene: Scene, place: Point, look: Attributes): void {
  const { page } = canvas;
  const { part, body } = scene;
  const [low, high] = cornersOf(scene, [place]);
  const view = axesIn(page).join('');
  const along = (fromMm: number, toMm: number, radiusMm: number): Corners => [
    { x: fromMm, y: place.y - radiusMm, z: place.z - radiusMm },
    { x: toMm, y: place.y + radiusMm, z: place.z + radiusMm },
  ];
  const mm = (symbol: string): number => mmOf(scene, symbol);

  if (view === 'yz' && body.isRound) return canvas.circle(page.at(place), body.y * page.frame.scale, look);
  if (part && shapeOf(part) === 'flange' && mm('D') && mm('t')) {
    const flangeMm = low.x + mm('ℓ');
    canvas.box(along(low.x, high.x, mm('D') / 2), look);
    return canvas.box(along(flangeMm, flangeMm + mm('t'), body.y), look);
  }
  canvas.box([low, high], { ...look, rx: 2 });
  if (part?.form === 'spline' && view === 'xy')
    canvas.box(along(place.x - body.x / 2, place.x + body.x / 2, body.y / 7), { ...DETAIL, rx: 3 });
  if (part?.form !== 'rail' || view === 'yz') return;
  if (mm('L1'))
    canvas.box(
      [
        { ...low, x: place.x - mm('L1') / 2 },
        { ...high, x: place.x + mm('L1') / 2 },
      ],
      look,
    );
  if (view !== 'xy' || !mm('B')) return;
  for (const dx of new Set([-mm('C') / 2, mm('C') / 2]))
    for (const dy of [-mm('B') / 2, mm('B') / 2])
      canvas.add(circle(page.at({ x: place.x + dx, y: place.y + dy }), (body.y * page.frame.scale) / 9, THIN));
}
