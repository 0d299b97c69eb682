import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { KindName } from '../core/design/values';
import { labelOf } from '../core/design/fields';
import { t } from '../core/l10n';
import { DesignField, DutyField } from './fields';
import { focusOn } from './list';
import { useModel } from './model';

/** The kinds of value that a starting point asks for, by the end of their paths. */
const KINDS: [RegExp, KindName][] = [
  [/\.mass$/, 'mass'],
  [/\.f[xyz]$/, 'force'],
  [/\.(?:[xyz]|plate)$/, 'position'],
  [/(?:Spacing|\.length)$/, 'distance'],
  [/\.maxDeflection$/, 'deflection'],
];

/** The made-up values of a starting point, in one place. A field stays when it has been set, as the cursor is in it. */
export function FirstValues(): JSX.Element | null {
  const { scenario, state, edit } = useModel();
  const { placeholders = [] } = scenario;
  const shown = useRef<string[]>([]);
  if (!state.design.carriage) shown.current = [];
  if (placeholders.some((path) => !shown.current.includes(path))) shown.current = placeholders;
  if (shown.current.length === 0) return null;

  function finish(): void {
    shown.current = [];
    edit({ placeholders: undefined });
    focusOn('[name="part"]');
  }

  return (
    <fieldset class="first-values">
      <legend>{t('Replace these made-up values with your own')}</legend>
      <div class="fields">
        {shown.current.map((path) => {
          if (path.startsWith('duty.')) return <DutyField key={path} name={path.slice('duty.'.length)} />;
          const [, kind] = KINDS.find(([ending]) => ending.test(path)) ?? [];
          return kind && <DesignField key={path} path={path} label={labelOf(path)} kind={kind} />;
        })}
      </div>
      <button type="button" onClick={finish}>
        {placeholders.length > 0 ? t('Keep the rest as they are') : t('Done')}
      </button>
    </fieldset>
  );
}
