import { textOfLine, type Lines } from '../span';
import { plainValue, type Value } from './shapes';

/** Lines that give a name a value, in any language, where no parser reads them. */

/** `const RPM = 400;`, `"rpm": 400,`, `rpm: float = 400`, `**Load:** 30`, `<rpm>400</rpm>` or `#define RPM 400` */
const FIELD = new RegExp(
  [
    String.raw`^(\s*(?:[-*] |#define |(?:(?:const(?:expr)?|let|var|static|final|float|double|int|long|export|public|private) ){0,3}))`,
    String.raw`["'$<*]{0,2}(\p{L}[\p{L}\d_.]*(?: \p{L}+){0,2}(?: ?\([^()]{1,9}\))?)["'*]{0,2}`,
    String.raw`(?:\s*(?::\s*\w+\s*)?(?:=>?|[:>])\**\s*|(?<=^#\w+ \w+)\s+)`,
    String.raw`["']?([^,;#"'<]*?)\s*(?:[,;#"'<]|//|$)`,
  ].join(''),
  'u',
);
const MAX_FIELDS = 20;

export interface Field {
  name: Value;
  value: Value;
  /** What stands before its name: the indentation, with any dash or keyword. */
  lead: string;
}

export function fieldAt(lines: Lines, index: number): Field | undefined {
  if (index < 0 || index >= lines.count) return undefined;
  const [whole, lead = '', name = '', value = ''] = FIELD.exec(textOfLine(lines, index)) ?? [];
  const at = (offset: number, text: string): Value => {
    const start = lines.span(index).start + offset;
    return plainValue(start, start + text.length, text);
  };
  return whole
    ? {
        lead,
        name: at(whole.indexOf(name, lead.length), name),
        value: at(whole.lastIndexOf(value), value.replace(/(?<=\.\d*)f$/, '')),
      }
    : undefined;
}

/** The other fields of a field's record: up to 20 lines each way, with the same indentation. A dash begins the next record. */
export function fieldsBeside(lines: Lines, index: number, own: Field): Field[] {
  const depthOf = ({ lead }: Field): number => lead.search(/[^\s-]|$/);
  const begins = ({ lead }: Field): boolean => lead.endsWith('- ');
  const beside: Field[] = [];
  for (const step of [-1, 1]) {
    let last = own;
    for (let away = 1; away <= MAX_FIELDS; away++) {
      const next = fieldAt(lines, index + step * away);
      if (!next || depthOf(next) !== depthOf(own) || begins(step < 0 ? last : next)) break;
      beside.push((last = next));
    }
  }
  return beside;
}
