import type { Grid, Value } from './shapes';

/** A grid with its title as a first row of one cell. A title that names a part gives it the duty that follows. */
export function titled(grid: Grid, title: Value): Grid {
  return {
    ...grid,
    starts: [title.start, ...Array.from(grid.starts)],
    endOf: (row) => (row === 0 ? title.end : grid.endOf(row - 1)),
    cells: (row, count) => (row === 0 ? [title] : grid.cells(row - 1, count)),
    hasNumber: (row) => row > 0 && grid.hasNumber(row - 1),
    notesOn: (row) => grid.notesOn?.(row - 1) ?? [],
  };
}
