import type { Standing } from '../core/assess';
import type { Findings } from './findings';
import { isDuty, type Row, type Table } from './tables/row';

/** With more different rows than this, a table does not repeat itself enough to be worth the keys. */
const MAX_REMEMBERED = 1000;
const MAX_CELLS = 100;

/** A large BOM repeats its rows. Where only findings are wanted, a row like one that gave none need not be read again. */
export class RepeatedRows {
  private readonly byTable = new Map<Table, Map<string, Standing[]>>();

  constructor(private readonly findings: Findings) {}

  /** How the parts of a row stand: as those of its like did, or else as `check` finds. */
  standingsOf(row: Row, check: () => Standing[]): Standing[] {
    const { findings } = this;
    let known = this.byTable.get(row.table);
    if (!known) this.byTable.set(row.table, (known = new Map<string, Standing[]>()));
    const key = known.size < MAX_REMEMBERED && row.cells.length <= MAX_CELLS && !row.fault ? keyOf(row) : undefined;
    const remembered = key === undefined ? undefined : known.get(key);
    if (remembered) return remembered;

    const before = findings.offered;
    const standings = check();
    if (key !== undefined && (findings.offered === before || findings.isFull)) known.set(key, standings);
    return standings;
  }
}

/** All that a row's reading depends on. A number under a header that is no duty, as the item's or the quantity, is no part of that. */
function keyOf({ cells, table, statedUnits, remarks }: Row): string {
  let key = statedUnits?.join() ?? '';
  for (const { text } of remarks ?? []) key += text;
  for (const { text, column, isNumber, strict, borrowed, case: label } of cells) {
    const isCount = column?.role !== undefined && !isDuty(column) && /^\d+$/.test(text);
    key += isCount ? '\n' : `${text}\n`;
    // In a grid a cell's place tells its column, unless it is from another row.
    if (table.layout !== 'rows' || borrowed) key += `${column?.header}\t${strict}\t${borrowed}\t${label}`;
    if (isNumber) key += '#';
  }
  return key;
}
