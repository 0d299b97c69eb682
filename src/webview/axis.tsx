import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Assessment } from '../core/assess';
import { t } from '../core/l10n';
import { sharesTable } from '../views/axis';
import { carriageViews } from '../views/pictures/carriage';
import type { Frame } from '../views/pictures/projection';
import { frameOf, sceneOf, type Scene } from '../views/pictures/scene';
import { Blocks } from './controls';
import { Grip } from './grip';
import { useModel } from './model';

/** The picture to design on. Its masses, forces, tool point, drive and bushes can be moved. */
export function Axis(): JSX.Element | null {
  const { carriage, scenario, assessment, evaluation } = useModel();
  // The picture must not rescale under the pointer, nor vanish while a value is half typed.
  const [held, setHeld] = useState<Frame>();
  const last = useRef<Scene | undefined>(undefined);
  const current = carriage && sceneOf(carriage, evaluation, assessment, scenario.upper);
  const scene = (last.current =
    current ?? (last.current && { ...last.current, bushes: undefined, toolMovement: undefined }));
  if (!scene) return null;
  const frame = held ?? frameOf(scene);

  /** What stands above the picture keeps its height during a drag, or the picture would move under the pointer. */
  function hold(isHeld: boolean): void {
    for (const above of document.querySelectorAll<HTMLElement>('.answer, .panel'))
      above.style.setProperty('--held-height', isHeld ? `${above.offsetHeight}px` : null);
    setHeld(isHeld ? frame : undefined);
  }

  return (
    <section class="axis" aria-label={t('The axis')} inert={!current}>
      <div class="views">
        {carriageViews(scene, frame).map(({ name, svg, title, handles }) => (
          <figure key={name}>
            <div class="stage" tabIndex={-1}>
              {/* A picture escapes all of its own text. */}
              <div dangerouslySetInnerHTML={{ __html: svg }} />
              {handles.map((handle) => {
                const id = `${name} ${handle.moves[0]?.path}`;
                return <Grip key={id} id={id} handle={handle} onHold={hold} />;
              })}
            </div>
            <figcaption aria-hidden="true">{title}</figcaption>
          </figure>
        ))}
      </div>
      <p class="note hint">
        {t('Drag a ring, or focus it and use the arrow keys. Delete removes what it holds.')}{' '}
        {scene.carried && t('The carried axis is violet, and dashed at the far end of its stroke.')}
      </p>
      {assessment?.axes && <Shares assessment={assessment} />}
    </section>
  );
}

/** What each axis of a stack adds to the whole, and so which to stiffen. */
function Shares({ assessment }: { assessment: Assessment }): JSX.Element {
  const title = t('Each axis’s share of the whole machine');
  const movementOf = ({ toolDeflectionMm = 0, toolPlayMm = 0 }: Partial<Assessment>): number =>
    toolDeflectionMm + toolPlayMm;
  const [softest] = (assessment.axes ?? []).toSorted((a, b) => movementOf(b) - movementOf(a));
  return (
    <div class="shares">
      <h2>{title}</h2>
      <Blocks label={title} blocks={sharesTable(assessment)} />
      {softest && movementOf(softest) > 0 && (
        <p>{t('{0} moves the tool point most.', softest.name ?? softest.partNumber)}</p>
      )}
    </div>
  );
}
