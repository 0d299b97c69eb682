import type { JSX } from 'preact';
import type { Assessment } from '../core/assess';
import { isDutyKey, KEYS } from '../core/duty/keys';
import { inSentence, t } from '../core/l10n';
import { useModel } from './model';

/** Takes the user to the field that a check lacks, unfolding the section that holds it. */
export function GiveButton({ field, kind }: { field: string; kind: 'primary' | 'link' }): JSX.Element {
  const { state, update } = useModel();
  const find = (): HTMLElement | null => document.querySelector(`[name="${isDutyKey(field) ? 'duty.' : ''}${field}"]`);

  function go(): void {
    if (!find())
      update({ open: [...new Set([...state.open, /^(?:shaft|housing|span)/.test(field) ? 'fits' : 'conditions'])] });
    find()?.focus();
  }

  return (
    <button type="button" class={kind} onClick={go}>
      {t('Give {0}', inSentence(isDutyKey(field) ? KEYS[field].label() : t('Span between supports')))}
    </button>
  );
}

/** Every limit that was not judged, and why. */
export function UncheckedList({ assessment }: { assessment: Assessment }): JSX.Element {
  return (
    <dl class="unchecked">
      {assessment.unchecked.map(({ code, label, reason, give }) => (
        <div key={code}>
          <dt>{label}</dt>
          <dd>
            {give.length === 0 ? (
              reason
            ) : (
              <span class="actions">
                {give.map((field) => (
                  <GiveButton key={field} field={field} kind="link" />
                ))}
              </span>
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}
