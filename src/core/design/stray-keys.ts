import { isDutyKey } from '../duty/keys';
import { t } from '../l10n';
import { nearMiss } from '../similar';
import type { Problem } from '../validation';
import { isObject, knownKeys, type Design } from './schema';

const HOLDERS = ['duty', 'carriage', 'steps', 'span', 'drive', 'masses', 'forces', 'bushes', 'tool', 'carries'];
/** A slip in one of these keys changes no figure, and a user's own "box" is no slip for "bom". */
const BESIDE_THE_LOADS = ['name', 'bom', 'quantity', 'placeholders'];
const REMARKS = ['name', 'note', 'comment'];

const BOOK_KEEPING =
  /^(?:[$_].*|id|no|item|label|notes|comments|description|rev(?:ision)?|version|date|price|cost|drawing)$/i;

function holdsAmount(value: unknown): boolean {
  if (typeof value === 'object') return Object.values(value ?? {}).some(holdsAmount);
  return (
    typeof value === 'number' || (typeof value === 'string' && /^\s*[-+−~]?[\d.,]+\s*[^\s\d]{0,6}\d?\s*$/.test(value))
  );
}

/**
 * A design keeps the keys that we do not know, but none may drop a load unseen. One that is a slip away from an absent
 * key is a problem. Any other in the carriage or the span is unread, unless it is a remark. In a step it is unread if
 * it holds an amount, and at the top of the file, which is the user's own, if it belongs further in or is `units`.
 */
export function strayKeys(design: Design): { problems: Problem[]; unread: Problem[] } {
  const { carriage, steps, span } = design;
  const known = knownKeys();
  const found = { problems: [] as Problem[], unread: [] as Problem[] };
  const furtherIn = [...known.carriage, ...known.mass, ...known.force, ...known.span, ...known.tool];

  function mayMatter(path: string, key: string, value: unknown): boolean {
    if (!path) return key === 'units' || isDutyKey(key) || furtherIn.includes(key);
    return !path.startsWith('steps') || (holdsAmount(value) && !BOOK_KEEPING.test(key));
  }

  function check(path: string, object: unknown, keys: string[]): void {
    if (!isObject(object)) return;
    for (const [key, value] of Object.entries(object)) {
      if (keys.includes(key) || REMARKS.includes(key) || value === undefined) continue;
      const absent = keys.filter((name) => !(name in object) && !BESIDE_THE_LOADS.includes(name));
      const meant = absent.find((name) => name === key.toLowerCase()) ?? nearMiss(key, absent);
      // A user's own "step": "a.step" is no slip for the list of steps.
      if (meant && (!HOLDERS.includes(meant) || typeof value === 'object')) {
        found.problems.push({ field: path + key, message: t('“{0}” is not read. Did you mean {1}?', key, meant) });
      } else if (mayMatter(path, key, value)) {
        const message = t(
          '“{0}” is not read, though it may bear on the result. The keys here are {1}.',
          key,
          [...keys, 'note'].join(', '),
        );
        found.unread.push({ field: path + key, message });
      }
    }
  }
  function checkEach(path: string, list: unknown, keys: string[]): void {
    if (Array.isArray(list)) list.forEach((item, index) => check(`${path}.${index}.`, item, keys));
  }
  check('', design, known.design);
  check('carriage.', carriage, known.carriage);
  check('carriage.drive.', carriage?.drive, known.drive);
  check('carriage.carries.', carriage?.carries, known.carries);
  check('carriage.tool.', carriage?.tool, known.tool);
  checkEach('carriage.bushes', carriage?.bushes, known.bush);
  checkEach('carriage.masses', carriage?.masses, known.mass);
  checkEach('carriage.forces', carriage?.forces, known.force);
  checkEach('steps', steps, known.step);
  check('span.', span, known.span);
  return found;
}
