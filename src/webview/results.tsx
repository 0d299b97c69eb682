import type { JSX } from 'preact';
import { explain, type Assessment } from '../core/assess';
import { termsOf } from '../core/catalog/terms';
import { labelOf } from '../core/design/fields';
import { inFull } from '../core/format';
import { t } from '../core/l10n';
import type { Evaluation } from '../core/rating/evaluate';
import { motionPictures, phaseTable } from '../views/axis';
import { pictureBlocks, type Block } from '../views/blocks';
import { partBlocks } from '../views/part';
import { fitChart, lifeChart, speedChart } from '../views/pictures/charts';
import { checkMargin, figuresOf } from '../views/result';
import { uncheckedList } from '../views/verdict';
import { GiveButton } from './answer';
import { Blocks, Section } from './controls';
import { pathOf } from './edits';
import { useModel } from './model';

/** What the verdict rests on, from the limits down to the working. */
export function Results(): JSX.Element | null {
  const { part, assessment, evaluation } = useModel();
  if (!part || !assessment || !evaluation) return null;
  const figures = figuresOf(assessment, part);
  const assumptions = [...assessment.assumptions, ...assessment.method];
  const loadsTitle = t('Load on each {0}', termsOf(part).bearing);
  return (
    <div class="results">
      <Limits assessment={assessment} />
      <MainAssumptions assessment={assessment} />
      {figures.length > 0 && (
        <Section id="figures" title={t('Results')}>
          <dl class="figures">
            {figures.map(([label, value]) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
        </Section>
      )}
      {assessment.bushes && (
        <Section id="stroke" title={t('Along the stroke')}>
          <Drawn blocks={() => pictureBlocks(...motionPictures(evaluation, assessment))} />
        </Section>
      )}
      {assessment.bushes && (
        <Section id="bush-loads" title={loadsTitle}>
          <Drawn label={loadsTitle} blocks={() => phaseTable(evaluation)} />
        </Section>
      )}
      {(evaluation.shaftFit?.seatUm ?? evaluation.housingFit?.seatUm) && (
        <Section id="fits" title={t('Fits')}>
          <Drawn
            blocks={() =>
              pictureBlocks(fitChart(evaluation.shaftFit, part.negativeClearanceUm), fitChart(evaluation.housingFit))
            }
          />
        </Section>
      )}
      {assessment.unchecked[0] && assessment.standing !== 'no-duty' && (
        <Section id="unchecked" title={t('Left unchecked')} note={uncheckedList(assessment)}>
          <Unchecked assessment={assessment} />
        </Section>
      )}
      {assumptions[0] && (
        <Section id="assumptions" title={t('All assumptions')} note={String(assumptions.length)}>
          <Blocks blocks={[{ kind: 'list', items: assumptions }]} />
        </Section>
      )}
      {assessment.working[0] && (
        <Section id="working" title={t('Working')}>
          <Working evaluation={evaluation} />
        </Section>
      )}
      {(assessment.life?.km ?? assessment.life?.hours ?? part.limits.dn) !== undefined && (
        <Section id="charts" title={t('Charts')}>
          <Drawn blocks={() => pictureBlocks(lifeChart(evaluation), speedChart(evaluation))} />
        </Section>
      )}
      <Section id="about" title={t('Drawing and part data')}>
        <Drawn blocks={() => inFull(() => partBlocks(part))} />
      </Section>
    </div>
  );
}

/** Blocks that are made only while their section is unfolded, as a drag redraws the page on every move. */
function Drawn({ blocks, label }: { blocks: () => Block[]; label?: string }): JSX.Element {
  return <Blocks blocks={blocks()} label={label} />;
}

/** How much of each limit is used, the tightest first. */
function Limits({ assessment: { checks } }: { assessment: Assessment }): JSX.Element | null {
  if (checks.length === 0) return null;
  return (
    <section class="limits" aria-label={t('Limits')}>
      <h2>{t('Limits')}</h2>
      {checks
        .toSorted((a, b) => b.usage - a.usage)
        .map((check) => {
          const text = t('{0} against {1}', check.value, check.limit);
          return (
            <div
              key={check.code + check.label}
              class={`limit ${check.passes ? 'pass' : 'fail'}`}
              data-code={check.code}
            >
              <span>{check.label}</span>
              <strong>{checkMargin(check)}</strong>
              <progress max={1} value={Math.min(check.usage, 1)} aria-label={`${check.label}: ${text}`} />
              <span class="note">{text}</span>
            </div>
          );
        })}
    </section>
  );
}

/** The few assumptions that move the result, each with the way to its field. */
function MainAssumptions({ assessment }: { assessment: Assessment }): JSX.Element | null {
  const { part, scenario, goTo } = useModel();
  // The made-up values of a starting point have their own notice.
  const assumptions = assessment.mainAssumptions.filter(({ field }) => !scenario.placeholders?.includes(pathOf(field)));
  if (assumptions.length === 0) return null;
  return (
    <div class="assumed">
      <h2>{t('Assumptions that move this result')}</h2>
      <ul>
        {assumptions.map(({ text, field }, index) => (
          <li key={`${index} ${field}`}>
            {text}{' '}
            <button type="button" class="link" onClick={() => goTo(field)}>
              {`${labelOf(field, part)} ›`}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

/** Every limit that was not judged, and why. */
function Unchecked({ assessment }: { assessment: Assessment }): JSX.Element {
  return (
    <dl class="unchecked">
      {assessment.unchecked.map(({ code, label, reason, give }) => (
        <div key={code + label}>
          <dt>{label}</dt>
          <dd>
            {give.length === 0 ? reason : give.map((field) => <GiveButton key={field} field={field} kind="link" />)}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** It keeps all of its digits, so that a colleague can redo it. */
function Working({ evaluation }: { evaluation: Evaluation }): JSX.Element {
  const { setup } = useModel();
  return (
    <dl class="working">
      {inFull(() => explain(evaluation, setup.rules).working).map(({ label, formula, values, result }) => (
        <div key={label}>
          <dt>
            {label}: <strong>{result}</strong>
          </dt>
          <dd>{formula}</dd>
          <dd>{values}</dd>
        </div>
      ))}
    </dl>
  );
}
