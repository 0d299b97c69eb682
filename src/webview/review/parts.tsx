import { Fragment, type JSX } from 'preact';
import { t } from '../../core/l10n';
import type { Query, Rows } from '../../review/protocol';
import { useModel } from './model';
import { Part, widthOf } from './part';
import { counted } from './pieces';

export function Parts(): JSX.Element | null {
  const { rows, overview, state, isWaiting, ask } = useModel();
  if (!rows) return null;
  const has = rows.filled;
  const { text, standings } = state.query;
  return (
    <section id="parts" aria-label={t('Parts')}>
      <div class="tools">
        {(text !== '' || standings.length > 0) && (
          <button type="button" class="link" onClick={() => ask({ text: '', standings: [] })}>
            {t('Show all')}
          </button>
        )}
        <Pager rows={rows} />
      </div>
      <table class="parts" aria-label={t('Parts')} aria-busy={isWaiting}>
        <thead>
          <tr data-label={t('Sort by')}>
            <Heading sort="verdict" label={t('Verdict')} />
            <Heading sort="part" label={t('Part')} />
            {has.quantity && (
              <th scope="col" class="quantity">
                {t('Quantity')}
              </th>
            )}
            {has.limit ? (
              <Heading sort="limit" label={t('Tightest limit')} />
            ) : (
              <th scope="col" class="about">
                {t('Description')}
              </th>
            )}
            {has.life && <Heading sort="life" label={t('Life')} />}
            <Heading sort="place" label={t('Where')} />
          </tr>
        </thead>
        {rows.rows.map((row, index) => (
          <Fragment key={`${row.id.file} ${row.id.index} ${row.partNumber}`}>
            {!overview.isFile && row.under !== rows.rows[index - 1]?.under && (
              <tbody class="file">
                <tr>
                  <th scope="rowgroup" colSpan={widthOf(has)}>
                    {row.under}
                  </th>
                </tr>
              </tbody>
            )}
            <Part row={row} has={has} />
          </Fragment>
        ))}
      </table>
      <p class="note" role="status">
        {rows.total === 0 && t('No part matches the filters.')}
      </p>
      {rows.rows.length > 10 && <Pager rows={rows} isBelow />}
      {overview.footnotes.map((footnote) => (
        <p key={footnote} class="note footnote">
          {footnote}
        </p>
      ))}
    </section>
  );
}

function Heading({ sort, label }: { sort: Query['sort']; label: string }): JSX.Element {
  const { state, ask } = useModel();
  const { reversed } = state.query;
  const isChosen = state.query.sort === sort;
  return (
    <th scope="col" class={`by-${sort}`} aria-sort={isChosen ? (reversed ? 'descending' : 'ascending') : undefined}>
      <button type="button" onClick={() => ask({ sort, reversed: isChosen && !reversed })}>
        {label}
      </button>
    </th>
  );
}

function Pager({ rows, isBelow }: { rows: Rows; isBelow?: boolean }): JSX.Element | null {
  const { ask } = useModel();
  const { first, total, pageLength } = rows;
  if (total <= pageLength) return null;
  const [page, last] = [first / pageLength, Math.ceil(total / pageLength) - 1];
  const step = (to: number, sign: string, label: string): JSX.Element => {
    const isPossible = to !== page && to >= 0 && to <= last;
    function go(): void {
      if (!isPossible) return;
      ask({ page: to });
      if (isBelow) document.getElementById('parts')?.scrollIntoView();
    }
    // A button that is disabled outright would drop the focus on the last page.
    return (
      <button type="button" aria-label={label} title={label} aria-disabled={!isPossible} onClick={go}>
        {sign}
      </button>
    );
  };
  return (
    <div class="pager">
      <span class="note">
        {t('{0}–{1} of {2}', counted(first + 1), counted(first + rows.rows.length), counted(total))}
      </span>
      {step(0, '«', t('First page'))}
      {step(page - 1, '‹', t('Previous page'))}
      {step(page + 1, '›', t('Next page'))}
      {step(last, '»', t('Last page'))}
    </div>
  );
}
