import type { DutyKey } from '../../core/duty/keys';
import { inOrder, touchesAny, type Span } from '../span';
import type { PlacedEntry, Table } from '../tables/row';
import { isGeneral } from '../tables/stated-units';
import { isOther, termsOf } from '../tables/vocabulary';

/** A unit that no value or header has may be meant for the values that have none, wherever the file names it. */
export interface LooseUnit extends Span {
  unit: string;
  keys: readonly DutyKey[];
}

const LOADS = ['load', 'peak'] as const;
/** The usual units that are larger than the default, so that leaving one out errs on the unsafe side. */
const KEYS_OF: Record<string, readonly DutyKey[]> = {
  kN: LOADS,
  daN: LOADS,
  kgf: LOADS,
  lbf: LOADS,
  inch: ['stroke'],
  'm/s': ['speed'],
};
const UNIT = new RegExp(
  [
    // A tag of YAML, or a whole word that is not denied.
    String.raw`(?<=!)kN|(?<![A-Za-z_/]|not )(?:kN|KN|daN|kgf|lbf|[Ii]nch(?=(?:es)?\b)|m/s)`,
    // Not after a number or before one, even in the next cell.
    String.raw`(?<!\d[\s,;|#"-]{0,40}\S{2,4})(?:es)?(?![\w/·²^*-]|[ ,;|\t]{1,40}\d)`,
  ].join(''),
  'g',
);
const PHRASE_END = /[\r\n|\t,;]/;
const MAX_TRIES = 200;

export const isBare = ({ key, unit, text }: PlacedEntry): boolean =>
  !unit && /^(?:load|peak|stroke|speed)$/.test(key) && /\d$/.test(text);

/** The first of each. `tables` are those with parts, whose headers' units are their own columns'. */
export function looseUnitsIn(text: string, tables: readonly Table[], given: readonly PlacedEntry[]): LooseUnit[] {
  const headers = new Set(tables.flatMap(({ columns }) => columns.map(({ header }) => header)));
  const heads = tables.flatMap(({ head }) => head ?? []).sort(inOrder);
  const found = new Map<string, LooseUnit>();
  let tries = 0;
  for (const { 0: word, index: start } of text.matchAll(UNIT)) {
    if (tries++ === MAX_TRIES) break;
    const [unit, end] = [word.replace('KN', 'kN').replace(/inch.*/i, 'inch'), start + word.length];
    const before =
      text
        .slice(Math.max(0, start - 60), start)
        .split(PHRASE_END)
        .at(-1) ?? '';
    const after = text.slice(end, end + 60).split(PHRASE_END, 1)[0] ?? '';
    const phrase = before + word + after;
    const isHeaders =
      touchesAny(heads, { start, end }) ||
      phrase.split(/["':]/).some((key) => key.includes(word) && headers.has(key.trim()));
    // "Weights in kgf" is about other columns.
    const isOthers = termsOf(phrase).some((term) => isOther(term.qualifier) && !isGeneral(term));
    if (!isHeaders && !isOthers && !found.has(unit)) found.set(unit, { start, end, unit, keys: KEYS_OF[unit] ?? [] });
  }
  // In a column, only the first value may have been given its unit.
  const first = given.find(({ cell, unit, text: value }) => cell && !unit && /\d ?kN$/.test(value));
  if (first && !found.has('kN')) found.set('kN', { start: first.end - 2, end: first.end, unit: 'kN', keys: LOADS });
  return [...found.values()];
}
