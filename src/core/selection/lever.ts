import * as format from '../format';
import type { Point } from '../mechanics/layout';
import { t } from '../l10n';

/** New values for a design, by their dotted paths. */
export interface Change {
  text: () => string;
  values: { part?: string } & Record<string, string | number | Point[]>;
  /** For a change of one amount: its figure, and the words for all that lies between it and another figure. */
  amount?: { figure: number; textUpTo: (other: number) => string };
}

/** One thing that the designer controls: its round values in one direction, the nearest first. */
export interface Lever {
  changes: Change[];
  /** Neighbours are much alike, so a search may skip ahead. */
  gradual?: boolean;
  /** It is offered only where the shafts bend too much, though the part that it brings may cure other faults. */
  isForBending?: boolean;
  /** It cuts what the machine must do, where others change how it is built. */
  isCut?: boolean;
}

/** A hundred round figures a decade: 1, 1.05 … 1.95, 2, 2.1 … 9.9, 10. */
function roundFigure(index: number): number {
  const decade = Math.floor(index / 100);
  const step = index - 100 * decade;
  return Number(`${step < 20 ? 100 + 5 * step : 10 * step}e${decade - 2}`);
}

/** The round figures from just past `from` to `to`. */
function roundFigures(from: number, to: number): number[] {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const [first, last] = [100 * Math.floor(Math.log10(low)), 100 * Math.ceil(Math.log10(high))];
  const all = Array.from({ length: last - first + 1 }, (_, index) => roundFigure(first + index));
  const within = all.filter((figure) => figure >= low && figure <= high && Math.abs(figure - from) > 1e-9 * from);
  return from < to ? within : within.reverse();
}

/**
 * Figures are round in the units that the user sees, and are written in them. In place of a path, `target` may give
 * the values that follow from a figure in the default unit.
 */
export function scaling(
  target: string | ((value: number) => Change['values']),
  name: string,
  now: number | undefined,
  quantity: format.Quantity,
  ...reaches: number[]
): Lever[] {
  if (!now) return [];
  const { factor, symbol } = quantity.unit();
  const size = Math.abs(now) / factor;
  const rangeText = (one: number, other: number): string => {
    const [low, high] = [quantity(Math.min(one, other) * factor), quantity(Math.max(one, other) * factor)];
    return low === high ? t('{0} of just {1}', name, low) : t('{0} between {1} and {2}', name, low, high);
  };
  return reaches.map((reach) => ({
    gradual: true,
    changes: roundFigures(size, size * reach).map((figure) => ({
      values:
        typeof target === 'string' ? { [target]: `${Math.sign(now) * figure} ${symbol}` } : target(figure * factor),
      text: () =>
        reach > 1
          ? t('{0} of {1} or more', name, quantity(figure * factor))
          : t('{0} of at most {1}', name, quantity(figure * factor)),
      amount: { figure, textUpTo: (other) => rangeText(figure, other) },
    })),
  }));
}

/** Moves a coordinate toward where it would have no lever, in round steps. */
export function shifting(path: string, name: string, nowMm: number, targetMm: number): Lever[] {
  const { factor, symbol } = format.length.unit();
  const [from, to] = [nowMm / factor, targetMm / factor];
  if (Math.abs(nowMm - targetMm) < 1) return [];
  const step = 10 ** Math.ceil(Math.log10(Math.abs(to - from) / 250));
  const way = Math.sign(to - from);
  const first = way * (Math.floor((way * from) / step + 1e-9) + 1);
  const changes = Array.from({ length: Math.floor(way * (to / step - first) + 1e-9) + 1 }, (_, index) => {
    const figure = Number(((first + way * index) * step).toPrecision(10));
    return {
      values: { [path]: `${figure} ${symbol}` },
      text: () => t('{0} at {1} = {2}', name, path.slice(-1), format.length(figure * factor)),
    };
  });
  return [{ changes, gradual: true }];
}

export function choosing(applies: boolean, path: string, value: string | number, text: () => string): Lever[] {
  return applies ? [{ changes: [{ values: { [path]: value }, text }] }] : [];
}
