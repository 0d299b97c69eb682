import * as z from 'zod/mini';
import { designSchema, type Design } from '../core/design/schema';
import { FORMS } from '../core/selection/filter';
import { originSchema } from './protocol';

/** What the page keeps through a reload. Users have it stored, so a change here needs a new version and a migration. */
const stateSchema = z.object({
  version: z.literal(1),
  design: designSchema(),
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
  /** The carriage and the load steps, while another source of load is chosen. */
  shelved: z.pick(designSchema(), { carriage: true, steps: true }),
});

export type State = z.output<typeof stateSchema>;

const FRESH: State = {
  version: 1,
  design: { part: 'SRE20' },
  open: [],
  units: {},
  filter: {},
  compared: [],
  shelved: {},
};

export function restore(saved: unknown): State {
  return stateSchema.safeParse(saved).data ?? FRESH;
}

/** A design that has just got a carriage opens on it. */
export function unfoldedFor({ carriage }: Design, { design, open }: State): string[] {
  return carriage && !design.carriage ? [...new Set([...open, 'loads', 'fits'])] : open;
}
