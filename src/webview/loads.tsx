import type { JSX } from 'preact';
import { DURING, loadSourceOf, MOUNTINGS, valueAt, type CarriageDesign } from '../core/axis/design';
import type { KindName } from '../core/axis/values';
import { frictionCoefficient } from '../core/catalog/estimates';
import { t } from '../core/l10n';
import { axesText, duringText, mountingText, phaseTable } from '../views/axis';
import { Blocks, Choice } from './controls';
import { DesignChoice, DesignField } from './fields';
import { useModel } from './model';

type LoadSource = ReturnType<typeof loadSourceOf>;

const NEW_CARRIAGE: CarriageDesign = { mounting: 'horizontal', shafts: 2, bushesPerShaft: 2, masses: [{}] };

export function Loads(): JSX.Element {
  const { state, update, edit } = useModel();
  const { design } = state;
  const source = loadSourceOf(design);

  function choose(next: LoadSource): void {
    const shelved = {
      carriage: design.carriage ?? state.shelved.carriage,
      steps: design.steps?.length ? design.steps : state.shelved.steps,
    };
    update({ shelved });
    edit({
      carriage: next === 'carriage' ? (shelved.carriage ?? NEW_CARRIAGE) : undefined,
      steps: next === 'steps' ? (shelved.steps ?? [{}]) : undefined,
    });
  }

  const options = [
    ['given', t('The load on one bush')],
    ['carriage', t('A carriage with masses and forces')],
    ['steps', t('Load steps')],
  ] as const;
  return (
    <>
      <Choice<LoadSource>
        name="load-source"
        label={t('What is known')}
        value={source}
        options={options}
        onChange={choose}
      />
      {design.carriage && <CarriageForm carriage={design.carriage} />}
      {design.steps?.length ? (
        <List
          path="steps"
          title={(number) => t('Step {0}', number)}
          add={t('Add a step')}
          fields={[
            ['load', t('Load'), 'load'],
            ['distance', t('Distance'), 'distance'],
          ]}
        />
      ) : null}
    </>
  );
}

type ListField = [key: string, label: string, kind: KindName];
const POSITION: ListField[] = [
  ['x', 'x', 'position'],
  ['y', 'y', 'position'],
  ['z', 'z', 'position'],
];

function CarriageForm({ carriage }: { carriage: CarriageDesign }): JSX.Element {
  const { evaluation } = useModel();
  const phases = evaluation ? phaseTable(evaluation) : [];
  const counts = [2, 1].map((count) => [count, String(count)] as const);
  return (
    <>
      <div class="fields">
        <DesignChoice
          path="carriage.mounting"
          label={t('Mounting')}
          options={MOUNTINGS.map((each) => [each, mountingText(each)])}
        />
        <DesignField
          path="carriage.friction"
          label={t('Friction coefficient')}
          kind="coefficient"
          placeholder={String(frictionCoefficient(undefined).value)}
        />
        <DesignChoice path="carriage.shafts" label={t('Shafts')} options={counts} />
        {carriage.shafts !== 1 && (
          <DesignField path="carriage.shaftSpacing" label={t('Shaft spacing')} kind="distance" />
        )}
        <DesignChoice path="carriage.bushesPerShaft" label={t('Bushes on each shaft')} options={counts} />
        {carriage.bushesPerShaft !== 1 && (
          <DesignField path="carriage.bushSpacing" label={t('Bush spacing')} kind="distance" />
        )}
        <DesignField path="carriage.drive.y" label={`${t('Drive')} y`} kind="position" />
        <DesignField path="carriage.drive.z" label={`${t('Drive')} z`} kind="position" />
      </div>
      <p class="note">{axesText()}</p>
      <List
        path="carriage.masses"
        title={(number) => t('Mass {0}', number)}
        add={t('Add a mass')}
        fields={[['mass', t('Mass'), 'mass'], ...POSITION]}
      />
      <List
        path="carriage.forces"
        title={(number) => t('Force {0}', number)}
        add={t('Add a force')}
        fields={[['fx', 'Fx', 'force'], ['fy', 'Fy', 'force'], ['fz', 'Fz', 'force'], ...POSITION]}
      />
      {phases[0] && <Blocks label={t('Load on each bush')} blocks={phases} />}
    </>
  );
}

interface ListProps {
  path: string;
  title: (number: number) => string;
  add: string;
  fields: ListField[];
}

function List({ path, title, add, fields }: ListProps): JSX.Element {
  const { state, edit } = useModel();
  const items = (valueAt(state.design, path) ?? []) as object[];
  // The keyboard's focus goes to the new item, and never with a removed one.
  const focus = (selector: string): void => document.querySelector<HTMLElement>(selector)?.focus();

  function append(): void {
    edit({ [path]: [...items, {}] });
    focus(`input[name^="${path}.${items.length}."]`);
  }

  function remove(index: number): void {
    edit({ [`${path}.${index}`]: undefined });
    focus(path === 'steps' && items.length === 1 ? '[name="load-source"]' : `button[name="${path}"]`);
  }

  return (
    <>
      {items.map((_, index) => (
        <fieldset key={index}>
          <legend>{title(index + 1)}</legend>
          <button
            type="button"
            class="remove"
            aria-label={t('Remove {0}', title(index + 1))}
            onClick={() => remove(index)}
          >
            ✕
          </button>
          <div class="fields compact">
            {fields.map(([key, label, kind]) => (
              <DesignField key={key} path={`${path}.${index}.${key}`} label={label} kind={kind} />
            ))}
            {path !== 'steps' && (
              <DesignChoice
                path={`${path}.${index}.during`}
                label={t('Acts')}
                options={DURING.map((each) => [each, duringText(each)])}
              />
            )}
          </div>
        </fieldset>
      ))}
      <button type="button" name={path} onClick={append}>
        {add}
      </button>
    </>
  );
}
