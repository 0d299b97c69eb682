import * as z from 'zod/mini';
import { designSchema } from '../core/axis/design';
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
  open: ['assumptions'],
  units: {},
  filter: {},
  compared: [],
  shelved: {},
};

export function restore(saved: unknown): State {
  return stateSchema.safeParse(saved).data ?? FRESH;
}

/** A copy with the value at a dotted path replaced, or removed if it is `undefined`. */
export function withValue<Data>(data: Data, path: string, value: unknown): Data {
  const [step = '', ...rest] = path.split('.');
  const inner = rest.length > 0 ? withValue(valueAt(data, step) ?? {}, rest.join('.'), value) : value;
  if (Array.isArray(data)) return data.toSpliced(Number(step), 1, ...(inner === undefined ? [] : [inner])) as Data;
  const entries = Object.entries({ ...data, [step]: inner });
  return Object.fromEntries(entries.filter(([, each]) => each !== undefined)) as Data;
}

export function valueAt(data: unknown, path: string): unknown {
  return path.split('.').reduce((at, step) => (at as Record<string, unknown> | undefined)?.[step], data);
}
