import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { assess } from '../core/assess';
import type { Part } from '../core/catalog/catalog';
import { readFilter } from '../core/selection/filter';
import { force, length, lifeText } from '../core/format';
import { t } from '../core/l10n';
import type { Scenario } from '../core/design/scenario';
import { select, type PassingPart } from '../core/selection/select';
import { partSummary } from '../views/part';
import { MAX_COMPARED } from '../views/pictures/comparison';
import { shortlistOf } from '../core/selection/shortlist';
import { tightestText } from '../views/result';
import { verdictText } from '../views/verdict';
import { comparisonBlocks, selectionNotes, smallerText, strokeCaveat } from '../views/selection';
import { Blocks, Choice, Field } from './controls';
import { DutyField } from './fields';
import { PAUSE_MS, useModel, type Model } from './model';
import { PartPicker } from './part-picker';
import type { State } from './state';

/** The scenario as it was at the last pause in typing or dragging. Trying every part takes several frames. */
function useRestingScenario(): Scenario {
  const { scenario } = useModel();
  const [rested, setRested] = useState(scenario);
  useEffect(() => {
    const timer = setTimeout(() => setRested(scenario), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [scenario]);
  return rested;
}

export function Selector(): JSX.Element {
  const { catalog, scenario: latest, setup, state, update } = useModel();
  const scenario = useRestingScenario();
  const [showAll, setShowAll] = useState(false);
  const written = state.filter;
  const { filter, problems } = readFilter({ ...written, series: written.series ? [written.series] : [] });
  const { candidates, advice } = useMemo(
    () => select(catalog, scenario, filter, setup.rules),
    [catalog, scenario, written, setup],
  );
  const [best] = candidates;
  const shortlist = useMemo(() => shortlistOf(candidates), [candidates]);
  const shown = showAll ? candidates.map((candidate) => ({ candidate, why: undefined })) : shortlist;
  const set = (change: State['filter']): void => update({ filter: { ...written, ...change } });
  const any = [undefined, t('any')] as const;
  const size = (key: 'bore' | 'maxOuter', label: string): JSX.Element => (
    <Field
      name={`filter.${key}`}
      label={label}
      value={written[key]}
      units={['mm', 'in']}
      preferredUnit={length.unit().symbol}
      error={problems.find(({ field }) => field === key)?.message}
      onChange={(value) => set({ [key]: value?.toString() })}
    />
  );

  return (
    <>
      <div class="fields">
        <DutyField name="life" />
        <Choice
          name="filter.series"
          label={t('Series')}
          value={written.series}
          options={[
            any,
            ...catalog.series.filter((each) => each.ratingBasis).map(({ series }) => [series, series] as const),
          ]}
          onChange={(series) => set({ series })}
        />
        <Choice<State['filter']['form']>
          name="filter.form"
          label={t('Form')}
          value={written.form}
          options={[any, ['bush', t('bush')], ['flange', t('flange')], ['block', t('block')], ['open', t('open')]]}
          onChange={(form) => set({ form })}
        />
        <Choice
          name="filter.sealed"
          label={t('Seals')}
          value={written.sealed}
          options={[any, [true, t('with seals')], [false, t('without seals')]]}
          onChange={(sealed) => set({ sealed })}
        />
        {size('bore', t('Bore'))}
        {size('maxOuter', t('Largest outer size'))}
      </div>
      <div role="status">
        {(best ? [t('Parts that pass: {0}', candidates.length), ...selectionNotes(best, scenario)] : advice).map(
          (text) => text && <p key={text}>{text}</p>,
        )}
      </div>
      {best && (
        <ol class="candidates" aria-busy={scenario !== latest}>
          {shown.map(({ candidate, why }, index) => (
            <CandidateItem key={candidate.part.partNumber} candidate={candidate} why={why} explain={index === 0} />
          ))}
        </ol>
      )}
      {candidates.length > shortlist.length && (
        <button type="button" onClick={() => setShowAll(!showAll)}>
          {showAll ? t('Show fewer') : t('Show all {0}', candidates.length)}
        </button>
      )}
    </>
  );
}

function CandidateItem({
  candidate,
  why,
  explain,
}: {
  candidate: PassingPart;
  why?: string;
  explain: boolean;
}): JSX.Element {
  const model = useModel();
  const { partNumber } = candidate.part;
  const { life, standing, requiredDynamicLoadN, findings } = candidate.assessment;
  const compared = model.state.compared.includes(partNumber);
  const figures = [
    strokeCaveat(candidate),
    tightestText(candidate.assessment),
    requiredDynamicLoadN && `${t('Required C')} ${force(requiredDynamicLoadN)}`,
  ];
  return (
    <li class={standing} aria-current={model.part === candidate.part}>
      <div class="line">
        <button
          type="button"
          class="link"
          aria-label={t('Use {0}', partNumber)}
          onClick={() => model.edit({ part: partNumber })}
        >
          {partNumber}
        </button>
        <span>{[verdictText(candidate.assessment), life && lifeText(life), why].filter(Boolean).join(' · ')}</span>
        <label>
          <input
            type="checkbox"
            aria-label={`${t('Compare')} ${partNumber}`}
            checked={compared}
            disabled={!compared && comparedParts(model).length >= MAX_COMPARED}
            onChange={() => toggleCompared(model, partNumber)}
          />
          {t('Compare')}
        </label>
      </div>
      <p class="note">
        {[partSummary(candidate.part), ...figures, ...findings.map(({ code }) => code)].filter(Boolean).join(' · ')}
      </p>
      {explain && smallerText(candidate) && <p class="note">{smallerText(candidate)}</p>}
    </li>
  );
}

function toggleCompared({ state, update }: Model, partNumber: string): void {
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

export function Comparison(): JSX.Element {
  const model = useModel();
  const parts = comparedParts(model);
  const compared = parts.map((part) => ({ part, assessment: assess(part, model.scenario, model.setup.rules) }));
  return (
    <>
      {parts.length < MAX_COMPARED && (
        <PartPicker
          name="compare"
          label={t('Add a part')}
          value=""
          onChange={(partNumber) => toggleCompared(model, partNumber)}
        />
      )}
      <div class="actions">
        {model.state.compared.map((partNumber) => (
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
      {parts.length > 0 && <Blocks label={t('Comparison')} blocks={comparisonBlocks(compared)} />}
    </>
  );
}
