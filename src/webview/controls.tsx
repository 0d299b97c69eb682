import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { toHtml, type Block } from '../views/blocks';
import type { Picture } from '../views/pictures/svg';
import { useFold } from './model';

export function FieldError({ id, error }: { id: string; error: string | undefined }): JSX.Element | null {
  return error ? (
    <p class="error" id={id}>
      {error}
    </p>
  ) : null;
}

export type Options<Value> = readonly (readonly [Value, string])[];

interface ChoiceProps<Value> {
  name: string;
  label: string;
  value: Value;
  options: Options<Value>;
  error?: string;
  disabled?: boolean;
  onChange: (value: Value) => void;
}

export function Choice<Value>(props: ChoiceProps<Value>): JSX.Element {
  const { name, label, value, options, error, disabled, onChange } = props;
  const id = useId();
  // A value from a file that is not among the options still shows, as what it is.
  const all = options.some(([each]) => each === value) ? options : [...options, [value, String(value)] as const];
  return (
    <div class="field list">
      <label for={id}>{label}</label>
      <select
        id={id}
        name={name}
        value={String(value ?? '')}
        disabled={disabled}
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

/** A part of the page that unfolds on demand. Folded, its children are not drawn at all. */
export function Section({ id, title, note, children }: SectionProps): JSX.Element {
  const [isOpen, setOpen] = useFold(id);
  return (
    <details id={id} open={isOpen} onToggle={({ currentTarget: { open } }) => open !== isOpen && setOpen(open)}>
      <summary>
        {title}
        {note && !isOpen && <span class="note"> {note}</span>}
      </summary>
      {isOpen && <div class="body">{children}</div>}
    </details>
  );
}

/** Shows blocks as the report does. `toHtml` escapes all of their text. With a label, they scroll by keyboard. */
export function Blocks({ blocks, label }: { blocks: readonly Block[]; label?: string }): JSX.Element {
  const scrolls = label ? ({ role: 'group', 'aria-label': label, tabIndex: 0 } as const) : {};
  return <div class="blocks" {...scrolls} dangerouslySetInnerHTML={{ __html: toHtml(blocks) }} />;
}

/** A small picture beside words that say the same. A picture escapes all of its own text. */
export function Sketch({ picture }: { picture: Picture }): JSX.Element {
  return <span class="sketch" aria-hidden="true" dangerouslySetInnerHTML={{ __html: picture.svg }} />;
}
