import { isDutyKey, KEYS, type DutyKey } from '../../../core/duty/keys';
import { decimalMarkOf, isBlank, type DecimalMark } from '../../../core/duty/numbers';
import { isOrdinary, readValue } from '../../../core/duty/value';
import { once } from '../../../core/once';
import type { Value } from '../../formats/shapes';
import type { Meaning } from '../../headers/meaning';
import type { Cell, Column } from './row';

/** A text that begins as a number does, or a spreadsheet's error. It need not be a valid number. */
const NUMBER_LIKE = /^[^\p{L}\d#]{0,3}[\d０-９]|^#[A-Z]|^Err:\d/u;
const VERSION_OR_DATE = /^\d+\.\d{1,2}\.\d+|^\d{4}[-/]\d\d?[-/]\d|^\d\d?\/\d\d?\/\d{2,4}/;
/** A rotation is more likely an angle if it is a list, has degrees, or is a whole number of eighths of a turn. */
const ANGLE = /^[[({]|°|deg|度$|^-?(?:0|45|90|135|180|225|270|315|360)(?:\.0+)?$/;
/** A diameter or a fit, perhaps with a length, and not a material such as 1045, 304 or C45. */
const SEAT =
  /^[øØφΦ⌀∅]?\s*(?:(?:1[0-5]\d|\d?\d?)(?:[.,]\d+)?\s*(?:mm|cm|in|")?)?[\s/-]*(?:(?:js|JS|[a-zA-Z])1?\d)?(?<=\S\s*)(?:\s*[x×]\s*\d{3,4}(?:\s?mm)?)?$/;

/** Under a bare "Shaft" or "Contact" one cell may be a duty and the next a material or a name, so only a likely value counts. */
const LIKELY: Partial<Record<DutyKey, RegExp>> = { contact: /^\d{1,2}$/, shaft: SEAT, housing: SEAT };

export function isUnlikely(text: string, { role, claim }: Meaning): boolean {
  return claim === 'vague' && LIKELY[role as DutyKey]?.test(text.slice(0, 40).normalize('NFKC')) === false;
}

/** Whether a cell holds the kind of value that a duty column is for, right or wrong. */
export function isOfKind({ text, fault }: Pick<Value, 'text' | 'fault'>, meaning: Meaning): boolean {
  const { role = '', claim } = meaning;
  if (!isDutyKey(role) || isBlank(text) || isUnlikely(text, meaning)) return false;
  if (fault || role === 'lube') return true;
  if (claim === 'vague' && role === 'rpm' && ANGLE.test(text)) return false;
  if (NUMBER_LIKE.test(text) && !KEYS[role].choices) return !VERSION_OR_DATE.test(text);
  return isOrdinary(role, text) || readValue(role, text).error === undefined;
}

const NUMBER_IN_CELL = /^[^\w.,]{0,3}(\d[\d.,]*\d)(\s?[^\d.,][^\d]{0,6})?$/;
/** In these languages a comma is the decimal mark. */
const WRITES_COMMA = ['de', 'fr'];

interface ColumnFacts {
  marks: Set<DecimalMark>;
  hasValueOfKind: boolean;
}

/** Tells what a column holds, and with which decimal mark. That takes every row, so it is asked only when one cell leaves a doubt. */
export class Survey {
  private found?: Map<Column, ColumnFacts>;
  private readonly marks = new Map<Column, () => DecimalMark | undefined>();

  constructor(
    private readonly everyCell: () => Iterable<Cell>,
    private readonly usualMark: DecimalMark | undefined,
  ) {}

  hasValueOfKind(column: Column): boolean {
    return this.factsByColumn().get(column)?.hasValueOfKind ?? false;
  }

  /** Whether a survey was needed, and found values in this column, none of them of its kind. */
  hasRefuted(column: Column): boolean {
    return column.claim !== 'sure' && this.found?.get(column)?.hasValueOfKind === false;
  }

  /** A function that gives a column's decimal mark. Few values need it, so it is not worked out before. */
  decimalMarkOf(column: Column): () => DecimalMark | undefined {
    return this.marks.get(column) ?? this.addMark(column);
  }

  private addMark(column: Column): () => DecimalMark | undefined {
    const mark = once(() => this.markIn(column));
    this.marks.set(column, mark);
    return mark;
  }

  /** A column's decimal mark: by its own cells, else by the other columns of amounts, else by the format. Nothing if they disagree. */
  private markIn(column: Column): DecimalMark | undefined {
    const all = this.factsByColumn();
    const own = all.get(column)?.marks;
    const shown = own?.size ? own : new Set([...all.values()].flatMap(({ marks }) => [...marks]));
    return shown.size > 1 ? undefined : ([...shown][0] ?? this.markByDefault());
  }

  /** The format's usual decimal mark. Under German or French headers there is none, as their writers use a comma. */
  private markByDefault(): DecimalMark | undefined {
    const languages = [...this.factsByColumn().keys()].flatMap(({ language }) => language ?? []);
    const writingComma = languages.filter((language) => WRITES_COMMA.includes(language));
    return writingComma.length > 0 && writingComma.length * 2 >= languages.length ? undefined : this.usualMark;
  }

  private factsByColumn(): Map<Column, ColumnFacts> {
    if (this.found) return this.found;
    const found = new Map<Column, ColumnFacts>();
    for (const cell of this.everyCell()) {
      const { column } = cell;
      if (!column || isBlank(cell.text)) continue;
      let facts = found.get(column);
      if (!facts) found.set(column, (facts = { marks: new Set(), hasValueOfKind: false }));
      facts.hasValueOfKind ||= isOfKind(cell, column);
      const mark = markShownBy(cell, column);
      if (mark) facts.marks.add(mark);
    }
    return (this.found = found);
  }
}

/** Item 1.2, steel 1.3505 and a bolt of grade 8.8 are not decimals, so only an amount counts. */
function markShownBy({ text, isNumber }: Cell, { role, header, guess }: Column): DecimalMark | undefined {
  const [, digits, unit] = (!isNumber && NUMBER_IN_CELL.exec(text)) || [];
  if (!digits) return undefined;
  const hasUnit = unit !== undefined || /^[€$£¥]/.test(text) || /[([].{1,6}[)\]]\s*$/.test(header);
  const isMeasured = role ? isDutyKey(role) || role === 'quantity' || role === 'price' : guess !== undefined || hasUnit;
  return isMeasured && !VERSION_OR_DATE.test(text) ? decimalMarkOf(digits) : undefined;
}
