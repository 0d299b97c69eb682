import type { JSX } from 'preact';
import { t } from '../../core/l10n';
import { CellCard } from './card';
import { markAt, mergeAt } from './cells';
import { Grid } from './grid';
import { useModel } from './model';
import { Icon, Notes, Section } from './pieces';

/** Under a short sheet there is room for the card; a long one has it beside. */
const SHORT_SHEET_ROWS = 12;

/** A workbook's sheets, one at a time, with what the selected cell holds and the card of its part. */
export function Workbook(): JSX.Element {
  const { overview, state, cells, card, update, show } = useModel();
  const { sheets } = overview;
  const index = Math.min(state.cursor.sheet, sheets.length - 1);
  const sheet = sheets[index];
  const { row, column } = state.cursor;
  const own = cells?.sheet === index ? cells : undefined;
  const merge = mergeAt(own, row, column);
  const mark = markAt(own, merge?.top ?? row, merge?.left ?? column);

  function closeCard(): void {
    show(undefined);
    document.querySelector<HTMLElement>('.grid')?.focus();
  }
  function chooseSheet(chosen: number): void {
    update({
      cursor: { sheet: chosen, row: 0, column: 0 },
      shown: state.shown?.in === 'list' ? state.shown : undefined,
    });
  }

  return (
    <Section id="sheets" title={t('Sheets')} note={t('read-only')} startsOpen>
      <div class={`workbook${(sheet?.rowCount ?? 0) < SHORT_SHEET_ROWS ? ' short' : ''}`}>
        <div class="sheet">
          <div class="sheet-names" role="group" aria-label={t('Sheets')}>
            {sheets.map(({ name, standing }, each) => (
              <button key={name} type="button" aria-pressed={each === index} onClick={() => chooseSheet(each)}>
                {standing && <Icon standing={standing} />}
                {name}
              </button>
            ))}
          </div>
          {sheet && <Grid key={index} index={index} sheet={sheet} cells={own} />}
          <div class="cell-bar" role="status">
            <strong>{`${sheet?.columns[column]?.letters ?? 'A'}${row + 1}`}</strong>
            <div>
              <p>{merge?.text ?? own?.rows[row - own.top]?.[column]}</p>
              <Notes notes={mark?.notes ?? []} />
            </div>
          </div>
        </div>
        {state.shown?.in === 'grid' && card && <CellCard card={card} onClose={closeCard} />}
      </div>
    </Section>
  );
}
