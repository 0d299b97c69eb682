import { dimensionMm, isBlock, type Part } from '../../core/catalog/catalog';
import { OVERHANG, railEndView, railSideView } from './rail-outline';
import { CENTRE_LINE, circle, DASHED, element, line, pathData, rect, THIN, tint, type Pixel } from './svg';

/** A part's envelope in mm, with the symbols that the catalogue uses for it. */
export interface Outline {
  part: Part;
  length: [symbol: string, mm: number];
  width: [symbol: string, mm: number];
  height: [symbol: string, mm: number];
  /** From the lowest face up to the axis of the shaft or rail. Only housed bushes have a symbol for it. */
  axis: [symbol: string | undefined, mm: number];
}

/** A spline nut is drawn as a bush, with or without a flange. Where its table has no outside, only its shaft is. */
type Shape = Exclude<Part['form'], 'spline'> | 'shaft';

export function shapeOf({ form, dimensions }: Part): Shape {
  if (form !== 'spline') return form;
  return dimensions.Df ? 'flange' : dimensions.D ? 'bush' : 'shaft';
}

const SYMBOLS: Record<Shape, [length: string, width: string, height: string]> = {
  bush: ['L', 'D', 'D'],
  seal: ['B', 'D', 'D'],
  flange: ['L', 'K', 'Df'],
  block: ['L', 'W', 'F'],
  pillow: ['L', 'W', 'F'],
  support: ['L', 'W', 'G'],
  rail: ['L', 'W', 'H'],
  shaft: ['L', 'd', 'd'],
};

/** Nothing if a catalogue leaves out a dimension that the outline needs. */
export function outlineOf(part: Part): Outline | undefined {
  const [length, width, height] = SYMBOLS[shapeOf(part)].map((symbol): [string, number] => {
    // A round flange has no K.
    const used = symbol === 'K' && !part.dimensions.K ? 'Df' : symbol;
    return [used, dimensionMm(part, used) ?? 0];
  });
  if (!length?.[1] || !width?.[1] || !height?.[1]) return undefined;
  const symbol = isBlock(part) ? ['h', 'H'].find((each) => dimensionMm(part, each)) : undefined;
  const railMm = part.form === 'rail' ? dimensionMm(part, 'HR') : undefined;
  const axisMm = (symbol ? dimensionMm(part, symbol) : undefined) ?? (railMm ?? height[1]) / 2;
  return { part, length, width, height, axis: [symbol, axisMm] };
}

const SPLINE_SHAFT = tint(undefined, 0.4);

