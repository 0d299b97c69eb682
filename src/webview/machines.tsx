import type { JSX } from 'preact';
import { t } from '../core/l10n';
import { STARTING_POINTS, startingDesign, type StartingPoint } from '../core/design/starting-points';
import { startingPicture } from '../views/pictures/starting-points';
import { focusOn } from './list';
import { useModel } from './model';

/** The starting points, as small pictures. One undo takes a choice back. */
export function Machines(): JSX.Element {
  const { state, part, catalog, applyFix, update } = useModel();
  const { design, origin, open } = state;
  // A part that came with another starting point is not the user's choice.
  const isChosen =
    Boolean(design.bom ?? origin) || STARTING_POINTS.every(({ partNumber }) => partNumber !== part?.partNumber);

  function start(point: StartingPoint): void {
    const taken = part && isChosen && point.suits(part) ? part : catalog.find(point.partNumber);
    if (!taken) return;
    update({ open: open.filter((id) => id !== 'machines') });
    applyFix(point.title(), { steps: undefined, span: undefined, ...startingDesign(point, taken) });
    focusOn('.first-values input');
  }

  return (
    <>
      <div class="machines">
        {STARTING_POINTS.map((point) => (
          <button key={point.id} type="button" onClick={() => start(point)}>
            <span aria-hidden="true" dangerouslySetInnerHTML={{ __html: startingPicture(point).svg }} />
            {point.title()}
          </button>
        ))}
      </div>
      <p class="note">{t('Each is a made-up machine that passes. It replaces the duty, the loads and the shafts.')}</p>
    </>
  );
}
