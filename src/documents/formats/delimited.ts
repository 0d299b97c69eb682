import type { DecimalMark } from '../../core/duty/numbers';
import { once } from '../../core/once';
import type { Span } from '../span';
import { namesParts } from '../tables/columns';
import { decimalMarkIn } from '../tables/decimal-mark';
import { headerOf, HeaderTracker, knownCount } from '../tables/header';
import type { Cell, Row, Source } from '../tables/row';
import { Scanner } from './scanner';

const DELIMITERS = [',', ';', '\t', '|'];
/** Title rows come first, so the header is looked for this far down. */
const RECORDS_SAMPLED = 60;
const SAMPLE_LENGTH = 65_536;

interface Dialect {
  delimiter: string;
  /** A header that names parts and something else was seen, so this is a table whatever the file is called. */
  certain: boolean;
}

/** The delimiter that gives the best header wins; failing that, the one that splits most records alike. */
function detectDialect({ text, columns }: Source): Dialect {
  const declared = /^\ufeff?"?sep=(.)/i.exec(text)?.[1];
  if (declared && DELIMITERS.includes(declared)) return { delimiter: declared, certain: true };
  const sample = text.slice(0, SAMPLE_LENGTH);
  const scored = DELIMITERS.map((delimiter) => {
    const scanner = new Scanner(sample, delimiter);
    const widths = new Map<number, number>();
    let [known, certain] = [0, false];
    for (let start = 0, count = 0; start < sample.length && count < RECORDS_SAMPLED; count++) {
      const end = scanner.endOfRecord(start);
      const cells = scanner.cells(start, end);
      if (cells.length > 1) {
        widths.set(cells.length, (widths.get(cells.length) ?? 0) + 1);
        const header = known < 3 && cells.length < 500 ? headerOf(cells, columns) : [];
        known = Math.max(known, knownCount(header));
        certain ||= knownCount(header) > 1 && header.some((column) => namesParts(column?.role));
      }
      start = scanner.after(end);
    }
    const alike = Math.max(0, ...widths.values());
    return { delimiter, certain: certain && alike > 1, score: (known > 1 ? known * 1000 : known * 0.5) + alike };
  });
  return scored.reduce((best, next) => (next.score > best.score ? next : best));
}

export function readDelimited(source: Source): Iterable<Row> {
  return readDialect(source, detectDialect(source));
}

/** For `.txt` and the like, which are tables only if their content says so. */
export function readIfDelimited(source: Source): Iterable<Row> {
  const dialect = detectDialect(source);
  return dialect.certain ? readDialect(source, dialect) : [];
}

function readDialect(source: Source, { delimiter }: Dialect): Iterable<Row> {
  const whole = { start: source.text.startsWith('\ufeff') ? 1 : 0, end: source.text.length };
  // Only a comma between cells shows that the writer's decimal mark is a point.
  return readTable(source, delimiter, whole, delimiter === ',' ? '.' : undefined);
}

/** Reads one stretch of delimited text, in which a header applies until the next. */
export function readTable(
  source: Source,
  delimiter: string,
  span: Span,
  usualMark: DecimalMark | undefined,
): Iterable<Row> {
  function* everyCell(): Iterable<Cell> {
    for (const row of rows({ ...source, wanted: [] }, delimiter, span, true)) yield* row.cells;
  }
  return rows(
    source,
    delimiter,
    span,
    false,
    once(() => decimalMarkIn(everyCell(), usualMark)),
  );
}

function* rows(
  source: Source,
  delimiter: string,
  span: Span,
  all: boolean,
  decimalMark?: Row['decimalMark'],
): Iterable<Row> {
  const { text, wanted } = source;
  const scanner = new Scanner(text, delimiter);
  const tracker = new HeaderTracker(source.columns);
  let next = 0;

  for (let start = span.start, count = 0; start <= span.end; count++) {
    while ((wanted[next]?.end ?? Infinity) < start) next++;
    const nextWanted = wanted[next]?.start ?? Infinity;
    if (!all && next === wanted.length) return;

    // Most of a BOM is passed over here. The first header may have numbers in it, such as a year or a price break.
    const seeking = count < RECORDS_SAMPLED && knownCount(tracker.current ?? []) < 2;
    const past = seeking || all ? start : scanner.skipData(start, Math.min(nextWanted, span.end));
    if (past > start) tracker.data();
    start = past;

    const end = scanner.endOfRecord(start);
    const cells = scanner.cells(start, end, tracker.current);
    const isWanted = nextWanted <= end;
    const header = tracker.current;
    if (isWanted) tracker.withPart(cells, seeking);
    else if (!seeking && scanner.hasNumber(start)) tracker.data();
    else tracker.text(cells);

    if (isWanted || all) yield { syntax: 'delimited', start, end, cells, header, delimiter, decimalMark };
    start = scanner.after(end);
  }
}
