import type { ComponentChildren, JSX } from 'preact';
import { useId, useMemo, useRef } from 'preact/hooks';
import { t } from '../core/l10n';
import { toHtml, type Block } from '../views/blocks';
import { useModel } from './model';

interface FieldProps {
  /** The dotted path in the design, which also names the field. */
  name: string;
  label: string;
  value: unknown;
  /** Symbols to choose from. A unit typed after the number wins. */
  units?: readonly string[];
  /** The unit of a bare number, if it is not the first. */
  bareUnit?: string;
  preferredUnit?: string;
  placeholder?: string;
  error?: string;
  /** The value is still a starting point's. */
  isExample?: boolean;
  onChange: (value: string | number | undefined, unit: string | undefined) => void;
}

/** A number with its unit. The design holds both as one text, such as "20 kgf". */
export function Field({
  name,
  label,
  value,
  units = [],
  bareUnit,
  preferredUnit,
  placeholder,
  error,
  isExample,
  onChange,
}: FieldProps): JSX.Element {
  const { state, update } = useModel();
  const id = useId();
  const stored = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  // What is being typed must not be taken apart under the cursor: "5 m" may be on its way to "5 mm".
  const typing = useRef<{ stored: string; text: string } | undefined>(undefined);
  const [, digits, symbol] = /^([-+−\d.,' ]*\d)\s*(.*)$/.exec(stored) ?? [];
  const chosen = units.find((each) => each === (state.units[name] ?? preferredUnit)) ?? units[0];
  const unit = symbol === '' ? (bareUnit ?? units[0]) : (units.find((each) => each === symbol) ?? chosen);
  const text = typing.current?.stored === stored ? typing.current.text : symbol === unit && digits ? digits : stored;

  // A drag redraws every field on each move, and Preact passes over the elements that it has seen before.
  const unitOptions = useMemo(
    () =>
      units.map((each) => (
        <option key={each} value={each}>
          {each.replace(/s2$/, 's²')}
        </option>
      )),
    [units.join()],
  );

  function change(typed: string, newUnit: string | undefined): void {
    const bare = typed.trim();
    const full =
      newUnit && /^[-+−\d.,' ]*\d(?:e[-+]?\d+)?\.?$/i.test(bare.normalize('NFKC')) ? `${bare} ${newUnit}` : bare;
    typing.current = { stored: full, text: typed };
    onChange(Number.isFinite(Number(full)) && String(Number(full)) === full ? Number(full) : full, newUnit);
  }

  /** An emptied value leaves the design only now, so that retyping it keeps its place in a file. */
  function leave(): void {
    typing.current = undefined;
    if (value === '') onChange(undefined, unit);
  }

  function chooseUnit(newUnit: string): void {
    update({ units: { ...state.units, [name]: newUnit } });
    if (stored) change(symbol === unit && digits ? digits : text, newUnit);
  }

  return (
    <div class={isExample ? 'field example' : 'field'}>
      <label for={id}>{label}</label>
      <div class="control">
        <input
          id={id}
          name={name}
          type="text"
          autocomplete="off"
          spellcheck={false}
          value={text}
          placeholder={placeholder}
          title={isExample ? t('A made-up value. Type your own.') : undefined}
          aria-invalid={error !== undefined}
          aria-describedby={error && `${id}-error`}
          onInput={(event) =>
            change(event.currentTarget.value, text.trim() && symbol !== unit && symbol !== '' ? chosen : unit)
          }
          onBlur={leave}
        />
        {units.length > 1 && (
          <select
            aria-label={t('Unit of {0}', label)}
            value={unit}
            onChange={(event) => chooseUnit(event.currentTarget.value)}
          >
            {unitOptions}
          </select>
        )}
        {units.length === 1 && <span class="unit">{unit}</span>}
      </div>
      <FieldError id={`${id}-error`} error={error} />
    </div>
  );
}

function FieldError({ id, error }: { id: string; error: string | undefined }): JSX.Element | null {
  return error ? (
    <p class="error" id={id}>
      {error.replace(/^\w+: /, '')}
    </p>
  ) : null;
}

interface ChoiceProps<Value> {
  name: string;
  label: string;
  value: Value;
  options: readonly (readonly [Value, string])[];
  error?: string;
  onChange: (value: Value) => void;
}

export function Choice<Value>({ name, label, value, options, error, onChange }: ChoiceProps<Value>): JSX.Element {
  const id = useId();
  // A value from a file that is not among the options still shows, as what it is.
  const all = options.some(([each]) => each === value) ? options : [...options, [value, String(value)] as const];
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        name={name}
        value={String(value ?? '')}
        aria-invalid={error !== undefined}
        aria-describedby={error && `${id}-error`}
        onChange={(event) => onChange(all[event.currentTarget.selectedIndex]?.[0] as Value)}
      >
        {all.map(([each, text]) => (
          <option key={text} value={String(each ?? '')}>
            {text}
          </option>
        ))}
      </select>
      <FieldError id={`${id}-error`} error={error} />
    </div>
  );
}

interface SectionProps {
  id: string;
  title: string;
  /** A short note of what is folded away. */
  note?: string;
  children: ComponentChildren;
}

/** A part of the page that unfolds on demand, and stays as it was left. */
export function Section({ id, title, note, children }: SectionProps): JSX.Element {
  const { state, update } = useModel();
  const open = state.open.includes(id);
  const toggle = (now: boolean): void => {
    if (now !== open) update({ open: now ? [...state.open, id] : state.open.filter((each) => each !== id) });
  };
  return (
    <details id={id} open={open} onToggle={(event) => toggle(event.currentTarget.open)}>
      <summary>
        {title}
        {note && !open && <span class="note"> {note}</span>}
      </summary>
      {open && <div class="body">{children}</div>}
    </details>
  );
}

/** Shows blocks as the report does. `toHtml` escapes all of their text. */
export function Blocks({ blocks, label }: { blocks: readonly Block[]; label?: string }): JSX.Element {
  const scrolls = label ? ({ role: 'group', 'aria-label': label, tabIndex: 0 } as const) : {};
  return <div class="blocks" {...scrolls} dangerouslySetInnerHTML={{ __html: toHtml(blocks) }} />;
}
