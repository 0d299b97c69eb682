import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { tightestCheck } from '../core/assess';
import { KINDS } from '../core/design/kinds';
import { LENGTH } from '../core/duty/units';
import { t } from '../core/l10n';
import { formLike, readFilter } from '../core/selection/filter';
import { select, type PassingPart } from '../core/selection/select';
import { shortlistOf } from '../core/selection/shortlist';
import { partSummary } from '../views/part';
import { MAX_COMPARED, shortLifeText } from '../views/pictures/comparison';
import { checkMargin } from '../views/result';
import { selectionNotes, smallerText, strokeCaveat } from '../views/selection';
import { verdictText } from '../views/verdict';
import { comparedParts, toggleCompared } from './comparison';
import { Choice } from './controls';
import { AmountField } from './form/amount-field';
import { useModel } from './model';
import type { State } from './protocol';
import { useRestingScenario } from './resting';

/** The parts that pass this design, the best of each kind first. */
export function Selector(): JSX.Element {
  const { catalog, scenario: latest, part, setup, state } = useModel();
  const scenario = useRestingScenario();
  const [showsAll, setShowsAll] = useState(false);
  const { series, ...sizes } = state.filter;
  const form = state.filter.form ?? (series ? undefined : formLike(part));
  const { filter, problems } = readFilter({ ...sizes, form, series: series ? [series] : [] });
  const { candidates, advice } = useMemo(
    () => select(catalog, scenario, filter, setup.rules),
    [catalog, scenario, state.filter, form, setup],
  );
  const [best] = candidates;
  const shortlist = useMemo(() => shortlistOf(candidates), [candidates]);
  const shown = showsAll ? candidates.map((candidate) => ({ candidate, why: undefined })) : shortlist;
  const notes = best ? [...selectionNotes(best, scenario), smallerText(best)] : advice;
  return (
    <>
      <Filters form={form} errorAt={(key) => problems.find(({ field }) => field === key)?.message} />
      {best && (
        <table class="candidates" aria-busy={scenario !== latest}>
          <caption>{t('Parts that pass: {0}', candidates.length)}</caption>
          <thead>
            <tr>
              {[t('Part'), t('Life'), t('Tightest limit'), t('Compare')].map((title) => (
                <th key={title} scope="col">
                  {title}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {shown.map(({ candidate, why }) => (
              <Candidate key={candidate.part.partNumber} candidate={candidate} why={why} />
            ))}
          </tbody>
        </table>
      )}
      {candidates.length > shortlist.length && (
        <button type="button" class="link" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? t('Show fewer') : t('Show all {0}', candidates.length)}
        </button>
      )}
      <div role="status" class={best && 'note'}>
        {notes.map((text) => text && <p key={text}>{text}</p>)}
      </div>
    </>
  );
}

function Filters({
  form,
  errorAt,
}: {
  form: State['filter']['form'];
  errorAt: (key: string) => string | undefined;
}): JSX.Element {
  const { catalog, state, update } = useModel();
  const { filter } = state;
  const set = (change: State['filter']): void => update({ filter: { ...filter, ...change } });
  const any = [undefined, t('any')] as const;
  const rated = catalog.series.filter(({ ratingBasis }) => ratingBasis);
  const size = (key: 'bore' | 'maxOuter', label: string): JSX.Element => (
    <AmountField
      name={`filter.${key}`}
      label={label}
      value={filter[key]}
      units={KINDS.distance.units}
      offered={[LENGTH.mm, LENGTH.in]}
      error={errorAt(key)?.replace(`${key}: `, '')}
      onChange={(value) => set({ [key]: value?.toString() })}
    />
  );
  return (
    <div class="fields filters">
      <Choice<State['filter']['form']>
        name="filter.form"
        label={t('Form')}
        value={form}
        options={[
          any,
          ['bush', t('bush')],
          ['flange', t('flange')],
          ['block', t('block')],
          ['open', t('open')],
          ['rail', t('rail')],
          ['spline', t('spline')],
        ]}
        onChange={(next) => set({ form: next })}
      />
      <Choice
        name="filter.series"
        label={t('Series')}
        value={filter.series}
        options={[any, ...rated.map(({ series }) => [series, series] as const)]}
        onChange={(series) => set({ series })}
      />
      <Choice
        name="filter.sealed"
        label={t('Seals')}
        value={filter.sealed}
        options={[any, [true, t('with seals')], [false, t('without seals')]]}
        onChange={(sealed) => set({ sealed })}
      />
      {size('bore', form === 'rail' ? t('Size') : t('Bore'))}
      {size('maxOuter', t('Largest outer size'))}
    </div>
  );
}

function Candidate({ candidate, why }: { candidate: PassingPart; why?: string }): JSX.Element {
  const model = useModel();
  const { part, assessment } = candidate;
  const { partNumber } = part;
  const isCurrent = model.part === part;
  const isCompared = model.state.compared.includes(partNumber);
  const tightest = tightestCheck(assessment);
  const notes = [
    tightest?.label,
    assessment.standing === 'caution' && verdictText(assessment),
    strokeCaveat(candidate),
  ];
  return (
    <tr aria-current={isCurrent}>
      <th scope="row">
        <b>{partNumber}</b> {why && <span class="why">{why}</span>}
        <small>{partSummary(part).replace(/ × | (?=mm$|in$)/g, (gap) => gap.replaceAll(' ', '\u00a0'))}</small>
      </th>
      <td>{shortLifeText(assessment.life)}</td>
      <td>
        {tightest ? checkMargin(tightest) : '–'}
        <small>{notes.filter(Boolean).join(' · ')}</small>
      </td>
      <td>
        <input
          type="checkbox"
          aria-label={`${t('Compare')} ${partNumber}`}
          checked={isCompared}
          disabled={!isCompared && comparedParts(model).length >= MAX_COMPARED}
          onChange={() => toggleCompared(model, partNumber)}
        />
      </td>
      <td>
        <button
          type="button"
          aria-label={isCurrent ? undefined : t('Use {0}', partNumber)}
          aria-disabled={isCurrent}
          onClick={() => model.edit({ part: partNumber })}
        >
          {isCurrent ? t('In use') : t('Use')}
        </button>
      </td>
    </tr>
  );
}
