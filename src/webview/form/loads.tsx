import type { JSX } from 'preact';
import { termsOf } from '../../core/catalog/terms';
import { loadSourceOf, type Design } from '../../core/design/schema';
import { STARTING_POINTS } from '../../core/design/starting-points';
import { t } from '../../core/l10n';
import { axesText } from '../../views/axis';
import { Choice } from '../controls';
import { machineOf, withLoadSource, type LoadSource } from '../edits';
import { useModel, type Model } from '../model';
import { hasOneShaft } from './field';
import { Group } from './group';
import { AddButton, Row, useList, XYZ } from './rows';

/** What a design starts with when its load first comes from a carriage or from steps. */
function firstLoads({ design, state, part, catalog }: Model, source: LoadSource): Design {
  if (source !== 'given' && state.shelved?.[source]) return state.shelved;
  if (source === 'steps') return { steps: [{ load: design.duty?.load, distance: design.duty?.stroke }] };
  const point = STARTING_POINTS.find(({ suits }) => !part || suits(part));
  return point ? machineOf(point, part, catalog) : { carriage: {} };
}

export function Loads(): JSX.Element {
  const model = useModel();
  const { design, part, replace } = model;
  const source = loadSourceOf(design);
  const choice = (
    <Choice<LoadSource>
      name="load-source"
      label={t('What is known')}
      value={source}
      options={[
        ['given', t('The load on one {0}', termsOf(part).bearing)],
        ['carriage', t('A carriage with masses and forces')],
        ['steps', t('Load steps')],
      ]}
      onChange={(next) => replace(withLoadSource(design, next, () => firstLoads(model, next)))}
    />
  );
  return (
    <Group
      id="loads"
      title={t('Loads')}
      rows={
        <>
          <div class="source">{choice}</div>
          {design.carriage && <CarriageLoads />}
          {Boolean(design.steps?.length) && <Steps />}
        </>
      }
      fields={{
        'duty.load': source === 'given' && 'always',
        'duty.torque': source !== 'carriage' && part?.form === 'spline' && 'always',
        'carriage.tool.maxDeflection': (design.carriage?.tool ?? design.carriage?.carries) && 'always',
        'carriage.minFrequency': design.carriage && 'more',
        'duty.peak': 'more',
        'duty.running': 'more',
        'duty.fw': 'more',
      }}
    />
  );
}

function CarriageLoads(): JSX.Element {
  const model = useModel();
  const { design, scenario, edit, remove, goTo } = model;
  const turns = hasOneShaft(model) && scenario.motion.rpm > 0;
  const spins = turns || design.carriage?.masses?.some((mass) => mass.spins !== undefined) ? ['spins'] : [];
  const masses = useList({
    path: 'carriage.masses',
    keys: ['mass', ...XYZ],
    more: ['during', ...spins],
    isNamed: true,
  });
  const forces = useList({
    path: 'carriage.forces',
    keys: ['fx', 'fy', 'fz', ...XYZ],
    more: ['roll', 'pitch', 'yaw', 'during'],
    isNamed: true,
  });
  // The tool point of a carried axis takes the place of this one's.
  const isToolCarried = Boolean(scenario.upper?.rider.postures[0]?.tool);
  const addForce = (): void => {
    const path = `carriage.forces.${forces.rows.length}`;
    edit({ [path]: {} });
    goTo(`${path}.fx`);
  };
  return (
    <>
      <div class="rows">
        {masses.rows}
        {forces.rows}
        {design.carriage?.tool && !isToolCarried && (
          <Row path="carriage.tool" keys={XYZ} onRemove={() => (remove('carriage.tool'), goTo('add carriage.tool'))} />
        )}
        <Row path="carriage.drive" keys={['y', 'z']} />
      </div>
      <div class="actions">
        <AddButton path="carriage.masses" onClick={masses.add}>
          {t('Add a mass')}
        </AddButton>
        <AddButton path="carriage.forces" onClick={addForce}>
          {t('Add a force or a moment')}
        </AddButton>
        {!design.carriage?.tool && !isToolCarried && (
          <AddButton path="carriage.tool" onClick={() => (edit({ 'carriage.tool': {} }), goTo('carriage.tool'))}>
            {t('Add a tool point')}
          </AddButton>
        )}
        {!design.carriage?.carries && (
          <AddButton path="carriage.carries" onClick={() => goTo('carriage.carries.design')}>
            {t('Carry another axis')}
          </AddButton>
        )}
      </div>
      <p class="note hint">{axesText(Boolean(design.carriage?.bushes), model.part)}</p>
    </>
  );
}

function Steps(): JSX.Element {
  const steps = useList({ path: 'steps', keys: ['load', 'distance'], keepsOne: true });
  return (
    <>
      <div class="rows">{steps.rows}</div>
      <div class="actions">
        <AddButton path="steps" onClick={steps.add}>
          {t('Add a step')}
        </AddButton>
      </div>
    </>
  );
}
