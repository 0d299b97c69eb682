import { number } from '../../core/format';
import { circle, FAINT, GREEN, label, line, rect, RED, uprightLabel, type Pixel } from './svg';

export const PLOT = { width: 360, height: 240, left: 66, right: 344, top: 14, bottom: 200 };

const FAINTER = { 'stroke-opacity': 0.08 };

export interface PlotAxis {
  title: string;
  ticks: number[];
  /** Grid lines with no label. */
  minor?: number[];
  /** From 0 at the first tick to 1 at the last. */
  share: (value: number) => number;
}

/** Whole decades that cover the values. */
export function logAxis(title: string, values: number[]): PlotAxis {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(low + 1, Math.ceil(Math.log10(Math.max(...values))));
  const stride = Math.ceil((high - low) / 6);
  const steps = Math.ceil((high - low) / stride);
  const ticks = Array.from({ length: steps + 1 }, (_, index) => 10 ** (low + index * stride));
  const minor =
    steps > 3 ? [] : ticks.slice(0, -1).flatMap((tick) => [2, 3, 4, 5, 6, 7, 8, 9].map((factor) => factor * tick));
  return { title, ticks, minor, share: (value) => (Math.log10(value) - low) / (steps * stride) };
}

/** Round steps that cover `min` to `max`. */
export function linearAxis(title: string, min: number, max: number): PlotAxis {
  const rough = (max - min) / 5;
  const step =
    [1, 2, 5, 10].map((factor) => factor * 10 ** Math.floor(Math.log10(rough))).find((size) => size >= rough) ?? rough;
  const [first, last] = [Math.floor(min / step), Math.ceil(max / step)];
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
  return { title, ticks, share: (value) => (value / step - first) / (last - first) };
}

export const toY = (axis: PlotAxis, value: number): number =>
  PLOT.bottom - axis.share(value) * (PLOT.bottom - PLOT.top);
const toX = (axis: PlotAxis, value: number): number => PLOT.left + axis.share(value) * (PLOT.right - PLOT.left);

function tickText(value: number): string {
  return (value >= 1e6 && value < 1e7 ? `${number(value / 1e6)}×10⁶` : number(value)).replace(/^1×/, '');
}

/** The frame, grid and titles, and a way to place data in them. */
export function plot(x: PlotAxis | undefined, y: PlotAxis): { frame: string; at: (x: number, y: number) => Pixel } {
  const { left, right, top, bottom } = PLOT;
  const frame = [
    ...(y.minor ?? []).map((tick) => line([left, toY(y, tick)], [right, toY(y, tick)], FAINTER)),
    ...(x?.minor?.map((tick) => line([toX(x, tick), top], [toX(x, tick), bottom], FAINTER)) ?? []),
    ...y.ticks.map(
      (tick) =>
        line([left, toY(y, tick)], [right, toY(y, tick)], FAINT) +
        label([left - 5, toY(y, tick) + 4], tickText(tick), 'end'),
    ),
    ...(x?.ticks.map(
      (tick) =>
        line([toX(x, tick), top], [toX(x, tick), bottom], FAINT) +
        label([toX(x, tick) - (toX(x, tick) > right - 1 ? 6 : 0), bottom + 14], tickText(tick)),
    ) ?? []),
    rect([left, top], right - left, bottom - top, { 'stroke-opacity': 0.6 }),
    x ? label([(left + right) / 2, bottom + 32], x.title) : '',
    uprightLabel([11, (top + bottom) / 2], y.title),
  ];
  return { frame: frame.join(''), at: (valueX, valueY) => [x ? toX(x, valueX) : left, toY(y, valueY)] };
}

/** The operating point, labelled on whichever side has room. */
export function operatingPoint([x, y]: Pixel, text: string, passes: boolean): string {
  const toLeft = x > (PLOT.left + PLOT.right) / 2 + 20;
  const at: Pixel = [x + (toLeft ? -9 : 9), toLeft && y < PLOT.bottom - 20 ? y + 15 : Math.max(y - 7, PLOT.top + 12)];
  return (
    circle([x, y], 4.5, { fill: passes ? GREEN : RED }) +
    label(at, text, toLeft ? 'end' : 'start', { 'font-weight': 600 })
  );
}
