/** Lines and text take the colour of the page. These colours are legible on both light and dark. */
export const BLUE = '#2b87da';
export const GREEN = '#2c9a58';
export const RED = '#e0484d';
export const AMBER = '#c47f0a';
export const VIOLET = '#9a6fe0';
const INK = 'currentColor';

export interface Picture {
  svg: string;
  /** Says what it shows, as its caption and for a screen reader. */
  title: string;
}

export type Attributes = Record<string, string | number | undefined>;
export type Pixel = readonly [x: number, y: number];

export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

const round = (value: number): number => Math.round(value * 100) / 100;

export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? round(value) : escapeXml(value ?? '')}"`);
  return `<${name}${written.join('')}>${content}</${name}>`;
}

export function picture(title: string, width: number, height: number, shapes: readonly string[]): Picture {
  const frame = { xmlns: 'http://www.w3.org/2000/svg', viewBox: `0 0 ${round(width)} ${round(height)}`, width, height };
  const look = { fill: 'none', stroke: INK, 'font-family': 'system-ui, sans-serif', 'font-size': 11 };
  return { title, svg: element('svg', { ...frame, ...look, role: 'img', 'aria-label': title }, shapes.join('')) };
}

/** For a picture that stands alone, as an image. */
export function withInk(svg: string, ink: string, paper?: string): string {
  const background = paper ? element('rect', { width: '100%', height: '100%', fill: paper, stroke: 'none' }) : '';
  return svg.replace(/^<svg([^>]*)>/, (_, attributes: string) => `<svg color="${ink}"${attributes}>${background}`);
}

export const FAINT: Attributes = { 'stroke-opacity': 0.2 };
export const THIN: Attributes = { 'stroke-width': 0.6 };
export const CENTRE_LINE: Attributes = { ...THIN, 'stroke-dasharray': '9 2 2 2' };
export const DASHED: Attributes = { 'stroke-dasharray': '4 3' };
export const tint = (colour = INK, opacity = 0.16): Attributes => ({
  fill: colour,
  'fill-opacity': opacity,
  stroke: colour,
});

export function line([x1, y1]: Pixel, [x2, y2]: Pixel, attributes: Attributes = {}): string {
  return element('line', { x1, y1, x2, y2, ...attributes });
}

export function rect([x, y]: Pixel, width: number, height: number, attributes: Attributes = {}): string {
  return element('rect', { x, y, width, height, ...attributes });
}

export function circle([cx, cy]: Pixel, r: number, attributes: Attributes = {}): string {
  return element('circle', { cx, cy, r, ...attributes });
}

const pointList = (points: readonly Pixel[]): string => points.map((point) => point.map(round).join(',')).join(' ');

export function polygon(points: readonly Pixel[], attributes: Attributes = {}): string {
  return element('polygon', { points: pointList(points), ...attributes });
}

export function polyline(points: readonly Pixel[], attributes: Attributes = {}): string {
  return element('polyline', { points: pointList(points), ...attributes });
}

/** Path data from a template, with its numbers rounded. */
export function pathData(commands: TemplateStringsArray, ...numbers: number[]): string {
  return String.raw(commands, ...numbers.map(round));
}

export function label(
  [x, y]: Pixel,
  text: string,
  anchor: 'start' | 'middle' | 'end' = 'middle',
  attributes: Attributes = {},
): string {
  return element('text', { x, y, 'text-anchor': anchor, fill: INK, stroke: 'none', ...attributes }, escapeXml(text));
}

export function uprightLabel(at: Pixel, text: string): string {
  return label(at, text, 'middle', { transform: `rotate(-90 ${round(at[0])} ${round(at[1])})` });
}

/** A head at `tip`, pointing away from `tail`. */
function arrowhead(tail: Pixel, tip: Pixel): string {
  const angle = Math.atan2(tip[1] - tail[1], tip[0] - tail[0]);
  const corner = (turn: number): Pixel => [tip[0] - 6 * Math.cos(angle + turn), tip[1] - 6 * Math.sin(angle + turn)];
  return polygon([tip, corner(0.3), corner(-0.3)], { fill: INK, stroke: 'none' });
}

export function arrow(tail: Pixel, tip: Pixel, attributes: Attributes = {}): string {
  return line(tail, tip, attributes) + arrowhead(tail, tip);
}

/** A dimension between two points on an outline, drawn upright at `x` or level at `y`. */
export function dimension(from: Pixel, to: Pixel, offset: { x: number } | { y: number }, text: string): string {
  const shift = ([x, y]: Pixel): Pixel => ('x' in offset ? [offset.x, y] : [x, offset.y]);
  const [a, b] = [shift(from), shift(to)];
  const middle: Pixel = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
  const caption =
    'x' in offset
      ? uprightLabel([middle[0] + (offset.x > from[0] ? 12 : -4), middle[1]], text)
      : label([middle[0], middle[1] + (offset.y > from[1] ? 12 : -4)], text);
  return [line(from, a, THIN), line(to, b, THIN), line(a, b, THIN), arrowhead(a, b), arrowhead(b, a), caption].join('');
}
