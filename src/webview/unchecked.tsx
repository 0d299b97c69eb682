import type { JSX } from 'preact';
import type { Assessment } from '../core/assess';
import { isDutyKey } from '../core/duty/keys';
import { labelOf } from '../core/design/fields';
import { inSentence, t } from '../core/l10n';
import { useModel } from './model';

function sectionOf(field: string): string {
  return /^(?:carriage|steps)/.test(field)
    ? 'loads'
    : /^(?:(?:duty\.)?(?:shaft|housing)|span)/.test(field)
      ? 'fits'
      : 'conditions';
}

/** Takes the user to a field, unfolding the section that holds it. */
export function FieldButton({
  field,
  kind,
  text,
}: {
  field: string;
  kind: 'primary' | 'link';
  text: string;
}): JSX.Element {
  const { state, update } = useModel();
  const path = isDutyKey(field) ? `duty.${field}` : field;
  const find = (name: string): HTMLElement | null => document.querySelector(`[name="${CSS.escape(name)}"]`);

  function go(): void {
    if (!find(path)) update({ open: [...new Set([...state.open, sectionOf(field)])] });
    // A speed with no rate beside it stands in the rate's own field.
    (find(path) ?? (path === 'duty.speed' ? find('duty.cpm') : null))?.focus();
  }

  return (
    <button type="button" class={kind} onClick={go}>
      {text}
    </button>
  );
}

export function GiveButton({ field, kind }: { field: string; kind: 'primary' | 'link' }): JSX.Element {
  return <FieldButton field={field} kind={kind} text={t('Give {0}', inSentence(labelOf(field)))} />;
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
