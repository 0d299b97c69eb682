import * as z from 'zod/mini';
import { DUTY_KEYS, KEYS } from '../duty/keys';
import { t } from '../l10n';
import { once } from '../once';
import { nearMiss } from '../similar';
import { described, validate, type Problem } from '../validation';

export const DESIGN_VERSION = 1;
export const MOUNTINGS = ['horizontal', 'ceiling', 'wall', 'vertical'] as const;

const valueSchema = z.union([z.number(), z.string()]);
const value = (description: string): z.ZodMiniOptional<typeof valueSchema> =>
  described(description, z.optional(valueSchema));
const listOf = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> => z.array(item).check(z.maxLength(1000));
const oneOrTwo = z.optional(z.literal([1, 2]));
const position = {
  x: value('Along the travel, from the centre of the bushes, in mm.'),
  y: value('Across the shafts, from the centre of the bushes, in mm.'),
  z: value('Height above the shafts, in mm.'),
};

// The schemas are built on first use, to keep start-up short.
// They are loose: keys that we do not know belong to the user, or to a later release, and survive.
const carriageSchema = once(() =>
  z.looseObject({
    mounting: z.optional(z.enum(MOUNTINGS)),
    shafts: oneOrTwo,
    bushesPerShaft: oneOrTwo,
    bushSpacing: value('Between the centres of the two bushes on a shaft, in mm.'),
    shaftSpacing: value('Between the two shafts, in mm.'),
    drive: described('Where the screw or belt acts.', z.optional(z.looseObject({ y: position.y, z: position.z }))),
    acceleration: value('Acceleration and braking, in m/s2.'),
    masses: z.optional(listOf(z.looseObject({ mass: value('Mass in kg.'), ...position }))),
    forces: z.optional(
      listOf(
        z.looseObject({
          fx: value('Along the travel, in N.'),
          fy: value('Across the shafts, in N.'),
          fz: value('Pressing down on the shafts, in N.'),
          ...position,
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
    duty: described('What the part is asked to do. Values may carry units.', z.optional(dutySchema())),
    carriage: described('Masses and forces, from which the load is computed.', z.optional(carriageSchema())),
    steps: described(
      'Known loads on one bush, each over a distance, in place of a carriage.',
      z.optional(listOf(z.looseObject({ load: value('Load in N.'), distance: value('Distance in mm.') }))),
    ),
    span: described(
      'The free length of the shafts, for their deflection.',
      z.optional(
        z.looseObject({
          length: value('Between the supports, in mm.'),
          ends: z.optional(z.enum(['supported', 'fixed'])),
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

const HOLDERS = ['duty', 'carriage', 'steps', 'span', 'drive', 'masses', 'forces'];

/** An unknown key is kept, but one that is a slip away from an absent key would drop a load unseen. */
export function misspeltKeys(design: Design): Problem[] {
  const { carriage, steps = [], span } = design;
  const check = (path: string, object: object | undefined, known: string[]): Problem[] =>
    Object.keys(object ?? {}).flatMap((key) => {
      const absent = known.includes(key) ? [] : known.filter((name) => !(name in (object ?? {})));
      const meant = absent.find((name) => name === key.toLowerCase()) ?? nearMiss(key, absent);
      // A user's own "step": "a.step" is no slip for the list of steps.
      const fits = !HOLDERS.includes(meant ?? '') || typeof (object as Record<string, unknown>)[key] === 'object';
      return meant && fits
        ? [{ field: path + key, message: t('“{0}” is not read. Did you mean {1}?', key, meant) }]
        : [];
    });
  const each = (path: string, list: object[], known: string[]): Problem[] =>
    list.flatMap((item, index) => check(`${path}.${index}.`, item, known));
  return [
    ...check('', design, Object.keys(designSchema().shape)),
    ...check('carriage.', carriage, Object.keys(carriageSchema().shape)),
    ...check('carriage.drive.', carriage?.drive, ['y', 'z']),
    ...each('carriage.masses', carriage?.masses ?? [], ['mass', 'x', 'y', 'z']),
    ...each('carriage.forces', carriage?.forces ?? [], ['fx', 'fy', 'fz', 'x', 'y', 'z']),
    ...each('steps', steps, ['load', 'distance']),
    ...check('span.', span, ['length', 'ends']),
  ];
}

export function loadSourceOf({ carriage, steps }: Design): 'given' | 'carriage' | 'steps' {
  if (carriage) return 'carriage';
  return steps?.length ? 'steps' : 'given';
}
