import { t } from '../../core/l10n';
import { fieldAt, fieldsBeside } from '../formats/fields';
import { outlineOfLines } from '../formats/outline';
import type { Break, Outline, Reader, Source } from '../formats/shapes';
import { Refusal, tooDeep, tooMany } from '../limits';
import { touchesAny, touching, type Lines, type Span } from '../span';
import type { Columns } from './columns';
import { conditionsInOpening } from './comments';
import { asCondition, type Condition, type ScopedCondition } from './condition';
import { rowsOfGrid } from './grid-rows';
import type { GridTable } from './grid-table';
import { headingOf, knownCount } from './heading';
import { amountsAlong } from './pairs';
import { isTellingDuty, type Cell, type Row } from './row';
import { Survey } from './survey';
import { TreeRows } from './tree-rows';
import { uncalculatedPartIn } from './uncalculated';
import { holdsPartNumbers, namesParts } from './vocabulary';

type Fault = NonNullable<Row['fault']>;

/** A word with a value after it, whatever has gone wrong between the two. */
const KEY_AND_VALUE = /(\p{L}[\p{L}\d_ ()[\]/°-]{0,40}?)["']?\s*(?:[:=]\s*(?:[^\s#]|$)|["'\s]\s*\d)/gmu;
const MAX_LOST_LENGTH = 10_000;

/** The rows of one document, whatever its format and layout. */
export class Tables {
  private readonly source: Source;
  private readonly trees: TreeRows;
  private ownOutline?: Outline;
  private hasTrees = false;
  private hasSheets = false;
  /** The records whose duty is lost to a fault of syntax, in order. */
  private readonly harmed: (Span & { fault: Fault })[] = [];

  constructor(
    private readonly reader: Reader | undefined,
    lines: Lines,
    wanted: readonly Span[],
    readonly columns: Columns,
  ) {
    const asHeader: Source['asHeader'] = (cells) => {
      const heading = headingOf(cells, columns);
      return {
        known: knownCount(heading),
        headsParts: heading.some(({ role }) => namesParts(role)),
        headsDuty: heading.some(isTellingDuty),
      };
    };
    this.source = {
      text: lines.text,
      lines,
      wanted,
      asHeader,
      tooDeep: () => new Refusal(tooDeep()),
      tooMany: () => new Refusal(tooMany()),
    };
    this.trees = new TreeRows(lines.text, wanted, columns, new Survey(() => this.cellsOfTrees(), '.'));
  }

  /** Those that touch something wanted. A row may hold nothing wanted itself, as when tables stand side by side. */
  *rows(): Iterable<Row> {
    const { source, columns, trees } = this;
    let before: GridTable | undefined;
    for (const block of this.reader?.(source) ?? []) {
      this.hasTrees ||= block.kind === 'tree';
      this.hasSheets ||= block.kind === 'grid' && block.syntax === 'sheet';
      if (block.kind === 'grid') before = yield* rowsOfGrid(block, source.wanted, columns, before);
      else if (block.kind === 'tree') yield* trees.of(block.syntax, block.root);
      else if (block.kind === 'outline') this.ownOutline ??= block;
      else this.noteBreak(block);
    }
  }

  /** After the rows: the text around them, unless it is all in trees. */
  get outline(): Outline | undefined {
    return this.ownOutline ?? (this.hasTrees ? undefined : outlineOfLines(this.source.lines));
  }

  /** After the rows: the amounts that trees give apart from their parts. */
  conditionsOfTrees(): ScopedCondition[] {
    return this.hasTrees ? [...conditionsInOpening(this.source.text), ...this.trees.conditions()] : [];
  }

  /** After the rows. Only a workbook has formulas, so no other text is searched again. */
  uncalculatedPart(): Cell | undefined {
    return this.reader && this.hasSheets ? uncalculatedPartIn(this.reader, this.source, this.columns) : undefined;
  }

  get isBroken(): boolean {
    return this.harmed.length > 0;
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
  amountsBeside(part: Span): Condition[] {
    const { lines, wanted } = this.source;
    const index = lines.indexAt(part.start);
    const own = fieldAt(lines, index);
    if (own?.value.start !== part.start || !namesParts(this.columns.of(own.name.text)?.role)) return [];
    const fields = fieldsBeside(lines, index, own);
    if (fields.some(({ value }) => touchesAny(wanted, value))) return [];
    return fields.flatMap(({ name, value }) => amountsAlong([name, value], this.columns)).flatMap(asCondition);
  }

  private *cellsOfTrees(): Iterable<Cell> {
    for (const block of this.reader?.(this.source) ?? []) {
      for (const row of block.kind === 'tree' ? this.trees.of(block.syntax, block.root) : []) yield* row.cells;
    }
  }

  private noteBreak({ start, end, cause, lost, record }: Break): void {
    const text = this.source.text.slice(lost.start, Math.min(lost.end, lost.start + MAX_LOST_LENGTH));
    const losesDuty = [...text.matchAll(KEY_AND_VALUE)].some(([, key = '']) => {
      const meaning = this.columns.of(key.trim());
      return isTellingDuty(meaning) || meaning?.role === 'duty' || meaning?.role === 'case';
    });
    if (!losesDuty && !/<<\s*:/.test(text)) return;
    const message = /\btab/.test(cause)
      ? t('YAML cannot be indented with tabs, so no duty is read from it. Use spaces.')
      : t('The file is broken here ({0}), so a duty is not read. Mend the syntax.', cause);
    const from = Math.max(record.start, this.harmed.at(-1)?.end ?? 0);
    this.harmed.push({
      start: from,
      end: Math.max(from, record.end - 1),
      fault: { field: 'row', message, start, end },
    });
  }
}
