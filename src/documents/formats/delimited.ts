import { readAligned } from './aligned';
import { Scanner } from './scanner';
import type { ParsedBlock, Grid, Source } from './shapes';

const DELIMITERS = [',', ';', '\t', '|'];
/** Title rows come first, so the header is looked for this far down. */
const RECORDS_SAMPLED = 60;
const SAMPLE_LENGTH = 65_536;
/** A row with more known headers than this needs no rival. */
const ENOUGH_KNOWN = 3;

interface Dialect {
  delimiter: string;
  /** A header that names parts and something else was seen, so this is a table whatever the file is called. */
  certain: boolean;
}

export function readDelimited(source: Source): ParsedBlock[] {
  return [gridOf(source, detectDialect(source))];
}

/** For `.txt` and the like, which are tables only if their content says so. */
export function readIfDelimited(source: Source): ParsedBlock[] {
  const dialect = detectDialect(source);
  return dialect.certain ? [gridOf(source, dialect)] : readAligned(source);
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
    const isUsed = sample.includes(delimiter);
    for (let start = 0, count = 0; isUsed && start < sample.length && count < RECORDS_SAMPLED; count++) {
      const end = scanner.endOfRecord(start);
      const cells = scanner.cells(start, end);
      start = scanner.after(end);
      if (cells.length < 2) continue;
      widths.set(cells.length, (widths.get(cells.length) ?? 0) + 1);
      if (known >= ENOUGH_KNOWN || cells.length > 500) continue;
      const header = columns.rate(cells);
      known = Math.max(known, header.known);
      certain ||= header.known > 1 && header.headsParts;
    }
    const alike = Math.max(0, ...widths.values());
    return { delimiter, certain: certain && alike > 1, score: (known > 1 ? known * 1000 : known * 0.5) + alike };
  });
  return scored.reduce((best, next) => (next.score > best.score ? next : best));
}

function gridOf({ text, lines }: Source, { delimiter }: Dialect): Grid {
  const scanner = new Scanner(text, delimiter);
  const first = text.startsWith('\ufeff') ? 1 : 0;
  const starts = first === 0 && !scanner.maySpanLines() ? lines.starts : scanner.recordStarts(first);
  const endOf = (row: number): number => {
    const next = starts[row + 1];
    return next === undefined ? text.length : scanner.before(next);
  };
  return {
    kind: 'grid',
    syntax: 'delimited',
    delimiter,
    // Only a comma between cells shows that the writer's decimal mark is a point.
    usualMark: delimiter === ',' ? '.' : undefined,
    starts,
    endOf,
    cells: (row, count) => scanner.cells(starts[row] ?? 0, endOf(row), count),
    hasNumber: (row) => scanner.hasNumber(starts[row] ?? 0),
  };
}
