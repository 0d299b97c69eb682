import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../core/l10n';
import type { Card, DesignLine, PartRow, Result } from '../../review/protocol';
import { MapLink } from './columns';
import { useModel } from './model';
import { Icon, Notes, UsageBar, Verdict } from './pieces';

/** The extension made this HTML from blocks, whose renderer escapes all text. */
const Blocks = ({ html }: { html: string }): JSX.Element => (
  <div class="blocks" dangerouslySetInnerHTML={{ __html: html }} />
);

export function Duty({ result, children }: { result: Result; children?: ComponentChildren }): JSX.Element {
  return (
    <p class="duty">
      {result.duty.map(({ label, value, origin }) => (
        <span key={label}>
          <span class="note">{label}</span> {value}
          {origin && <em class="note"> ({origin})</em>}{' '}
        </span>
      ))}
      {children}
    </p>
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
      class="size"
      aria-label={`${label}: ${partNumber}`}
      onClick={() => send({ type: 'size', id, partNumber })}
    >
      {label}
    </button>
  );
}

export function CalculatorLink({ row: { id, partNumber, isRated } }: { row: PartRow }): JSX.Element | null {
  const { send } = useModel();
  if (!isRated) return null;
  return (
    <button
      type="button"
      class="link"
      aria-label={`${t('Open calculator')}: ${partNumber}`}
      onClick={() => send({ type: 'calculate', id, partNumber })}
    >
      {t('Open calculator')}
    </button>
  );
}

export function DesignLink({ design: { file, name } }: { design: DesignLine }): JSX.Element {
  const { send } = useModel();
  return (
    <button type="button" class="link place" onClick={() => send({ type: 'openDesign', file })}>
      {name}
    </button>
  );
}

/** The ways to supply what a part lacks. */
export function Remedies({ row: { id, partNumber, give, strayHeader } }: { row: PartRow }): JSX.Element | null {
  const { send } = useModel();
  if (!give && !strayHeader) return null;
  return (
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
      <Notes notes={row.notes} />
      {row.designs.map((design) => (
        <div key={design.file}>
          <p class="design">
            <Icon standing={design.standing} />
            <DesignLink design={design} />
            <strong>{design.verdict}</strong>
            {design.life && <span>{t('life {0}', design.life)}</span>}
          </p>
          <Notes notes={design.notes} />
        </div>
      ))}
      <Remedies row={row} />
      <Duty result={row} />
      <div class="actions">
        <SizeLink row={row} />
        <CalculatorLink row={row} />
      </div>
      <CardBody card={card} />
    </section>
  );
}
