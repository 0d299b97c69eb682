import { DUTY_KEYS, isDutyKey, type DutyKey } from '../../core/duty/keys';
import { isBlank } from '../../core/duty/numbers';
import { t } from '../../core/l10n';
import type { Problem } from '../../core/validation';
import { CONTINUES_ANNOTATION, withoutDirective } from '../annotations/syntax';
import { unitIn } from '../tables/columns';
import type { Cell, PlacedEntry, Row } from '../tables/row';
import type { Span } from '../span';

/** A diameter or a fit, and not a material such as 1045, 304 or C45. */
const SEAT = /^[øØφΦ⌀∅]?\s*(?:(?:1[0-5]\d|\d?\d?)(?:[.,]\d+)?\s*(?:mm|cm|in|")?)?[\s/-]*(?:(?:js|JS|[a-zA-Z])1?\d)?$/;

/** Columns with these names often hold something else, such as a supplier's contact, so only a likely value counts. */
const LIKELY: Partial<Record<DutyKey, RegExp>> = {
  contact: /^\d{1,2}$/,
  running: /^(?!(?:yes|no|true|false|y|n|\d+)$)/i,
  shaft: SEAT,
  housing: SEAT,
};

/** The duty that a row's own cells give. */
export function entriesOfRow({ cells, decimalMark }: Row): PlacedEntry[] {
  const entries: PlacedEntry[] = [];
  const unitCells = cells.filter(({ column }) => column?.role === 'unit').slice(0, DUTY_KEYS.length);
  for (const cell of cells) {
    const role = cell.column?.role ?? '';
    const known = isDutyKey(role);
    if (!known && (!cell.strict || role === 'unit')) continue;
    const text = withoutDirective(cell.text);
    if (known && (isBlank(text) || (!cell.strict && LIKELY[role]?.test(text.slice(0, 40).normalize('NFKC')) === false)))
      continue;
    const key = known ? role : (cell.key?.text ?? '');
    const end = cell.end - (cell.text.length - text.length);
    entries.push({
      key,
      text,
      unit: unitOf(cell, unitCells),
      decimalMark,
      start: cell.start,
      end,
      keySpan: cell.key,
      cell,
    });
  }
  return entries;
}

/** From a column of units for this key, else from the header, else from a plain "Unit" column where it suits. */
function unitOf({ column }: Cell, unitCells: readonly Cell[]): string | undefined {
  if (unitCells.length === 0) return column?.unit;
  const own = unitCells.find((each) => each.column?.unitOf === column?.role && !isBlank(each.text));
  return own?.text ?? column?.unit ?? unitCells.find((each) => !each.column?.unitOf && unitIn(each.text, column))?.text;
}

/** With more cells than headers, some value is under the wrong header, and none can be trusted. */
export function overflowOf({ cells, header }: Row): (Problem & Span) | undefined {
  if (!header || cells.length <= header.length || !header.some((column) => isDutyKey(column?.role ?? '')))
    return undefined;
  const extra = cells
    .slice(header.length)
    .filter(({ text }) => withoutDirective(text) !== '' && !CONTINUES_ANNOTATION.test(text));
  // An empty extra cell is just a trailing delimiter, unless a number was pushed into the notes before it.
  const last = cells[header.length - 1];
  const pushed = last?.column?.role === 'notes' && /^\d[\d.,]*$/.test(last.text) ? last : undefined;
  const culprit = extra[0] ?? pushed;
  if (!culprit) return undefined;
  const message = t(
    'This row has {0} cells but its header has {1}, so its duty is not read. Put quotes around any cell that holds the separator.',
    cells.length,
    header.length,
  );
  return { field: 'row', message, start: culprit.start, end: culprit.end };
}
