import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { assess } from '../core/assess';
import type { Part } from '../core/catalog/catalog';
import { t } from '../core/l10n';
import { MAX_COMPARED } from '../views/pictures/comparison';
import { comparisonBlocks } from '../views/selection';
import { Blocks } from './controls';
import { useModel, type Model } from './model';
import { PartPicker } from './part-picker';
import { useRestingScenario } from './resting';

export function toggleCompared({ state, update }: Model, partNumber: string): void {
  const without = state.compared.filter((each) => each !== partNumber);
  const adding = without.length === state.compared.length;
  update(
    adding
      ? { compared: [...without, partNumber], open: [...new Set([...state.open, 'compare'])] }
      : { compared: without },
  );
}

/** The chosen part, and those set beside it. */
export function comparedParts({ part, state, catalog }: Model): Part[] {
  const parts = new Set([part, ...state.compared.map((partNumber) => catalog.find(partNumber))]);
  return [...parts].filter((each) => each !== undefined).slice(0, MAX_COMPARED);
}

/** Parts side by side in the one machine. */
export function Comparison(): JSX.Element {
  const model = useModel();
  const { part, state, setup } = model;
  const scenario = useRestingScenario();
  const parts = comparedParts(model);
  const blocks = useMemo(
    () => comparisonBlocks(parts.map((each) => ({ part: each, assessment: assess(each, scenario, setup.rules) }))),
    [part, state.compared, scenario, setup],
  );
  return (
    <>
      <div class="actions compared">
        {parts.length < MAX_COMPARED && (
          <PartPicker
            name="compare"
            label={t('Add a part')}
            value=""
            onChange={(partNumber) => toggleCompared(model, partNumber)}
          />
        )}
        {state.compared.map((partNumber) => (
          <button
            key={partNumber}
            type="button"
            aria-label={t('Remove {0}', partNumber)}
            onClick={() => toggleCompared(model, partNumber)}
          >
            {partNumber} ✕
          </button>
        ))}
      </div>
      {parts.length > 0 && <Blocks label={t('Comparison')} blocks={blocks} />}
    </>
  );
}
