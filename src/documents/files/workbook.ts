import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import type { Sheet } from '../formats/sheets';

/** The reader fills in every empty cell up to the farthest one, at about this many bytes each. */
const BYTES_PER_CELL = 8;

/**
 * Every sheet of an `.xlsx` file, or nothing if it unpacks to more than `maxBytes`.
 * This module is a bundle of its own, loaded with the first workbook.
 */
export async function readWorkbook(bytes: Uint8Array, maxBytes: number): Promise<Sheet[] | undefined> {
  let size = 0;
  const isXml = (name: string): boolean => /\.(?:xml|rels)$/.test(name);
  unzipSync(bytes, { filter: ({ originalSize }) => ((size += originalSize), false) });
  if (size > maxBytes) return undefined;

  const files = unzipSync(bytes, { filter: ({ name }) => isXml(name) });
  let cells = 0;
  for (const [name, part] of Object.entries(files).filter(([each]) => each.includes('worksheets/'))) {
    const xml = strFromU8(part);
    cells += gridSize(xml);
    // The library would take #DIV/0! for an empty cell.
    if (xml.includes(' t="e"')) files[name] = strToU8(xml.replaceAll(' t="e"', ' t="str"'));
  }
  if (cells * BYTES_PER_CELL > maxBytes) return undefined;
  // Repacked without compression, the parts are not inflated twice, and the library starts no worker.
  return readXlsxFile(zipSync(files, { level: 0 }).buffer);
}

function gridSize(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters = '', row] of xml.matchAll(/<(?:\w+:)?c r="([A-Z]+)(\d+)"[^>]*(?<!\/)>/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}
