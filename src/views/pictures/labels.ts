import { label, line, THIN, type Pixel } from './svg';

type Box = readonly [left: number, top: number, right: number, bottom: number];
type Segment = readonly [from: Pixel, to: Pixel];

/** Lines of text for something in a picture. */
export interface Caption {
  at: Pixel;
  /** Half the width and height of what it names. */
  around: Pixel;
  /** The side on which it would rather stand. */
  way: Pixel;
  /** Where room is short, only the first is set. */
  lines: string[];
  /** It stands on that side with no leader, or is left out. */
  staysClose?: boolean;
}

const LINE_HEIGHT = 13;
/** The places around a subject. Above and below it, a label may also slide sideways, and beside it up and down. */
const PLACES: Pixel[] = [
  ...[0, 0.25, -0.25, 0.5, -0.5, 0.75, -0.75, 1, -1].flatMap((dx) => [-1, 1].map((dy): Pixel => [dx, dy])),
  ...[0, 0.5, -0.5].flatMap((dy) => [1, -1].map((dx): Pixel => [dx, dy])),
];
/** How much further a label may stand from its subject, in pixels. Past the second it gets a leader. */
const DETOURS = [0, 5, 12, 22, 34, 48, 64, 84, 104];

/** The width of a text in DejaVu Sans Bold at 11 pixels, which is as wide as a system's font comes. */
function widthOf(text: string): number {
  const widthOfOne = (char: string): number => {
    if (/[ .,:iljI]/.test(char)) return 4.2;
    if (/[tfr()]/.test(char)) return 5.4;
    return /[mwMW\u2e80-\uffef]/.test(char) ? 11.6 : /[A-Z✕]/.test(char) ? 9.2 : 7.8;
  };
  return [...text].reduce((sum, char) => sum + widthOfOne(char), 0);
}

const overlap = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** A segment misses a box if their bounds are apart, or if all four corners lie on one side of it. */
function crosses([[x1, y1], [x2, y2]]: Segment, box: Box): boolean {
  if (!overlap([Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)], box)) return false;
  const side = (x: number, y: number): number => Math.sign((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1));
  const [left, top, right, bottom] = box;
  return Math.abs(side(left, top) + side(right, top) + side(left, bottom) + side(right, bottom)) < 4;
}

/** Sets texts beside what they name: inside the picture, clear of each other, and off every line and shape that it is told of. */
export class Labels {
  private readonly areas: Box[] = [];
  private readonly lines: Segment[] = [];
  private readonly texts: Box[] = [];

  constructor(private readonly size: { width: number; height: number }) {}

  /** Keeps labels off the area around a point. */
  keepClear([x, y]: Pixel, [halfWidth, halfHeight]: Pixel): void {
    this.areas.push([x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight]);
  }

  /** Keeps labels off the line through some points. */
  keepOff(...points: Pixel[]): void {
    points.slice(1).forEach((to, index) => this.lines.push([points[index] ?? to, to]));
  }

  /** Keeps labels off the edges of a box. They may stand inside it. */
  keepOffEdges([x, y]: Pixel, [dx, dy]: Pixel): void {
    this.keepOff([x - dx, y - dy], [x + dx, y - dy], [x + dx, y + dy], [x - dx, y + dy], [x - dx, y - dy]);
  }

  /** As `keepClear`, for text that is drawn elsewhere, which a leader must not cross either. */
  keepText([x, y]: Pixel, [halfWidth, halfHeight]: Pixel): void {
    this.texts.push([x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight]);
  }

  /** Call it once everything else is drawn, with the captions that matter most first. One that finds no room is left out. */
  place(captions: readonly Caption[]): string[] {
    return captions.map((caption) => {
      const short = caption.lines.length > 1 && { ...caption, lines: caption.lines.slice(0, 1) };
      return this.beside(caption) ?? ((short && this.beside(short)) || '');
    });
  }

  private beside({ at, around, way, lines, staysClose }: Caption): string | undefined {
    // Only the first line is bold.
    const width = Math.max(...lines.map((text, index) => widthOf(text) * (index ? 0.9 : 1)));
    const half: Pixel = [width / 2, (LINE_HEIGHT * lines.length) / 2];
    const likeness = ([dx, dy]: Pixel): number => (dx * way[0] + dy * way[1]) / Math.hypot(dx, dy);
    const ways = PLACES.toSorted((a, b) => likeness(b) - likeness(a)).slice(0, staysClose ? 1 : undefined);
    for (const detour of staysClose ? DETOURS.slice(0, 2) : DETOURS)
      for (const [dx, dy] of ways) {
        const edge = (gap: number): Pixel => [at[0] + dx * (around[0] + gap), at[1] + dy * (around[1] + gap)];
        const [edgeX, edgeY] = edge(3 + detour);
        const [x, y] = [edgeX + dx * half[0], edgeY + dy * half[1]];
        if (!this.isFree([x - half[0] - 2, y - half[1] - 1, x + half[0] + 2, y + half[1] + 1])) continue;
        const leader: Segment | undefined = detour > 10 ? [edge(0), edge(detour + 1)] : undefined;
        if (leader && this.texts.some((text) => crosses(leader, text))) continue;
        this.keepText([x, y], half);
        if (leader) this.lines.push(leader);
        const anchor = dx === 1 ? 'start' : dx === -1 ? 'end' : 'middle';
        const texts = lines.map((text, index) =>
          label([anchor === 'middle' ? x : edgeX, y - half[1] + 10.4 + LINE_HEIGHT * index], text, anchor, {
            'font-weight': index === 0 ? 600 : undefined,
          }),
        );
        return (leader ? line(...leader, THIN) : '') + texts.join('');
      }
    return undefined;
  }

  private isFree(box: Box): boolean {
    const isInside = box[0] >= 0 && box[1] >= 0 && box[2] <= this.size.width && box[3] <= this.size.height;
    const touches = (other: Box): boolean => overlap(box, other);
    return (
      isInside &&
      !this.areas.some(touches) &&
      !this.texts.some(touches) &&
      !this.lines.some((each) => crosses(each, box))
    );
  }
}
