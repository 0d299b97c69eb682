import { SSF as untyped } from '@e965/xlsx';

const SSF = untyped as { format(format: string, value: number): string; is_date(format: string): boolean };

/** Text in quotes, after a backslash or given as a currency; or a colour, locale, condition, padding or fill. */
const LITERAL = /"([^"]*)"|\\(.)|\[(?:\$([^\]-]*))?[^\]]*\]|[_*]./g;
const DIGITS = /general|[#0?][#0?.,]*(?:e[-+][0#]+| [#0?]+\/[\d#?]+|\/[\d#?]+)?/i;

/** Fifteen digits are all that a spreadsheet keeps. */
export const inFull = (value: number): string =>
  String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));

/** A number with the unit, share or duration that its format shows, but with all of its digits: 68.14 as `0.0" kgf"` is 68.14 kgf. */
export function shownNumber(value: number, format: string): string {
  if (format === 'General') return inFull(value);
  if (/\[(?:h+|m+|s+)\]/i.test(format)) return `${inFull(Number((value * 24).toPrecision(12)))} h`;
  try {
    const withUnit = withLiterals(value, sectionFor(value, format));
    return withUnit ?? SSF.format(/[dy]/i.test(format) ? 'yyyy-mm-dd' : 'h:mm', value);
  } catch {
    return inFull(value);
  }
}

const SECTION = /(?:"[^"]*"|\\.|[^;])+/g;

/** Of `[>=1000]0.0," kN";0" N"`, the first section whose condition holds, or that has none. */
function sectionFor(value: number, format: string): string {
  const holds = (section: string): boolean => {
    const [, sign, bound] = /\[(<>|[<>]=?|=)\s*(-?[\d.]+)\]/.exec(section) ?? [];
    const difference = value - Number(bound);
    return !sign || sign.includes(difference < 0 ? '<' : difference > 0 ? '>' : '=');
  };
  return format.match(SECTION)?.find(holds) ?? 'General';
}

/** Digits that were typed as text may have a unit in their format too: `@" kN"`. */
export function shownText(text: string, format: string): string {
  const unit = /^[\d.,]+$/.test(text) ? /@\\? ?"([^"]*)"$/.exec(format)?.[1] : undefined;
  return unit ? `${text} ${unit.trim()}` : text;
}

/** A number with the text that its format puts around it. Nothing for a date or a time of day. */
function withLiterals(value: number, format: string): string | undefined {
  // Each literal is set aside as one character of the private use area, so that nothing in it is taken for a code.
  const literals: string[] = [];
  const section = format.replace(LITERAL, (_, quoted?: string, escaped?: string, symbol?: string) =>
    String.fromCharCode(0xe000 + literals.push(quoted ?? escaped ?? symbol ?? '') - 1),
  );
  const digits = DIGITS.exec(section);
  if (SSF.is_date(format) && (!digits || /[:dy]/i.test(section))) return undefined;
  if (!digits) return inFull(value);
  // A comma after the last digit shows thousands.
  const scale = (section.includes('%') ? 100 : 1) / 1000 ** (/,*$/.exec(digits[0])?.[0].length ?? 0);
  const restored = (text: string): string =>
    text.replace(/[\ue000-\uf8ff]/g, (mark) => literals[mark.charCodeAt(0) - 0xe000] ?? '');
  const [before, after] = [section.slice(0, digits.index), section.slice(digits.index + digits[0].length)];
  // More digits follow in a code such as 000-0000, which is no amount.
  if (DIGITS.test(after)) return SSF.format(format, value).trim();
  const isScaled = scale > 1 || /\p{L}/u.test(restored(after));
  return (restored(before) + inFull(isScaled ? value * scale : value) + restored(after)).trim();
}
