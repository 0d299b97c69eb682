import { nameOf } from './fields';
import { t } from '../l10n';
import { DURING, GRID_KEYS, isObject, MAX_BUSHES, MOVING, type CarriageDesign, type MOUNTINGS } from './schema';
import { layoutOf, ORIGIN, type Layout, type Point } from '../mechanics/layout';
import { isGiven, type ValueReader } from './values';

export interface Acting extends Point {
  during: (typeof DURING)[number];
}

export interface Mass extends Acting {
  massKg: number;
  /** It turns with the shaft. */
  spins: boolean;
}

/** Forces in N, with fz positive pressing onto the shafts. Moments in N·mm, with the signs of Mr, Mp and My. */
export type Force = Acting & Record<'fx' | 'fy' | 'fz' | 'roll' | 'pitch' | 'yaw', number>;

export interface Carriage {
  mounting: (typeof MOUNTINGS)[number];
  inclineDeg: number;
  /** The direction of weight, with z positive onto the shafts. */
  down: Point;
  layout: Layout;
  /** Where the layout is written as counts and spacings. A spacing is zero where there is only one. */
  grid?: { bushSpacingMm: number; shaftSpacingMm: number };
  moving: (typeof MOVING)[number];
  /** With moving shafts, the x of the plate that holds their ends when they are drawn in. */
  plateMm?: number;
  /** A drive or a guide takes the roll about a single shaft. */
  torqueHeld: boolean;
  rpm: number;
  tool?: Point & { maxDeflectionMm?: number };
  drive: Omit<Point, 'x'>;
  /** These two are zero when not given. */
  accelerationMS2: number;
  topSpeedMS: number;
  friction?: number;
  masses: Mass[];
  forces: Force[];
}

export const DOWN: Record<Carriage['mounting'], Point> = {
  horizontal: { x: 0, y: 0, z: 1 },
  ceiling: { x: 0, y: 0, z: -1 },
  wall: { x: 0, y: 1, z: 0 },
  vertical: { x: -1, y: 0, z: 0 },
};

export function readCarriage(design: CarriageDesign, rpm: number, read: ValueReader): Carriage {
  const { mounting = 'horizontal', masses = [], forces = [] } = design;
  const { layout, grid } = isGiven(design.bushes) ? readBushes(design, read) : readGrid(design, read);
  const isOneShaft = layout.shafts.length === 1;
  const inclineDeg = read.optional('carriage.incline', design.incline, 'angle');
  if (inclineDeg && mounting === 'vertical')
    read.complain('carriage.incline', t('a vertical axis has no incline. Take another mounting, or leave it out.'));
  const moving = read.choice('carriage.moving', design.moving, MOVING);
  const acting = (path: string, item: Record<string, unknown>): Acting => ({
    ...readPoint(path, item, read),
    during: read.choice(`${path}.during`, item.during, DURING),
  });
  return {
    mounting,
    inclineDeg,
    down: inclined(DOWN[mounting], inclineDeg),
    layout,
    grid,
    moving,
    plateMm: moving === 'shafts' ? readPlate(design.plate, layout, read) : undefined,
    torqueHeld: read.flag('carriage.torqueHeld', design.torqueHeld) ?? rpm > 0,
    rpm,
    tool: readTool(design.tool, read),
    drive: readPoint('carriage.drive', { y: design.drive?.y, z: design.drive?.z }, read),
    accelerationMS2: read.optional('carriage.acceleration', design.acceleration, 'acceleration'),
    topSpeedMS: read.optional('carriage.topSpeed', design.topSpeed, 'speed'),
    friction: isGiven(design.friction) ? read.optional('carriage.friction', design.friction, 'coefficient') : undefined,
    masses: masses.map((mass, index) => {
      const path = `carriage.masses.${index}`;
      const spins = read.flag(`${path}.spins`, mass.spins) ?? (rpm > 0 && isOneShaft);
      if (spins && !isOneShaft) read.complain(`${path}.spins`, t('a mass can turn only with a single shaft.'));
      return { massKg: read.required(`${path}.mass`, mass.mass, 'mass'), ...acting(path, mass), spins };
    }),
    forces: forces.map((force, index) => {
      const path = `carriage.forces.${index}`;
      const newtons = (key: string): number => read.optional(`${path}.${key}`, force[key], 'force');
      const momentNMm = (key: string): number => 1000 * read.optional(`${path}.${key}`, force[key], 'moment');
      const moments = { roll: momentNMm('roll'), pitch: momentNMm('pitch'), yaw: momentNMm('yaw') };
      return { fx: newtons('fx'), fy: newtons('fy'), fz: newtons('fz'), ...moments, ...acting(path, force) };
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

function readPoint(path: string, from: Record<string, unknown>, read: ValueReader): Point {
  const at = (axis: keyof Point): number => read.optional(`${path}.${axis}`, from[axis], 'position');
  return { x: at('x'), y: at('y'), z: at('z') };
}

/** Counts and spacings are a short way to write up to four positions around the origin. */
function readGrid(design: CarriageDesign, read: ValueReader): Pick<Carriage, 'layout' | 'grid'> {
  const { shafts = 2, bushesPerShaft = 2 } = design;
  const bushSpacingMm =
    bushesPerShaft === 2 ? read.required('carriage.bushSpacing', design.bushSpacing, 'distance') : 0;
  const shaftSpacingMm = shafts === 2 ? read.required('carriage.shaftSpacing', design.shaftSpacing, 'distance') : 0;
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
  const listed: unknown[] = Array.isArray(design.bushes) ? design.bushes : [];
  if (listed.length > 0 && listed.length <= MAX_BUSHES && listed.every(isObject))
    return { layout: layoutOf(listed.map((bush, index) => readPoint(`carriage.bushes.${index}`, bush, read))) };
  read.complain('carriage.bushes', t('expected a list of 1 to {0} bushes, each with its x, y and z.', MAX_BUSHES));
  return { layout: layoutOf([ORIGIN]) };
}

function readPlate(written: unknown, { toMm }: Layout, read: ValueReader): number | undefined {
  if (!isGiven(written)) return undefined;
  const plateMm = read.optional('carriage.plate', written, 'position');
  if (plateMm <= toMm && !read.problems.some(({ field }) => field === 'carriage.plate'))
    read.complain('carriage.plate', t('the shafts move out toward +x, so the plate must be beyond the last bush.'));
  return plateMm;
}

function readTool(written: unknown, read: ValueReader): Carriage['tool'] {
  if (!isObject(written)) {
    if (isGiven(written)) read.complain('carriage.tool', t('expected a point, with its x, y and z.'));
    return undefined;
  }
  const maxDeflectionMm =
    read.optional('carriage.tool.maxDeflection', written.maxDeflection, 'deflection') || undefined;
  return { ...readPoint('carriage.tool', written, read), maxDeflectionMm };
}
