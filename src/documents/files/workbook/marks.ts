import { raised } from '../../formats/raised';
import { STRUCK_OUT } from '../../formats/sheets';

/**
 * SheetJS passes over the fonts of the binary formats, whose records cannot change in length. So a character that is
 * struck out or raised is overwritten with a control character that stands for it, which is turned back afterwards.
 */

export type Look = 'struck' | 'raised' | undefined;

/** A font applies from one character to the next run. */
export interface Run {
  from: number;
  look: Look;
}

/** A string with runs: where each of its characters stands, and whether it takes two bytes. */
export interface RichString {
  places: { at: number; isWide: boolean }[];
  runs: Run[];
}

const STRUCK = 0x1f;
/** What stands for struck-out text in the XML formats. */
export const STRUCK_TEXT = String.fromCharCode(STRUCK);
/** What stands for a struck-out cell in the binary formats: NaN, as a short number. */
export const NOT_A_NUMBER = 0x7ff80000;
const RAISED_FIRST = 0x10;
const RAISABLE = '0123456789-';

/** In both formats a font has its flags at 2, of which bit 3 strikes out, and a 1 at `scriptAt` for superscript. */
export function lookOfFont(view: DataView, font: number, scriptAt: number): Look {
  if (view.getUint16(font + 2, true) & 8) return 'struck';
  return view.getUint16(font + scriptAt, true) === 1 ? 'raised' : undefined;
}

/** `first` is the look before the first run, which is the cell's own. */
export function mark(view: DataView, { places, runs }: RichString, first?: Look): void {
  let [look, next] = [first, 0];
  places.forEach(({ at, isWide }, index) => {
    while ((runs[next]?.from ?? Infinity) <= index) look = runs[next++]?.look;
    const digit = RAISABLE.indexOf(String.fromCharCode(isWide ? view.getUint16(at, true) : view.getUint8(at)));
    const code = look === 'struck' ? STRUCK : look === 'raised' && digit >= 0 ? RAISED_FIRST + digit : undefined;
    if (code !== undefined && isWide) view.setUint16(at, code, true);
    else if (code !== undefined) view.setUint8(at, code);
  });
}

export function unmarked(text: string): string {
  if (text.charCodeAt(0) === STRUCK && new Set(text).size === 1) return STRUCK_OUT;
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\x10-\x1f]/g, (char) => raised(RAISABLE[char.charCodeAt(0) - RAISED_FIRST] ?? ''));
}
