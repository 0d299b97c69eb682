import { isBlank, outOfBounds, readQuantity } from '../duty/numbers';
import { t } from '../l10n';
import type { Problem } from '../validation';
import { fieldAt } from './field-table';
import { KINDS, type Kind, type KindName } from './kinds';

/** An amount as a design writes it: a number in the default unit, or a text with its own. */
type Written = string | number | undefined;

export const isGiven = (written: unknown): boolean =>
  written !== undefined && !(typeof written === 'string' && isBlank(written));

/** Reads the amounts of a design into default units, and collects what is wrong with them. */
export class ValueReader {
  readonly problems: Problem[] = [];

  /** Zero when not given. The kind is the field's own, unless it is no field of a design. */
  optional(field: string, written: Written, kindName?: KindName): number {
    if (!isGiven(written)) return 0;
    const kind: Kind = KINDS[kindName ?? fieldAt(field)?.kind ?? 'coefficient'];
    // A design may hold thousands of plain numbers, which need no parsing.
    if (typeof written === 'number' && written >= kind.min && written <= kind.max) return written;
    const text = String(written);
    const read = readQuantity(text, kind.units);
    if (read.error !== undefined) return this.complain(field, read.error);
    const error = outOfBounds(text, read.value, kind, kind.units[0]?.symbol ?? '');
    return error ? this.complain(field, error) : read.value;
  }

  /** Nothing when not given, for a field in which zero has a meaning. */
  ifGiven(field: string, written: Written): number | undefined {
    return isGiven(written) ? this.optional(field, written) : undefined;
  }

  required(field: string, written: Written): number {
    return this.ifGiven(field, written) ?? this.complain(field, t('this value is required.'));
  }

  complain(field: string, error: string): 0 {
    this.problems.push({ field, message: `${field.split('.').at(-1)}: ${error}` });
    return 0;
  }
}
