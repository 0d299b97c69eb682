import { isDutyKey } from '../../core/duty/keys';
import { isBlank } from '../../core/duty/numbers';
import { namesParts, unitIn, type Column, type Columns } from './columns';
import type { Cell } from './row';

export type Header = (Column | undefined)[];

/** The columns that these cells would name, if they were a header. */
export function headerOf(cells: readonly Cell[], columns: Columns): Header {
  // A French charge is a load; among German headers it is a batch.
  const isGerman = cells.some(({ text }) => /^(?:Menge|Anzahl|Stück|Artikel|Teil|Bezeichnung|Benennung)/i.test(text));
  return cells.map(({ text }) => (isGerman && /^charge$/i.test(text) ? undefined : columns.of(text)));
}

export function knownCount(header: Header): number {
  return header.filter(Boolean).length;
}

const ALSO_PARTS = new Set<string>(['shaft', 'housing', 'bearing', 'contact']);

function isTellingDuty(column: Column | undefined): boolean {
  return column !== undefined && isDutyKey(column.role) && !ALSO_PARTS.has(column.role);
}

/** Follows a file from row to row, and tells which header is in force. A file may hold several tables. */
export class HeaderTracker {
  current: Header | undefined;
  private afterGap = true;
  private afterHeader = false;

  constructor(private readonly columns: Columns) {}

  gap(): void {
    this.afterGap = true;
  }

  data(): void {
    this.afterGap = this.afterHeader = false;
  }

  /** Takes a row with a part in it. That is data, unless it can be the first header: "Part, Alt for SRE20, rpm". */
  withPart(cells: readonly Cell[], seeking: boolean): void {
    const header = seeking && cells.length < 100 ? headerOf(cells, this.columns) : [];
    if (knownCount(header) > 1 && header.some((column) => column?.role === 'part')) this.current = header;
    this.data();
  }

  /** Takes a row that has no number and no part in it. */
  text(cells: readonly Cell[]): void {
    const filled = cells.filter(({ text }) => text !== '');
    if (filled.length === 0) return this.gap();
    if (this.afterHeader && this.takeUnits(cells)) return this.data();
    const header = (this.afterHeader ? this.asSecondLine(cells) : undefined) ?? this.asHeader(cells, filled.length);
    if (header) this.current = header;
    this.afterHeader = header !== undefined;
    // A title between a gap and a header leaves the gap open.
    this.afterGap &&= !header && filled.length === 1;
  }

  /** A header may go on in a second row: under merged cells, or in another language. */
  private asSecondLine(cells: readonly Cell[]): Header | undefined {
    const { current = [] } = this;
    const second = headerOf(cells, this.columns);
    if (knownCount(current) < 2 && !cells.some(({ text }) => text === '')) return undefined;
    if (!second.some(isTellingDuty)) return undefined;
    return Array.from({ length: Math.max(current.length, second.length) }, (_, index) => {
      const [above, below] = [current[index], second[index]];
      return below && (below.role !== above?.role || below.unit) ? below : above;
    });
  }

  private asHeader(cells: readonly Cell[], filled: number): Header | undefined {
    const { current, columns } = this;
    const headsParts = cells.some(({ text }) => columns.headsParts(text));
    if (current && !headsParts && !this.afterGap && knownCount(current) > 1) return undefined;
    if (!current && !headsParts && !this.afterGap) return undefined;
    const header = headerOf(cells, columns);
    const known = knownCount(header);
    if (!current) return known > 0 ? header : undefined;
    // A single known word is more often a section title, and "Shaft, Housing" is more often a row of parts.
    const telling = header.filter((column) => column && !ALSO_PARTS.has(column.role)).length;
    const isConvincing =
      telling > 1 || header.some(isTellingDuty) || (this.afterGap && namesParts(header[0]?.role) && telling > 0);
    if (known > 1 && isConvincing && (this.afterGap || known * 2 >= filled || known > knownCount(current)))
      return header;
    if (known === 1 && knownCount(current) === 1 && filled > 1 && header.some((column) => namesParts(column?.role)))
      return header;
    return this.afterGap && filled > 1 && this.breaksTable(cells, current) ? header : undefined;
  }

  /** Words in every duty column head some other table, whose numbers must not be read as our duties. */
  private breaksTable(cells: readonly Cell[], current: Header): boolean {
    const underDuty = cells.filter((_, index) => isDutyKey(current[index]?.role ?? ''));
    // "X axis, see calc, see calc" is a remark: labels differ from each other, and begin with a capital.
    const areLabels =
      new Set(cells.map(({ text }) => text)).size === cells.length &&
      underDuty.every(({ text }) => !/^[a-z]|^See /.test(text));
    return (
      (cells.length !== current.length || areLabels) &&
      underDuty.length > 0 &&
      underDuty.every(({ text }) => !isBlank(text) && !/\d/.test(text))
    );
  }

  private takeUnits(cells: readonly Cell[]): boolean {
    const units = cells.map(({ text }, index) => unitIn(text, this.current?.[index]));
    if (!units.some(Boolean)) return false;
    this.current = this.current?.map((column, index) => {
      const text = cells[index]?.text ?? '';
      return column && isDutyKey(column.role) && !isBlank(text.replace(/[[\]()]/g, ''))
        ? { ...column, unit: units[index] ?? text }
        : column;
    });
    return true;
  }
}
