import type { Point } from '../../core/mechanics/layout';
import { Labels, type Caption } from './labels';
import { VIEW, type Projection } from './projection';
import { arrow, circle, line, rect, type Attributes, type Pixel } from './svg';

/** The opposite corners of a box on the carriage. */
export type Corners = readonly [from: Point, to: Point];

/** One view of a carriage while it is drawn. Whatever is drawn through it, the labels keep off. */
export class Canvas {
  readonly labels = new Labels(VIEW);
  private readonly shapes: string[] = [];
  private readonly captions: Caption[] = [];

  constructor(readonly page: Projection) {}

  /** The middle of a box as this view shows it, and its half width and height. */
  areaOf([from, to]: Corners): [middle: Pixel, half: Pixel] {
    const [[x1, y1], [x2, y2]] = [this.page.at(from), this.page.at(to)];
    return [
      [(x1 + x2) / 2, (y1 + y2) / 2],
      [Math.abs(x2 - x1) / 2, Math.abs(y2 - y1) / 2],
    ];
  }

  /** For a shape that lies inside an area which is kept clear already. */
  add(...shapes: string[]): void {
    this.shapes.push(...shapes);
  }

  /** A label may stand inside a `hollow` box. */
  box(corners: Corners, look: Attributes, kind: 'solid' | 'hollow' = 'solid'): void {
    const [[x, y], half] = this.areaOf(corners);
    if (kind === 'solid') this.labels.keepClear([x, y], half);
    else this.labels.keepOffEdges([x, y], half);
    this.add(rect([x - half[0], y - half[1]], 2 * half[0], 2 * half[1], look));
  }

  circle(at: Pixel, radius: number, look?: Attributes): void {
    this.labels.keepClear(at, [radius, radius]);
    this.add(circle(at, radius, look));
  }

  line(from: Pixel, to: Pixel, look?: Attributes): void {
    this.labels.keepOff(from, to);
    this.add(line(from, to, look));
  }

  arrow(tail: Pixel, tip: Pixel, look?: Attributes): void {
    this.labels.keepOff(tail, tip);
    this.labels.keepClear(tip, [3, 3]);
    this.add(arrow(tail, tip, look));
  }

  /** The earlier a caption comes, the better the place that it gets. */
  caption(caption: Caption): void {
    this.captions.push(caption);
  }

  finish(): string[] {
    return [...this.shapes, ...this.labels.place(this.captions)];
  }
}
