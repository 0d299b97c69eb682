import { fieldAt, fieldsBeside } from '../formats/fields';
import type { Break, Source, Tree } from '../formats/shapes';
import { MAX_LOST_LENGTH } from '../limits';
import { inOrder, touchesAny, touching, type Lines, type Span } from '../span';
import type { Columns } from '../headers/columns';
import { rowsOfGrid } from './grids/grid-rows';
import { amountsAlong } from './cells/labelled';
import { faultOf } from './cells/fault';
import type { Cell, Fault, PlacedEntry, Row } from './cells/row';
import { Survey } from './cells/survey';
import { TreeRows } from './records/tree-rows';
import { uncalculatedPartIn } from './grids/uncalculated';
import { holdsPartNumbers, namesParts } from '../headers/vocabulary';
import type { Format } from '../formats';
import { isDuty, isTellingDuty } from '../headers/meaning';
import { type ConditionsBlock, conditionsIn } from './conditions';

/** A word with a value after it, whatever has gone wrong between the two. */
const KEY_AND_VALUE = /(\p{L}[\p{L}\d_ ()[\]/°-]{0,40}?)["']?\s*(?:[:=]\s*(?:[^\s#]|$)|["'\s]\s*\d)/gmu;

/** The rows of one document, whatever its format and layout. */
export class Tables {
  private readonly source: Source;
  private readonly trees: TreeRows;
  private treesWithAliases?: TreeRows;
  private readonly surveyOfTrees = new Survey(() => this.cellsOfTrees(), '.');
  /** The records whose duty is lost to a fault of syntax, in order. */
  private readonly harmed: (Span & { fault: Fault })[] = [];

  constructor(
    private readonly format: Format,
    lines: Lines,
    wanted: readonly Span[],
    private readonly columns: Columns,
  ) {
    this.source = { text: lines.text, lines, wanted, columns };
    this.trees = new TreeRows(lines.text, wanted, columns, this.surveyOfTrees);
  }

  /** Those that touch something wanted. A row may hold nothing wanted itself, as when tables stand side by side. */
  *rows(): Iterable<Row> {
    const { source, columns } = this;
    for (const block of this.format.reader?.(source) ?? []) {
      if (block.kind === 'grid') yield* rowsOfGrid(block, source.wanted, columns);
      else if (block.kind === 'tree') yield* this.treeRowsFor(block).of(block.syntax, block.root);
      else this.noteBreak(block);
    }
  }

  conditions(): ConditionsBlock[] {
    return conditionsIn(this.source, this.format);
  }

  /** Only a workbook has formulas, so no other text is searched again. */
  uncalculatedPart(): Cell | undefined {
    const { reader, markup } = this.format;
    return reader && markup === 'sheets' ? uncalculatedPartIn(reader, this.source) : undefined;
  }

  /** Why the duty of a part that stands here cannot be trusted, if the file is broken there. */
  faultAt(part: Span): Fault | undefined {
    return this.harmed.length === 0 ? undefined : touching(this.harmed, part)[0]?.fault;
  }

  /** Whether a text ends in a key that holds part numbers, for a line of a file that is too broken to have records. */
  endsInPartKey(text: string): boolean {
    const role = this.columns.of(/([^\s"'{,:=-][^"'{,:=]*)["']?\s*[:=]\s*["']?$/.exec(text)?.[1] ?? '')?.role;
    return holdsPartNumbers(role);
  }

  /** For a part that is a field of a record that no reader knows, as in code: the amounts in its other fields. */
  amountsBeside(part: Span): PlacedEntry[] {
    const { lines, wanted } = this.source;
    const index = lines.indexAt(part.start);
    const own = fieldAt(lines, index);
    if (own?.value.start !== part.start || !namesParts(this.columns.of(own.name.text)?.role)) return [];
    const fields = fieldsBeside(lines, index, own);
    if (fields.some(({ value }) => touchesAny(wanted, value))) return [];
    return fields
      .flatMap(({ name, value }) => amountsAlong([name, value], this.columns))
      .flatMap(({ column, start, end, text }) =>
        isDuty(column) ? { key: column?.role ?? '', unit: column?.unit, start, end, text } : [],
      );
  }

  private treeRowsFor({ aliases = [] }: Tree): TreeRows {
    if (aliases.length === 0) return this.trees;
    const { text, wanted, columns } = this.source;
    return (this.treesWithAliases ??= new TreeRows(
      text,
      [...wanted, ...aliases].sort(inOrder),
      columns,
      this.surveyOfTrees,
    ));
  }

  private *cellsOfTrees(): Iterable<Cell> {
    for (const block of this.format.reader?.(this.source) ?? []) {
      for (const row of block.kind === 'tree' ? this.treeRowsFor(block).of(block.syntax, block.root) : [])
        yield* row.cells;
    }
  }

  private noteBreak(broken: Break): void {
    const { lost, record } = broken;
    const text = this.source.text.slice(lost.start, Math.min(lost.end, lost.start + MAX_LOST_LENGTH));
    const losesDuty = [...text.matchAll(KEY_AND_VALUE)].some(([, key = '']) => {
      const meaning = this.columns.of(key.trim());
      return isTellingDuty(meaning) || meaning?.role === 'duty' || meaning?.role === 'case';
    });
    if (!losesDuty && !/<<\s*:/.test(text)) return;
    const from = Math.max(record.start, this.harmed.at(-1)?.end ?? 0);
    this.harmed.push({ start: from, end: Math.max(from, record.end - 1), fault: faultOf(broken) });
  }
}
