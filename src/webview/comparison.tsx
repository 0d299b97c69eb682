import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { assess } from '../core/assess';
import { kindOf, type Part } from '../core/catalog/catalog';
import { oneOf, t } from '../core/l10n';
import { select } from '../core/selection/select';
import { MAX_COMPARED } from '../views/pictures/comparison';
import { comparisonBlocks } from '../views/selection';
import { Blocks } from './controls';
import { useModel, type Model } from './model';
import { PartPicker } from './part-picker';
import { useRestingScenario } from './resting';

const KINDS = ['bush', 'rail', 'spline'] as const;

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
  const { part, carriage, state, setup, catalog, update } = model;
  const scenario = useRestingScenario();
  const parts = comparedParts(model);
  const [missing, setMissing] = useState<string[]>([]);
  useEffect(() => setMissing([]), [scenario]);
  const blocks = useMemo(
    () => comparisonBlocks(parts.map((each) => ({ part: each, assessment: assess(each, scenario, setup.rules) }))),
    [part, state.compared, scenario, setup],
  );

  /** The best bush, rail and spline that pass, beside the chosen part. A kind of which none passes is named. */
  function compareKinds(): void {
    const kinds = KINDS.filter((kind) => !part || kindOf(part) !== kind);
    const best = kinds.map(
      (kind) =>
        select(catalog, model.scenario, { form: kind === 'bush' ? undefined : kind }, setup.rules).candidates[0],
    );
    const names = { bush: t('bush'), rail: t('rail'), spline: t('spline') };
    setMissing(kinds.flatMap((kind, index) => (best[index] ? [] : names[kind])));
    update({ compared: best.flatMap((candidate) => candidate?.part.partNumber ?? []) });
  }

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
        <button type="button" onClick={compareKinds}>
          {t('Compare a bush, a rail and a spline')}
        </button>
      </div>
      <div class="actions">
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
      {missing.length > 0 && (
        <p role="status">{t('No {0} passes in this machine as it is laid out.', oneOf(missing))}</p>
      )}
      {parts.length > 0 && <Blocks label={t('Comparison')} blocks={blocks} />}
      {carriage && !carriage.tool && !scenario.upper && (
        <p class="note">{t('Add a tool point to compare how far it moves.')}</p>
      )}
    </>
  );
}
