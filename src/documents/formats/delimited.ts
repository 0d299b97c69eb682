import { MAX_COLUMNS } from '../limits';
import { readAligned } from './aligned';
import { Scanner } from './scanner';
import { countHeaders, headsTable, type Grid, type ParsedBlock, type Source, type Vocabulary } from './shapes';

const DELIMITERS = [',', ';', '\t', '|'];
/** The delimiter is told from this many records, and no more than this many characters. */
const RECORDS_SAMPLED = 60;
const SAMPLE_LENGTH = 65_536;
/** Once a row has this many known headers, no better one is looked for. */
const ENOUGH_KNOWN = 3;

interface Dialect {
  delimiter: string;
  /** A header was seen, so this is a table whatever the file is called. */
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

function detectDialect(source: Source): Dialect {
  const { text, vocabulary } = source;
  const declared = /^\ufeff?"?sep=(.)/i.exec(text)?.[1];
  if (declared && DELIMITERS.includes(declared)) return { delimiter: declared, certain: true };
  const atTop = dialectOf(text.slice(0, SAMPLE_LENGTH), vocabulary);
  const header = atTop.certain ? undefined : firstHeaderIn(source);
  return header ? dialectOf(text.slice(header, header + SAMPLE_LENGTH), vocabulary) : atTop;
}

/** Where the first line begins that is a header under any delimiter. A long preamble may stand before it. */
function firstHeaderIn({ text, lines, vocabulary }: Source): number | undefined {
  const scanners = DELIMITERS.filter((each) => text.includes(each)).map((each) => new Scanner(text, each));
  for (let index = 0; index < lines.count; index++) {
    const { start, end } = lines.span(index);
    if (scanners.some((scanner) => headsTable(scanner.cells(start, end, MAX_COLUMNS), vocabulary))) return start;
  }
  return undefined;
}

/** The delimiter that gives the best header wins; failing that, the one that splits most records alike. */
function dialectOf(sample: string, vocabulary: Vocabulary): Dialect {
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
      if (known >= ENOUGH_KNOWN) continue;
      known = Math.max(known, countHeaders(cells, vocabulary));
      certain ||= headsTable(cells, vocabulary);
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
