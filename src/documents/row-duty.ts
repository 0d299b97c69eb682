import { isDutyKey, type DutyKey } from '../core/duty/keys';
import { isBlank } from '../core/duty/numbers';
import { t } from '../core/l10n';
import type { Problem } from '../core/validation';
import { annotationIn, type Annotation, type PlacedEntry } from './annotations';
import type { Cell, Row } from './readers/row';
import type { Lines, Span } from './span';

/** Columns with these names often hold something else, such as a supplier's contact, so only a likely value counts. */
const LIKELY: Partial<Record<DutyKey, RegExp>> = {
  contact: /^\d{1,2}$/,
  running: /^(?!(?:yes|no|true|false|y|n|\d+)$)/i,
  shaft: /^[øØφΦ⌀∅]?\s*(?:[\d.,]{1,7}\s*(?:mm|cm|in|")?)?[\s/-]*(?:(?:js|JS|[a-zA-Z])\d{1,2})?$/,
};
LIKELY.housing = LIKELY.shaft;

const TRAILING_DIRECTIVE = /\s*(?:#|\/\/)?\s*\bnb(?: ?:|-ignore).*$/is;

export function withoutDirective(text: string): string {
  return text.length > 8 && /nb/i.test(text) ? text.replace(TRAILING_DIRECTIVE, '') : text;
}

/** The duty that a row's own cells give. */
export function entriesOfRow({ cells, decimalMark }: Row): PlacedEntry[] {
  const entries: PlacedEntry[] = [];
  const unitCells = cells.filter(({ column }) => column?.role === 'unit');
  for (const cell of cells) {
    const role = cell.column?.role ?? '';
    const key = isDutyKey(role) ? role : undefined;
    if (!key && !cell.strict) continue;
    const text = withoutDirective(cell.text);
    if (key && (isBlank(text) || (!cell.strict && LIKELY[key]?.test(text.normalize('NFKC')) === false))) continue;
    const unitCell = key && unitCells.find(({ column }) => column?.unitOf === key)?.text;
    const unit = unitCell && !isBlank(unitCell) ? unitCell : cell.column?.unit;
    const end = cell.end - (cell.text.length - text.length);
    entries.push({
      key: key ?? cell.key?.text ?? '',
      text,
      unit,
      decimalMark,
      start: cell.start,
      end,
      keySpan: cell.key,
      cell,
    });
  }
  return entries;
}

const CONTINUES_ANNOTATION = /^[a-z]+\s*=/i;

/** Annotations in a row's cells, and in a comment after a cell or after the row. */
export function annotationsOfRow(row: Row, owner: Cell, lines: Lines): Annotation[] {
  const { text } = lines;
  const spans: Span[] = row.cells.flatMap((cell, index) => {
    if (cell.borrowed || !/nb ?:/i.test(text.slice(cell.start, cell.outerEnd))) return [];
    if (row.syntax !== 'delimited' || cell.quoted)
      return [{ start: cell.start, end: cell.quoted ? cell.end : cell.outerEnd }];
    // Commas between the pairs split an unquoted annotation into cells.
    let last = index;
    while (CONTINUES_ANNOTATION.test(row.cells[last + 1]?.text ?? '')) last++;
    return [{ start: cell.start, end: row.cells[last]?.end ?? cell.end }];
  });
  if (row.syntax === 'json' || row.syntax === 'yaml') {
    const { end } = lines.spanAt(owner.end);
    const past = [owner.outerEnd, row.end].find(
      (at) => at <= end && /^[\s,\]}]{0,200}(?:#|\/[/*])/.test(text.slice(at, end)),
    );
    if (past !== undefined) spans.push({ start: past, end });
  }
  return spans.flatMap((span) => annotationIn(text, span) ?? []);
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
