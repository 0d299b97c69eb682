import type { JSX } from 'preact';
import type { Assessment } from '../core/assess';
import { lookUp } from '../core/catalog/part-number';
import { KEYS } from '../core/duty/keys';
import { t } from '../core/l10n';
import { lifeText } from '../core/format';
import { isFailure } from '../core/rules';
import type { Check } from '../core/rules/rule';
import { checkMargin, figuresOf, isUnchecked, verdictText } from '../views/result';
import { useModel } from './model';

export function Answer(): JSX.Element {
  const { assessment, state, catalog, send } = useModel();
  const { design, origin } = state;
  if (!assessment) {
    const { part } = design;
    return (
      <section class={`answer ${part ? 'fail' : 'unchecked'}`} aria-label={t('Result')}>
        <p role="status">{part ? lookUp(part, catalog).error : t('Choose a part, or let “Select a part” find one.')}</p>
      </section>
    );
  }
  const { verdict, life, missing, findings, checks } = assessment;
  const unchecked = isUnchecked(assessment);
  return (
    <section class={`answer ${unchecked ? 'unchecked' : verdict}`} aria-label={t('Result')}>
      <div role="status">
        <p class="headline">
          {life && <span class="life">{lifeText(life)}</span>}
          <span class="verdict">{unchecked ? t('Nothing to check yet') : verdictText(verdict)}</span>
        </p>
        {missing.length > 0 && (
          <p>{t('For a life in hours, give: {0}.', missing.map((key) => KEYS[key].label()).join(', '))}</p>
        )}
        {findings.map((finding) => (
          <p key={finding.message + finding.field} class={`finding ${isFailure(finding) ? 'fail' : 'caution'}`}>
            {finding.message}
          </p>
        ))}
      </div>
      {checks.map((check) => (
        <UsageBar key={check.code} check={check} />
      ))}
      <Figures assessment={assessment} />
      {origin && (
        <button type="button" class="primary" onClick={() => send({ type: 'writeBack', design, origin })}>
          {t('Write back to {0}', origin.label)}
        </button>
      )}
    </section>
  );
}

function UsageBar({ check }: { check: Check }): JSX.Element {
  const { code, label, value, limit, usage, passes } = check;
  const text = `${value} / ${limit}`;
  return (
    <div class={`usage ${passes ? 'pass' : 'fail'}`} data-code={code}>
      <span>{label}</span>
      <span>
        {text} <span class="note">· {checkMargin(check)}</span>
      </span>
      <progress max={1} value={Math.min(usage, 1)} aria-label={`${label}: ${text}`} />
    </div>
  );
}

function Figures({ assessment }: { assessment: Assessment }): JSX.Element | null {
  const figures = figuresOf(assessment);
  return figures.length === 0 ? null : (
    <dl class="figures">
      {figures.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Working({ assessment }: { assessment: Assessment }): JSX.Element {
  return (
    <dl class="working">
      {assessment.working.map(({ label, formula, values, result }) => (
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
