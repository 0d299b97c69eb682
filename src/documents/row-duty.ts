import { DUTY_KEYS, isDutyKey, type DutyKey } from '../core/duty/keys';
import { isBlank } from '../core/duty/numbers';
import { t } from '../core/l10n';
import type { Problem } from '../core/validation';
import { annotationIn, annotationsAbove, type Annotation, type PlacedEntry } from './annotations';
import { unitIn } from './readers/columns';
import type { Cell, Row } from './readers/row';
import type { Context, WrittenDuty } from './recognition/mention';
import { touchesAny, type Lines, type Span } from './span';

/** Columns with these names often hold something else, such as a supplier's contact, so only a likely value counts. */
const LIKELY: Partial<Record<DutyKey, RegExp>> = {
  contact: /^\d{1,2}$/,
  running: /^(?!(?:yes|no|true|false|y|n|\d+)$)/i,
  // Not a material: 1045, 304 or C45.
  shaft: /^[øØφΦ⌀∅]?\s*(?:(?:1[0-5]\d|\d?\d?)(?:[.,]\d+)?\s*(?:mm|cm|in|")?)?[\s/-]*(?:(?:js|JS|[a-zA-Z])1?\d)?$/,
};
LIKELY.housing = LIKELY.shaft;

export function withoutDirective(text: string): string {
  const at = text.length > 8 ? text.search(/\bnb(?: ?:|-ignore)/i) : -1;
  return at < 0
    ? text
    : text
        .slice(0, at)
        .trimEnd()
        .replace(/(?:#|\/\/)$/, '')
        .trimEnd();
}

/** The duty that a row's own cells give. */
function entriesOfRow({ cells, decimalMark }: Row): PlacedEntry[] {
  const entries: PlacedEntry[] = [];
  const unitCells = cells.filter(({ column }) => column?.role === 'unit').slice(0, DUTY_KEYS.length);
  for (const cell of cells) {
    const role = cell.column?.role ?? '';
    const key = isDutyKey(role) ? role : undefined;
    if (!key && (!cell.strict || role === 'unit')) continue;
    const text = withoutDirective(cell.text);
    if (key && (isBlank(text) || (!cell.strict && LIKELY[key]?.test(text.slice(0, 40).normalize('NFKC')) === false)))
      continue;
    const unitCell =
      key &&
      unitCells.find(
        (each) =>
          each.column?.unitOf === key || (!each.column?.unitOf && !cell.column?.unit && unitIn(each.text, cell.column)),
      )?.text;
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

/** The annotations inside a row's cells. */
function annotationsInCells({ cells, syntax }: Row, text: string): Annotation[] {
  const annotations: Annotation[] = [];
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    if (!cell || cell.borrowed || !/nb ?:/i.test(text.slice(cell.start, cell.outerEnd))) continue;
    // Commas between the pairs split an unquoted annotation into cells.
    while (syntax === 'delimited' && !cell.quoted && CONTINUES_ANNOTATION.test(cells[index + 1]?.text ?? '')) index++;
    const annotation = annotationIn(text, {
      start: cell.start,
      end: cell.quoted ? cell.end : (cells[index] ?? cell).outerEnd,
    });
    if (annotation) annotations.push(annotation);
  }
  return annotations;
}

/** In YAML or JSON, the annotation in a comment that follows `offset` on its line. */
function annotationAfter(offset: number, lines: Lines): Annotation[] {
  const { end } = lines.spanAt(offset);
  const isComment = /^[\s,\]}]{0,200}(?:#|\/[/*])/.test(lines.text.slice(offset, end));
  const annotation = isComment ? annotationIn(lines.text, { start: offset, end }) : undefined;
  return annotation ? [annotation] : [];
}

/** With more cells than headers, some value is under the wrong header, and none can be trusted. */
function overflowOf({ cells, header }: Row): (Problem & Span) | undefined {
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

/** The duty that a row gives to every part that it is about. */
export function dutyOfRow(row: Row, { lines, candidates, mayAnnotate }: Context): WrittenDuty {
  const fault = row.fault ?? overflowOf(row);
  const duty: WrittenDuty = { entries: fault ? [] : entriesOfRow(row), annotations: [], fault };
  if (!mayAnnotate) return duty;
  const above = (offset: number): Annotation[] => annotationsAbove(lines, lines.indexAt(offset), candidates);
  const inCells = annotationsInCells(row, lines.text);
  if (!isRecord(row)) return withAnnotations(duty, [...above(row.start), ...inCells]);

  // In a record, a comment on a part's line is that part's alone. Those on its other lines are for all of it.
  const isFree = (offset: number): boolean => !touchesAny(candidates, lines.spanAt(offset));
  const beside = row.cells.flatMap(({ borrowed, start, outerEnd }) =>
    (!borrowed || (start > row.start && start < row.end)) && isFree(start)
      ? [...above(start), ...annotationAfter(outerEnd, lines)]
      : [],
  );
  const isFlow = lines.text[row.start] === '{';
  const around = [
    ...(isFlow || isFree(row.start) ? above(row.start) : []),
    ...(isFlow ? annotationAfter(row.end, lines) : []),
  ];
  return withAnnotations(duty, [...around, ...inCells, ...beside]);
}

/** The row's duty, with what the comments on and above one part's own line add. */
export function dutyOfPart(
  shared: WrittenDuty,
  row: Row,
  { start, outerEnd }: Cell,
  { lines, candidates, mayAnnotate }: Context,
): WrittenDuty {
  if (!mayAnnotate || !isRecord(row)) return shared;
  return withAnnotations(shared, [
    ...annotationsAbove(lines, lines.indexAt(start), candidates),
    ...annotationAfter(outerEnd, lines),
  ]);
}

function isRecord({ syntax }: Row): boolean {
  return syntax === 'json' || syntax === 'yaml';
}

function withAnnotations(duty: WrittenDuty, found: Annotation[]): WrittenDuty {
  if (found.length === 0) return duty;
  const seen = new Set(duty.annotations.map(({ start }) => start));
  const added = found.filter(({ start }) => !seen.has(start) && seen.add(start));
  return {
    entries: [...duty.entries, ...added.flatMap(({ entries }) => entries)],
    annotations: [...duty.annotations, ...added],
    fault: duty.fault,
  };
}
