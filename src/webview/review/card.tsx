import type { JSX } from 'preact';
import { t } from '../../core/l10n';
import type { Card, PartRow } from '../../review/protocol';
import { MapLink } from './columns';
import { useModel } from './model';
import { Icon, Notes, UsageBar, Verdict } from './pieces';

/** The extension made this HTML from blocks, whose renderer escapes all text. */
const Blocks = ({ html }: { html: string }): JSX.Element => (
  <div class="blocks" dangerouslySetInnerHTML={{ __html: html }} />
);

export function Duty({ row }: { row: PartRow }): JSX.Element {
  return (
    <>
      {row.duty.map(({ label, value, origin }) => (
        <span key={label}>
          <span class="note">{label}</span> {value}
          {origin && <em class="note"> ({origin})</em>}{' '}
        </span>
      ))}
    </>
  );
}

/** The way to a verdict for a part with no duty. */
export function SizeLink({ row: { id, partNumber, canBeSized, designs } }: { row: PartRow }): JSX.Element | null {
  const { send } = useModel();
  if (!canBeSized) return null;
  const label = designs.length > 0 ? t('Size another axis') : t('Size this axis');
  return (
    <button
      type="button"
      class="link size"
      aria-label={`${label}: ${partNumber}`}
      onClick={() => send({ type: 'size', id, partNumber })}
    >
      {label}
    </button>
  );
}

function Designs({ row: { partNumber, designs } }: { row: PartRow }): JSX.Element {
  const { send } = useModel();
  return (
    <>
      {designs.map(({ file, label, standing, headline, detail }) => (
        <p key={file} class="design">
          <Icon standing={standing} />
          <button type="button" class="link place" onClick={() => send({ type: 'openDesign', file, partNumber })}>
            {label}
          </button>
          <strong>{headline}</strong>
          <span class="note">{detail}</span>
        </p>
      ))}
    </>
  );
}

/** Why a part stands as it does, and the ways to supply what it lacks. */
export function Reasons({ row }: { row: PartRow }): JSX.Element {
  const { id, partNumber, notes, give, strayHeader } = row;
  const { send } = useModel();
  return (
    <>
      <Designs row={row} />
      <Notes notes={notes} />
      <div class="actions">
        {give && (
          <button type="button" onClick={() => send({ type: 'give', id, partNumber })}>
            {give}
          </button>
        )}
        {strayHeader && (
          <MapLink file={id.file} header={strayHeader} label={t('Say what the column “{0}” is', strayHeader)} />
        )}
      </div>
    </>
  );
}

export function CardBody({ card: { summary, bars, html } }: { card: Card }): JSX.Element {
  const [grounds, part] = html;
  return (
    <div class="card">
      <div>
        {bars.map((bar) => (
          <UsageBar key={bar.label} bar={bar} showsFigures />
        ))}
        {summary && <p class="summary">{summary}</p>}
        <Blocks html={part} />
      </div>
      {grounds && <Blocks html={grounds} />}
    </div>
  );
}

/** Beside a grid there is no row to say who the part is and how it stands, so the card does. */
export function CellCard({ card, onClose }: { card: Card; onClose: () => void }): JSX.Element {
  const { send } = useModel();
  const { row } = card;
  return (
    <section
      class={`cell-card ${row.standing}`}
      aria-label={row.partNumber}
      tabIndex={0}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <div class="headline">
        <strong>{row.partNumber}</strong>
        <Verdict {...row} />
        {row.life && <span>{t('life {0}', row.life)}</span>}
        <button type="button" class="close" aria-label={t('Close')} title={t('Close')} onClick={onClose}>
          ×
        </button>
      </div>
      <Reasons row={row} />
      <p class="duty">
        <Duty row={row} />
      </p>
      <div class="actions">
        <SizeLink row={row} />
        {row.isRated && (
          <button
            type="button"
            class="link"
            onClick={() => send({ type: 'calculate', id: row.id, partNumber: row.partNumber })}
          >
            {t('Open calculator')}
          </button>
        )}
      </div>
      <CardBody card={card} />
    </section>
  );
}
