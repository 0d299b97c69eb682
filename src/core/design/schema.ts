import * as z from 'zod/mini';
import { DUTY_KEYS, KEYS } from '../duty/keys';
import { t } from '../l10n';
import { once } from '../once';
import { described, validate, type Problem } from '../validation';

export const DESIGN_VERSION = 1;
export const MOUNTINGS = ['horizontal', 'ceiling', 'wall', 'vertical'] as const;
export const SPAN_ENDS = ['supported', 'fixed', 'cantilever', 'rail'] as const;
export const DURING = ['both', 'out', 'back', 'rarely'] as const;
export const MOVING = ['carriage', 'shafts'] as const;
/** The keys of a carriage that its list of `bushes` replaces. */
export const GRID_KEYS = ['shafts', 'bushesPerShaft', 'bushSpacing', 'shaftSpacing'] as const;
export const MAX_BUSHES = 16;

const valueSchema = z.union([z.number(), z.string()]);
const value = (description: string): z.ZodMiniOptional<typeof valueSchema> =>
  described(description, z.optional(valueSchema));
/** A stored file may use such a key for something of its own. It must still open, so the value is judged when it is read. */
const laterKey = (description: string, examples?: readonly unknown[]): z.ZodMiniOptional<z.ZodMiniUnknown> =>
  z.optional(z.unknown()).check(z.meta({ description, examples }));
/** As `laterKey`, with a shape for completion to offer. */
const laterShape = (description: string, shape: z.ZodMiniType): z.ZodMiniOptional<z.ZodMiniType> =>
  described(description, z.optional(z.union([shape, z.unknown()])));
const listOf = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> => z.array(item).check(z.maxLength(1000));
const oneOrTwo = z.optional(z.literal([1, 2]));
const position = {
  x: value('Along the travel, in mm.'),
  y: value('Across the shafts, in mm.'),
  z: value('Toward the table, in mm.'),
};
const tool = { ...position, maxDeflection: value('Your limit for its movement, in mm.') };
const during = laterKey(
  'When it acts: on the way out (toward +x), back, both ways, or rarely, as a jam does, which costs no life.',
  DURING,
);

// The schemas are built on first use, to keep start-up short.
// They are loose: keys that we do not know belong to the user, or to a later release, and survive.
const carriageSchema = once(() =>
  z.looseObject({
    mounting: z.optional(z.enum(MOUNTINGS)),
    incline: laterKey('Degrees by which +x rises.'),
    bushes: laterShape(
      'The centre of each bush, in place of the counts and spacings. Those with one y and z share a shaft.',
      z.array(z.looseObject(position)),
    ),
    shafts: oneOrTwo,
    bushesPerShaft: oneOrTwo,
    bushSpacing: value('Between the centres of the two bushes on a shaft, in mm.'),
    shaftSpacing: value('Between the two shafts, in mm.'),
    moving: laterKey('What travels. Where the shafts do, positions are with the shafts drawn in.', MOVING),
    plate: laterKey('With moving shafts, the x of the plate that holds their ends, in mm.'),
    torqueHeld: laterKey('A drive or guide takes the roll about a single shaft. True by default with an rpm.', [
      true,
      false,
    ]),
    tool: laterShape('The point whose movement matters.', z.looseObject(tool)),
    drive: described('Where the screw or belt acts.', z.optional(z.looseObject({ y: position.y, z: position.z }))),
    acceleration: value('Acceleration and braking, in m/s2. Left out, it is the least that the motion needs.'),
    topSpeed: laterKey('The highest speed of a stroke, in m/s.'),
    friction: laterKey('Coefficient of friction of the bushes, for the thrust.'),
    masses: z.optional(
      listOf(
        z.looseObject({
          mass: value('Mass in kg.'),
          ...position,
          during,
          spins: laterKey('It turns with a single shaft. True by default with an rpm.', [true, false]),
        }),
      ),
    ),
    forces: z.optional(
      listOf(
        z.looseObject({
          fx: value('Along the travel, in N.'),
          fy: value('Across the shafts, in N.'),
          fz: value('Pressing down on the shafts, in N.'),
          roll: laterKey('A moment that presses the +y side onto the shafts, in N·m.'),
          pitch: laterKey('A moment that presses the +x end onto the shafts, in N·m.'),
          yaw: laterKey('A moment that pushes the +x end toward +y, in N·m.'),
          ...position,
          during,
        }),
      ),
    ),
  }),
);

