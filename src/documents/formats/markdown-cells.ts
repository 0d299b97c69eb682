import { MAX_VALUES, Refusal, tooMany } from '../limits';
import { textOfLine, type Lines, type Span } from '../span';
import { BULLET, LABEL } from './markdown-passages';
import { raised } from './raised';
import type { Value } from './shapes';

/** A header may follow a bullet or a label, which is no cell if the rule under it begins with a bar and has fewer. */
export function headerSpan(lines: Lines, index: number): Span {
  const [line, rule] = [lines.span(index), lines.span(index + 1)];
  const [lead = '', ruleLead] = [index, index + 1].map((at) => /^[\s>]*([^|]*)/.exec(textOfLine(lines, at))?.[1]);
  const isLed = lead !== '' && ruleLead === '' && cellsOf(lines.text, line).length > cellsOf(lines.text, rule).length;
  return isLed ? { ...line, start: lines.text.indexOf('|', line.start) } : line;
}

export function labelAndValue(text: string, line: Span): Value[] {
  const content = text.slice(line.start, line.end);
  const from = BULLET.exec(content)?.[0].length ?? 0;
  const [whole, label] = LABEL.exec(content.slice(from)) ?? [];
  if (!whole || !label) return [valueOf(content.slice(from), line.start + from)];
  const at = from + whole.length;
  return [valueOf(label, line.start + content.indexOf(label, from)), valueOf(content.slice(at), line.start + at)];
}

function valueOf(raw: string, at: number): Value {
  const value = raw.split('<!--', 1)[0] ?? '';
  const start = at + (value.trim() ? value.length - value.trimStart().length : Math.min(1, value.length));
  const end = start + value.trim().length;
  return { start, end, outerEnd: Math.max(end, at + raw.trimEnd().length), text: withoutMarkup(value), quoted: false };
}

export function cellsOf(text: string, line: Span, count?: number): Value[] {
  const content = text.slice(line.start, line.end).trimEnd();
  const indent = /^[\s>]*\|?/.exec(content)?.[0].length ?? 0;
  const pieces = content.slice(indent).split(/(?<!\\)\|/, MAX_VALUES + 1);
  if (pieces.length > MAX_VALUES) throw new Refusal(tooMany());
  if (pieces.length > 1 && pieces.at(-1) === '') pieces.pop();
  let at = line.start + indent;
  return pieces.slice(0, count).map((raw) => {
    const value = valueOf(raw, at);
    at += raw.length + 1;
    return value;
  });
}

function withoutMarkup(text: string): string {
  if (!/[[<&`*_\\~$]/.test(text)) return text.trim();
  return text
    .replace(/\$(?!\s)([^$]*[^$\s])\$(?!\d)/g, (_, maths: string) => plainMaths(maths))
    .replace(/~~[^~]*~~|<(s|del|strike)>[^<]*<\/\1>|\[\^\w+\]/gi, '')
    .replace(/<sup>([^<]*)<\/sup>/gi, (_, inner: string) => raised(inner))
    .replace(/\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])/g, '$1')
    .replace(/<br\s*\/?>|&nbsp;/gi, ' ')
    .replace(/<\/?(?:b|i|em|strong|code|sub)>|`|\*\*|__|\\(?=\W)/g, '')
    .replace(/&(?:lt|gt|le|ge|deg|amp);/g, (entity) => ENTITIES[entity] ?? entity)
    .trim()
    .replace(/^([*_])(.*)\1$/, '$2');
}

/** A number and its unit as TeX has them: `2.5\,\mathrm{kN}`, `1{,}5`, `80^\circ C` or `2\times10^{4}`. */
function plainMaths(maths: string): string {
  return maths
    .replace(/\\(?:text|mathrm|rm)\b/g, '')
    .replace(/\^\{?\\circ\}?\s*/g, '°')
    .replace(/\^\{?(-?\d+)\}?/g, (_, power: string) => raised(power))
    .replace(/\\times\b\s*/g, '×')
    .replace(/\\[,;: ]|~/g, ' ')
    .replace(/[{}]/g, '');
}

const ENTITIES: Record<string, string> = {
  '&lt;': '<',
  '&gt;': '>',
  '&le;': '≤',
  '&ge;': '≥',
  '&deg;': '°',
  '&amp;': '&',
};