/** The part seen along the shaft, with its axis at `centre`. */
export function endView(outline: Outline, centre: Pixel, scale: number): string {
  const { part } = outline;
  const [x, y] = centre;
  const mm = (symbol: string): number => (dimensionMm(part, symbol) ?? 0) * scale;
  const [half, below] = [(outline.width[1] * scale) / 2, outline.axis[1] * scale];
  if (part.form === 'rail') return railEndView(part, [x, y + below], scale);
  const above = outline.height[1] * scale - below;
  const ring = (r: number): string => pathData`M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
  const bore = (part.boreMm * scale) / 2;
  const isSquare = shapeOf(part) === 'flange' && !part.twoFlats;
  const extras: string[] = [];
  let body = ring(half);

  if (part.form === 'block') {
    body = pathData`M${x - half} ${y - above}h${2 * half}v${above + below}h${-2 * half}z`;
  } else if (part.form === 'pillow') {
    const [boss, foot] = [Math.min(half, (mm('M') || 2 * above) / 2), y + below - mm('G')];
    body = pathData`M${x - half} ${y + below}V${foot}H${x - boss}V${y}a${boss} ${above} 0 0 1 ${2 * boss} 0V${foot}H${x + half}V${y + below}z`;
  } else if (part.form === 'support') {
    const ear = Math.min(above, half - mm('B') / 2);
    // Two ears joined to the boss by their common tangents.
    const reach = half - ear;
    const sin = reach > above - ear ? (above - ear) / reach : 0;
    const [bossX, bossY, earX, earY] = [
      above * sin,
      above * Math.sqrt(1 - sin ** 2),
      reach + ear * sin,
      ear * Math.sqrt(1 - sin ** 2),
    ];
    const side = (sign: number): string =>
      pathData`A${above} ${above} 0 0 1 ${x + sign * bossX} ${y - sign * bossY}L${x + sign * earX} ${y - sign * earY}A${ear} ${ear} 0 0 1 ${x + sign * earX} ${y + sign * earY}L${x + sign * bossX} ${y + sign * bossY}`;
    body = `${pathData`M${x - bossX} ${y - bossY}`}${side(1)}${side(-1)}z`;
    extras.push(
      circle(centre, above, THIN),
      ...[-1, 1].map((side) => circle([x + (side * mm('B')) / 2, y], mm('S') / 2)),
    );
  } else if (shapeOf(part) === 'flange') {
    // A circle of Df, cut flat to K on two sides or on four.
    const [r, flat] = [above, Math.sqrt(Math.max(0, above ** 2 - half ** 2))];
    const arcTo = (dx: number, dy: number): string => pathData`A${r} ${r} 0 0 1 ${x + dx} ${y + dy}`;
    const upTo = (dy: number): string => pathData`V${y + dy}`;
    const acrossTo = (dx: number): string => pathData`H${x + dx}`;
    const start = pathData`M${x - half} ${y - flat}`;
    if (part.twoFlats) body = `${start}${arcTo(half, -flat)}${upTo(flat)}${arcTo(-half, flat)}z`;
    else if (flat > 0)
      body = `${start}${arcTo(-flat, -half)}${acrossTo(flat)}${arcTo(half, -flat)}${upTo(flat)}${arcTo(flat, half)}${acrossTo(-flat)}${arcTo(-half, flat)}z`;
    extras.push(circle(centre, mm('D') / 2, THIN), ...mountingHoles(centre, mm('PCD'), mm('X')));
  }

  const solid = showsOpening(part) ? openSection(outline, centre, scale) : body + ring(bore);
  return [
    element('path', { d: solid, 'fill-rule': 'evenodd', ...tint() }),
    ...extras,
    part.form === 'spline' ? circle(centre, bore, SPLINE_SHAFT) : '',
    line([x - half - 4, y], [x + half + 4, y], CENTRE_LINE),
    line([x, y - (isSquare ? half : above) - 4], [x, y + (isSquare ? half : below) + 4], CENTRE_LINE),
  ].join('');
}

/** A table with no size X of a hole does not say how many there are either, so only their circle is drawn. */
function mountingHoles([x, y]: Pixel, pitchCircle: number, hole: number): string[] {
  if (!pitchCircle) return [];
  if (!hole) return [circle([x, y], pitchCircle / 2, CENTRE_LINE)];
  const offset = pitchCircle / 2 / Math.SQRT2;
  return [-offset, offset].flatMap((across) => [-offset, offset].map((up) => circle([x + across, y + up], hole / 2)));
}

const openingMm = (part: Part): number | undefined => dimensionMm(part, part.form === 'block' ? 'R' : 'h');

/** An opening is drawn only where the table gives its width and its angle. */
export function showsOpening(part: Part): boolean {
  return part.open === true && openingMm(part) !== undefined && dimensionMm(part, 'θ') !== undefined;
}

/** The opening faces up, away from a block's mounting face. It starts at its listed width and spreads at θ. */
function openSection({ part, width, height, axis }: Outline, [x, y]: Pixel, scale: number): string {
  const [half, below, bore] = [(width[1] * scale) / 2, axis[1] * scale, (part.boreMm * scale) / 2];
  const angle = ((dimensionMm(part, 'θ') ?? 0) * Math.PI) / 360;
  const gap = Math.min(bore, ((openingMm(part) ?? 0) * scale) / 2);
  const lip = Math.sqrt(bore ** 2 - gap ** 2);
  const inner = pathData`L${x + gap} ${y - lip}A${bore} ${bore} 0 1 1 ${x - gap} ${y - lip}z`;
  if (part.form === 'block') {
    const above = height[1] * scale - below;
    const mouth = gap + Math.max(0, above - lip) * Math.tan(angle);
    return pathData`M${x - mouth} ${y - above}H${x - half}V${y + below}H${x + half}V${y - above}H${x + mouth}` + inner;
  }
  const along = gap * Math.sin(angle) + lip * Math.cos(angle);
  const reach = Math.sqrt(Math.max(0, along ** 2 + half ** 2 - bore ** 2)) - along;
  const [mouth, top] = [gap + reach * Math.sin(angle), lip + reach * Math.cos(angle)];
  return pathData`M${x - mouth} ${y - top}A${half} ${half} 0 1 0 ${x + mouth} ${y - top}` + inner;
}

/** The part seen from the side, with the left end of its axis at `origin`. */
export function sideView(outline: Outline, [x, y]: Pixel, scale: number): string {
  const { part } = outline;
  const mm = (symbol: string): number => (dimensionMm(part, symbol) ?? 0) * scale;
  const [length, height, below] = [outline.length[1] * scale, outline.height[1] * scale, outline.axis[1] * scale];
  const bore = (part.boreMm * scale) / 2;
  if (part.form === 'rail') return railSideView(part, [x, y + below], scale);
  const shapes: string[] = [];

  if (part.form === 'spline') {
    for (const left of [x - OVERHANG, x + length])
      shapes.push(rect([left, y - bore], OVERHANG, 2 * bore, SPLINE_SHAFT));
  }
  if (shapeOf(part) === 'flange') {
    shapes.push(
      ...(mm('ℓ') ? [rect([x, y - mm('D') / 2], mm('ℓ'), mm('D'), tint())] : []),
      rect([x + mm('ℓ'), y - below], mm('t'), height, tint()),
      rect([x + mm('ℓ') + mm('t'), y - mm('D') / 2], Math.max(0, length - mm('ℓ') - mm('t')), mm('D'), tint()),
    );
  } else {
    shapes.push(rect([x, y + below - height], length, height, tint()));
  }
  if (part.form === 'bush' && mm('B') && mm('W')) {
    // The grooves for retaining rings: B spans their outer edges.
    for (const left of [(length - mm('B')) / 2, (length + mm('B')) / 2 - mm('W')])
      shapes.push(rect([x + left, y - below], mm('W'), height, THIN));
  }
  if (part.form === 'pillow') shapes.push(line([x, y + below - mm('G')], [x + length, y + below - mm('G')], THIN));
  if (part.form === 'support') shapes.push(line([x + mm('T'), y - below], [x + mm('T'), y + below], THIN));
  return [
    ...shapes,
    ...[-bore, bore].map((side) => line([x, y + side], [x + length, y + side], { ...THIN, ...DASHED })),
    line([x - 4, y], [x + length + 4, y], CENTRE_LINE),
  ].join('');
}
