import type { JSX } from 'preact';
import type { Assessment } from '../core/assess';
import { lookUp } from '../core/catalog/part-number';
import { labelledMessage, labelOf } from '../core/design/fields';
import { t } from '../core/l10n';
import { lifeText } from '../core/format';
import type { Check } from '../core/rating/rules/rule';
import { standingOfFinding } from '../core/rating/verdict';
import { checkMargin, figuresOf } from '../views/result';
import { lifeNote, remarksOf, verdictText } from '../views/verdict';
import { AdviceBox } from './advice';
import { useModel } from './model';
import { FieldButton, GiveButton } from './unchecked';

export function Answer(): JSX.Element {
  const { assessment, state, scenario, catalog, bomFinding, send } = useModel();
  const { design, origin } = state;
  if (!assessment) {
    const { part } = design;
    return (
      <section class={`answer ${part ? 'fail' : 'no-duty'}`} aria-label={t('Result')}>
        <p role="status">{part ? lookUp(part, catalog).error : t('Choose a part, or let “Select a part” find one.')}</p>
      </section>
    );
  }
  const { standing, findings, checks, unchecked } = assessment;
  const wanted = new Set(unchecked.flatMap(({ asked, give }) => (asked ? give : [])));
  return (
    <section class={`answer ${standing}`} aria-label={t('Result')}>
      <div role="status">
        <Headline assessment={assessment} />
        {remarksOf(assessment, scenario).map((text) => (
          <p key={text}>{text}</p>
        ))}
        {findings.map((finding) => (
          <p key={finding.message + finding.field} class={`finding ${standingOfFinding(finding)}`}>
            {labelledMessage(finding)}
          </p>
        ))}
      </div>
      {/* The notice at the top of the page is out of sight when a fix here changes the part. */}
      {bomFinding && <p class={`finding ${bomFinding.isFailure ? 'fail' : 'caution'}`}>{bomFinding.message}</p>}
      <div class="actions">
        {[...wanted].map((field) => (
          <GiveButton key={field} field={field} kind="primary" />
        ))}
      </div>
      <AdviceBox />
      {checks.map((check) => (
        <UsageBar key={check.code} check={check} />
      ))}
      <MainAssumptions assessment={assessment} />
      {origin && (
        <button type="button" class="primary" onClick={() => send({ type: 'writeBack', design, origin })}>
          {t('Write back to {0}', origin.label)}
        </button>
      )}
    </section>
  );
}

export function BomNotice(): JSX.Element | null {
  const { bomFinding, applyFix } = useModel();
  if (!bomFinding) return null;
  const { message, isFailure, bomParts } = bomFinding;
  return (
    <div class={`finding bom ${isFailure ? 'fail' : 'caution'}`}>
      <p role="status">{message}</p>
      <div class="actions">
        {bomParts.map((part) => (
          <button key={part} type="button" onClick={() => applyFix(t('Change to {0}', part), { part })}>
            {t('Change to {0}', part)}
          </button>
        ))}
      </div>
    </div>
  );
}

/** The few assumptions that move the result, each with the way to its field. */
function MainAssumptions({ assessment }: { assessment: Assessment }): JSX.Element | null {
  // The made-up values of a starting point have their own box, at the top of the page.
  const mainAssumptions = assessment.mainAssumptions.slice(useModel().scenario.placeholders?.length ? 1 : 0);
  if (mainAssumptions.length === 0) return null;
  return (
    <div class="assumed">
      <h2>{t('Assumptions that move this result')}</h2>
      <ul>
        {mainAssumptions.map(({ text, field }, index) => (
          <li key={`${index} ${field}`}>
            {text} <FieldButton field={field} kind="link" text={`${labelOf(field)} ›`} />
          </li>
        ))}
      </ul>
    </div>
  );
}

export function Headline({ assessment }: { assessment: Assessment }): JSX.Element {
  const { life, standing } = assessment;
  const verdict = <span class="verdict">{verdictText(assessment)}</span>;
  const note = <span class="note">{lifeNote(assessment)}</span>;
  // A long life must not be the largest thing on the page of a design that fails, or that is not checked.
  if (!life || standing === 'not-checked' || standing === 'fail')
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

export function Figures({ assessment }: { assessment: Assessment }): JSX.Element {
  return (
    <dl class="figures">
      {figuresOf(assessment).map(([label, value]) => (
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
