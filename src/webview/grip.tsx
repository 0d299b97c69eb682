import type { JSX, TargetedPointerEvent } from 'preact';
import { useRef } from 'preact/hooks';
import { shortLabelOf } from '../core/design/fields';
import { length } from '../core/format';
import type { Handle, Move } from '../views/pictures/handles';
import { VIEW } from '../views/pictures/projection';
import type { Pixel } from '../views/pictures/svg';
import { useModel } from './model';

const ARROWS: Record<string, Pixel> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** A ring that moves something in a picture, by pointer or by keyboard. */
export function Grip({
  id,
  handle,
  onHold,
}: {
  id: string;
  handle: Handle;
  onHold: (isHeld: boolean) => void;
}): JSX.Element {
  const { part, edit, preview, remove } = useModel();
  const drag = useRef<{ from: Pixel; pixel: number; moves: Move[]; hasMoved?: boolean } | undefined>(undefined);
  const { aside, name, moves, removes } = handle;
  const at = aside ?? handle.at;

  function start({ currentTarget, clientX, clientY, pointerId, button }: TargetedPointerEvent<HTMLElement>): void {
    if (button !== 0) return;
    currentTarget.setPointerCapture(pointerId);
    drag.current = {
      from: [clientX, clientY],
      pixel: VIEW.width / (currentTarget.parentElement?.clientWidth ?? VIEW.width),
      moves,
    };
    onHold(true);
  }

  function follow({ clientX, clientY }: PointerEvent): void {
    if (!drag.current) return;
    const { from, pixel } = drag.current;
    const [dx, dy] = [(clientX - from[0]) * pixel, (clientY - from[1]) * pixel];
    if (!(drag.current.hasMoved ||= Math.hypot(dx, dy) > 2)) return;
    preview(valuesOf(drag.current.moves, ({ mmPerPixel }) => mmPerPixel[0] * dx + mmPerPixel[1] * dy));
  }

  /** The file gets the whole drag as one edit, which one undo takes back. */
  function finish(): void {
    if (drag.current?.hasMoved) edit({});
    drag.current = undefined;
    onHold(false);
  }

  function nudge(event: KeyboardEvent): void {
    if (removes && (event.key === 'Delete' || event.key === 'Backspace')) {
      // The ring goes with its item, so the keyboard's focus stays on the picture.
      (event.currentTarget as HTMLElement).parentElement?.focus();
      return remove(removes);
    }
    const [dx = 0, dy = 0] = ARROWS[event.key] ?? [];
    const way = ({ mmPerPixel }: Move): number => Math.sign(mmPerPixel[0] * dx + mmPerPixel[1] * dy);
    if (!moves.some(way)) return;
    event.preventDefault();
    const stepMm = length.unit().symbol === 'in' ? 2.54 : 5;
    edit(valuesOf(moves.filter(way), (move) => way(move) * stepMm * (event.shiftKey ? 5 : 1), false));
  }

  const values = [
    ...new Set(
      moves.map(
        ({ path, valueMm }) =>
          `${/\.[xyz]$/.test(path) ? path.slice(-1) : shortLabelOf(path, part)} ${length(valueMm)}`,
      ),
    ),
  ].join(', ');
  return (
    <button
      type="button"
      class="grip"
      name={id}
      aria-label={`${name}: ${values}`}
      title={`${name}: ${values}`}
      style={{ left: `${(100 * at[0]) / VIEW.width}%`, top: `${(100 * at[1]) / VIEW.height}%` }}
      onPointerDown={start}
      onPointerMove={follow}
      onLostPointerCapture={finish}
      onKeyDown={nudge}
    />
  );
}

/** The moved values, in the user's unit. A drag moves them in round steps of about a pixel. */
function valuesOf(
  moves: readonly Move[],
  shiftMm: (move: Move) => number,
  snaps = true,
): Record<string, number | string> {
  const { factor, symbol } = length.unit();
  const values = moves.map((move): [string, number | string] => {
    const pixel = Math.hypot(...move.mmPerPixel) / factor;
    const step =
      [1, 2, 5, 10].map((size) => size * 10 ** Math.floor(Math.log10(pixel))).find((size) => size >= pixel) ?? pixel;
    const exact = (move.valueMm + shiftMm(move)) / factor;
    const round = snaps ? Math.round(exact / step) * step : exact;
    const value = Number((move.isSpacing ? Math.max(step, round) : round).toFixed(4));
    return [move.path, factor === 1 ? value : `${value} ${symbol}`];
  });
  return Object.fromEntries(values);
}
