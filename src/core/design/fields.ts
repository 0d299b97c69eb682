import { valueAt, withValues, type Design } from './schema';
import { isDutyKey, KEYS } from '../duty/keys';
import { capitalised, t } from '../l10n';
import { termsOf, type Terms } from '../catalog/terms';
import { fieldAt } from './field-table';

// A field is a duty key, such as `temp`, or a dotted path in a design, such as `carriage.masses.0.x`.

/** Any part, for the words that suit it: a rail has blocks, and a spline nuts. */
type Named = Parameters<typeof termsOf>[0];

let subject: Named;

/** Runs `write`, in whose sentences the labels of fields are then in the words that suit this part. */
export function aboutPart<Result>(part: Named, write: () => Result): Result {
  const before = subject;
  subject = part;
  try {
    return write();
  } finally {
    subject = before;
  }
}

const ITEMS: Record<string, (number: number, terms: Terms) => string> = {
  steps: (number) => t('Step {0}', number),
  bushes: (number, { bearing }) => `${capitalised(bearing)} ${number}`,
  masses: (number) => t('Mass {0}', number),
  forces: (number) => t('Force {0}', number),
};

const lastKeyOf = (field: string): string => field.slice(field.lastIndexOf('.') + 1);

/** The label of a field where its item is plain to see: "Fz". A key that we do not know stands for itself. */
export function shortLabelOf(field: string, part = subject): string {
  const key = field.replace(/^duty\./, '');
  if (isDutyKey(key)) return KEYS[key].label(termsOf(part));
  const label = fieldAt(field)?.label(termsOf(part));
  // A lone x, y or z is a symbol, and stays small.
  return label && !/^[xyz]$/.test(label) ? capitalised(label) : lastKeyOf(field);
}

/** The label of a field, with the item that it belongs to: "Force 2: Fz". */
export function labelOf(field: string, part = subject): string {
  const [, list = '', index, key] = /(steps|bushes|masses|forces)\.(\d+)(?:\.(.+))?$/.exec(field) ?? [];
  const item = ITEMS[list]?.(Number(index) + 1, termsOf(part));
  if (!item) return shortLabelOf(field, part);
  return !key || key === 'mass' ? item : `${item}: ${shortLabelOf(field, part)}`;
}

let isForPage = false;

/** Runs `write`, in whose sentences a field then goes by its label, as on a page, and not by its key, as in a file. */
export function withLabels<Result>(write: () => Result): Result {
  const before = isForPage;
  isForPage = true;
  try {
    return write();
  } finally {
    isForPage = before;
  }
}

/** For an entry point that writes nothing but pages. */
export function useLabels(): void {
  isForPage = true;
}

export const usesLabels = (): boolean => isForPage;

/** How a sentence names a field: `span.maxStress`, or within `withLabels` “Largest stress allowed”. */
export function nameOf(field: string): string {
  return isForPage ? t('“{0}”', labelOf(field)) : field;
}

/** The message about a bad value begins with its key, as in "temp: …". This is the rest. */
function withoutKey({ field = '', message }: { field?: string; message: string }): string {
  const key = `${lastKeyOf(field)}: `;
  return message.startsWith(key) ? message.slice(key.length) : message;
}

/** A finding's message for a page: "Temperature: …" in place of "temp: …". */
export function labelledMessage(finding: { field?: string; message: string }): string {
  const rest = withoutKey(finding);
  return rest === finding.message ? rest : `${labelOf(finding.field ?? '')}: ${rest}`;
}

/** A finding's message as `nameOf` would begin it: with the field's label on a page, and with its key elsewhere. */
export function messageOf(finding: { field?: string; message: string }): string {
  return isForPage ? labelledMessage(finding) : finding.message;
}

/** The paths of the values that are still a starting point's, and not yet the user's. */
export function placeholdersOf(design: Design): string[] {
  return (design.placeholders ?? []).filter((path) => valueAt(design, path) !== undefined);
}

/** The design with new values, by their paths. A value that the user has set is no longer a placeholder. */
export function withOwnValues(design: Design, values: Record<string, unknown>): Design {
  const changed = withValues(design, values);
  // A path with no value stays listed: the carriage that it points into may only be set aside.
  const before = design.placeholders ?? [];
  const kept = before.filter((path) => !(path in values) && valueAt(changed, path) === valueAt(design, path));
  if (kept.length === before.length) return changed;
  return withValues(changed, { placeholders: kept.length > 0 ? kept : undefined });
}
