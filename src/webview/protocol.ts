import * as z from 'zod/mini';
import { designSchema } from '../core/design/schema';
import { seriesSchema } from '../core/catalog/schema';
import { UNIT_SYSTEMS } from '../core/format';
import { once } from '../core/once';
import { SEVERITIES } from '../core/rating/rules/rule';

/** The mention that the calculator was opened from. The fingerprint finds it again after other edits. */
export const originSchema = z.object({
  uri: z.string(),
  label: z.string(),
  offset: z.number(),
  fingerprint: z.string(),
});
export type Origin = z.output<typeof originSchema>;

/** The BOM that the design names does not list its part. `bomParts` are those that it does list. */
const bomFindingSchema = z.object({ message: z.string(), isFailure: z.boolean(), bomParts: z.array(z.string()) });
export type BomFinding = z.output<typeof bomFindingSchema>;

// These are built on first use, to keep start-up short.
const setupSchema = once(() =>
  z.object({
    type: z.literal('setup'),
    series: z.array(seriesSchema()),
    translations: z.record(z.string(), z.string()),
    units: z.enum(UNIT_SYSTEMS),
    rules: z.partialRecord(z.string(), z.enum([...SEVERITIES, 'off'])),
    defaultDuty: z.partialRecord(z.string(), z.union([z.string(), z.number()])),
    /** The page edits a design file, whose text is then the only truth. */
    isFile: z.boolean(),
  }),
);
export type Setup = z.output<ReturnType<typeof setupSchema>>;

/** From the extension to the page. Nothing is sent before the page says `ready`. */
export const toPageSchema = z.lazy(() =>
  z.discriminatedUnion('type', [
    setupSchema(),
    z.object({ type: z.literal('design'), design: designSchema(), origin: z.optional(originSchema) }),
    z.object({ type: z.literal('origin'), origin: originSchema }),
    z.object({ type: z.literal('bom'), finding: z.optional(bomFindingSchema) }),
    z.object({ type: z.literal('unreadable'), reason: z.string() }),
  ]),
);
export type ToPage = z.output<typeof toPageSchema>;

/** From the page to the extension. */
export const fromPageSchema = z.lazy(() =>
  z.discriminatedUnion('type', [
    z.object({ type: z.literal('ready') }),
    z.object({ type: z.literal('change'), design: designSchema() }),
    z.object({ type: z.literal('save'), design: designSchema() }),
    z.object({ type: z.literal('report'), design: designSchema(), compared: z.array(z.string()) }),
    z.object({ type: z.literal('writeBack'), design: designSchema(), origin: originSchema }),
    z.object({ type: z.literal('openText') }),
  ]),
);
export type FromPage = z.output<typeof fromPageSchema>;
