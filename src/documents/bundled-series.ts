import type { Series } from '../core/catalog/schema';
import { once } from '../core/once';

/** The series that come with the product. They are parsed for the first file, and not at start-up. */
export const bundledSeries = once(() => JSON.parse(BUNDLED_SERIES_JSON) as readonly Series[]);
