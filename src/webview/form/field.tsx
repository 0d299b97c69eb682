import type { JSX } from 'preact';
import { frictionCoefficient } from '../../core/catalog/estimates';
import { fieldAt } from '../../core/design/field-table';
import { labelOf, shortLabelOf } from '../../core/design/fields';
import { KINDS } from '../../core/design/kinds';
import { DURING, MOUNTINGS, MOVING, SPAN_ENDS, valueAt } from '../../core/design/schema';
import { isDutyKey, isListed, KEYS, offeredUnits } from '../../core/duty/keys';
import { endsText } from '../../core/explanation/axis-assumptions';
import { t } from '../../core/l10n';
import { duringText, mountingText, movingText, torqueText } from '../../views/axis';
import { Choice, type Options } from '../controls';
import { pathOf } from '../edits';
import { useModel, type Model } from '../model';
import { AmountField } from './amount-field';

/** The fault in a value, without the key that its message begins with. */
export function errorAt({ scenario, assessment }: Model, path: string): string | undefined {
  const faults = [...scenario.problems, ...(assessment?.findings.filter(({ code }) => code === 'bad-value') ?? [])];
  return faults
    .find(({ field = '' }) => pathOf(field) === path || `duty.${field}` === path)
    ?.message.replace(/^\w+: /, '');
}

const named = <Value,>(values: readonly Value[], text: (value: Value) => string): Options<unknown> =>
  values.map((value) => [value, text(value)]);

/** The options of a field that is a choice, by its key. Left out, it is the first of them, unless `standard` says otherwise. */
const CHOICES: Record<string, (model: Model) => { options: Options<unknown>; standard?: unknown }> = {
  mounting: () => ({ options: named(MOUNTINGS, mountingText) }),
  moving: ({ part }) => ({ options: named(MOVING, (moving) => movingText(moving, part)) }),
  ends: ({ part, design }) => ({
    options: named(SPAN_ENDS, endsText),
    standard: part?.open && design.span?.length === undefined ? 'rail' : 'supported',
  }),
  during: () => ({ options: named(DURING, duringText) }),
  shafts: () => ({ options: named([1, 2], String), standard: 2 }),
  bushesPerShaft: () => ({ options: named([1, 2], String), standard: 2 }),
  torqueHeld: ({ scenario }) => ({ options: named([false, true], torqueText), standard: scenario.motion.rpm > 0 }),
  spins: (model) => ({
    options: named([true, false], (spins) => (spins ? t('yes') : t('no'))),
    standard: model.scenario.motion.rpm > 0 && hasOneShaft(model),
  }),
  lube: () => ({
    options: [
      [undefined, t('not given')],
      ['grease', t('grease')],
      ['oil', t('oil')],
    ],
  }),
  running: () => ({
    options: [
      [undefined, t('not given')],
      ['normal', t('normal')],
      ['smooth', t('smooth running matters')],
      ['impact', t('vibration or impact')],
    ],
  }),
};

export function hasOneShaft({ carriage, design }: Model): boolean {
  return (carriage?.layout.shafts.length ?? design.carriage?.shafts) === 1;
}

/** What an empty field stands for. */
function placeholderOf(path: string, { part, scenario }: Model): string | undefined {
  const hints: Record<string, () => string | undefined> = {
    'carriage.deceleration': () => t('as accelerating'),
    'carriage.friction': () => String(frictionCoefficient(part?.friction).value),
    'carriage.plate': () => undefined,
    'span.bore': () => t('solid'),
    quantity: () => scenario.quantity?.toString(),
  };
  const isZero = ['position', 'force', 'moment', 'angle'].includes(fieldAt(path)?.kind ?? '');
  return hints[path] ? hints[path]() : isZero ? '0' : undefined;
}

interface Props {
  path: string;
  /** For a field in a row: the short text that stands inside its box. */
  tag?: string;
  disabled?: boolean;
}

/** The one field for a value of the design. A key that we do not know gets a plain one, so that it can be cleared. */
export function Field({ path, tag, disabled }: Props): JSX.Element {
  const model = useModel();
  const { design, part, scenario, setup } = model;
  const key = path.slice(path.lastIndexOf('.') + 1);
  const dutyKey = path.startsWith('duty.') && isDutyKey(key) ? key : undefined;
  const value = valueAt(design, path);
  const label = tag === undefined ? shortLabelOf(path, part) : labelOf(path, part);
  const common = { name: path, label, disabled, error: errorAt(model, path) };

  const choice = dutyKey || fieldAt(path) ? CHOICES[key]?.(model) : undefined;
  if (choice) {
    const { options, standard = options[0]?.[0] } = choice;
    return (
      <Choice
        {...common}
        label={shortLabelOf(path, part)}
        value={value ?? standard}
        options={options}
        onChange={(next) => model.edit({ [path]: next })}
      />
    );
  }

  const kind = fieldAt(path)?.kind;
  const units = dutyKey ? KEYS[dutyKey].units : kind && KINDS[kind].units;
  const offered = dutyKey ? offeredUnits(dutyKey) : units?.filter(isListed);
  const example = dutyKey && !offered?.length ? t('such as {0}', KEYS[dutyKey].example) : undefined;
  return (
    <AmountField
      {...common}
      tag={tag}
      value={value}
      units={units}
      offered={offered}
      placeholder={dutyKey ? (setup.defaultDuty[key]?.toString() ?? example) : placeholderOf(path, model)}
      isMadeUp={scenario.placeholders?.includes(path)}
      onChange={(next) => model.type({ [path]: next })}
    />
  );
}
