import { isBlank, outOfBounds, readQuantity, type Bounds } from '../duty/numbers';
import { ACCELERATION, FORCE, LENGTH, MASS, type Unit } from '../duty/units';
import { t } from '../l10n';
import type { Problem } from '../validation';

interface Kind extends Bounds {
  units: Unit[];
}

/** The kinds of value in a design, beside its duty. */
export const KINDS = {
  position: { units: Object.values(LENGTH), min: -1e6, max: 1e6 },
  distance: { units: Object.values(LENGTH), min: 0.001, max: 1e6 },
  force: { units: Object.values(FORCE), min: -1e7, max: 1e7 },
  load: { units: Object.values(FORCE), min: 0.001, max: 1e7, zero: true },
  mass: { units: Object.values(MASS), min: 1e-6, max: 1e6 },
  acceleration: { units: Object.values(ACCELERATION), min: 1e-6, max: 1e4, zero: true },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;
type Written = string | number | undefined;

/** Reads the values of a design into default units, and collects what is wrong with them. */
export class ValueReader {
  readonly problems: Problem[] = [];

  /** Zero when not given. */
  optional(field: string, written: Written, kindName: KindName): number {
    const text = String(written ?? '');
    if (isBlank(text)) return 0;
    const kind: Kind = KINDS[kindName];
    const read = readQuantity(text, kind.units);
    if (read.error !== undefined) return this.complain(field, read.error);
    const error = outOfBounds(text, read.value, kind, kind.units[0]?.symbol ?? '');
    return error ? this.complain(field, error) : read.value;
  }

  required(field: string, written: Written, kindName: KindName): number {
    return isBlank(String(written ?? ''))
      ? this.complain(field, t('this value is required.'))
      : this.optional(field, written, kindName);
  }

  private complain(field: string, error: string): 0 {
    this.problems.push({ field, message: `${field.split('.').at(-1)}: ${error}` });
    return 0;
  }
}
