import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { readCarriage, type Carriage } from '../../core/design/carriage';
import { agreesWithGravity, unitOf, type Direction } from '../../core/design/carried';
import { labelOf } from '../../core/design/fields';
import { DIRECTIONS, type CarriageDesign } from '../../core/design/schema';
import { ValueReader } from '../../core/design/values';
import { t } from '../../core/l10n';
import { ORIGIN } from '../../core/mechanics/layout';
import { seatPicture } from '../../views/pictures/seat';
import { Choice, FieldError, Sketch } from '../controls';
import { useModel } from '../model';
import { errorAt } from './field';
import { Row, XYZ } from './rows';

const PATH = 'carriage.carries';

interface Seating {
  along: Direction;
  facing: Direction;
}

const vectorsOf = ({ along, facing }: Seating): { along: typeof ORIGIN; facing: typeof ORIGIN } => ({
  along: unitOf(along),
  facing: unitOf(facing),
});
const lieOf = ({ mounting, incline }: CarriageDesign): Carriage =>
  readCarriage({ mounting, incline }, 0, new ValueReader());

/** The ways in which one axis can sit on another so that its weight acts as its own mounting says. Crosswise is the commonest, and comes first. */
function seatingsOf(lower: CarriageDesign, upper: CarriageDesign): Seating[] {
  const [below, above] = [lieOf(lower), lieOf(upper)];
  return DIRECTIONS.flatMap((along) => DIRECTIONS.map((facing) => ({ along, facing })))
    .filter(({ along, facing }) => along[1] !== facing[1])
    .filter((seating) => agreesWithGravity({ origin: ORIGIN, ...vectorsOf(seating) }, below, above))
    .toSorted((a, b) => Number(a.along[1] === 'x') - Number(b.along[1] === 'x'));
}

const valuesOf = ({ along, facing }: Seating): Record<string, Direction> => ({
  [`${PATH}.along`]: along,
  [`${PATH}.facing`]: facing,
});

/** The axis that rides on this one: which design, where it sits, and which way it lies. */
export function CarriedAxis({ carriage }: { carriage: CarriageDesign }): JSX.Element {
  const model = useModel();
  const { setup, choices, carried, type, send } = model;
  const { carries } = carriage;
  const upper = carried?.fault === undefined ? carried?.design.carriage : undefined;
  const seatings = carries && upper ? seatingsOf(carriage, upper) : [];
  useEffect(() => send({ type: 'choices' }), []);
  // The design's mounting arrives a moment after it is picked. Its first seating is then part of the same step to undo.
  const isJustPicked = useRef(false);
  useEffect(() => {
    if (isJustPicked.current && seatings[0]) type(valuesOf(seatings[0]));
    if (upper) isJustPicked.current = false;
  }, [upper]);

  function pick(design: string | undefined): void {
    isJustPicked.current = design !== undefined;
    type(design ? { [`${PATH}.design`]: design } : { [PATH]: undefined });
  }

  const designs = (choices?.designs ?? []).map(({ path, name }) => [path, name ? `${name} (${path})` : path] as const);
  return (
    <section class="group" id="carried" aria-label={labelOf(PATH)}>
      <h2>{labelOf(PATH)}</h2>
      <div class="source">
        <Choice
          name={`${PATH}.design`}
          label={labelOf(`${PATH}.design`)}
          value={carries?.design}
          disabled={setup.file === 'untitled'}
          options={[[undefined, t('none')], ...designs]}
          error={errorAt(model, `${PATH}.design`)}
          onChange={pick}
        />
      </div>
      {carries && <Seatings carriage={carriage} seatings={seatings} />}
      {carries && <Row path={PATH} title={t('Its origin')} keys={XYZ} />}
      <p class="note hint">
        {setup.file === 'untitled'
          ? t('Save the design first, as it names other files by their paths from it.')
          : t(
              'Its masses, forces and tool point come from its own design. Its origin is taken at mid-stroke. Add its frame and motor as masses of this axis.',
            )}
      </p>
    </section>
  );
}

function Seatings({ carriage, seatings }: { carriage: CarriageDesign; seatings: Seating[] }): JSX.Element {
  const model = useModel();
  const { along = '+x', facing = '+z' } = carriage.carries ?? {};
  return (
    <div role="group" aria-label={t('The way that it lies')}>
      <div class="cards seatings">
        {seatings.map((seating) => {
          const text = t('along {0}, facing {1}', seating.along, seating.facing).replaceAll('-', '−');
          const isChosen = seating.along === along && seating.facing === facing;
          return (
            <button key={text} type="button" aria-pressed={isChosen} onClick={() => model.edit(valuesOf(seating))}>
              <Sketch picture={seatPicture(text, carriage.mounting ?? 'horizontal', vectorsOf(seating))} />
              {text}
            </button>
          );
        })}
      </div>
      <FieldError id="seating-error" error={errorAt(model, `${PATH}.along`) ?? errorAt(model, `${PATH}.facing`)} />
    </div>
  );
}