const dutySchema = once(() =>
  z.catchall(
    z.object(
      Object.fromEntries(
        DUTY_KEYS.map((key) => {
          const { label, example, choices } = KEYS[key];
          const examples = choices ? Object.keys(choices) : [example];
          return [key, z.optional(valueSchema).check(z.meta({ description: `${label()}.`, examples }))];
        }),
      ),
    ),
    z.optional(valueSchema),
  ),
);

/** One axis, as a `*.nb.json` file holds it and as the calculator edits it. */
export const designSchema = once(() =>
  z.looseObject({
    version: described('Version of this file format.', z.optional(z.literal(DESIGN_VERSION))),
    part: described('The part number.', z.optional(z.string())),
    bom: laterKey('The BOM that lists the part, as a path from this file.', ['../bom.xlsx']),
    placeholders: laterKey('The paths of the values that are still those of a starting point.'),
    duty: described('What the part is asked to do. Values may carry units.', z.optional(dutySchema())),
    carriage: described('Masses and forces, from which the load is computed.', z.optional(carriageSchema())),
    steps: described(
      'Known loads on one bush, each over a distance, in place of a carriage.',
      z.optional(listOf(z.looseObject({ load: value('Load in N.'), distance: value('Distance in mm.') }))),
    ),
    span: described(
      'The free length of the shafts, for their bending and the room to travel.',
      z.optional(
        z.looseObject({
          length: value('Between the supports, in mm.'),
          ends: z.optional(z.enum(SPAN_ENDS)),
          bore: laterKey('The inside diameter of a hollow shaft, in mm.'),
          maxDeflection: laterKey('Your limit for the deflection, in mm.'),
          maxStress: laterKey('Your limit for the bending stress, in MPa.'),
        }),
      ),
    ),
  }),
);

export type Design = z.output<ReturnType<typeof designSchema>>;
export type CarriageDesign = NonNullable<Design['carriage']>;

/** Says so if the data is from a later release, whose meaning this one cannot know. */
export function laterVersion(data: unknown): string | undefined {
  const version = typeof data === 'object' && data !== null && 'version' in data ? data.version : undefined;
  return typeof version === 'number' && version > DESIGN_VERSION
    ? t(
        'This design has version {0}, and this release reads version {1}. Update NB Linear Bearings to open it; the file is left as it is.',
        version,
        DESIGN_VERSION,
      )
    : undefined;
}

export function readDesign(data: unknown): { value?: Design; problems: Problem[] } {
  return validate(designSchema(), data);
}

/** The keys of each kind of object in a design. */
export const knownKeys = once(() => {
  const keysOf = ({ shape }: { shape: object }): string[] => Object.keys(shape);
  const { steps, span } = designSchema().shape;
  const { drive, masses, forces } = carriageSchema().shape;
  return {
    design: keysOf(designSchema()),
    carriage: keysOf(carriageSchema()),
    drive: keysOf(drive.def.innerType),
    bush: Object.keys(position),
    tool: Object.keys(tool),
    mass: keysOf(masses.def.innerType.def.element),
    force: keysOf(forces.def.innerType.def.element),
    step: keysOf(steps.def.innerType.def.element),
    span: keysOf(span.def.innerType),
  };
});

export function isObject(data: unknown): data is Record<string, unknown> {
  return typeof data === 'object' && data !== null && !Array.isArray(data);
}

/** A copy with the value at a dotted path replaced, or removed if it is `undefined`. */
function withValue<Data>(data: Data, path: string, value: unknown): Data {
  const [step = '', ...rest] = path.split('.');
  const held = valueAt(data, step);
  const inner =
    rest.length > 0 ? withValue(typeof held === 'object' ? (held ?? {}) : {}, rest.join('.'), value) : value;
  if (Array.isArray(data)) return data.toSpliced(Number(step), 1, ...(inner === undefined ? [] : [inner])) as Data;
  const entries = Object.entries({ ...data, [step]: inner });
  return Object.fromEntries(entries.filter(([, each]) => each !== undefined)) as Data;
}

export function withValues(design: Design, values: Record<string, unknown>): Design {
  return Object.entries(values).reduce((now, [path, value]) => withValue(now, path, value), design);
}

export function valueAt(data: unknown, path: string): unknown {
  return path.split('.').reduce((at, step) => (at as Record<string, unknown> | undefined)?.[step], data);
}

/** The path of the BOM that a design names, relative to the design. */
export function bomOf({ bom }: Design): string | undefined {
  return typeof bom === 'string' && bom.trim() ? bom : undefined;
}

export function loadSourceOf({ carriage, steps }: Design): 'given' | 'carriage' | 'steps' {
  if (carriage) return 'carriage';
  return steps?.length ? 'steps' : 'given';
}
