import { raised } from '../../formats/raised';
import { UNCALCULATED } from '../../formats/sheets';
import { STRUCK_TEXT } from './marks';
import { inFull } from './number-format';

/** What SheetJS does not tell of an `.ods` file, written into its XML before SheetJS reads it. */

const STYLE = /<style:style\s[^<>]*?style:name="([^"]*)"[^<>]*(?<!\/)>([^]*?)<\/style:style>/g;
const SPAN = /<text:span text:style-name="([^"]*)">([^<]*)<\/text:span>/g;
const CELL = /<table:table-cell(\s[^<>]*?)?(?:\/>|>([^]*?)<\/table:table-cell>)/g;

const ANNOTATION = /<office:annotation[\s>][^]*<\/office:annotation>/;

/** SheetJS prints a complaint about each of these pieces of a number format. None bears on a value. */
export function withoutUnusedFormats(xml: string): string {
  return xml.replace(/<(?:style:map|number:(?:era|day-of-week|week-of-year|quarter))\b[^<>]*\/>/g, '');
}

/**
 * A unit may come from the style of a cell, its row or its column, or from a parent of these. The text that the file
 * stores for the cell has it in every case, but with rounded digits, so those are taken from its value.
 */
function numberWithUnit(attributes: string, inner: string): string | undefined {
  const shown = inner
    .replace(ANNOTATION, '')
    .replace(/<text:s\b[^<>]*>/g, ' ')
    .replace(/<[^<>]*>/g, '');
  const [, before = '', digits = '', after = ''] = /^([^\d−-]*)[−-]?(\d(?:[\d.,\s]*\d)?)(\D.*)?$/.exec(shown) ?? [];
  if (!/^\s*[\p{L}°℃℉&]/u.test(after) || /^E[-+]?\d/i.test(after)) return undefined;
  const value = Number(/office:value="([^"]*)"/.exec(attributes)?.[1]);
  // A format may show thousands, as 2500 N is shown "2.5 kN". Either mark in the text may be the decimal one.
  const readings = [/[,\s]/g, /[.\s]/g].map((group) => Number(digits.replace(group, '').replace(',', '.')));
  const scale = [1, 1e3, 1e6].find((by) => readings.some((reading) => Math.abs(Math.abs(value) / by - reading) <= 0.5));
  // With a fourth decimal, 1.125 cannot be taken for 1,125.
  return scale ? before + inFull(value / scale).replace(/\.\d{3}$/, '$&0') + after : undefined;
}

export function odsAsShown(content: string, commonStyles: string): string {
  const styles = [...content.matchAll(STYLE), ...commonStyles.matchAll(STYLE)];
  const named = (pattern: RegExp): Set<string | undefined> =>
    new Set(styles.filter(([, , body = '']) => pattern.test(body)).map(([, name]) => name));
  const [struck, high] = [named(/line-through-style="(?!none)/), named(/text-position="(?:super|[1-9])/)];
  const restored = named(/line-through-style="none/);

  return withoutUnusedFormats(content)
    .replace(SPAN, (span, style: string, text: string) =>
      struck.has(style) ? STRUCK_TEXT : high.has(style) ? raised(text) : span,
    )
    .replace(CELL, (cell, attributes?: string, inner?: string) => {
      if (!attributes) return cell;
      const asText = (text: string): string => {
        const extent = attributes.match(/\stable:number-(?:columns|rows)-\w+="\d+"/g)?.join('') ?? '';
        return `<table:table-cell${extent} office:value-type="string"><text:p>${text}</text:p></table:table-cell>`;
      };
      if (inner && struck.has(/table:style-name="([^"]*)"/.exec(attributes)?.[1]))
        return asText(
          [...inner.matchAll(SPAN)].map(([, style, text]) => (restored.has(style) ? text : '')).join('') || STRUCK_TEXT,
        );
      const isUncalculated = !inner && attributes.includes('table:formula=') && !attributes.includes('value-type=');
      if (isUncalculated) return asText(UNCALCULATED);
      const withUnit = inner && /value-type="float"/.test(attributes) ? numberWithUnit(attributes, inner) : undefined;
      if (withUnit)
        return asText(withUnit).replace('</table:table-cell>', `${ANNOTATION.exec(inner ?? '')?.[0] ?? ''}$&`);
      // SheetJS loses the number of a cell that has no text.
      const isBare = inner === undefined && attributes.includes('office:value=');
      return isBare ? `<table:table-cell${attributes}><text:p>0</text:p></table:table-cell>` : cell;
    });
}

/** A few bytes may repeat one cell over a whole sheet, and SheetJS would make every copy. */
export function filledCellsOf(content: string): number {
  let [count, rows] = [0, 1];
  for (const [tag, kind] of content.matchAll(/<(?:\w+:)?table-(row|cell)(?:\s[^<>]*)?>/g)) {
    const repeats = Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
    if (kind === 'row') rows = repeats;
    else if (!tag.endsWith('/>') || /value=|formula=/.test(tag)) count += rows * repeats;
  }
  return count;
}
