import { valueAt, withValues, type Design } from './schema';
import { isDutyKey, KEYS } from '../duty/keys';
import { t } from '../l10n';

// A field is a duty key, such as `temp`, or a dotted path in a design, such as `carriage.masses.0.x`.

/** By path. An item of a list is `#`. */
const LABELS: Record<string, () => string> = {
  part: () => t('Part'),
  steps: () => t('Load steps'),
  'steps.#.load': () => t('Load'),
  'steps.#.distance': () => t('Distance'),
  carriage: () => t('Carriage'),
  'carriage.mounting': () => t('Mounting'),
  'carriage.incline': () => t('Incline'),
  'carriage.shafts': () => t('Shafts'),
  'carriage.shaftSpacing': () => t('Shaft spacing'),
  'carriage.bushesPerShaft': () => t('Bushes on each shaft'),
  'carriage.bushSpacing': () => t('Bush spacing'),
  'carriage.bushes': () => t('Bushes'),
  'carriage.drive.y': () => `${t('Drive')} y`,
  'carriage.drive.z': () => `${t('Drive')} z`,
  'carriage.topSpeed': () => t('Top speed'),
  'carriage.acceleration': () => t('Acceleration'),
  'carriage.friction': () => t('Friction coefficient'),
  'carriage.torqueHeld': () => t('Torque about the shaft'),
  'carriage.moving': () => t('What moves'),
  'carriage.plate': () => t('Plate at the shafts’ ends, x'),
  'carriage.tool': () => t('Tool point'),
  'carriage.tool.x': () => `${t('Tool point')} x`,
  'carriage.tool.y': () => `${t('Tool point')} y`,
  'carriage.tool.z': () => `${t('Tool point')} z`,
  'carriage.tool.maxDeflection': () => t('Largest tool movement allowed'),
  'carriage.masses.#.mass': () => t('Mass'),
  'carriage.masses.#.during': () => t('Acts'),
  'carriage.masses.#.spins': () => t('Turns with the shaft'),
  'carriage.forces.#.fx': () => 'Fx',
  'carriage.forces.#.fy': () => 'Fy',
  'carriage.forces.#.fz': () => 'Fz',
  'carriage.forces.#.roll': () => t('Rolling moment'),
  'carriage.forces.#.pitch': () => t('Pitching moment'),
  'carriage.forces.#.yaw': () => t('Yawing moment'),
  'carriage.forces.#.during': () => t('Acts'),
  span: () => t('Shafts'),
  'span.length': () => t('Span between supports'),
  'span.ends': () => t('Shaft support'),
  'span.bore': () => t('Inside diameter of a tube'),
  'span.maxDeflection': () => t('Largest deflection allowed'),
  'span.maxStress': () => t('Largest stress allowed'),
};

const ITEMS: Record<string, (number: number) => string> = {
  steps: (number) => t('Step {0}', number),
  bushes: (number) => t('Bush {0}', number),
  masses: (number) => t('Mass {0}', number),
  forces: (number) => t('Force {0}', number),
};

const lastKeyOf = (field: string): string => field.slice(field.lastIndexOf('.') + 1);

/** The label of a field where its item is plain to see: "Fz". A key that we do not know stands for itself. */
export function shortLabelOf(field: string): string {
  const key = field.replace(/^duty\./, '');
  if (isDutyKey(key)) return KEYS[key].label();
  const pattern = field.replace(/\.\d+/, '.#');
  return (Object.hasOwn(LABELS, pattern) && LABELS[pattern]?.()) || lastKeyOf(field);
}

/** The label of a field, with the item that it belongs to: "Force 2: Fz". */
export function labelOf(field: string): string {
  const [, list = '', index, key] = /(steps|bushes|masses|forces)\.(\d+)(?:\.(.+))?$/.exec(field) ?? [];
  const item = ITEMS[list]?.(Number(index) + 1);
  if (!item) return shortLabelOf(field);
  return !key || key === 'mass' ? item : `${item}: ${shortLabelOf(field)}`;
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
  const listed: unknown[] = Array.isArray(design.placeholders) ? design.placeholders : [];
  return listed.filter((path): path is string => typeof path === 'string' && valueAt(design, path) !== undefined);
}

/** The design with new values, by their paths. A value that the user has set is no longer a placeholder. */
export function withOwnValues(design: Design, values: Record<string, unknown>): Design {
  const changed = withValues(design, values);
  const before = placeholdersOf(design);
  const kept = before.filter((path) => !(path in values) && valueAt(changed, path) === valueAt(design, path));
  if (kept.length === before.length) return changed;
  return withValues(changed, { placeholders: kept.length > 0 ? kept : undefined });
}
