import { termsOf } from '../../core/catalog/terms';
import { force, length } from '../../core/format';
import { capitalised, t } from '../../core/l10n';
import { highestOf } from '../../core/mechanics/layout';
import type { Evaluation } from '../../core/rating/evaluate';
import { VIEW } from './projection';
import { AMBER, BLUE, FAINT, label, line, picture, polyline, RED, THIN, type Picture, type Pixel } from './svg';

const [LEFT, RIGHT] = [62, VIEW.width - 46];
const LINE_HEIGHT = 11;

/** One chart of the picture: its heading stands at `top`, and its zero line is at `zero`. */
interface Band {
  top: number;
  zero: number;
}

/** Each bearing's load, and the tool point's movement, along the stroke. Nothing where neither changes along it. */
export function strokePicture(
  { part, axis, motion, bush: worst = 0 }: Evaluation,
  fails: boolean,
): Picture | undefined {
  const { loading, solution } = axis ?? {};
  if (!loading || !solution || solution.stations.length < 2) return undefined;
  const { stations, tool } = solution;
  const loadsN = loading.bushes.map((_, bush) =>
    stations.map((_, station) => highestOf(loading.alongN, (phase) => phase[bush]?.[station] ?? 0)),
  );
  const peakN = Math.max(...loadsN.flat());
  if (!peakN) return undefined;
  const movementsMm = tool?.map(({ size }) => size);
  const loads: Band = { top: 11, zero: tool ? 92 : 152 };
  const { bearing } = termsOf(part);
  const colour = fails ? RED : BLUE;
  const shapes = [
    ...frame(loads, t('Load on each {0}', bearing), force(peakN, 3)),
    ...loadsN.map((along, bush) =>
      bush === worst ? '' : polyline(curve(loads, along, peakN), { 'stroke-opacity': 0.45 }),
    ),
    polyline(curve(loads, loadsN[worst] ?? [], peakN), { stroke: colour, 'stroke-width': 2 }),
    ...endLabels(
      loadsN.map((along) => curve(loads, along, peakN).at(-1)?.[1] ?? 0),
      loads,
    ),
    line([VIEW.width - 76, loads.top - 4], [VIEW.width - 60, loads.top - 4], { stroke: colour, 'stroke-width': 2 }),
    label([VIEW.width - 56, loads.top], `${capitalised(bearing)} ${worst + 1}`, 'start'),
    ...(movementsMm ? toolChart({ top: 112, zero: 152 }, movementsMm, axis?.upper !== undefined) : []),
    label([LEFT, 166], '0', 'start'),
    label([(LEFT + RIGHT) / 2, 166], t('Stroke')),
    label([RIGHT, 166], length(motion.strokeMm ?? 0), 'end'),
  ];
  const title = t(
    'The highest load on each {0} along the stroke. {1} {2} wears most.',
    bearing,
    capitalised(bearing),
    worst + 1,
  );
  return picture(title, VIEW.width, 172, shapes);
}

const highOf = ({ top }: Band): number => top + 10;

function curve(band: Band, values: readonly number[], highest: number): Pixel[] {
  return values.map((value, index) => [
    LEFT + ((RIGHT - LEFT) * index) / (values.length - 1),
    band.zero - (highest && ((band.zero - highOf(band)) * value) / highest),
  ]);
}

function frame(band: Band, heading: string, highest: string): string[] {
  return [
    label([LEFT, band.top], heading, 'start', { 'font-weight': 600 }),
    line([LEFT, highOf(band)], [RIGHT, highOf(band)], FAINT),
    line([LEFT, band.zero], [RIGHT, band.zero], THIN),
    label([LEFT - 5, highOf(band) + 4], highest, 'end'),
    label([LEFT - 5, band.zero + 4], '0', 'end'),
  ];
}

function toolChart(band: Band, movementsMm: number[], carries: boolean): string[] {
  const highestMm = Math.max(...movementsMm);
  const heading = carries ? t('Tool point movement, from this axis') : t('Tool point movement');
  return [
    ...frame(band, heading, length(highestMm, 2)),
    polyline(curve(band, movementsMm, highestMm), { stroke: AMBER, 'stroke-width': 2 }),
  ];
}

/** The numbers of the bearings, at the ends of their curves. Two that end less than a line apart share a label, and more get none. */
function endLabels(heights: number[], band: Band): string[] {
  const groups: { y: number; bushes: number[] }[] = [];
  for (const [bush, y] of [...heights.entries()].sort(([, a], [, b]) => a - b)) {
    const last = groups.at(-1);
    if (last && y - last.y < LINE_HEIGHT) last.bushes.push(bush + 1);
    else groups.push({ y, bushes: [bush + 1] });
  }
  return groups
    .filter(({ bushes }) => bushes.length <= 2)
    .map(({ y, bushes }) =>
      label([RIGHT + 4, Math.min(y, band.zero) + 4], bushes.sort((a, b) => a - b).join(', '), 'start'),
    );
}
