import { lookOfFont, mark, NOT_A_NUMBER, type Look, type RichString } from './marks';

/** The records of MS-XLSB 2.3 that bear on how a cell looks. */
const RECORD = {
  blank: 1,
  number: 2,
  sharedText: 7,
  lastCell: 11,
  shortBlank: 12,
  shortNumber: 13,
  shortSharedText: 18,
  string: 19,
  font: 43,
  style: 47,
  richText: 62,
  link: 494,
  cellStyles: 617,
};
/** Record 477, a page's print options, as its two bytes. SheetJS passes over it. */
const PASSED_OVER = 0x03dd;

/** Calls `visit` with each record's type, and where it and its data begin. */
function forEachRecord(
  part: Uint8Array | undefined,
  visit: (type: number, record: number, data: number, view: DataView) => void,
): void {
  if (!part) return;
  const view = new DataView(part.buffer, part.byteOffset, part.length);
  let at = 0;
  const take = (): number => {
    let value = 0;
    for (let shift = 0, byte = 0x80; byte & 0x80 && shift < 28; shift += 7)
      value |= ((byte = part[at++] ?? 0) & 0x7f) << shift;
    return value;
  };
  while (at < part.length) {
    const [record, type, length] = [at, take(), take()];
    visit(type, record, at, view);
    at += length;
  }
}

function richStringAt(view: DataView, at: number, fonts: readonly Look[]): RichString | undefined {
  if (!(view.getUint8(at) & 1)) return undefined;
  const length = view.getUint32(at + 1, true);
  const runsAt = at + 5 + 2 * length;
  const runs = Array.from({ length: Math.min(length, view.getUint32(runsAt, true)) }, (_, index) => ({
    from: view.getUint16(runsAt + 4 + 4 * index, true),
    look: fonts[view.getUint16(runsAt + 6 + 4 * index, true)],
  }));
  return { runs, places: Array.from({ length }, (_, index) => ({ at: at + 5 + 2 * index, isWide: true })) };
}

/** Marks what is struck out or raised in the parts of an `.xlsb` file, in place. Returns how many cells they hold. */
export function markXlsb(
  styles: Uint8Array | undefined,
  strings: Uint8Array | undefined,
  sheets: Uint8Array[],
): number {
  const fonts: Look[] = [];
  let looks: Look[] = [];
  forEachRecord(styles, (type, _, data, view) => {
    if (type === RECORD.font) fonts.push(lookOfFont(view, data, 6));
    else if (type === RECORD.cellStyles) looks = [];
    else if (type === RECORD.style) looks.push(fonts[view.getUint16(data + 4, true)]);
  });

  /** For each shared string with runs: marks it again, for a cell that is itself struck out. */
  const strikes: ((() => void) | undefined)[] = [];
  forEachRecord(strings, (type, _, data, view) => {
    if (type !== RECORD.string) return;
    const string = richStringAt(view, data, fonts);
    if (string) mark(view, string);
    strikes.push(string && (() => mark(view, string, 'struck')));
  });

  let cells = 0;
  for (const sheet of sheets) {
    forEachRecord(sheet, (type, record, data, view) => {
      // SheetJS makes a cell for every place that a link covers, which may be the whole sheet.
      if (type === RECORD.link) view.setUint16(record, PASSED_OVER, true);
      const isShort = type > RECORD.shortBlank && type <= RECORD.shortSharedText;
      if (!isShort && type !== RECORD.richText && (type <= RECORD.blank || type > RECORD.lastCell)) return;
      cells++;
      const style = isShort ? data : data + 4;
      const look = looks[view.getUint32(style, true) & 0xffffff];
      const own = type === RECORD.richText ? richStringAt(view, style + 4, fonts) : undefined;
      if (own) return mark(view, own, look);
      if (look !== 'struck') return;
      const isShared = type === RECORD.sharedText || type === RECORD.shortSharedText;
      const strike = isShared ? strikes[view.getUint32(style + 4, true)] : undefined;
      if (strike) strike();
      else if (isShared || type === RECORD.number || type === RECORD.shortNumber) {
        view.setUint8(record, isShort ? RECORD.shortNumber : RECORD.number);
        view.setUint32(style + 4, NOT_A_NUMBER, true);
      } else view.setUint8(record, isShort ? RECORD.shortBlank : RECORD.blank);
    });
  }
  return cells;
}
