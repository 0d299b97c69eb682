import type { ComponentChildren, JSX } from 'preact';
import type { Standing } from '../../core/assess';
import { t } from '../../core/l10n';
import type { Bar, Note, Place, Result, Some } from '../../review/protocol';
import { useModel } from './model';

export const counted = (count: number): string => count.toLocaleString('en');

/** Each has a shape of its own, so that none is told by colour alone. */
const MARKS: Record<Standing, string> = {
  pass: 'm5 8.2 2.1 2.1L11 6',
  caution: 'M8 4.7v4.1m0 2.3v.2',
  fail: 'm5.5 5.5 5 5m0-5-5 5',
  'not-checked': 'M6.2 6.4A1.8 1.8 0 1 1 8 8.2V9m0 2.2v.2',
  'no-duty': 'M5.5 8h5',
};

export function Icon({ standing }: { standing: Standing }): JSX.Element {
  return (
    <svg class={`icon ${standing}`} viewBox="0 0 16 16" aria-hidden="true">
      <circle cx="8" cy="8" r="6.8" />
      <path d={MARKS[standing]} />
    </svg>
  );
}

export function Verdict({ standing, verdict }: Result): JSX.Element {
  return (
    <span class={`badge ${standing}`}>
      <Icon standing={standing} />
      {verdict}
    </span>
  );
}

export function UsageBar({ bar, showsFigures }: { bar: Bar; showsFigures?: boolean }): JSX.Element {
  const { label, margin, figures, usage, passes } = bar;
  return (
    <div class={`usage ${passes ? 'pass' : 'fail'}`} title={showsFigures ? undefined : figures}>
      <span>{label}</span>
      <span class="note">{showsFigures ? `${figures} · ${margin}` : margin}</span>
      <progress max={1} value={Math.min(usage, 1)} aria-label={`${label}: ${figures}`} />
    </div>
  );
}

export function Notes({ notes }: { notes: Note[] }): JSX.Element {
  return (
    <>
      {notes.map(({ text, standing }) => (
        <p key={text} class={`finding ${standing}`}>
          {text}
        </p>
      ))}
    </>
  );
}

export function PlaceLink({ place }: { place: Place }): JSX.Element {
  const { send } = useModel();
  return (
    <button type="button" class="link place" onClick={() => send({ type: 'reveal', place })}>
      {place.label}
    </button>
  );
}

export function Rest({ some: { items, total } }: { some: Some<unknown> }): JSX.Element | null {
  if (items.length >= total) return null;
  return <p class="note">{t('{0} of {1} are shown. The HTML report has them all.', items.length, counted(total))}</p>;
}

interface SectionProps {
  id: string;
  title: string;
  note?: string;
  startsOpen?: boolean;
  children: ComponentChildren;
}

/** A part of the page that folds away, and stays as it was left. */
export function Section({ id, title, note, startsOpen = false, children }: SectionProps): JSX.Element {
  const { state, update } = useModel();
  const open = state.open[id] ?? startsOpen;
  const toggle = (now: boolean): void => {
    if (now !== open) update({ open: { ...state.open, [id]: now } });
  };
  return (
    <details id={id} open={open} onToggle={(event) => toggle(event.currentTarget.open)}>
      <summary>
        <h2>{title}</h2>
        {note && <span class="note"> {note}</span>}
      </summary>
      {open && <div class="body">{children}</div>}
    </details>
  );
}
