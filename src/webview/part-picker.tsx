import type { JSX } from 'preact';
import { useEffect, useId, useMemo, useState } from 'preact/hooks';
import { searchParts } from '../core/catalog/search';
import { t } from '../core/l10n';
import { partSummary } from '../views/part';
import { useModel } from './model';

interface Props {
  name: string;
  label: string;
  value: string;
  onChange: (partNumber: string) => void;
}

const MAX_SHOWN = 60;

/** A combobox that searches the rated parts. The part changes when one is picked, or when a whole number is typed and left. */
export function PartPicker({ name, label, value, onChange }: Props): JSX.Element {
  const { catalog } = useModel();
  const id = useId();
  /** Undefined while the list is closed. */
  const [query, setQuery] = useState<string>();
  const [active, setActive] = useState(0);
  const found = useMemo(() => (query === undefined ? [] : searchParts(catalog, query)), [catalog, query]);
  const shown = found.slice(0, MAX_SHOWN);
  const activeId = shown[active] && `${id}-${active}`;
  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' });
  }, [activeId]);

  const search = (text: string | undefined): void => {
    setQuery(text);
    setActive(0);
  };
  const pick = (index: number): void => {
    const part = shown[index];
    if (!part) return;
    search(undefined);
    onChange(part.partNumber);
  };
  const leave = (): void => {
    const typed = catalog.find(query ?? '');
    search(undefined);
    if (typed?.dynamicLoadN && typed.partNumber !== value) onChange(typed.partNumber);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    // Enter also ends the composing of Japanese text.
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && query === undefined) search(value);
    else if (step) setActive(Math.max(0, Math.min(shown.length - 1, active + step)));
    else if (event.key === 'Enter') pick(active);
    // Tab takes the option that the arrow keys have moved to.
    else if (event.key === 'Tab' && active > 0) return pick(active);
    else if (event.key === 'Escape') search(undefined);
    else return;
    event.preventDefault();
  };

  return (
    <div class="field part-picker">
      <label for={id}>{label}</label>
      <input
        id={id}
        name={name}
        type="text"
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={shown.length > 0}
        aria-controls={`${id}-list`}
        aria-activedescendant={activeId}
        autocomplete="off"
        spellcheck={false}
        placeholder={t('SM20, or: flange 12')}
        value={query ?? value}
        onFocus={(event) => event.currentTarget.select()}
        onClick={() => query === undefined && search(value)}
        onInput={(event) => search(event.currentTarget.value)}
        onKeyDown={onKeyDown}
        onBlur={leave}
      />
      {/* A press on the list must not take the focus from the field, which would close the list before the click. */}
      <div class="matches" hidden={query === undefined} onMouseDown={(event) => event.preventDefault()}>
        <ul id={`${id}-list`} role="listbox" aria-label={label} tabIndex={-1} hidden={shown.length === 0}>
          {shown.map((part, index) => (
            <li
              key={part.partNumber}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === active}
              onClick={() => pick(index)}
            >
              <b>{part.partNumber}</b> {part.maker} · {partSummary(part)}
            </li>
          ))}
        </ul>
        <p role="status">
          {found.length === 0 && t('No rated part matches.')}
          {found.length > MAX_SHOWN && t('Type more to narrow the list.')}
        </p>
      </div>
    </div>
  );
}
