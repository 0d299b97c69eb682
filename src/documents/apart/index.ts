import type { Context, Mention } from '../recognition/mention';
import { inOrder, touchesAny, type Span } from '../span';
import type { ScopedCondition } from '../tables/condition';
import { GridTable } from '../tables/grid-table';
import type { PlacedEntry, Table } from '../tables/row';
import { conditionsOfAssemblies } from './assemblies';
import { conditionsOfChapters } from './chapters';
import { ofConcern } from './concern';
import { isBare, looseUnitsIn, type LooseUnit } from './loose-units';
import { worthTrying } from './trials';

/** What a document says apart from its parts that may bear on them. None of it is read into a duty; it can only hold back a pass. */
export interface Apart {
  conditions: ScopedCondition[];
  units: LooseUnit[];
}

export const NOTHING_APART: Apart = { conditions: [], units: [] };

/** With more amounts than this in the parts' duties, a later one is not known for an echo. */
const MAX_GIVEN = 2000;

/** Keeps what the parts were given during a reading, so that it can then tell what is left over. */
export class Leftovers {
  private readonly tables = new Set<Table>();
  private readonly parts: Span[] = [];
  private readonly given: PlacedEntry[] = [];
  private hasBareValues = false;

  note({ start, end, written, row }: Mention): void {
    if (!written || (written.entries.length === 0 && !written.unread)) return;
    if (row) this.tables.add(row.table);
    this.parts.push({ start, end });
    this.hasBareValues ||= written.entries.some(isBare);
    if (this.given.length < MAX_GIVEN) this.given.push(...written.entries);
  }

  /** Nothing for most files, and for any with no duty. */
  find(context: Context): Apart | undefined {
    if (this.given.length === 0) return undefined;
    const conditions = this.conditions(context);
    const units = this.hasBareValues ? looseUnitsIn(context.lines.text, [...this.tables], this.given) : [];
    return conditions.length + units.length > 0 ? { conditions, units } : undefined;
  }

  private conditions({ tables, candidates }: Context): ScopedCondition[] {
    const lists = [...this.tables]
      .filter((table) => table instanceof GridTable)
      .filter(({ naming }) => naming.length > 0);
    const { outline, columns } = tables;
    const found = [
      ...(outline ? conditionsOfChapters(outline, this.parts.sort(inOrder), lists.sort(inOrder), columns) : []),
      ...tables.conditionsOfTrees(),
      ...lists.flatMap((list) => (list.hasDuty ? conditionsOfAssemblies(list, candidates) : [])),
    ].filter(({ scope }) => touchesAny(candidates, scope));
    if (found.length === 0) return [];
    return worthTrying(ofConcern(found, this.given, new Set(candidates.map(({ number }) => number.partNumber))));
  }
}
