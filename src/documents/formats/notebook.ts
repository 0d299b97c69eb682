import { parseLazily, unescaped } from './json';
import { childOf, type Node, type Scalar } from './shapes';

/** Keeps one cell's annotations and tables from reaching into the next. */
const CELL_BREAK = '\n\n\n\n';

/**
 * A Jupyter notebook as the source of its cells. All else becomes spaces, and each escape its character with spaces
 * before it, so that every offset holds. Text that is no notebook is left as it is.
 */
export function sourceOfNotebook(text: string): string {
  const root = parseLazily(text, { start: 0, end: text.length });
  const cells = childOf(root, 'cells')?.value;
  if (cells?.kind !== 'list') return text;
  let shown = '';
  let written = 0;
  const write = (piece: string, at: number): void => {
    shown += ' '.repeat(at - written) + piece;
    written = at + piece.length;
  };
  for (const cell of cells.items) {
    const strings = stringsOf(childOf(cell, 'source')?.value);
    // The quotes and the name of the key leave room for this.
    if (strings[0]) write(CELL_BREAK, strings[0].start - CELL_BREAK.length - 1);
    for (const { start, end } of strings) write(inPlace(text.slice(start, end)), start);
    const last = strings.at(-1);
    if (last?.end !== last?.outerEnd) write('\n', written);
  }
  write('', text.length);
  return shown;
}

function stringsOf(node: Node | undefined): Scalar[] {
  return (node?.kind === 'list' ? node.items : [node]).filter((each) => each?.kind === 'scalar');
}

function inPlace(raw: string): string {
  return raw.replace(/(?:\\u[\da-f]{4})+|\\./gi, (escapes) => unescaped(escapes).padStart(escapes.length));
}
