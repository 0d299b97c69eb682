import * as XLSX from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

/** A workbook of one sheet, in any format that SheetJS writes. A cell may be an object, such as `{ v: 5, z: '0" kgf"' }`. */
export function workbookAs(bookType, rows, merges = []) {
  const cells = rows.map((row) =>
    row.map((cell) => (cell?.v === undefined ? cell : { t: typeof cell.v === 'string' ? 's' : 'n', ...cell })),
  );
  const sheet = Object.assign(XLSX.utils.aoa_to_sheet(cells), { '!merges': merges.map(XLSX.utils.decode_range) });
  const book = XLSX.utils.book_new(sheet, 'BOM');
  return new Uint8Array(XLSX.write(book, { bookType, type: 'array', bookSST: true }));
}

/** An .xlsx with these rows on each sheet, by its name. */
export function workbookOfSheets(sheets) {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  return new Uint8Array(XLSX.write(book, { type: 'array' }));
}

/** A zipped workbook with some of its parts changed, each by a function of its text. */
export function edited(bytes, changes) {
  const parts = unzipSync(bytes);
  for (const [name, change] of Object.entries(changes)) parts[name] = strToU8(change(strFromU8(parts[name])));
  return zipSync(parts);
}

const u16 = (...values) => values.flatMap((value) => [value & 255, value >> 8]);
const u32 = (...values) => values.flatMap((value) => u16(value & 0xffff, value >>> 16));
const latin = (text) => [...Buffer.from(text, 'latin1')];
const wide = (text) => [...Buffer.from(text, 'utf16le')];
const double = (value) => [...new Uint8Array(Float64Array.of(value).buffer)];

/**
 * No library here writes fonts into the binary formats, so these two are put together from MS-XLS and MS-XLSB.
 * Each has the fonts and styles plain, struck out and raised, and holds these rows, with ~ for struck and ^ for raised:
 *
 *     Part     rpm         Life
 *     SRE20    ~40~200     10^5^ h
 *     ~SR21UU~ ~400~
 *     SRE25    ~40~300             (struck by its cell's style, up to a plain run)
 */
const STRINGS = [
  ['Part'],
  ['rpm'],
  ['Life'],
  ['SRE20'],
  ['40200', [0, 1], [2, 0]],
  ['105 h', [2, 2], [3, 0]],
  ['SR21UU'],
  ['SRE25'],
  ['40300', [2, 0]],
];
/** Row, column, style and shared string. */
const TEXTS = [
  [0, 0, 0, 0],
  [0, 1, 0, 1],
  [0, 2, 0, 2],
  [1, 0, 0, 3],
  [1, 1, 0, 4],
  [1, 2, 0, 5],
  [2, 0, 1, 6],
  [3, 0, 0, 7],
  [3, 1, 1, 8],
];
/** Flags and script. */
const FONTS = [
  [0, 0],
  [8, 0],
  [0, 1],
];

export function xlsWithFonts() {
  const record = (type, ...data) => [...u16(type, data.flat().length), ...data.flat()];
  const begin = (kind) => record(0x809, u16(0x600, kind, 0, 0), u32(0, 6));
  const strings = STRINGS.map(([text, ...runs]) =>
    runs.length > 0
      ? [...u16(text.length), 8, ...u16(runs.length), ...latin(text), ...u16(...runs.flat())]
      : [...u16(text.length), 0, ...latin(text)],
  );
  const globals = (sheetAt) => [
    ...begin(5),
    ...FONTS.flatMap(([flags, script]) => record(0x31, u16(200, flags, 0, 400, script, 0, 0), [1, 0, 65])),
    ...FONTS.flatMap((_, font) => record(0xe0, u16(font, 0, 0, 0, 0, 0, 0, 0, 0, 0))),
    ...record(0x85, u32(sheetAt), [0, 0, 3, 0], latin('BOM')),
    // The table breaks within "40200", which goes on in wide characters.
    ...record(0xfc, u32(STRINGS.length, STRINGS.length), strings.slice(0, 4).flat(), strings[4].slice(0, 6)),
    ...record(0x3c, [1], wide('0200'), strings[4].slice(10), strings.slice(5).flat()),
    ...record(0x0a),
  ];
  const sheet = [
    ...begin(0x10),
    ...record(0x200, u32(0, 4), u16(0, 3, 0)),
    ...TEXTS.flatMap(([row, column, style, string]) => record(0xfd, u16(row, column, style), u32(string))),
    ...record(0xbd, u16(2, 1, 1), u32(400 * 4 + 2), u16(0), u32(7 * 4 + 2), u16(2)),
    ...record(0x0a),
  ];
  const file = XLSX.CFB.utils.cfb_new();
  XLSX.CFB.utils.cfb_add(file, '/Workbook', [...globals(globals(0).length), ...sheet]);
  return new Uint8Array(XLSX.CFB.write(file, { type: 'array' }));
}

export function xlsbWithFonts() {
  const varying = (value) => (value < 128 ? [value] : [(value & 127) | 128, value >> 7]);
  const record = (type, ...data) => [...varying(type), ...varying(data.flat().length), ...data.flat()];
  const parts = unzipSync(workbookAs('xlsb', [['Part']]));
  const styles = [
    ...FONTS.flatMap(([flags, script]) =>
      record(43, u16(200, flags, 400, script), Array(13).fill(0), u32(1), wide('A')),
    ),
    ...record(617, u32(3)),
    ...FONTS.flatMap((_, font) => record(47, u16(0, 0, font, 0, 0, 0, 0, 0))),
    ...record(618),
  ];
  const strings = STRINGS.flatMap(([text, ...runs]) =>
    record(
      19,
      [Number(runs.length > 0)],
      u32(text.length),
      wide(text),
      runs.length > 0 ? [...u32(runs.length), ...u16(...runs.flat())] : [],
    ),
  );
  const row = (index) => record(0, u32(index), Array(21).fill(0));
  const cells = [
    ...record(148, u32(0, 3, 0, 2)),
    ...TEXTS.flatMap(([index, column, style, string]) => [...row(index), ...record(7, u32(column, style, string))]),
    ...[...row(2), ...record(5, u32(1, 1), double(400)), ...record(5, u32(2, 0), double(7))],
  ];
  return zipSync({
    ...parts,
    'xl/styles.bin': Uint8Array.from(styles),
    'xl/sharedStrings.bin': Uint8Array.from([...record(159, u32(9, 9)), ...strings, ...record(160)]),
    'xl/worksheets/sheet1.bin': Uint8Array.from(cells),
  });
}
