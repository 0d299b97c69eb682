import * as z from 'zod/mini';
import type { Catalog } from '../../core/catalog/catalog';
import type { Design } from '../../core/design/schema';
import { formLike, FORMS, readFilter, type Filter } from '../../core/selection/filter';
import { validate } from '../../core/validation';
import { plain } from '../messages';

/** The `filter` that a program gives beside a duty. A faulty one is thrown. With no form or series, a rail stays a rail. */
export function filterOf(design: Design, catalog: Catalog): Filter {
  const size = z.optional(z.union([z.number(), z.string()]));
  const schema = z.object({
    series: z.optional(z.array(z.string())),
    form: z.optional(z.enum(FORMS)),
    sealed: z.optional(z.boolean()),
    inch: z.optional(z.boolean()),
    bore: size,
    maxOuter: size,
  });
  const written = validate(schema, design.filter ?? {});
  const { filter, problems } = readFilter(written.value ?? {});
  const [fault] = [...written.problems, ...problems];
  if (fault) throw new Error(plain(fault.message));
  return filter.series ? filter : { ...filter, form: filter.form ?? formLike(catalog.find(design.part ?? '')) };
}
