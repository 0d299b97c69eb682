import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { t } from '../core/l10n';
import { useModel } from './model';

interface Props {
  name: string;
  label: string;
  value: string;
  onChange: (partNumber: string) => void;
}

/** Every part with a load rating, by series. Typing a number jumps to it. */
export function PartPicker({ name, label, value, onChange }: Props): JSX.Element {
  const { catalog } = useModel();
  const id = useId();
  const rated = catalog.parts.filter(({ dynamicLoadN }) => dynamicLoadN);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} name={name} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {!rated.some(({ partNumber }) => partNumber === value) && (
          <option value={value}>{value || t('Choose…')}</option>
        )}
        {catalog.series
          .filter(({ ratingBasis }) => ratingBasis)
          .map(({ series, title, prefix, maker }) => (
            <optgroup key={series + prefix} label={`${maker === 'NB' ? '' : `${maker} `}${series}: ${t(title)}`}>
              {rated
                .filter((part) => part.series === series && part.prefix === prefix)
                .map(({ partNumber }) => (
                  <option key={partNumber}>{partNumber}</option>
                ))}
            </optgroup>
          ))}
      </select>
    </div>
  );
}
