import type { Cells, Mark } from '../../review/protocol';

export function markAt(cells: Cells | undefined, row: number, column: number): Mark | undefined {
  return cells?.marks.find((mark) => mark.row === row && mark.column === column);
}

export function mergeAt(cells: Cells | undefined, row: number, column: number): Cells['merges'][number] | undefined {
  return cells?.merges.find(
    ({ top, bottom, left, right }) => top <= row && row <= bottom && left <= column && column <= right,
  );
}
