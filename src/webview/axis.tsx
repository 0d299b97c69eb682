import type { JSX, TargetedPointerEvent } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { MAX_BUSHES } from '../core/design/schema';
import { asList, nextBush } from '../core/design/placing';
import { labelOf, shortLabelOf } from '../core/design/fields';
import { length } from '../core/format';
import { inSentence, t } from '../core/l10n';
import { motionPictures } from '../views/axis';
import { carriageViews } from '../views/pictures/carriage';
import type { Handle, Move } from '../views/pictures/handles';
import { VIEW, type Frame } from '../views/pictures/projection';
import { frameOf, sceneOf, type Scene } from '../views/pictures/scene';
import type { Picture, Pixel } from '../views/pictures/svg';
import { Headline } from './answer';
import { focusOn } from './list';
import { useModel } from './model';
import { tightestCheck } from '../core/assess';
import { checkMargin } from '../views/result';

/** The picture to design on. Its masses, forces, tool point, drive and bushes can be moved. */
export function Axis(): JSX.Element | null {
  const { scenario, assessment, evaluation } = useModel();
  // The picture must not rescale under the pointer, nor vanish while a value is half typed.
  const [held, hold] = useState<Frame>();
  const last = useRef<Scene | undefined>(undefined);
  const current = scenario.cycle && sceneOf(scenario.cycle.carriage, evaluation, assessment);
  const scene = (last.current =
    current ?? (last.current && { ...last.current, bushes: undefined, toolMovement: undefined }));
  if (!scene) return null;
  const frame = held ?? frameOf(scene);
  const tightest = assessment && tightestCheck(assessment);
  return (
    <section class="axis" aria-label={t('The axis')} inert={!current}>
      {assessment && (
        <div class={`strip ${assessment.standing}`} aria-hidden="true">
          <Headline assessment={assessment} />
          <p class="note tightest">{tightest && `${tightest.label}: ${checkMargin(tightest)}`}</p>
        </div>
      )}
      <div class="views">
        {carriageViews(scene, frame).map((view) => (
          <Figure key={view.name} picture={view}>
            {view.handles.map((handle) => (
              <Grip
                key={handle.name}
                id={`${view.name} ${handle.moves[0]?.path}`}
                handle={handle}
                onHold={(isHeld) => hold(isHeld ? frame : undefined)}
              />
            ))}
          </Figure>
        ))}
        {evaluation &&
          assessment &&
          motionPictures(evaluation, assessment).map((each) => each && <Figure picture={each} />)}
      </div>
      <BushButtons scene={scene} />
    </section>
  );
}

/** Either button turns counts and spacings into a list, whose bushes can then be dragged one by one. */
function BushButtons({ scene: { carriage } }: { scene: Scene }): JSX.Element {
  const { part, edit } = useModel();
  const { layout, grid } = carriage;
  const count = layout.bushes.length;
  const last = `carriage.bushes.${count - 1}`;
  const listed = grid ? asList(layout.bushes) : {};
  return (
    <div class="actions">
      <button
        type="button"
        name="add-bush"
        disabled={count >= MAX_BUSHES}
        onClick={() => edit({ ...listed, [`carriage.bushes.${count}`]: nextBush(layout, part) })}
      >
        {t('Add a bush')}
      </button>
      <button
        type="button"
        name="remove-bush"
        disabled={count === 1}
        onClick={() => edit({ ...listed, [last]: undefined })}
      >
        {t('Remove {0}', inSentence(labelOf(last)))}
      </button>
      <p class="note">
        {t('Drag a ring, or focus it and use the arrow keys.')} {!grid && t('Delete removes its bush.')}
      </p>
    </div>
  );
}

/** A picture escapes all of its own text. */
function Figure({ picture, children }: { picture: Picture; children?: JSX.Element[] }): JSX.Element {
  return (
    <figure>
      <div class="stage">
        <div dangerouslySetInnerHTML={{ __html: picture.svg }} />
        {children}
      </div>
      <figcaption aria-hidden="true">{picture.title}</figcaption>
    </figure>
  );
}

const ARROWS: Record<string, Pixel> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

function Grip({ id, handle, onHold }: { id: string; handle: Handle; onHold: (isHeld: boolean) => void }): JSX.Element {
  const { edit, preview } = useModel();
  const drag = useRef<{ from: Pixel; pixel: number; moves: Move[]; hasMoved?: boolean } | undefined>(undefined);
  const { at, name, moves, removes } = handle;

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
      edit({ [removes]: undefined });
      return focusOn('[name="add-bush"]');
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
        ({ path, valueMm }) => `${/\.[xyz]$/.test(path) ? path.slice(-1) : shortLabelOf(path)} ${length(valueMm)}`,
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
