import { utils, write } from '@e965/xlsx';

const HEADER = ['Item', 'Part number', 'Description', 'Maker', 'Qty', 'Load (N)', 'Stroke (mm)', 'cpm'];
const OURS = ['TK20UU', 'TK25', 'SRE20', 'SMA25RW', 'TKA30UU', 'AK20R', 'RK20GUU', 'SREK16', 'TK30UU-OP'];
const THEIRS = [
  'Socket head screw, M5 x 20',
  'Timing belt 9 mm',
  'Proximity sensor',
  'Side plate, left',
  'Cable chain link',
];

type Row = (string | number)[];

export interface Mix {
  rows: number;
  /** One row in this many is an NB part. */
  oneIn: number;
  /** No two NB rows have the same duty, and half of them get a finding. Otherwise there are 200 duties, and 1 in 50 gets one. */
  hard?: boolean;
}

function rowsOf({ rows, oneIn, hard }: Mix): Row[] {
  return Array.from({ length: rows }, (_, index) => {
    const nth = index / oneIn;
    if (!Number.isInteger(nth))
      return [
        index + 1,
        `P-${100_000 + index}`,
        THEIRS[index % THEIRS.length] ?? '',
        'Generic',
        1 + (index % 12),
        '',
        '',
        '',
      ];
    const kind = hard ? nth : nth % 200;
    const part = nth % 50 === 49 ? 'SR21UU' : (OURS[kind % OURS.length] ?? '');
    return [
      index + 1,
      part,
      'Linear bush',
      'NB',
      4,
      20 + (kind % 197),
      (hard && nth % 2 ? 20 : 200) + (kind % 41),
      5 + (kind % 23),
    ];
  });
}

const quoted = (cell: string | number): string => (String(cell).includes(',') ? `"${cell}"` : String(cell));
const record = (row: Row): Record<string, unknown> =>
  Object.fromEntries(HEADER.flatMap((key, index) => (row[index] === '' ? [] : [[key, row[index]]])));
const statement = ([, part, , maker, , load, stroke, cpm]: Row): string =>
  maker === 'NB' ? `add("${part}")  # nb: load=${load} stroke=${stroke} cpm=${cpm}` : `add("${part}")`;

/** With shared strings, as Excel writes it. */
function workbookOf(rows: Row[]): Uint8Array {
  const sheet = utils.aoa_to_sheet(
    rows.map((row) => row.map((cell) => (cell === '' ? undefined : cell))),
    { dense: true },
  );
  return write(utils.book_new(sheet, 'BOM'), { type: 'buffer', bookSST: true, compression: true }) as Uint8Array;
}

const WRITERS = {
  'bom.csv': (rows: Row[]) => [HEADER, ...rows].map((row) => `${row.map(quoted).join(',')}\n`).join(''),
  'bom.md': (rows: Row[]) =>
    [HEADER, HEADER.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |\n`).join(''),
  'bom.json': (rows: Row[]) => JSON.stringify(rows.map(record), undefined, 1),
  'bom.jsonl': (rows: Row[]) => rows.map((row) => `${JSON.stringify(record(row))}\n`).join(''),
  'bom.yaml': (rows: Row[]) =>
    rows
      .map(
        (row) =>
          `- ${Object.entries(record(row))
            .map((pair) => pair.join(': '))
            .join('\n  ')}\n`,
      )
      .join(''),
  'bom.xlsx': (rows: Row[]) => workbookOf([HEADER, ...rows]),
  'bom.py': (rows: Row[]) => rows.map((row) => `${statement(row)}\n`).join(''),
  'one-line.json': (rows: Row[]) => JSON.stringify(rows.map(record)),
  'one-line.js': (rows: Row[]) => rows.map(([, part]) => `add("${part}");`).join(''),
};

export type BomName = keyof typeof WRITERS;
export const BOM_NAMES = Object.keys(WRITERS) as BomName[];

export function bomOf(name: BomName, mix: Mix): string | Uint8Array {
  return WRITERS[name](rowsOf(mix));
}
