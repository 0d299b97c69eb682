import { dimensionMm, type Part } from '../../core/catalog/catalog';
import { CENTRE_LINE, element, line, pathData, rect, THIN, tint, type Pixel } from './svg';

/** How far a rail or a spline shaft is drawn past each end of what runs on it, in pixels. */
export const OVERHANG = 8;

const RAIL = tint(undefined, 0.4);

const sizesOf =
  (part: Part, scale: number) =>
  (symbol: string): number =>
    (dimensionMm(part, symbol) ?? 0) * scale;

/** A block astride its rail, seen along the rail, whose foot is at `[x, y]`. The grooves only show which way is up. */
export function railEndView(part: Part, [x, y]: Pixel, scale: number): string {
  const px = sizesOf(part, scale);
  const [half, top, under] = [px('W') / 2, y - px('H'), y - px('H1')];
  const [rail, crown, groove] = [px('WR') / 2, y - px('HR'), px('HR') / 7];
  const profile = pathData`V${crown + 3 * groove}l${groove} ${-groove}l${-groove} ${-groove}V${crown}H${x + rail}v${groove}l${-groove} ${groove}l${groove} ${groove}`;
  const slot = rail && groove ? pathData`H${x - rail}V${crown}H${x + rail}V${under}` : '';
  const block = pathData`M${x - half} ${top}V${under}` + slot + pathData`H${x + half}V${top}z`;
  return [
    element('path', { d: block, ...tint() }),
    slot && element('path', { d: pathData`M${x - rail} ${y}` + profile + pathData`V${y}z`, ...RAIL }),
    line([x, top - 4], [x, y + 4], CENTRE_LINE),
    ...holes(x, px('B'), top, under),
  ].join('');
}

/** The same from the side, with the rail's foot under the block's left end at `[x, y]`. */
export function railSideView(part: Part, [x, y]: Pixel, scale: number): string {
  const px = sizesOf(part, scale);
  const [length, top, under, crown] = [px('L'), y - px('H'), y - px('H1'), y - px('HR')];
  const middle = x + length / 2;
  const rail = pathData`M${x - OVERHANG} ${y}V${crown}H${x}V${under}h${length}V${crown}h${OVERHANG}V${y}z`;
  const bodyEnds = px('L1') ? [middle - px('L1') / 2, middle + px('L1') / 2] : [];
  return [
    px('HR') ? element('path', { d: rail, ...RAIL }) : '',
    rect([x, top], length, under - top, tint()),
    ...bodyEnds.map((end) => line([end, top], [end, under], THIN)),
    ...holes(middle, px('C'), top, under),
  ].join('');
}

/** The centre lines of two mounting holes. */
function holes(middle: number, pitch: number, top: number, under: number): string[] {
  const places = pitch ? [middle - pitch / 2, middle + pitch / 2] : [];
  return places.map((at) => line([at, top], [at, (top + under) / 2], THIN));
}
