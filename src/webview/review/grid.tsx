import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Cells, SheetView } from '../../review/protocol';
import { markAt, mergeAt } from './cells';
import { useModel } from './model';
import { Icon } from './pieces';

const ROW_PX = 24;
const CHARACTER_PX = 8;
/** The padding of a cell, and room for an icon. */
const CELL_EXTRA_PX = 26;
/** Rows are fetched in whole blocks, with one to spare on either side of the view. */
const BLOCK = 40;
const NUMBER = /^[-+−]?[\d,.]+%?$/;

/** It outlives a grid, so that the next sheet's does not take the focus for an old jump. */
let handledJumps = 0;

interface Props {
  index: number;
  sheet: SheetView;
  cells: Cells | undefined;
}

/** Draws only the cells that are in view, so that a sheet of any length scrolls as a short one does. */
export function Grid({ index, sheet, cells }: Props): JSX.Element {
  const { state, overview, jumps, update, show, send } = useModel();
  const { name, rowCount, columns } = sheet;
  const element = useRef<HTMLDivElement>(null);
  const [view, setView] = useState({ x: 0, y: 0, width: 0, height: 0 });
  const headPx = String(rowCount).length * CHARACTER_PX + 20;
  /** Where each column begins, and the last one ends. */
  const edges = useMemo(() => {
    let x = headPx;
    return [x, ...columns.map(({ width }) => (x += width * CHARACTER_PX + CELL_EXTRA_PX))];
  }, [columns, headPx]);
  const edge = (column: number): number => edges[Math.min(column, columns.length)] ?? 0;
  const row = Math.max(0, Math.min(state.cursor.row, rowCount - 1));
  const column = Math.max(0, Math.min(state.cursor.column, columns.length - 1));

  const firstRow = Math.max(0, Math.floor(view.y / ROW_PX) - 10);
  const pastRow = Math.min(rowCount, Math.ceil((view.y + view.height) / ROW_PX) + 10);
  const shownRows = Array.from({ length: Math.max(0, pastRow - firstRow) }, (_, each) => firstRow + each);
  const shownColumns = columns.flatMap((_, each) =>
    edge(each + 1) > view.x - 300 && edge(each) < view.x + view.width + 300 ? [each] : [],
  );

  function measure(): void {
    const { scrollLeft = 0, scrollTop = 0, clientWidth = 0, clientHeight = 0 } = element.current ?? {};
    setView({ x: scrollLeft, y: scrollTop, width: clientWidth, height: clientHeight });
  }
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);

  const top = Math.max(0, Math.floor(firstRow / BLOCK) - 1) * BLOCK;
  const length = (Math.ceil(pastRow / BLOCK) + 1) * BLOCK - top;
  useEffect(() => send({ type: 'cells', sheet: index, top, length }), [index, top, length, overview]);

  useLayoutEffect(() => {
    const grid = element.current;
    if (!grid) return;
    const within = (at: number, least: number, most: number): number => Math.min(most, Math.max(least, at));
    grid.scrollTop = within(grid.scrollTop, (row + 2) * ROW_PX - grid.clientHeight, row * ROW_PX);
    grid.scrollLeft = within(grid.scrollLeft, edge(column + 1) - grid.clientWidth, edge(column) - headPx);
  }, [row, column, jumps]);

  useEffect(() => {
    if (jumps !== handledJumps) element.current?.focus();
    handledJumps = jumps;
  }, [jumps]);

  function select(at: number, across: number, opensCard: boolean): void {
    update({ cursor: { sheet: index, row: at, column: across } });
    const part = markAt(cells, at, across)?.part;
    if (part && (opensCard || state.shown?.in === 'grid')) show({ id: part, in: 'grid' });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { top: above = row, bottom = row, left = column, right = column } = mergeAt(cells, row, column) ?? {};
    const page = Math.max(1, Math.floor(view.height / ROW_PX) - 2);
    const isFar = event.ctrlKey || event.metaKey;
    const targets: Record<string, [number, number] | undefined> = {
      ArrowUp: [isFar ? 0 : above - 1, column],
      ArrowDown: [isFar ? Infinity : bottom + 1, column],
      ArrowLeft: [row, isFar ? 0 : left - 1],
      ArrowRight: [row, isFar ? Infinity : right + 1],
      PageUp: isFar ? undefined : [row - page, column],
      PageDown: isFar ? undefined : [row + page, column],
      Home: [isFar ? 0 : row, 0],
      End: [isFar ? Infinity : row, Infinity],
      Enter: [above, left],
    };
    if (event.key === 'Escape' && state.shown?.in === 'grid') show(undefined);
    const [at, across] = targets[event.key] ?? [];
    if (at === undefined || across === undefined) return;
    event.preventDefault();
    const clamp = (value: number, count: number): number => Math.max(0, Math.min(value, count - 1));
    select(clamp(at, rowCount), clamp(across, columns.length), event.key === 'Enter');
  }

  const { top: activeRow = row, left: activeColumn = column } = mergeAt(cells, row, column) ?? {};
  let isActiveDrawn = false;

  function cell(at: number, across: number): JSX.Element | null {
    const merge = mergeAt(cells, at, across);
    const { top: first = at, bottom = at, left = across, right = across } = merge ?? {};
    // A merged cell is drawn once, from the first of its places that is in view.
    if (at !== Math.max(first, firstRow) || across !== Math.max(left, shownColumns[0] ?? 0)) return null;
    const text = merge?.text ?? cells?.rows[at - cells.top]?.[across] ?? '';
    const mark = markAt(cells, first, left);
    const isActive = first === activeRow && left === activeColumn;
    isActiveDrawn ||= isActive;
    const classes = [
      mark && `marked ${mark.standing}`,
      mark?.part && 'is-part',
      cells?.headers.includes(`${first},${left}`) && 'is-header',
      NUMBER.test(text) && 'number',
    ];
    const style = {
      left: `${edge(left)}px`,
      top: `${(first - at) * ROW_PX}px`,
      width: `${edge(right + 1) - edge(left)}px`,
      height: `${(Math.min(bottom, rowCount - 1) - first + 1) * ROW_PX}px`,
    };
    return (
      <div
        key={across}
        id={isActive ? 'active-cell' : undefined}
        role="gridcell"
        class={classes.filter(Boolean).join(' ')}
        aria-colindex={left + 2}
        aria-selected={isActive}
        title={mark?.notes.map((note) => note.text).join('\n') || undefined}
        style={style}
        onClick={() => select(first, left, true)}
      >
        {mark && <Icon standing={mark.standing} />}
        <span>{text}</span>
      </div>
    );
  }

  const head = { width: `${headPx}px` };
  const rows = shownRows.map((at) => (
    <div key={at} role="row" aria-rowindex={at + 2} style={{ top: `${(at + 1) * ROW_PX}px` }}>
      <div role="rowheader" class={at === row ? 'current' : undefined} style={head}>
        {at + 1}
      </div>
      {shownColumns.map((across) => cell(at, across))}
    </div>
  ));
  return (
    <div
      ref={element}
      class="grid"
      role="grid"
      tabIndex={0}
      aria-label={name}
      aria-readonly
      aria-rowcount={rowCount + 1}
      aria-colcount={columns.length + 1}
      aria-activedescendant={isActiveDrawn ? 'active-cell' : undefined}
      onScroll={measure}
      onKeyDown={onKeyDown}
    >
      <div role="rowgroup" style={{ width: `${edge(columns.length)}px`, height: `${(rowCount + 1) * ROW_PX}px` }}>
        <div role="row" class="letters" aria-rowindex={1}>
          <div role="rowheader" style={head}>
            #
          </div>
          {shownColumns.map((across) => (
            <div
              key={across}
              role="columnheader"
              class={across === column ? 'current' : undefined}
              aria-colindex={across + 2}
              style={{ left: `${edge(across)}px`, width: `${edge(across + 1) - edge(across)}px` }}
            >
              {columns[across]?.letters}
            </div>
          ))}
        </div>
        {rows}
      </div>
    </div>
  );
}
