import { widthOf } from '../blocks';
import { label, line, THIN, type Pixel } from './svg';

type Box = readonly [left: number, top: number, right: number, bottom: number];

const LINE_HEIGHT = 12;
const CHARACTER_WIDTH = 6.6;
/** The places around a subject. Above and below it, a label may also slide sideways. */
const PLACES: Pixel[] = [
  ...[0, 0.25, -0.25, 0.5, -0.5, 1, -1].flatMap((dx): Pixel[] => [
    [dx, -1],
    [dx, 1],
  ]),
  [1, 0],
  [-1, 0],
];
/** How much further a label may stand from its subject, in pixels. It then gets a leader. */
const DETOURS = [0, 14, 30, 48];

const overlap = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** Sets texts beside what they name, inside the picture and clear of each other. */
export class Labels {
  private readonly taken: Box[] = [];

  constructor(private readonly size: { width: number; height: number }) {}

  /** Keeps later labels off the area around a point. */
  keepClear([x, y]: Pixel, [halfWidth, halfHeight]: Pixel): void {
    this.taken.push([x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight]);
  }

  /** Lines of text outside the area around a point, toward `way` if there is room. Empty if there is none anywhere. */
  beside(at: Pixel, around: Pixel, way: Pixel, ...lines: string[]): string {
    const half: Pixel = [(CHARACTER_WIDTH * Math.max(...lines.map(widthOf))) / 2, (LINE_HEIGHT * lines.length) / 2];
    const likeness = ([dx, dy]: Pixel): number => (dx * way[0] + dy * way[1]) / Math.hypot(dx, dy);
    const ways = PLACES.toSorted((a, b) => likeness(b) - likeness(a));
    for (const detour of DETOURS)
      for (const [dx, dy] of ways) {
        const edge = (gap: number): Pixel => [at[0] + dx * (around[0] + gap), at[1] + dy * (around[1] + gap)];
        const [edgeX, edgeY] = edge(2 + detour);
        const [x, y] = [edgeX + dx * half[0], edgeY + dy * half[1]];
        if (!this.isFree([x - half[0], y - half[1], x + half[0], y + half[1]])) continue;
        this.keepClear([x, y], half);
        const anchor = dx === 1 ? 'start' : dx === -1 ? 'end' : 'middle';
        const texts = lines.map((text, index) =>
          label([anchor === 'middle' ? x : edgeX, y - half[1] + 10 + LINE_HEIGHT * index], text, anchor, {
            'font-weight': index === 0 ? 600 : undefined,
          }),
        );
        return (detour ? line(edge(0), edge(detour), THIN) : '') + texts.join('');
      }
    return '';
  }

  private isFree(box: Box): boolean {
    const isInside = box[0] >= 1 && box[1] >= 1 && box[2] < this.size.width && box[3] < this.size.height;
    return isInside && !this.taken.some((other) => overlap(box, other));
  }
}
