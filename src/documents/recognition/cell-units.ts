import { isBlank, type Notation } from '../../core/duty/numbers';
import type { Cell, Row } from '../tables/cells/row';
import { bareUnit, isUnitFor, keyOfUnit } from '../headers/units';

const POINT = (): '.' => '.';

const holdsUnit = ({ column, text }: Cell): boolean => column?.role === 'unit' && !isBlank(text);

/** Tells how the values of one row are written: in which unit, and with which decimal mark. */
export class RowNotation {
  /** The cells that hold a unit, by their load case. Most rows have none. */
  private byCase?: Map<Cell['case'], Cell[]>;

  constructor(private readonly row: Row) {
    for (const cell of row.cells) {
      if (!holdsUnit(cell)) continue;
      this.byCase ??= new Map();
      if (!this.byCase.get(cell.case)?.push(cell)) this.byCase.set(cell.case, [cell]);
    }
  }

  decimalMarkOf({ column, isNumber }: Cell): Notation['decimalMark'] {
    return isNumber || !column ? POINT : this.row.table.survey.decimalMarkOf(column);
  }

  /**
   * From a column of units for this key; else from the header; else from a plain "Unit" column, the next cell or a title,
   * where it suits. Two that are stated are both given, so that neither is taken.
   */
  unitOf(cell: Cell, next: Cell | undefined): string | undefined {
    const { column } = cell;
    const role = column?.role;
    const isBareNext = next && !next.key && !next.column?.role && !next.column?.header;
    // In most tables only the header can tell.
    if (!this.byCase && (column?.unit || !(isBareNext || this.row.statedUnits?.[0]))) return column?.unit;
    const units = this.unitCellsFor(cell, next);
    const own = units.find((each) => each.column?.unitOf === role);
    if (own ?? column?.unit) return own?.text ?? column?.unit;

    const plain = [...units.filter((each) => !each.column?.unitOf), ...(isBareNext ? [next] : [])]
      .flatMap(({ text }) => text.split(/, ?| \/ /))
      .find((text) => mayServe(text, role));
    if (plain) return bareUnit(plain);
    return (
      [...new Set(this.row.statedUnits?.flatMap(({ unit }) => (suits(unit, role) ? unit : [])))].join(' / ') ||
      undefined
    );
  }

  /** The nearest first: the one right after the value, those of its own case, and those of the row. */
  private unitCellsFor({ case: label }: Cell, next: Cell | undefined): Cell[] {
    const beside = next && holdsUnit(next) && next.case === label ? [next] : [];
    return [...beside, ...((label && this.byCase?.get(label)) || []), ...(this.byCase?.get(undefined) ?? [])];
  }
}

/** A life may be in inches, but not because inches are given for the lengths beside it. */
const mayServe = (unit: string, key: string | undefined): boolean =>
  isUnitFor(unit, key) && !(key === 'life' && isUnitFor(unit, 'stroke'));

/** Whether a unit that a title states is for this key. "rpm" in a title is for the rotation, though a speed may be in rpm too. */
const suits = (unit: string, key: string | undefined): boolean =>
  mayServe(unit, key) && [key, undefined, key === 'peak' && 'load'].includes(keyOfUnit(unit));
