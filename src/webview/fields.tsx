import type { JSX } from 'preact';
import { valueAt } from '../core/design/schema';
import { KINDS, type KindName } from '../core/design/values';
import { isDutyKey, isListed, KEYS, offeredUnits, type DutyKey } from '../core/duty/keys';
import { readValue } from '../core/duty/value';
import { placeholdersOf, shortLabelOf } from '../core/design/fields';
import * as format from '../core/format';
import { t } from '../core/l10n';
import { Choice, Field } from './controls';
import { useModel, type Model } from './model';

export function errorAt({ scenario, assessment }: Model, field: string): string | undefined {
  const faults = [...scenario.problems, ...(assessment?.findings.filter(({ code }) => code === 'bad-value') ?? [])];
  return faults.find((fault) => fault.field === field)?.message;
}

const isExample = ({ state }: Model, path: string): boolean => placeholdersOf(state.design).includes(path);

/** Of these units, the one that the `nb.units` setting shows results in. */
function preferred(symbols: string[]): string | undefined {
  const shown = [format.force, format.length, format.temperature, format.mass, format.stress].map(
    (quantity) => quantity.unit().symbol,
  );
  return symbols.find((symbol) => shown.includes(symbol));
}

const CHOICE_LABELS: Record<string, () => string> = {
  grease: () => t('grease'),
  oil: () => t('oil'),
  normal: () => t('normal'),
  smooth: () => t('smooth running matters'),
  impact: () => t('vibration or impact'),
};

/** The field for one key of the duty. A key that is none gets a plain field, so that it can be cleared. */
export function DutyField({ name }: { name: string }): JSX.Element {
  const model = useModel();
  const path = `duty.${name}`;
  const value = model.state.design.duty?.[name];
  const common = { name: path, error: errorAt(model, name), onChange: (next: unknown) => model.edit({ [path]: next }) };
  if (!isDutyKey(name)) return <Field {...common} label={name} value={value} />;

  const { label, choices, example } = KEYS[name];
  if (choices) {
    const options = Object.keys(choices).map((choice) => [choice, CHOICE_LABELS[choice]?.() ?? choice] as const);
    return (
      <Choice<unknown> {...common} label={label()} value={value} options={[[undefined, t('not given')], ...options]} />
    );
  }
  const units = offeredUnits(name).map(({ symbol }) => symbol);
  const placeholder =
    model.setup.defaultDuty[name]?.toString() ?? (units.length === 0 ? t('such as {0}', example) : undefined);
  return (
    <Field
      {...common}
      label={label()}
      value={value}
      units={units}
      preferredUnit={preferred(units)}
      placeholder={placeholder}
      isExample={isExample(model, path)}
    />
  );
}

/** One field for `cpm` or `speed`: its unit says which. */
export function RateField(): JSX.Element {
  const model = useModel();
  const duty = model.state.design.duty ?? {};
  const key: DutyKey = duty.cpm === undefined && duty.speed !== undefined ? 'speed' : 'cpm';
  const speeds = offeredUnits('speed').map(({ symbol }) => symbol);

  function change(value: string | number | undefined, unit = ''): void {
    const read = readValue(key, String(value ?? ''));
    const isSpeed = read.error === undefined ? read.key === 'speed' : speeds.includes(unit);
    const next = isSpeed && (key === 'speed' || duty.speed === undefined) ? 'speed' : 'cpm';
    model.edit({ [`duty.${key}`]: undefined, [`duty.${next}`]: value });
    if (!value) model.update({ units: { ...model.state.units, 'duty.cpm': unit } });
  }

  return (
    <Field
      name="duty.cpm"
      label={t('Round trips or mean speed')}
      value={duty[key]}
      units={[...offeredUnits('cpm').map(({ symbol }) => symbol), ...speeds]}
      bareUnit={key === 'speed' ? speeds[0] : undefined}
      error={errorAt(model, key)}
      isExample={isExample(model, `duty.${key}`)}
      onChange={change}
    />
  );
}

/** The field for a value of the carriage, the load steps or the span. */
export function DesignField({
  path,
  label = shortLabelOf(path),
  kind,
  placeholder,
}: {
  path: string;
  label?: string;
  kind: KindName;
  placeholder?: string;
}): JSX.Element {
  const model = useModel();
  const units = KINDS[kind].units.filter(isListed).map(({ symbol }) => symbol);
  return (
    <Field
      name={path}
      label={label}
      value={valueAt(model.state.design, path)}
      units={units}
      preferredUnit={preferred(units)}
      placeholder={placeholder ?? (['position', 'force', 'moment', 'angle'].includes(kind) ? '0' : undefined)}
      isExample={isExample(model, path)}
      error={errorAt(model, path)}
      onChange={(value) => model.edit({ [path]: value })}
    />
  );
}

/** A choice in the design. Left out, it is `standard`, or else the first option. */
export function DesignChoice({
  path,
  options,
  standard = options[0]?.[0],
}: {
  path: string;
  options: (readonly [unknown, string])[];
  standard?: unknown;
}): JSX.Element {
  const model = useModel();
  const value = valueAt(model.state.design, path) ?? standard;
  return (
    <Choice
      name={path}
      label={shortLabelOf(path)}
      value={value}
      options={options}
      error={errorAt(model, path)}
      onChange={(next) => model.edit({ [path]: next })}
    />
  );
}
