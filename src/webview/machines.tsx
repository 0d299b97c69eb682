import type { JSX } from 'preact';
import { FURTHER_EXAMPLES, PRESETS, type Preset } from '../core/design/presets';
import type { Design } from '../core/design/schema';
import { STARTING_POINTS } from '../core/design/starting-points';
import { t } from '../core/l10n';
import { oneBushPicture, startingPicture } from '../views/pictures/starting-points';
import { Sketch } from './controls';
import { isBlank, machineOf, withMachine } from './edits';
import { focusOn, useFold, useModel } from './model';

/** The starting points as small pictures, and the worked examples. One undo takes a choice back. */
export function Machines(): JSX.Element {
  const { design, state, part, catalog, replace } = useModel();
  const [, setOpen] = useFold('machines');
  // A part that came with another starting point is not the user's choice.
  const cameWithMachine = STARTING_POINTS.some(({ partNumber }) => partNumber === part?.partNumber);
  const ownPart = isBlank(design) || design.bom || state.origin || !cameWithMachine ? part : undefined;

  function start(title: string, machine: Design, firstField = '.made-up input'): void {
    setOpen(false);
    replace(withMachine(design, machine), isBlank(design) ? undefined : title);
    focusOn(firstField);
  }

  const examples = (title: string, presets: readonly Preset[]): JSX.Element => (
    <p class="examples">
      <span class="note">{title}</span>
      {presets.map((preset) => (
        <button
          key={preset.title()}
          type="button"
          class="link"
          onClick={() => start(preset.title(), preset.design, '[name="duty.stroke"]')}
        >
          {preset.title()}
        </button>
      ))}
    </p>
  );
  const oneBush = oneBushPicture(part);
  return (
    <>
      <div class="cards machines">
        <button
          type="button"
          onClick={() => start(oneBush.title, { duty: {} }, part ? '[name="duty.stroke"]' : '[name="part"]')}
        >
          <Sketch picture={oneBush} />
          {oneBush.title}
        </button>
        {STARTING_POINTS.map((point) => (
          <button key={point.id} type="button" onClick={() => start(point.title(), machineOf(point, ownPart, catalog))}>
            <Sketch picture={startingPicture(point)} />
            {point.title()}
            {ownPart && !point.suits(ownPart) && <span class="note">{t('with {0}', point.partNumber)}</span>}
          </button>
        ))}
      </div>
      <p class="note">
        {isBlank(design)
          ? t('A machine opens with made-up values, which are marked until you type your own.')
          : t('A machine replaces the duty and the loads, with made-up values. Undo brings yours back.')}
      </p>
      {examples(t('NB’s printed examples'), PRESETS)}
      {examples(t('More examples'), FURTHER_EXAMPLES)}
    </>
  );
}
