import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { termsOf } from '../../core/catalog/terms';
import { asGrid, asList, nextBush } from '../../core/design/placing';
import { bomOf, MAX_BUSHES } from '../../core/design/schema';
import { isVertical } from '../../core/design/carriage';
import { isDutyKey } from '../../core/duty/keys';
import { capitalised, t } from '../../core/l10n';
import { ORIGIN } from '../../core/mechanics/layout';
import { Choice, Section } from '../controls';
import { useModel } from '../model';
import { CarriedAxis } from './carried';
import { errorAt, Field, hasOneShaft } from './field';
import { Group, type Shown } from './group';
import { Loads } from './loads';
import { AddButton, useList, XYZ } from './rows';

/** Every value of a design, each in one field. */
export function Form(): JSX.Element {
  const { design, visited } = useModel();
  const { carriage } = design;
  return (
    <div class="form">
      <Motion />
      <Loads />
      {carriage && (carriage.carries ?? visited.has('carriage.carries.design')) && <CarriedAxis carriage={carriage} />}
      <Bearings />
      <Guides />
      <Section id="bom" title={t('BOM')} note={bomOf(design)}>
        <Bom />
      </Section>
    </div>
  );
}

function Motion(): JSX.Element {
  const { design, part } = useModel();
  const { carriage, duty = {} } = design;
  const strangers = Object.keys(duty).filter((key) => !isDutyKey(key));
  return (
    <Group
      id="motion"
      title={t('Motion')}
      fields={{
        'duty.stroke': 'always',
        'duty.cpm': 'always',
        'duty.speed': 'more',
        'duty.rpm': (!part || part.maxRpm !== undefined) && 'always',
        'duty.life': 'always',
        'carriage.mounting': carriage && 'always',
        'carriage.topSpeed': carriage && 'always',
        'carriage.acceleration': carriage && 'always',
        'carriage.deceleration': carriage && 'more',
        'carriage.incline': carriage && !isVertical(carriage.mounting) && 'more',
        'carriage.moving': carriage && part?.form !== 'rail' && 'more',
        'duty.use': 'more',
        'duty.reliability': 'more',
        ...Object.fromEntries(strangers.map((key): [string, Shown] => [`duty.${key}`, 'always'])),
      }}
    />
  );
}

function Bearings(): JSX.Element {
  const model = useModel();
  const { design, part, edit, goTo } = model;
  const { carriage } = design;
  const layout = model.carriage?.layout;
  const terms = termsOf(part);
  const isRound = part?.form !== 'rail';
  const isGrid = carriage && !carriage.bushes;
  const listed = useList({ path: 'carriage.bushes', keys: XYZ, keepsOne: true });

  /** Counts and spacings become a list, whose bushes can then be dragged one by one. */
  function addBush(): void {
    if (!layout) return;
    const path = `carriage.bushes.${layout.bushes.length}`;
    edit({ ...(isGrid ? asList(layout.bushes) : {}), [path]: nextBush(layout, part) });
    goTo(`${path}.x`);
  }

  const placing = carriage && (
    <Choice
      name="carriage.bushes"
      label={t('Layout')}
      value={!isGrid}
      options={[
        [false, t('by counts and spacings')],
        [true, t('placed one by one')],
      ]}
      error={errorAt(model, 'carriage.bushes')}
      onChange={(isListed) =>
        isListed ? edit(asList(layout?.bushes ?? [ORIGIN])) : edit(asGrid(layout), t('by counts and spacings'))
      }
    />
  );
  return (
    <Group
      id="bearings"
      title={capitalised(terms.bearings)}
      rows={
        carriage && (
          <>
            <div class="source">{placing}</div>
            <div class="rows">{listed.rows}</div>
          </>
        )
      }
      fields={{
        'carriage.shafts': isGrid && 'always',
        'carriage.shaftSpacing': isGrid && carriage.shafts !== 1 && 'always',
        'carriage.bushesPerShaft': isGrid && 'always',
        'carriage.bushSpacing': isGrid && carriage.bushesPerShaft !== 1 && 'always',
        'carriage.torqueHeld': carriage && hasOneShaft(model) && (isRound ? 'always' : 'more'),
        'duty.temp': 'more',
        'duty.lube': 'more',
        'duty.housing': isRound && 'more',
        'duty.contact': isRound && 'more',
        'carriage.friction': carriage && 'more',
        'duty.ft': 'more',
        'duty.fc': isRound && 'more',
      }}
    >
      <div class="actions">
        {layout && layout.bushes.length < MAX_BUSHES && (
          <AddButton path="carriage.bushes" onClick={addBush}>
            {t('Add a {0}', terms.bearing)}
          </AddButton>
        )}
      </div>
    </Group>
  );
}

/** A rail is bolted down and does not bend. A spline's shaft bends, and comes with its nut. */
function Guides(): JSX.Element {
  const { design, part } = useModel();
  const bends = part?.form !== 'rail';
  const isOwnShaft = bends && part?.form !== 'spline';
  const moves = design.carriage?.moving === 'shafts';
  const forAxis = design.carriage ? 'always' : 'more';
  return (
    <Group
      id="guides"
      title={capitalised(termsOf(part).guides)}
      fields={{
        'span.length': !moves && forAxis,
        'span.ends': bends && !moves && forAxis,
        'carriage.plate': moves && 'always',
        'span.maxDeflection': bends && forAxis,
        'span.start': design.carriage && !moves && 'more',
        'duty.shaft': isOwnShaft && 'more',
        'duty.hardness': isOwnShaft && 'more',
        'span.bore': isOwnShaft && 'more',
        'span.maxStress': bends && 'more',
        'duty.fh': isOwnShaft && 'more',
      }}
    />
  );
}

function Bom(): JSX.Element {
  const { design, setup, choices, edit, send } = useModel();
  useEffect(() => send({ type: 'choices' }), []);
  const isUntitled = setup.file === 'untitled';
  return (
    <>
      <div class="fields">
        <Choice<unknown>
          name="bom"
          label={t('The BOM that lists this part')}
          value={design.bom}
          disabled={isUntitled}
          options={[
            [undefined, t('any in this folder')],
            ...(choices?.boms ?? []).map((path) => [path, path] as const),
          ]}
          onChange={(bom) => edit({ bom })}
        />
        <Field path="quantity" />
      </div>
      {isUntitled && <p class="note">{t('Save the design first, as it names other files by their paths from it.')}</p>}
    </>
  );
}
