import * as z from 'zod/mini';
import { DUTY_KEYS, KEYS } from '../duty/keys';
import { t } from '../l10n';
import { once } from '../once';
import { FIELDS, type FieldPattern } from './field-table';
import { described, validate, type Problem } from '../validation';

export const DESIGN_VERSION = 1;
export const MOUNTINGS = ['horizontal', 'ceiling', 'wall', 'vertical', 'downward'] as const;
export const SPAN_ENDS = ['supported', 'fixed', 'cantilever', 'rail'] as const;
export const DURING = ['both', 'out', 'back', 'rarely'] as const;
export const MOVING = ['carriage', 'shafts'] as const;
export const DIRECTIONS = ['+x', '-x', '+y', '-y', '+z', '-z'] as const;
/** The keys of a carriage that its list of `bushes` replaces. */
export const GRID_KEYS = ['shafts', 'bushesPerShaft', 'bushSpacing', 'shaftSpacing'] as const;
export const MAX_BUSHES = 16;

const valueSchema = z.union([z.number(), z.string()]);
const optional = <Schema extends z.ZodMiniType>(field: FieldPattern, schema: Schema): z.ZodMiniOptional<Schema> =>
  described(FIELDS[field].help, z.optional(schema));

type Values<Key extends string> = Record<Key, z.ZodMiniOptional<typeof valueSchema>>;

/** Keys that each hold a number or a text, in the object at a path. */
function values<Key extends string>(path: string, ...keys: Key[]): Values<Key> {
  const entries = keys.map((key) => [key, optional((path ? `${path}.${key}` : key) as FieldPattern, valueSchema)]);
  return Object.fromEntries(entries) as Values<Key>;
}

/** One of some words, in any case. Completion offers them as examples, since a list in the JSON schema would mind the case. */
function choice<const Words extends readonly string[]>(
  field: FieldPattern,
  words: Words,
): z.ZodMiniOptional<z.ZodMiniType<Words[number]>> {
  return optional(field, z.pipe(z.string().check(z.toLowerCase(), z.meta({ examples: words })), z.enum(words)));
}

const listOf = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> => z.array(item).check(z.maxLength(1000));
const XYZ = ['x', 'y', 'z'] as const;

// The schemas are built on first use, to keep start-up short.
// Keys that we do not know survive, as they belong to the user. `strayKeys` sees that none hides a load.
const carriageSchema = once(() =>
  z.looseObject({
    mounting: choice('carriage.mounting', MOUNTINGS),
    ...values('carriage', 'incline'),
    bushes: optional(
      'carriage.bushes',
      z.array(z.looseObject(values('carriage.bushes.#', ...XYZ))).check(z.minLength(1), z.maxLength(MAX_BUSHES)),
    ),
    shafts: optional('carriage.shafts', z.literal([1, 2])),
    bushesPerShaft: optional('carriage.bushesPerShaft', z.literal([1, 2])),
    ...values('carriage', 'bushSpacing', 'shaftSpacing'),
    moving: choice('carriage.moving', MOVING),
    ...values('carriage', 'plate'),
    torqueHeld: optional('carriage.torqueHeld', z.boolean()),
    tool: optional('carriage.tool', z.looseObject(values('carriage.tool', ...XYZ, 'maxDeflection'))),
    drive: optional('carriage.drive', z.looseObject(values('carriage.drive', 'y', 'z'))),
    ...values('carriage', 'acceleration', 'deceleration', 'topSpeed', 'friction', 'minFrequency'),
    masses: z.optional(
      listOf(
        z.looseObject({
          ...values('carriage.masses.#', 'mass', ...XYZ),
          during: choice('carriage.masses.#.during', DURING),
          spins: optional('carriage.masses.#.spins', z.boolean()),
        }),
      ),
    ),
    forces: z.optional(
      listOf(
        z.looseObject({
          ...values('carriage.forces.#', 'fx', 'fy', 'fz', 'roll', 'pitch', 'yaw', ...XYZ),
          during: choice('carriage.forces.#.during', DURING),
        }),
      ),
    ),
    carries: optional(
      'carriage.carries',
      z.looseObject({
        design: optional('carriage.carries.design', z.string()),
        ...values('carriage.carries', ...XYZ),
        along: choice('carriage.carries.along', DIRECTIONS),
        facing: choice('carriage.carries.facing', DIRECTIONS),
      }),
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
    // The top of a file is open to the user's own data, which may lie under these three names too.
    name: optional('name', z.unknown()),
    part: optional('part', z.string()),
    bom: optional('bom', z.unknown()),
    quantity: optional('quantity', z.unknown()),
    placeholders: described(
      'The paths of the values that are still those of a starting point.',
      z.optional(z.array(z.string())),
    ),
    duty: described('What the part is asked to do. Values may carry units.', z.optional(dutySchema())),
    carriage: optional('carriage', carriageSchema()),
    steps: optional('steps', listOf(z.looseObject(values('steps.#', 'load', 'distance')))),
    span: optional(
      'span',
      z.looseObject({
        ...values('span', 'length', 'start'),
        ends: choice('span.ends', SPAN_ENDS),
        ...values('span', 'bore', 'maxDeflection', 'maxStress'),
      }),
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
  const { drive, bushes, tool, masses, forces, carries } = carriageSchema().shape;
  return {
    design: keysOf(designSchema()),
    carriage: keysOf(carriageSchema()),
    drive: keysOf(drive.def.innerType),
    bush: keysOf(bushes.def.innerType.def.element),
    tool: keysOf(tool.def.innerType),
    carries: keysOf(carries.def.innerType),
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

export function withValues(design: Design, changes: Record<string, unknown>): Design {
  return Object.entries(changes).reduce((now, [path, value]) => withValue(now, path, value), design);
}

export function valueAt(data: unknown, path: string): unknown {
  return path.split('.').reduce((at, step) => (at as Record<string, unknown> | undefined)?.[step], data);
}

/** What a key holds, if that is a number or a text. */
export const numberOrText = (held: unknown): number | string | undefined => valueSchema.safeParse(held).data;

/** The path of the BOM that a design names, relative to the design. */
export function bomOf({ bom }: Design): string | undefined {
  return typeof bom === 'string' && bom.trim() ? bom : undefined;
}

export function loadSourceOf({ carriage, steps }: Design): 'given' | 'carriage' | 'steps' {
  if (carriage) return 'carriage';
  return steps?.length ? 'steps' : 'given';
}
