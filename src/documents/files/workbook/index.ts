import { CFB, parse_zip, read, type CellObject, type ParsingOptions, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { STRUCK_OUT, type Sheet } from '../../formats/sheets';
import { namesAnyUnit } from '../../headers/named-units';
import { unpack } from './archive';
import { unmarked } from './marks';
import { shownNumber, shownText } from './number-format';
import { markXls } from './xls';

/** A sheet is held as a grid up to its farthest cell, at about this many bytes a cell. */
const BYTES_PER_CELL = 8;
const OPTIONS: ParsingOptions = {
  dense: true,
  cellNF: true,
  cellText: false,
  cellHTML: false,
  cellFormula: false,
};

/** Every sheet that has a grid, or nothing if the workbook would take more than `maxBytes`. It throws if it is damaged. */
export function readWorkbook(content: Uint8Array | string, maxBytes: number): Sheet[] | undefined {
  const workbook =
    typeof content === 'string' ? read(content.trimStart(), { ...OPTIONS, type: 'string' }) : open(content, maxBytes);
  if (!workbook) return undefined;
  const grids = workbook.SheetNames.flatMap((name) => {
    const sheet = workbook.Sheets[name];
    // SheetJS leaves out, without a word, a sheet that it cannot parse.
    if (!sheet) throw new Error(name);
    return sheet['!type'] === 'chart' ? [] : [{ name, sheet }];
  });
  const cells = grids.reduce((sum, { sheet }) => sum + areaOf(sheet), 0);
  return cells * BYTES_PER_CELL > maxBytes ? undefined : grids.map(({ name, sheet }) => sheetOf(name, sheet));
}

/** Tells the format by the first bytes, as a file's name is often wrong. SheetJS would read an unknown format as CSV. */
function open(bytes: Uint8Array, maxBytes: number): WorkBook | undefined {
  const begins = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (begins(0x50, 0x4b)) {
    const parts = unpack(bytes, maxBytes);
    return parts && readParts(parts);
  }
  if (begins(0xd0, 0xcf, 0x11, 0xe0)) return read(markedStream(bytes) ?? bytes, OPTIONS);
  // The oldest versions are a stream with no container.
  if (begins(0x09) && bytes.subarray(0, 8).includes(0)) return read(bytes, OPTIONS);
  throw new Error('unknown format');
}

/** SheetJS exports its reader of an unpacked archive without a type. It spares packing the parts again. */
function readParts(parts: Record<string, Uint8Array>): WorkBook {
  const { utils } = CFB as {
    utils: { cfb_new(): unknown; cfb_add(archive: unknown, name: string, content: Uint8Array, how: object): void };
  };
  const archive = utils.cfb_new();
  for (const [name, content] of Object.entries(parts)) utils.cfb_add(archive, name, content, { unsafe: true });
  return parse_zip(archive, { ...OPTIONS });
}

/** The part of an `.xls` file that holds its cells. */
function markedStream(bytes: Uint8Array): Uint8Array | undefined {
  const container = CFB as {
    read(bytes: Uint8Array, options: object): unknown;
    find(file: unknown, name: string): { content: ArrayLike<number> } | null;
  };
  const content = container.find(container.read(bytes, { type: 'array' }), 'Workbook')?.content;
  const stream = content && Uint8Array.from(content);
  if (stream) markXls(stream);
  return stream;
}

const cellsOf = (sheet: WorkSheet): ((CellObject | undefined)[] | undefined)[] => sheet['!data'] ?? [];

function areaOf(sheet: WorkSheet): number {
  const rows = cellsOf(sheet);
  const width = rows.reduce((widest, row) => Math.max(widest, row?.length ?? 0), 0);
  const merged = (sheet['!merges'] ?? []).reduce((sum, { s, e }) => sum + Math.min(e.r - s.r + 1, rows.length), 0);
  return rows.length * width + merged;
}

const HOLDS_AMOUNT = /(?<![a-z\d])\d[\d.,]* ?[^\d\s]|[=:] ?\d/i;

function sheetOf(name: string, sheet: WorkSheet): Sheet {
  const typed = new Set<string>();
  const notes: Sheet['notes'] = [];
  const rows = Array.from(cellsOf(sheet), (cells = [], row) => {
    const texts = Array.from(cells, (cell, column) => {
      const text = cell ? textOf(cell) : '';
      if (cell?.t === 's' && /\d[.,]\d/.test(text)) typed.add(`${row},${column}`);
      const note = cell?.c?.map((each) => each.t).join(' ');
      if (note && (HOLDS_AMOUNT.test(note) || namesAnyUnit(note)))
        notes.push({ row, column, text: note.replace(/\s+/g, ' ').trim() });
      return text;
    });
    while (texts.at(-1) === '') texts.pop();
    return texts;
  });
  const merges = (sheet['!merges'] ?? []).map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c }));
  return { name, rows, merges, notes, typed };
}

/** The error codes of MS-XLS 2.5.10. */
const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
};

function textOf({ t: type, v: value, z: format }: CellObject): string {
  if (type === 'e') return ERRORS[Number(value)] ?? '#N/A';
  if (typeof value === 'number')
    return Number.isNaN(value) ? STRUCK_OUT : shownNumber(value, String(format ?? 'General'));
  return shownText(unmarked(String(value ?? '')), String(format ?? ''))
    .replace(/[\r\n\t\u2028\u2029]+/g, ' ')
    .trim();
}
