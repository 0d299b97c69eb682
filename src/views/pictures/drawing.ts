import { dimensionMm, type Part } from '../../core/catalog/catalog';
import { number } from '../../core/format';
import { t } from '../../core/l10n';
import { endView, outlineOf, shapeOf, showsOpening, sideView } from './outline';
import { dimension, picture, type Picture } from './svg';

/** The room for the two views, without their dimensions. A hover is only 250 px high. */
const ROOM = { page: [240, 100], hover: [104, 60] } as const;
const [MARGIN, GAP] = [30, 44];

/** Two views to one scale, with the main dimensions in mm. */
export function drawingOf(part: Part, place: keyof typeof ROOM = 'page'): Picture | undefined {
  const outline = outlineOf(part);
  if (!outline) return undefined;
  const { length, width, height, axis } = outline;
  const isRail = part.form === 'rail';
  const [maxWidth, maxHeight] = ROOM[place];
  const scale = Math.min(maxWidth / (length[1] + width[1]), maxHeight / height[1]);
  const caption = ([symbol, mm]: readonly [string | undefined, number]): string =>
    `${symbol} ${/^(?:D|Df|dr|d)$/.test(symbol ?? '') ? '⌀' : ''}${number(mm)}`;

  // The pitches of the mounting holes, across and along.
  const [across, along] = ['B', 'C'].map((symbol) =>
    axis[0] || part.form === 'support' || isRail ? dimensionMm(part, symbol) : undefined,
  );
  const top = (across ?? along) ? 28 : 12;
  const bottom = top + height[1] * scale;
  const y = bottom - axis[1] * scale;
  const [left, right] = [MARGIN, MARGIN + length[1] * scale];
  const [endLeft, endRight] = [right + GAP, right + GAP + width[1] * scale];
  const x = (endLeft + endRight) / 2;
  const inside = insideOf(part);
  const round = width[0] === height[0];
  const body = shapeOf(part) === 'flange' ? (dimensionMm(part, 'D') ?? 0) : 0;

  // A rail's block is bolted from above, and any other stands on its mounting face.
  const face = isRail ? top : bottom;
  const pitch = (symbol: string, mm: number | undefined, middle: number): string => {
    const [from, to] = [middle - ((mm ?? 0) * scale) / 2, middle + ((mm ?? 0) * scale) / 2];
    return mm ? dimension([from, face], [to, face], { y: top - 10 }, caption([symbol, mm])) : '';
  };

  const shapes = [
    pitch('B', across, x),
    pitch('C', along, (left + right) / 2),
    sideView(outline, [left, y], scale),
    endView(outline, [x, y], scale),
    dimension([left, bottom], [right, body ? y + (body * scale) / 2 : bottom], { y: bottom + 12 }, caption(length)),
    dimension([left, top], [left, bottom], { x: left - 14 }, caption(height)),
    inside
      ? dimension(
          [x, y - (inside[1] * scale) / 2],
          [x, y + (inside[1] * scale) / 2],
          { x: endRight + 14 },
          caption(inside),
        )
      : '',
    round ? '' : dimension([endLeft, y], [endRight, y], { y: bottom + 12 }, caption(width)),
    body
      ? dimension(
          [right, y - (body * scale) / 2],
          [right, y + (body * scale) / 2],
          { x: right + 14 },
          caption(['D', body]),
        )
      : '',
    axis[0] ? dimension([right, y], [right, bottom], { x: right + 14 }, caption(axis)) : '',
  ];
  return picture(titleOf(part), endRight + MARGIN, bottom + 30, shapes);
}

/** The height of what the part runs on, unless that is all that is drawn. */
function insideOf(part: Part): [symbol: string, mm: number] | undefined {
  if (shapeOf(part) === 'shaft') return undefined;
  if (part.form !== 'rail') return [['seal', 'spline'].includes(part.form) ? 'd' : 'dr', part.boreMm];
  const heightMm = dimensionMm(part, 'HR');
  return heightMm ? ['HR', heightMm] : undefined;
}

function titleOf(part: Part): string {
  if (shapeOf(part) === 'shaft')
    return t('The shaft of {0} and the length of its nut, to scale, in mm', part.partNumber);
  return part.open && !showsOpening(part)
    ? t('Outline of {0}, to scale, in mm, without its opening', part.partNumber)
    : t('Outline of {0}, to scale, in mm', part.partNumber);
}
