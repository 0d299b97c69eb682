import { lookOfFont, mark, NOT_A_NUMBER, type Look, type RichString } from './marks';

/** The records of MS-XLS 2.3 that bear on how a cell looks. */
const RECORD = {
  font: 0x31,
  style: 0xe0,
  strings: 0xfc,
  continued: 0x3c,
  sharedText: 0xfd,
  number: 0x27e,
  numbers: 0xbd,
  formula: 0x06,
  /** It follows a formula whose result is a text. */
  formulaText: 0x207,
  /** The printer’s settings, which SheetJS passes over. */
  unused: 0x4d,
  blank: 0x201,
  password: 0x2f,
};
/** Formula, number, label, error and short number. Each begins with its row, column and style. */
const CELLS = new Set([RECORD.formula, 0x203, 0x204, 0x205, RECORD.number]);
const BIFF8 = 0x600;

/** Marks what is struck out or raised in the `Workbook` stream of an `.xls` file, in place. */
export function markXls(stream: Uint8Array): void {
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  if (u16(4) !== BIFF8) return;
  const fonts: Look[] = [];
  const styles: Look[] = [];
  let rich = new Map<number, RichString>();
  let isFormulaStruck = false;

  for (let record = 0; record + 4 <= stream.length; record += 4 + u16(record + 2)) {
    const [type, data, length] = [u16(record), record + 4, u16(record + 2)];
    if (type === RECORD.password || data + length > stream.length) return;
    if (type === RECORD.formula) isFormulaStruck = styles[u16(data + 4)] === 'struck';
    if (type === RECORD.formula && isFormulaStruck) {
      // The records after it may refer to it, so it stays a formula, and only its result goes.
      view.setFloat64(data + 6, NaN, true);
    } else if (type === RECORD.formulaText && isFormulaStruck) {
      view.setUint16(record, RECORD.unused, true);
    } else if (type === RECORD.font) {
      // No font has the number 4.
      if (fonts.push(lookOfFont(view, data, 8)) === 4) fonts.push(undefined);
    } else if (type === RECORD.style) {
      styles.push(fonts[u16(data)]);
    } else if (type === RECORD.strings && fonts.some(Boolean)) {
      rich = richStringsAt(view, record, fonts);
      for (const string of rich.values()) mark(view, string);
    } else if (type === RECORD.numbers) {
      for (let at = data + 4; at + 6 < data + length; at += 6)
        if (styles[u16(at)] === 'struck') view.setUint32(at + 2, NOT_A_NUMBER, true);
    } else if ((type === RECORD.sharedText || CELLS.has(type)) && styles[u16(data + 4)] === 'struck') {
      const string = type === RECORD.sharedText ? rich.get(view.getUint32(data + 6, true)) : undefined;
      if (string) mark(view, string, 'struck');
      else if (type === RECORD.sharedText || type === RECORD.number) {
        view.setUint16(record, RECORD.number, true);
        view.setUint32(data + 6, NOT_A_NUMBER, true);
      } else view.setUint16(record, RECORD.blank, true);
    }
  }
}

/** The shared strings that have runs, by their number (MS-XLS 2.5.293). They go on from one record into the next. */
function richStringsAt(view: DataView, record: number, fonts: readonly Look[]): Map<number, RichString> {
  let [at, end] = [record + 12, record + 4 + view.getUint16(record + 2, true)];
  const goesOn = (): boolean => end + 4 <= view.byteLength && view.getUint16(end, true) === RECORD.continued;
  const cross = (): void => void ([at, end] = [end + 4, end + 4 + view.getUint16(end + 2, true)]);
  const take = (bytes: number): number => {
    let value = 0;
    for (let index = 0; index < bytes; index++) {
      if (at === end) cross();
      value += view.getUint8(at++) * 256 ** index;
    }
    return value;
  };

  const found = new Map<number, RichString>();
  for (let number = 0; at < end || goesOn(); number++) {
    const [length, flags] = [take(2), take(1)];
    const [runCount, phoneticBytes] = [flags & 8 ? take(2) : 0, flags & 4 ? take(4) : 0];
    const places: RichString['places'] = [];
    for (let index = 0, isWide = (flags & 1) === 1; index < length; index++) {
      // Each record says anew how wide its characters are.
      if (at === end) isWide = (take(1) & 1) === 1;
      if (runCount > 0) places.push({ at, isWide });
      at += isWide ? 2 : 1;
    }
    const runs = Array.from({ length: runCount }, () => ({ from: take(2), look: fonts[take(2)] }));
    for (let index = 0; index < phoneticBytes; index++) take(1);
    if (runCount > 0) found.set(number, { places, runs });
  }
  return found;
}
