import { raised } from '../../formats/raised';
import { UNCALCULATED } from '../../formats/sheets';
import { STRUCK_TEXT } from './marks';

/** What SheetJS does not tell of an `.xlsx` file, written into its XML before SheetJS reads it. */

/** What the workbook as a whole says about its cells. */
export interface Traits {
  /** It asks to be calculated on opening, so its writer stored 0 for each formula. */
  hasPlaceholders: boolean;
  /** The cell styles whose font is struck out. */
  struckStyles: Set<number>;
  /** The XML of each shared string, if any style is struck out. */
  strings: string[];
}

/** Elements of one name, in any namespace, each with its attributes and its content. */
const elements = (name: string): RegExp =>
  new RegExp(
    String.raw`<(?:\w+:)?${name}(\s[^<>]*?)?(?:/>|>((?:[^<]|<(?!/?(?:\w+:)?${name}[\s>]))*)</(?:\w+:)?${name}>)`,
    'g',
  );

const contentOf = (xml: string, name: string): string =>
  new RegExp(String.raw`<(?:\w+:)?${name}[\s>][^]*?</(?:\w+:)?${name}>`).exec(xml)?.[0] ?? '';

const STRUCK = /<(?:\w+:)?strike(?![^>]*val=["'](?:0|false))[\s/>]/;
const RAISED = /vertAlign val=["']superscript/;

export function traitsOf(workbook: string, styles: string, sharedStrings: () => string): Traits {
  const struckFonts = [...contentOf(styles, 'fonts').matchAll(elements('font'))].map(([font]) => STRUCK.test(font));
  const cellStyles = struckFonts.includes(true) ? [...contentOf(styles, 'cellXfs').matchAll(elements('xf'))] : [];
  const isStruck = (attributes = ''): boolean => struckFonts[Number(/fontId=["'](\d+)/.exec(attributes)?.[1])] ?? false;
  return {
    hasPlaceholders: /fullCalcOnLoad=["'](?:1|true)/.test(workbook),
    struckStyles: new Set(cellStyles.flatMap(([, attributes], index) => (isStruck(attributes) ? [index] : []))),
    strings: cellStyles.length > 0 ? (sharedStrings().match(elements('si')) ?? []) : [],
  };
}

/** Marks the runs of rich text that are struck out, and raises those in superscript. */
export function stringsAsShown(xml: string): string {
  if (!xml.includes('strike') && !xml.includes('superscript')) return xml;
  return xml.replace(elements('r'), (run) => {
    const shown = STRUCK.test(run) ? () => STRUCK_TEXT : RAISED.test(run) ? raised : undefined;
    return shown ? run.replace(/(?<=>)[^<>]+(?=<\/(?:\w+:)?t>)/, shown) : run;
  });
}

/** The XML that SheetJS misreads. A sheet with none of it, and no struck-out style, need not be rewritten. */
export const NOT_AS_SHOWN = /[<:](?:f[\s>]|strike|vertAlign|hyperlinks)/;

export function sheetAsShown(original: string, traits: Traits): string {
  // SheetJS makes a cell for every place that a link covers, which may be the whole sheet.
  const links = original.includes('hyperlinks>') ? contentOf(original, 'hyperlinks') : '';
  const xml = stringsAsShown(links ? original.replace(links, '') : original);
  if (traits.struckStyles.size === 0 && !/[<:]f[\s>]/.test(xml)) return xml;
  return xml.replace(elements('c'), (cell, attributes?: string, content?: string) =>
    attributes === undefined || !content ? cell : (cellAsShown(attributes, content, traits) ?? cell),
  );
}

/** A link's text needs no calculating, and may be the part number. */
const LINK_TEXT = />=?HYPERLINK\([^<]*, ?(?:"|&quot;)([^<"&]*)(?:"|&quot;)\)</i;

function cellAsShown(
  attributes: string,
  content: string,
  { struckStyles, strings, hasPlaceholders }: Traits,
): string | undefined {
  const asText = (text: string): string => `<c${/\sr=\S+/.exec(attributes)?.[0] ?? ''} t="str"><v>${text}</v></c>`;
  const result = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)</.exec(content)?.[1] ?? '';
  if (struckStyles.has(Number(/\ss=["'](\d+)/.exec(attributes)?.[1])))
    return asText(
      runsWithOwnFont(/\st=["']s["']/.test(attributes) ? stringsAsShown(strings[Number(result)] ?? '') : content) ||
        STRUCK_TEXT,
    );
  if (!/<(?:\w+:)?f[\s>]/.test(content)) return undefined;
  const isText = /\st=["'](?:str|inlineStr)/.test(attributes);
  if (!((result === '' && !isText) || (result === '0' && hasPlaceholders))) return undefined;
  return asText(LINK_TEXT.exec(content)?.[1] ?? UNCALCULATED);
}

/** The runs with a font of their own, which are all that is left of a cell whose style is struck out. */
function runsWithOwnFont(xml: string): string {
  const runs = xml.match(elements('r'))?.filter((run) => run.includes('rPr>')) ?? [];
  return runs.map((run) => /<(?:\w+:)?t(?:\s[^<>]*)?>([^<]*)</.exec(run)?.[1] ?? '').join('');
}
