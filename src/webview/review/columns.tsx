import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { t } from '../../core/l10n';
import type { RoleChoice, TableView } from '../../review/protocol';
import { useModel } from './model';
import { counted, PlaceLink, Rest, Section } from './pieces';

/** How each table's columns were understood, and the way to correct that. */
export function Columns(): JSX.Element | null {
  const { overview, send } = useModel();
  const { tables, mappings, isFile, counts, others } = overview;
  if (tables.total + mappings.length === 0) return null;
  return (
    <Section
      id="columns"
      title={t('Columns')}
      note={tables.total > 1 ? t('{0} tables', counted(tables.total)) : undefined}
      startsOpen={(isFile && counts.notChecked > 0) || mappings.length > 0 || others.items.some(({ header }) => header)}
    >
      <p class="note">
        {t('A correction is saved in the setting nb.columns, and holds for that header in every file.')}
      </p>
      {tables.items.map(({ place, columns }, table) => (
        <div key={`${place.file} ${table}`} class="table" role="group" aria-label={place.label}>
          <PlaceLink place={place} />
          <div class="column-choices">
            {columns.map((column, index) => (
              <Column key={`${index} ${column.header}`} file={place.file} column={column} />
            ))}
          </div>
        </div>
      ))}
      <Rest some={tables} />
      {mappings.length > 0 && (
        <div class="mappings">
          <span class="note">{t('Your corrections')}</span>
          {mappings.map(({ file, header, meaning }) => (
            <span key={file + header} class="mapping">
              {header} → {meaning}
              <button
                type="button"
                class="close"
                aria-label={t('Remove {0}', header)}
                title={t('Remove {0}', header)}
                onClick={() => send({ type: 'map', file, header })}
              >
                ×
              </button>
            </span>
          ))}
        </div>
      )}
    </Section>
  );
}

/** Takes the user to the choice for one column. */
export function MapLink({ file, header, label }: { file: string; header: string; label: string }): JSX.Element {
  const { state, update } = useModel();
  function focusChoice(): void {
    update({ open: { ...state.open, columns: true } });
    const choices = [...document.querySelectorAll<HTMLElement>('#columns select[data-header]')];
    const alike = choices.filter(({ dataset }) => dataset.header === header);
    const choice = alike.find(({ dataset }) => dataset.file === file) ?? alike[0];
    choice?.scrollIntoView({ block: 'center' });
    choice?.focus();
  }
  return (
    <button type="button" class="link" onClick={focusChoice}>
      {label}
    </button>
  );
}

function Column({ file, column }: { file: string; column: TableView['columns'][number] }): JSX.Element {
  const { roles, send } = useModel();
  const id = useId();
  const { header, label, state } = column;
  const chosen = state === 'known' ? column.role : state === 'ignored' ? 'ignore' : '';
  const guess = state === 'unread' ? roles.find(({ role }) => role === column.role) : undefined;
  const offered = roles.find(({ role }) => role === chosen)?.units ?? [];
  const unit = column.unit ?? offered[0] ?? '';
  const units = offered.length === 0 || offered.includes(unit) ? offered : [unit, ...offered];

  function save(role: string, newUnit = role === column.role ? column.unit : undefined): void {
    send({ type: 'map', file, header, meaning: newUnit ? `${role} (${newUnit})` : role });
  }
  const options = (isWanted: (choice: RoleChoice) => boolean): JSX.Element[] =>
    roles.filter(isWanted).map(({ role, label }) => (
      <option key={role} value={role}>
        {label}
      </option>
    ));

  return (
    <div class={`choice ${state}${state === 'unread' ? ' not-checked' : ''}`}>
      <label for={id}>{label}</label>
      <div class="control">
        <select
          id={id}
          data-file={file}
          data-header={header}
          value={chosen}
          onChange={(event) => save(event.currentTarget.value)}
        >
          {chosen === '' && <option value="">{state === 'unread' ? t('Not read') : t('Not used')}</option>}
          <optgroup label={t('Duty')}>{options(({ isDuty }) => isDuty)}</optgroup>
          <optgroup label={t('Other')}>{options(({ isDuty }) => !isDuty)}</optgroup>
        </select>
        {units.length > 1 && chosen && (
          <select
            aria-label={t('Unit of {0}', label)}
            value={unit}
            onChange={(event) => save(chosen, event.currentTarget.value)}
          >
            {units.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        )}
      </div>
      {guess && (
        <button type="button" class="link" onClick={() => save(guess.role)}>
          {t('Read as {0}', column.unit ? `${guess.label} (${column.unit})` : guess.label)}
        </button>
      )}
    </div>
  );
}
