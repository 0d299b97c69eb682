import type { JSX } from 'preact';
import type { Assessment } from '../core/assess';
import { lookUp } from '../core/catalog/part-number';
import { KEYS } from '../core/duty/keys';
import { t } from '../core/l10n';
import { lifeText } from '../core/format';
import type { Check } from '../core/rules/rule';
import { standingOfFinding } from '../core/verdict';
import { checkMargin, figuresOf } from '../views/result';
import { keysToGive, lifeNote, remarksOf, verdictText } from '../views/verdict';
import { AdviceBox } from './advice';
import { useModel } from './model';
import { GiveButton } from './unchecked';

export function Answer(): JSX.Element {
  const { assessment, state, scenario, catalog, send } = useModel();
  const { design, origin } = state;
  if (!assessment) {
    const { part } = design;
    return (
      <section class={`answer ${part ? 'fail' : 'no-duty'}`} aria-label={t('Result')}>
        <p role="status">{part ? lookUp(part, catalog).error : t('Choose a part, or let “Select a part” find one.')}</p>
      </section>
    );
  }
  const { standing, missing, findings, checks, unchecked } = assessment;
  const isAsked = unchecked.some(({ asked }) => asked);
  // The fields here go by their labels, and not by their keys.
  const remarks =
    missing.length > 0 && !isAsked && standing !== 'fail'
      ? [t('For a life in hours, give: {0}.', missing.map((key) => KEYS[key].label()).join(', '))]
      : remarksOf(assessment, scenario);
  return (
    <section class={`answer ${standing}`} aria-label={t('Result')}>
      <div role="status">
        <Headline assessment={assessment} />
        {remarks.map((text) => (
          <p key={text}>{text}</p>
        ))}
        {findings.map((finding) => (
          <p key={finding.message + finding.field} class={`finding ${standingOfFinding(finding)}`}>
            {finding.message}
          </p>
        ))}
      </div>
      <div class="actions">
        {isAsked && keysToGive(assessment).map((key) => <GiveButton key={key} field={key} kind="primary" />)}
      </div>
      <AdviceBox />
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

export function Headline({ assessment }: { assessment: Assessment }): JSX.Element {
  const { life, standing } = assessment;
  const verdict = <span class="verdict">{verdictText(assessment)}</span>;
  const note = <span class="note">{lifeNote(assessment)}</span>;
  // A life that is not vouched for must not be the largest thing on the page.
  if (!life || standing === 'not-checked')
    return (
      <p class="headline">
        {verdict}
        {note}
      </p>
    );
  return (
    <p class="headline">
      <span class="life">{lifeText(life)}</span>
      {verdict}
    </p>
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
