import type { JSX } from 'preact';
import { useId, useMemo, useRef } from 'preact/hooks';
import { t } from '../../core/l10n';
import { FieldError } from '../controls';
import { focusOn, useModel } from '../model';
import { converted, preferredUnit, scalesOf, splitUnit, written, type FieldUnit } from './amounts';

interface Props {
  /** The dotted path in the design, which also names the field. */
  name: string;
  label: string;
  /** In a row, this short text stands inside the box, and the label is only read out. */
  tag?: string;
  value: unknown;
  /** All that can be read. The first is that of a bare number. */
  units?: readonly FieldUnit[];
  /** Those of them that the list shows. */
  offered?: readonly FieldUnit[];
  placeholder?: string;
  error?: string;
  /** The value is still a starting point's. */
  isMadeUp?: boolean;
  disabled?: boolean;
  onChange: (value: string | number | undefined) => void;
}

/** A number with its unit. The design holds both as one text, such as "20 kgf", and the list shows the unit that counts. */
export function AmountField(props: Props): JSX.Element {
  const { name, label, tag, value, units = [], offered = units, error, isMadeUp, onChange } = props;
  const { state, scenario, setup, update } = useModel();
  const id = useId();
  const stored = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  const chosen = state.units[name];
  // A drag redraws every field on each move.
  const resting = useMemo(
    () => restingOf(stored, units, offered, chosen, isMadeUp),
    [stored, name, chosen, isMadeUp, setup],
  );
  // What is being typed must not be taken apart under the cursor: "5 m" may be on its way to "5 mm".
  const typing = useRef<{ stored: string; text: string; unit?: FieldUnit } | undefined>(undefined);
  const typed = typing.current?.stored === stored ? typing.current : undefined;
  const unit = typed ? (splitUnit(typed.text, units).unit ?? typed.unit) : resting.unit;
  const symbols = [...new Set([...offered, ...(unit ? [unit] : [])].map(({ symbol }) => symbol))].filter(Boolean);
  const options = useMemo(
    () =>
      symbols.map((symbol) => (
        <option key={symbol} value={symbol}>
          {symbol.replace(/s2$/, 's²')}
        </option>
      )),
    [symbols.join()],
  );
  const remember = (symbol: string): void => update({ units: { ...state.units, [name]: symbol } });

  function type(text: string): void {
    const fieldUnit = typed ? typed.unit : resting.unit;
    const next = written(text, fieldUnit, units);
    typing.current = { stored: String(next), text, unit: fieldUnit };
    onChange(next);
  }

  /** An emptied value leaves the design only now, so that retyping it keeps its place in a file. */
  function leave(): void {
    typing.current = undefined;
    if (value === '') onChange(undefined);
    if (typed && unit) remember(unit.symbol);
  }

  /** Enter keeps a made-up value as the user's own, and goes on to the next one. */
  function accept({ key, isComposing }: KeyboardEvent): void {
    if (key !== 'Enter' || isComposing) return;
    if (isMadeUp) onChange(written(resting.amount, resting.unit, units));
    focusOn('.made-up input');
  }

  /** An amount that cannot be converted, such as hours to years with no hours a year, must be typed anew. */
  function chooseUnit(symbol: string): void {
    const to = units.find((each) => each.symbol === symbol);
    const { amount, unit: from = units[0] } = splitUnit(stored, units);
    const result = from && to && converted(amount, from, to, { scales: scalesOf(scenario) });
    if (stored) onChange(result && `${result} ${symbol}`);
    remember(symbol);
    if (stored && !result) document.getElementById(id)?.focus();
  }

  return (
    <div class={isMadeUp ? 'field made-up' : 'field'}>
      {tag === undefined && <label for={id}>{label}</label>}
      <div class="box">
        {tag && (
          <label class="tag" for={id} aria-hidden="true">
            {tag}
          </label>
        )}
        <input
          id={id}
          name={name}
          type="text"
          autocomplete="off"
          spellcheck={false}
          value={typed?.text ?? resting.amount}
          placeholder={props.placeholder}
          disabled={props.disabled}
          title={isMadeUp ? t('A made-up value. Type your own, or keep it with Enter.') : undefined}
          aria-label={tag === undefined ? undefined : label}
          aria-invalid={error !== undefined}
          aria-describedby={error && `${id}-error`}
          onFocus={(event) => isMadeUp && event.currentTarget.select()}
          onInput={(event) => type(event.currentTarget.value)}
          onKeyDown={accept}
          onBlur={leave}
        />
        {symbols.length > 1 && (
          <select
            aria-label={t('Unit of {0}', label)}
            value={unit?.symbol}
            disabled={props.disabled}
            onChange={(event) => chooseUnit(event.currentTarget.value)}
          >
            {options}
          </select>
        )}
        {symbols.length === 1 && <span class="unit">{symbols[0]}</span>}
      </div>
      <FieldError id={`${id}-error`} error={error} />
    </div>
  );
}

/** What a field shows while nobody types in it. A value whose unit the user did not choose shows in that of the results. */
function restingOf(
  stored: string,
  units: readonly FieldUnit[],
  offered: readonly FieldUnit[],
  chosen: string | undefined,
  isMadeUp = false,
): { amount: string; unit?: FieldUnit } {
  const preferred = preferredUnit(offered);
  if (!stored) return { amount: '', unit: units.find(({ symbol }) => symbol === chosen) ?? preferred ?? units[0] };
  const { amount, unit } = splitUnit(stored, units);
  const from = unit ?? units[0];
  const converts = from && preferred && preferred.symbol !== from.symbol && (!unit || isMadeUp);
  const shown = converts && converted(amount, from, preferred, { digits: 4 });
  return shown ? { amount: shown, unit: preferred } : { amount, unit: from };
}
