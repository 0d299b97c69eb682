import { unzipSync, type Unzipped } from 'fflate';
import { filledCellsOf, odsAsShown, withoutUnusedFormats } from './ods';
import { markXlsb } from './xlsb';
import { NOT_AS_SHOWN, sheetAsShown, stringsAsShown, traitsOf } from './xlsx';

/** About what SheetJS holds, beside the XML itself, for a filled cell and for any other element. */
const BYTES = { filledCell: 100, element: 20 };
/** Pictures, macros, pivot caches and the like, which hold no cell. */
const NOT_NEEDED = /(?<!\.(?:xml|rels|bin)|^mimetype)$|\/(?:pivotCache|printerSettings|embeddings)\/|vbaProject/i;
const SHEET = /worksheets[\\/][^\\/]+\.xml$/i;
const STRINGS = /sharedStrings\.xml$/i;

/**
 * Unpacks a workbook within the limit, and rewrites its XML to what a user sees.
 * SheetJS would inflate a part to any size, and passes over what is struck out or raised. Nothing if it is too large.
 */
export function unpack(bytes: Uint8Array, maxBytes: number): Unzipped | undefined {
  let size = 0;
  unzipSync(bytes, { filter: ({ originalSize }) => ((size += originalSize), false) });
  if (size > maxBytes) return undefined;

  const parts = unzipSync(bytes, { filter: ({ name }) => !NOT_NEEDED.test(name) });
  const named = (pattern: RegExp): string[] => Object.keys(parts).filter((name) => pattern.test(name));
  const textOf = (name = ''): string => new TextDecoder().decode(parts[name]);
  let cells = 0;
  const rewrite = (names: string[], asShown: (xml: string) => string, count: (xml: string) => number): void => {
    for (const name of names) {
      const xml = textOf(name);
      cells += count(xml);
      if (cells * BYTES.filledCell > maxBytes) return;
      const shown = asShown(xml);
      if (shown !== xml) parts[name] = new TextEncoder().encode(shown);
    }
  };

  const traits = traitsOf(textOf(named(/\bworkbook\.xml$/i)[0]), textOf(named(/[\\/]styles\.xml$/i)[0]), () =>
    textOf(named(STRINGS)[0]),
  );
  // A small workbook cannot hold too many, unless it repeats its cells as ODS may.
  const isLarge = size > maxBytes / 5;
  rewrite(named(STRINGS), stringsAsShown, (xml) => (isLarge ? countOf(xml, /<\/(?:\w+:)?si>/g) / 2 : 0));
  for (const name of named(SHEET)) assertWhole(parts[name]);
  const needsLook = (name: string): boolean =>
    isLarge || traits.struckStyles.size > 0 || holds(parts[name], NOT_AS_SHOWN);
  rewrite(
    named(SHEET).filter(needsLook),
    (xml) => sheetAsShown(xml, traits),
    (xml) => (isLarge ? cellsIn(xml) : 0),
  );
  rewrite(named(/^content\.xml$/), (xml) => odsAsShown(xml, textOf('styles.xml')), filledCellsOf);
  rewrite(named(/^styles\.xml$/), withoutUnusedFormats, () => 0);
  const binary = (pattern: RegExp): Uint8Array[] => named(pattern).flatMap((name) => parts[name] ?? []);
  cells += markXlsb(
    binary(/styles\.bin$/i)[0],
    binary(/sharedStrings\.bin$/i)[0],
    binary(/worksheets\/sheet\d*\.bin$/i),
  );
  return cells * BYTES.filledCell > maxBytes ? undefined : parts;
}

/** SheetJS would take a sheet that is cut short for an empty one. */
function assertWhole(part: Uint8Array | undefined): void {
  const end = new TextDecoder().decode(part?.subarray(-2000));
  if (!/(?:<\/(?:\w+:)?worksheet>|<(?:\w+:)?worksheet[^<>]*\/>)\s*$/.test(end)) throw new Error('cut short');
}

/** Looks for a short pattern piece by piece, which spares a copy of a large sheet. */
function holds(part: Uint8Array | undefined, pattern: RegExp): boolean {
  const [decoder, step, overlap] = [new TextDecoder(), 60_000, 20];
  for (let at = 0; part && at < part.length; at += step) {
    if (pattern.test(decoder.decode(part.subarray(at, at + step + overlap)))) return true;
  }
  return false;
}

/** The memory that a sheet will take, counted in filled cells. */
function cellsIn(xml: string): number {
  const others = countOf(xml, /<(?:\w+:)?(?:row|c(?=[^<>]*\/>))[\s/>]/g);
  return countOf(xml, /<\/(?:\w+:)?c>/g) + (others * BYTES.element) / BYTES.filledCell;
}

function countOf(xml: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(xml)) count++;
  return count;
}
