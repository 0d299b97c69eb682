import type { Terms } from '../catalog/terms';
import { t } from '../l10n';
import type { KindName } from './kinds';

/** One key of a design file, beside those of its duty. */
export interface Field {
  label: (terms: Terms) => string;
  /** For an amount: its units and its bounds. */
  kind?: KindName;
  /** What completion and the hover say of the key in a design file. */
  help: string;
}

const ALONG = 'Along the travel, in mm.';
const ACROSS = 'Across the shafts, in mm.';
const UP = 'Toward the table, in mm.';
const DURING =
  'When it acts: on the way out (toward +x), back, both ways, or rarely, as a jam does, which costs no life.';

/** The x, y and z of a point. The label of each begins with `name`, unless the point is an item of a list. */
function point<Path extends string>(path: Path, name?: () => string): Record<`${Path}.${'x' | 'y' | 'z'}`, Field> {
  const fields = Object.entries({ x: ALONG, y: ACROSS, z: UP }).map(([axis, help]) => [
    `${path}.${axis}`,
    { label: () => (name ? `${name()} ${axis}` : axis), kind: 'position', help },
  ]);
  return Object.fromEntries(fields) as ReturnType<typeof point<Path>>;
}

/** Every field by its path, in which `#` is an item of a list. The schema, the labels, the forms and the reading all go by it. */
export const FIELDS = {
  name: { label: () => t('Name'), help: 'The name of the axis, for the calculator, the review and the reports.' },
  part: { label: () => t('Part'), help: 'The part number.' },
  bom: { label: () => t('BOM'), help: 'The BOM that lists the part, as a path from this file.' },
  quantity: {
    label: () => t('Quantity in the BOM'),
    kind: 'count',
    help: 'How many of its BOM’s parts this design answers for. By default, its number of bushes.',
  },

  steps: {
    label: () => t('Load steps'),
    help: 'Known loads on one bush, each over a distance, in place of a carriage.',
  },
  'steps.#.load': { label: () => t('Load'), kind: 'load', help: 'Load in N.' },
  'steps.#.distance': { label: () => t('Distance'), kind: 'distance', help: 'Distance in mm.' },

  carriage: { label: () => t('Carriage'), help: 'Masses and forces, from which the load is computed.' },
  'carriage.mounting': {
    label: () => t('Mounting'),
    help: 'How the axis lies. +x points up on a vertical one, and down on a downward one.',
  },
  'carriage.incline': { label: () => t('Incline'), kind: 'angle', help: 'Degrees by which +x rises.' },
  'carriage.shafts': { label: ({ guides }) => guides, help: 'How many shafts or rails there are.' },
  'carriage.shaftSpacing': {
    label: ({ guide }) => t('{0} spacing', guide),
    kind: 'distance',
    help: 'Between the two shafts or rails, in mm.',
  },
  'carriage.bushesPerShaft': {
    label: ({ bearings, guide }) => t('{0} on each {1}', bearings, guide),
    help: 'How many bushes, blocks or nuts each shaft or rail has.',
  },
  'carriage.bushSpacing': {
    label: ({ bearing }) => t('{0} spacing', bearing),
    kind: 'distance',
    help: 'Between the centres of the two bushes on a shaft, or blocks on a rail, in mm.',
  },
  'carriage.bushes': {
    label: ({ bearings }) => bearings,
    help: 'The centre of each bush or block, in place of the counts and spacings. Those with one y and z share a shaft or rail.',
  },
  ...point('carriage.bushes.#'),
  'carriage.moving': {
    label: () => t('What moves'),
    help: 'What travels. Where the shafts do, positions are with the shafts drawn in.',
  },
  'carriage.plate': {
    label: ({ guides }) => t('Plate at the ends of the {0}, x', guides),
    kind: 'position',
    help: 'With moving shafts, the x of the plate that holds their ends, in mm.',
  },
  'carriage.torqueHeld': {
    label: ({ guide }) => t('Torque about the {0}', guide),
    help: 'A drive or guide takes the roll about a single shaft. True by default with an rpm.',
  },
  'carriage.drive': { label: () => t('Drive'), help: 'Where the screw or belt acts.' },
  'carriage.drive.y': { label: () => `${t('Drive')} y`, kind: 'position', help: ACROSS },
  'carriage.drive.z': { label: () => `${t('Drive')} z`, kind: 'position', help: UP },
  'carriage.topSpeed': { label: () => t('Top speed'), kind: 'speed', help: 'The highest speed of a stroke, in m/s.' },
  'carriage.acceleration': {
    label: () => t('Acceleration'),
    kind: 'acceleration',
    help: 'In m/s2. Left out, it is 10 m/s2, or the least that the motion needs if that is more.',
  },
  'carriage.deceleration': {
    label: () => t('Deceleration'),
    kind: 'acceleration',
    help: 'Braking, in m/s2. Left out, it is the acceleration.',
  },
  'carriage.friction': {
    label: () => t('Friction coefficient'),
    kind: 'coefficient',
    help: 'Coefficient of friction of the bearings, for the thrust.',
  },
  'carriage.minFrequency': {
    label: () => t('Lowest natural frequency allowed'),
    kind: 'frequency',
    help: 'Your limit for the first natural frequency, in Hz.',
  },

  'carriage.tool': { label: () => t('Tool point'), help: 'The point whose movement matters.' },
  ...point('carriage.tool', () => t('Tool point')),
  'carriage.tool.maxDeflection': {
    label: () => t('Largest tool movement allowed'),
    kind: 'deflection',
    help: 'Your limit for its movement under load and its play together, in mm.',
  },

  'carriage.masses.#.mass': { label: () => t('Mass'), kind: 'mass', help: 'Mass in kg.' },
  ...point('carriage.masses.#'),
  'carriage.masses.#.during': { label: () => t('Acts'), help: DURING },
  'carriage.masses.#.spins': {
    label: () => t('Turns with the shaft'),
    help: 'It turns with a single shaft. True by default with an rpm.',
  },

  'carriage.forces.#.fx': { label: () => 'Fx', kind: 'force', help: 'Along the travel, in N.' },
  'carriage.forces.#.fy': { label: () => 'Fy', kind: 'force', help: 'Across the shafts, in N.' },
  'carriage.forces.#.fz': { label: () => 'Fz', kind: 'force', help: 'Pressing down on the shafts, in N.' },
  'carriage.forces.#.roll': {
    label: () => t('Rolling moment'),
    kind: 'moment',
    help: 'A moment that presses the +y side onto the shafts, in N·m.',
  },
  'carriage.forces.#.pitch': {
    label: () => t('Pitching moment'),
    kind: 'moment',
    help: 'A moment that presses the +x end onto the shafts, in N·m.',
  },
  'carriage.forces.#.yaw': {
    label: () => t('Yawing moment'),
    kind: 'moment',
    help: 'A moment that pushes the +x end toward +y, in N·m.',
  },
  ...point('carriage.forces.#'),
  'carriage.forces.#.during': { label: () => t('Acts'), help: DURING },

  'carriage.carries': {
    label: () => t('Carried axis'),
    help: 'The axis that rides on this one. Its x, y and z are where its origin lies at mid-stroke, or with its shafts drawn in.',
  },
  'carriage.carries.design': { label: () => t('Carried design'), help: 'Its design, as a path from this file.' },
  ...point('carriage.carries', () => t('Carried axis')),
  'carriage.carries.along': { label: () => t('It travels along'), help: 'Where its +x points, as in "+y".' },
  'carriage.carries.facing': { label: () => t('Its table faces'), help: 'Where its +z points, as in "+z".' },

  span: {
    label: ({ guides }) => guides,
    help: 'The free length of the shafts, for their bending and the room to travel.',
  },
  'span.length': {
    label: ({ guide }) => (guide === t('rail') ? t('Length of the rail') : t('Span between supports')),
    kind: 'distance',
    help: 'Between the supports, in mm.',
  },
  'span.start': {
    label: ({ bearing }) => t('First {0} at the start of the stroke', bearing),
    kind: 'size',
    help: 'From the −x end of the span to the centre of the first bush at the start of the stroke, in mm.',
  },
  'span.ends': { label: () => t('Shaft support'), help: 'How the shafts are held.' },
  'span.bore': {
    label: () => t('Inside diameter of a tube'),
    kind: 'size',
    help: 'The inside diameter of a hollow shaft, in mm.',
  },
  'span.maxDeflection': {
    label: () => t('Largest deflection allowed'),
    kind: 'deflection',
    help: 'Your limit for the deflection, in mm.',
  },
  'span.maxStress': {
    label: () => t('Largest stress allowed'),
    kind: 'stress',
    help: 'Your limit for the bending stress, in MPa. Left out, it is 325 MPa.',
  },
} satisfies Record<string, Field>;

export type FieldPattern = keyof typeof FIELDS;

/** The field at a path such as `carriage.masses.0.x`. Nothing for a duty key, or for a key that we do not know. */
export function fieldAt(path: string): Field | undefined {
  const pattern = path.replace(/\.\d+/, '.#');
  return Object.hasOwn(FIELDS, pattern) ? FIELDS[pattern as FieldPattern] : undefined;
}
