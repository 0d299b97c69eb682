import { isDutyKey } from '../duty/keys';
import { t } from '../l10n';
import { nearMiss } from '../similar';
import type { Problem } from '../validation';
import { knownKeys, type Design } from './design';

const HOLDERS = ['duty', 'carriage', 'steps', 'span', 'drive', 'masses', 'forces'];
/** A slip in one of these keys changes no figure, and a user's own "box" is no slip for "bom". */
const BESIDE_THE_LOADS = ['bom', 'placeholders'];
/** Book-keeping, which bears on no load. */
const HARMLESS =
  /^(?:[$_].*|id|no|item|name|label|notes?|comments?|description|rev(?:ision)?|version|date|price|cost|drawing)$/i;

/** Words that would change the answer under the right key. */
const TELLING =
  /^(?:ceiling|wall|vertical|inverted|upside.down|overhead|out|back|forward|return|fixed|clamped|cantilever(?:ed)?|rail)$/i;

function holdsValue(value: unknown): boolean {
  if (typeof value === 'object') return Object.values(value ?? {}).some(holdsValue);
  if (typeof value === 'string' && TELLING.test(value)) return true;
  return (
    typeof value === 'number' || (typeof value === 'string' && /^\s*[-+−~]?[\d.,]+\s*[^\s\d]{0,6}\d?\s*$/.test(value))
  );
}

/**
 * A design keeps the keys that we do not know, but none may drop a load unseen. One that is a slip away from
 * an absent key is a problem, and one that holds a number or a telling word is unread.
 */
export function strayKeys(design: Design): { problems: Problem[]; unread: Problem[] } {
  const { carriage, steps = [], span } = design;
  const known = knownKeys();
  const found = { problems: [] as Problem[], unread: [] as Problem[] };
  // The top of the file is the user's own, but for a key that belongs one level down.
  const isMisplaced = (key: string): boolean => isDutyKey(key) || [...known.carriage, ...known.mass].includes(key);

  function check(path: string, object: Record<string, unknown> | undefined, keys: string[]): void {
    for (const [key, value] of Object.entries(object ?? {})) {
      if (keys.includes(key)) continue;
      const absent = keys.filter((name) => !(name in (object ?? {})) && !BESIDE_THE_LOADS.includes(name));
      const meant = absent.find((name) => name === key.toLowerCase()) ?? nearMiss(key, absent);
      // A user's own "step": "a.step" is no slip for the list of steps.
      if (meant && (!HOLDERS.includes(meant) || typeof value === 'object')) {
        found.problems.push({ field: path + key, message: t('“{0}” is not read. Did you mean {1}?', key, meant) });
      } else if (holdsValue(value) && (path ? !HARMLESS.test(key) : isMisplaced(key))) {
        const message = t(
          '“{0}” is not read, though it may bear on the result. The keys here are {1}.',
          key,
          keys.join(', '),
        );
        found.unread.push({ field: path + key, message });
      }
    }
  }
  check('', design, known.design);
  check('carriage.', carriage, known.carriage);
  check('carriage.drive.', carriage?.drive, known.drive);
  carriage?.masses?.forEach((mass, index) => check(`carriage.masses.${index}.`, mass, known.mass));
  carriage?.forces?.forEach((force, index) => check(`carriage.forces.${index}.`, force, known.force));
  steps.forEach((step, index) => check(`steps.${index}.`, step, known.step));
  check('span.', span, known.span);
  return found;
}
