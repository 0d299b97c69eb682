import { nameOf } from './fields';
import { t } from '../l10n';
import { GRID_KEYS, type CarriageDesign, type MOUNTINGS, type MOVING } from './schema';
import { layoutOf, type Layout, type Point } from '../mechanics/layout';
import type { Acting, Body, Force, Mass } from '../mechanics/load-cases';
import { isGiven, type ValueReader } from './values';

export type { Acting, Force, Mass };

/** What the user calls a mass or a force. */
type Named<Load> = Load & { name?: string };

export interface Carriage extends Body {
  masses: Named<Mass>[];
  forces: Named<Force>[];
  mounting: (typeof MOUNTINGS)[number];
  inclineDeg: number;
  /** Where the layout is written as counts and spacings. A spacing is zero where there is only one. */
  grid?: { bushSpacingMm: number; shaftSpacingMm: number };
  moving: (typeof MOVING)[number];
  /** With moving shafts, the x of the plate that holds their ends when they are drawn in. */
  plateMm?: number;
  /** A drive or a guide takes the roll about a single shaft. */
  torqueHeld: boolean;
  tool?: Point & { maxDeflectionMm?: number };
  /** These four are zero when not given. */
  accelerationMS2: number;
  decelerationMS2: number;
  topSpeedMS: number;
  minFrequencyHz: number;
  friction?: number;
}

export const DOWN: Record<Carriage['mounting'], Point> = {
  horizontal: { x: 0, y: 0, z: 1 },
  ceiling: { x: 0, y: 0, z: -1 },
  wall: { x: 0, y: 1, z: 0 },
  vertical: { x: -1, y: 0, z: 0 },
  downward: { x: 1, y: 0, z: 0 },
};

export const isVertical = (mounting: Carriage['mounting'] | undefined): boolean =>
  mounting === 'vertical' || mounting === 'downward';

type WrittenPoint = Partial<Record<keyof Point, string | number>>;

export function readCarriage(design: CarriageDesign, rpm: number, read: ValueReader): Carriage {
  const { mounting = 'horizontal', moving = 'carriage', masses = [], forces = [] } = design;
  const { layout, grid } = design.bushes ? readBushes(design, read) : readGrid(design, read);
  const isOneShaft = layout.shafts.length === 1;
  const inclineDeg = read.optional('carriage.incline', design.incline);
  if (inclineDeg && isVertical(mounting))
    read.complain('carriage.incline', t('a vertical axis has no incline. Take another mounting, or leave it out.'));
  const acting = (path: string, item: WrittenPoint & Partial<Acting> & { name?: unknown }): Named<Point & Acting> => ({
    name: typeof item.name === 'string' && item.name.trim() ? item.name : undefined,
    ...readPoint(path, item, read),
    during: item.during ?? 'both',
  });
  return {
    mounting,
    inclineDeg,
    down: inclined(DOWN[mounting], inclineDeg),
    layout,
    grid,
    moving,
    plateMm: moving === 'shafts' ? readPlate(design.plate, layout, read) : undefined,
    torqueHeld: design.torqueHeld ?? rpm > 0,
    rpm,
    tool: readTool(design.tool, read),
    drive: readPoint('carriage.drive', { y: design.drive?.y, z: design.drive?.z }, read),
    accelerationMS2: read.optional('carriage.acceleration', design.acceleration),
    decelerationMS2: read.optional('carriage.deceleration', design.deceleration),
    minFrequencyHz: read.optional('carriage.minFrequency', design.minFrequency),
    topSpeedMS: read.optional('carriage.topSpeed', design.topSpeed),
    friction: read.ifGiven('carriage.friction', design.friction),
    masses: masses.map((mass, index) => {
      const path = `carriage.masses.${index}`;
      const spins = mass.spins ?? (rpm > 0 && isOneShaft);
      if (spins && !isOneShaft) read.complain(`${path}.spins`, t('a mass can turn only with a single shaft.'));
      return { massKg: read.required(`${path}.mass`, mass.mass), ...acting(path, mass), spins };
    }),
    forces: forces.map((force, index) => {
      const path = `carriage.forces.${index}`;
      const amount = (key: 'fx' | 'fy' | 'fz' | 'roll' | 'pitch' | 'yaw'): number =>
        read.optional(`${path}.${key}`, force[key]);
      const moments = { roll: 1000 * amount('roll'), pitch: 1000 * amount('pitch'), yaw: 1000 * amount('yaw') };
      return { fx: amount('fx'), fy: amount('fy'), fz: amount('fz'), ...moments, ...acting(path, force) };
    }),
  };
}

/** The field at which a fault of the layout is shown: that of its counts and spacings, or else the list of bushes. */
export function layoutField({ grid }: Carriage, key: (typeof GRID_KEYS)[number]): string {
  return `carriage.${grid ? key : 'bushes'}`;
}

function inclined(down: Point, degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  const level = Math.abs(degrees) === 90 ? 0 : Math.cos(radians);
  return degrees ? { x: -Math.sin(radians), y: level * down.y, z: level * down.z } : down;
}

export function readPoint(path: string, from: WrittenPoint, read: ValueReader): Point {
  const at = (axis: keyof Point): number => read.optional(`${path}.${axis}`, from[axis], 'position');
  return { x: at('x'), y: at('y'), z: at('z') };
}

/** Counts and spacings are a short way to write up to four positions around the origin. */
function readGrid(design: CarriageDesign, read: ValueReader): Pick<Carriage, 'layout' | 'grid'> {
  const { shafts = 2, bushesPerShaft = 2 } = design;
  const bushSpacingMm = bushesPerShaft === 2 ? read.required('carriage.bushSpacing', design.bushSpacing) : 0;
  const shaftSpacingMm = shafts === 2 ? read.required('carriage.shaftSpacing', design.shaftSpacing) : 0;
  const sides = (spacingMm: number): number[] => (spacingMm ? [spacingMm / 2, -spacingMm / 2] : [0]);
  const bushes = sides(shaftSpacingMm).flatMap((y) => sides(bushSpacingMm).map((x) => ({ x, y, z: 0 })));
  return { layout: layoutOf(bushes), grid: { bushSpacingMm, shaftSpacingMm } };
}

function readBushes(design: CarriageDesign, read: ValueReader): Pick<Carriage, 'layout' | 'grid'> {
  for (const key of GRID_KEYS.filter((each) => isGiven(design[each])))
    read.complain(
      `carriage.${key}`,
      t('the list {0} gives the layout. Keep one of the two.', nameOf('carriage.bushes')),
    );
  const { bushes = [] } = design;
  return { layout: layoutOf(bushes.map((bush, index) => readPoint(`carriage.bushes.${index}`, bush, read))) };
}

function readPlate(written: CarriageDesign['plate'], { toMm }: Layout, read: ValueReader): number | undefined {
  if (!isGiven(written)) return undefined;
  const plateMm = read.optional('carriage.plate', written);
  if (plateMm <= toMm && !read.problems.some(({ field }) => field === 'carriage.plate'))
    read.complain('carriage.plate', t('the shafts move out toward +x, so the plate must be beyond the last bush.'));
  return plateMm;
}

function readTool(written: CarriageDesign['tool'], read: ValueReader): Carriage['tool'] {
  if (!written) return undefined;
  const maxDeflectionMm = read.optional('carriage.tool.maxDeflection', written.maxDeflection) || undefined;
  return { ...readPoint('carriage.tool', written, read), maxDeflectionMm };
}
