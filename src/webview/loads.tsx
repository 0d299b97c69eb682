import type { JSX } from 'preact';
import { loadSourceOf, type CarriageDesign } from '../core/design/schema';
import { t } from '../core/l10n';
import { CarriageForm } from './carriage-form';
import { Choice } from './controls';
import { DesignField } from './fields';
import { List } from './list';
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
          add={t('Add a step')}
          fields={(path) => (
            <>
              <DesignField path={`${path}.load`} kind="load" />
              <DesignField path={`${path}.distance`} kind="distance" />
            </>
          )}
        />
      ) : null}
    </>
  );
}
