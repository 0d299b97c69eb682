import type { PartNumber } from '../../core/catalog/part-number';
import { once } from '../../core/once';
import type { Span } from '../span';
import { listed, topicOf } from './words';
import words from './words.json';

/** The names that CAD programs and their users make of a part number: `SRE20-1`, `Bearing_SRE20_v2.SLDPRT`. */

const REACH = 60;
const EXTENSION = /\.(?:sldprt|sldasm|ste?p|ige?s|ipt|iam|prt|asm|par|catpart|x_t|f3d|fcstd|stl|3mf|dwg)(?:\.\d+)?$/i;
/** An instance's number, a count or a version. FreeCAD adds its three digits with nothing between. */
const TAIL = /(?:[-_.: ]?(?:v|rev[ _]?)\d{1,3}|[-_.:]\d{1,3}|[-_]?x\d{1,2}|0\d\d|\s?[<(]\d{1,3}[>)])$/i;
const WORD_TAIL = /[-_]([a-z]+)\d{0,3}$/i;
const cadWords = once(() => new Set(listed(words.cad)));

/** A word that may stand in the name of a bearing, or of what holds one. Any other makes it someone's own code. */
function belongs(word: string): boolean {
  const topic = topicOf(word);
  return (
    /^\d*$/.test(word) ||
    cadWords().has(word.toLowerCase()) ||
    ['bearing', 'ball-bearing', 'rail', 'place', 'holder'].includes(topic ?? '')
  );
}

/** The part number at `start`, if all else in the name around it is what CAD adds. */
export function numberInCadName(
  text: string,
  start: number,
  parse: (token: string) => PartNumber | undefined,
): { end: number; number: PartNumber } | undefined {
  const before = /[\w-]*$/.exec(text.slice(Math.max(0, start - REACH), start))?.[0] ?? '';
  // SolidWorks puts "Mirror" right before the name, and people a word in camel case.
  const prefix = before.replace(/(?:[A-Z][a-z]+)+$/, (name) => name.replace(/[a-z](?![a-z])/g, '$&_'));
  if (/[a-z\d]$/i.test(prefix) || !prefix.split(/[-_]/).every(belongs)) return undefined;
  const whole =
    /^[\w.:-]*[a-z\d](?: v\d{1,3}\b(?::\d+)?| ?[<(]\d{1,3}[>)])?/i.exec(text.slice(start, start + REACH))?.[0] ?? '';
  for (let name = whole.replace(EXTENSION, ''), last = ''; name !== last;) {
    const number = parse(name);
    if (number && number.shape !== 'foreign') return { end: start + name.length, number };
    last = name;
    name = TAIL.test(name)
      ? name.replace(TAIL, '')
      : name.replace(WORD_TAIL, (tail, word: string) => (belongs(word) || whole.startsWith(tail.slice(1)) ? '' : tail));
  }
  return undefined;
}

/** Whether what stands around a whole token is CAD's: `Sre20 v1`, `sre20.step`, `SRE20:2`, `SRE20(Default)`, `Copy of SRE20`. */
export function isNamedByCad(text: string, { start, end }: Span): boolean {
  const [tail, word] =
    /^(?:\.\w+| v\d{1,3}\b|:\d{1,3}\b| ?[<[]\d{1,3}[>\]]|\^\w| ?\((\p{L}+))/iu.exec(text.slice(end, end + 20)) ?? [];
  if (word) return cadWords().has(word.toLowerCase());
  return tail
    ? tail[0] !== '.' || EXTENSION.test(tail)
    : /(?:Copy of |\bnb-)$/.test(text.slice(Math.max(0, start - 8), start));
}
