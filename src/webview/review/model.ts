import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Card, Cells, FromReview, Overview, PartId, Query, RoleChoice, Rows } from '../../review/protocol';

export interface Cursor {
  sheet: number;
  row: number;
  column: number;
}

/** What the page keeps while it is hidden, and over a restart. */
export interface ReviewState {
  version: 1;
  /** The address of what is reviewed, from which the extension opens it again. */
  scope?: string;
  query: Query;
  /** The sections that the user has folded or unfolded. */
  open: Record<string, boolean>;
  cursor: Cursor;
  /** The part whose card is open: under its row, or beside the grid. */
  shown?: { id: PartId; partNumber?: string; in: 'list' | 'grid' };
}

export const FIRST_STATE: ReviewState = {
  version: 1,
  query: { sort: 'verdict', reversed: false, standings: [], text: '', page: 0 },
  open: {},
  cursor: { sheet: 0, row: 0, column: 0 },
};

export interface ReviewModel {
  state: ReviewState;
  overview: Overview;
  roles: RoleChoice[];
  rows?: Rows;
  /** The rows are those of an earlier query. */
  isWaiting: boolean;
  cells?: Cells;
  card?: Card;
  /** Counts the times that the extension has moved the cursor, which then takes the focus. */
  jumps: number;
  update: (change: Partial<ReviewState>) => void;
  /** Changes the query, and goes back to its first page. */
  ask: (change: Partial<Query>) => void;
  show: (shown: ReviewState['shown']) => void;
  send: (message: FromReview) => void;
}

export const ModelContext = createContext<ReviewModel>(undefined as never);

export const useModel = (): ReviewModel => useContext(ModelContext);

export const isSamePart = (a: PartId | undefined, b: PartId): boolean => a?.file === b.file && a.index === b.index;
