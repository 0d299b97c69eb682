import * as z from 'zod/mini';
import { designSchema } from '../core/design/schema';
import { seriesSchema } from '../core/catalog/schema';
import { UNIT_SYSTEMS } from '../core/format';
import { once } from '../core/once';
import { SEVERITIES } from '../core/rating/rules/rule';
import { FORMS } from '../core/selection/filter';

/** The mention that the calculator was opened from. The fingerprint finds it again after other edits. */
export const originSchema = z.object({
  uri: z.string(),
  label: z.string(),
  offset: z.number(),
  fingerprint: z.string(),
});
export type Origin = z.output<typeof originSchema>;

/** What the page keeps through a reload. Users have it stored, so a change here needs a new version and a migration. */
export const stateSchema = z.lazy(() =>
  z.object({
    version: z.literal(1),
    origin: z.optional(originSchema),
    /** The ids of the unfolded sections. */
    open: z.array(z.string()),
    /** The unit chosen for each field, which an empty value cannot hold. */
    units: z.record(z.string(), z.string()),
    filter: z.object({
      series: z.optional(z.string()),
      form: z.optional(z.enum(FORMS)),
      sealed: z.optional(z.boolean()),
      bore: z.optional(z.string()),
      maxOuter: z.optional(z.string()),
    }),
    compared: z.array(z.string()),
    /** Releases up to 0.3 stored these two: the design itself, and the loads that were set aside. */
    design: z.optional(designSchema()),
    shelved: z.optional(z.pick(designSchema(), { carriage: true, steps: true })),
  }),
);
export type State = z.output<typeof stateSchema>;

/** What only the design's BOM can show, such as that it does not list the part. `parts` are then those that it does list. */
const ofBomSchema = z.object({
  findings: z.array(z.object({ code: z.string(), severity: z.enum(SEVERITIES), message: z.string() })),
  parts: z.array(z.string()),
});
export type OfBom = z.output<typeof ofBomSchema>;

/** The files that a design may name, by their paths from it. */
const choicesSchema = z.object({
  boms: z.array(z.string()),
  designs: z.array(z.object({ path: z.string(), name: z.optional(z.string()) })),
});
export type Choices = z.output<typeof choicesSchema>;

// These are built on first use, to keep start-up short.
const setupSchema = once(() =>
  z.object({
    type: z.literal('setup'),
    series: z.array(seriesSchema()),
    translations: z.record(z.string(), z.string()),
    units: z.enum(UNIT_SYSTEMS),
    rules: z.partialRecord(z.string(), z.enum([...SEVERITIES, 'off'])),
    defaultDuty: z.partialRecord(z.string(), z.union([z.string(), z.number()])),
    /** A file whose name does not end in `.nb.json` is `misnamed`: nothing else takes it for a design. */
    file: z.enum(['untitled', 'saved', 'misnamed']),
  }),
);
export type Setup = z.output<ReturnType<typeof setupSchema>>;

/** From the extension to the page. Nothing is sent before the page says `ready`. */
export const toPageSchema = z.lazy(() =>
  z.discriminatedUnion('type', [
    setupSchema(),
    z.object({ type: z.literal('design'), design: designSchema() }),
    // A new design, which may come from a row of a BOM, or from the panel of an earlier release.
    z.object({ type: z.literal('open'), state: z.optional(stateSchema), origin: z.optional(originSchema) }),
    z.object({ type: z.literal('origin'), origin: originSchema }),
    z.object({ type: z.literal('bom'), ofBom: ofBomSchema }),
    // The design that `carriage.carries` names by `path`, then the one that this carries, and so on.
    z.object({
      type: z.literal('carried'),
      path: z.optional(z.string()),
      files: z.array(z.union([z.object({ design: designSchema() }), z.object({ fault: z.string() })])),
    }),
    z.object({ type: z.literal('choices'), choices: choicesSchema }),
    z.object({ type: z.literal('unreadable'), reason: z.string() }),
  ]),
);
export type ToPage = z.output<typeof toPageSchema>;

/** From the page to the extension. */
export const fromPageSchema = z.lazy(() =>
  z.discriminatedUnion('type', [
    z.object({ type: z.literal('ready'), origin: z.optional(originSchema) }),
    z.object({
      type: z.literal('change'),
      design: designSchema(),
      /** The keystrokes of one value share this id, and one undo takes them all back. */
      typing: z.optional(z.number()),
      /** The path of the item that was taken out of a list. */
      removed: z.optional(z.string()),
    }),
    z.object({ type: z.literal('units'), units: z.enum(UNIT_SYSTEMS) }),
    z.object({ type: z.literal('report'), design: designSchema(), compared: z.array(z.string()) }),
    z.object({ type: z.literal('writeBack'), design: designSchema(), origin: originSchema }),
    z.object({ type: z.literal('choices') }),
    z.object({ type: z.literal('undo') }),
    z.object({ type: z.literal('save') }),
    z.object({ type: z.literal('openText') }),
  ]),
);
export type FromPage = z.output<typeof fromPageSchema>;
export type Opening = Omit<Extract<ToPage, { type: 'open' }>, 'type'>;
export type Change = Extract<FromPage, { type: 'change' }>;
