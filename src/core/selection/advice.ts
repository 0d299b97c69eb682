import { judge } from '../assess';
import { withValues, type Design } from '../axis/design';
import type { Catalog, Part } from '../catalog/catalog';
import type { DutyText } from '../duty/keys';
import { t } from '../l10n';
import { isFailure, type RuleSettings } from '../rules';
import { scenarioOf, type Scenario } from '../scenario';
import { isUntold } from '../verdict';
import { anyPartLever, leversOf } from './controls';
import type { Change, Lever } from './lever';

export interface Context {
  catalog: Catalog;
  rules: RuleSettings;
  defaultDuty: DutyText;
}

export interface Fix {
  /** "bush spacing of 140 mm or more" */
  text: string;
  /** New values for the design, by their dotted paths. */
  values: Change['values'];
}

export interface Advice {
  /** For a design that fails: each is enough alone, has been assessed, and is the least that passes. */
  fixes?: Fix[];
  /** For one that passes: every mass and force may grow by this factor before it fails. */
  loadReserve?: number;
}

/** The faults of a changed design. None means that it passes. */
type Trial = (values: Change['values']) => string[];

export function adviceFor(part: Part, design: Design, { catalog, rules, defaultDuty }: Context): Advice {
  const scenario = scenarioOf(design, defaultDuty);
  const { standing, findings } = judge(part, scenario, rules);
  const failing = findings.filter(isFailure).map(({ code }) => code);
  const trial: Trial = (values) => {
    const changed = judge(
      catalog.find(String(values.part)) ?? part,
      scenarioOf(withValues(design, values), defaultDuty),
      rules,
    );
    const faults = [
      ...changed.findings.filter(isFailure).map(({ code, field }) => `${code} ${field}`),
      // A failure that can no longer be told is hidden, and not fixed.
      ...changed.answers.filter(isUntold).flatMap(({ rule }) => (failing.includes(rule.code) ? rule.code : [])),
    ];
    return faults.length === 0 && changed.isBlind ? ['not-checked'] : faults;
  };
  if (standing === 'pass' || standing === 'caution') return { loadReserve: loadReserveOf(scenario, trial) };
  // What is not checked wants a value, and no change.
  if (standing !== 'fail') return {};
  const faults = trial({});
  const fixes = leversOf(part, scenario, catalog).flatMap((lever) => fixOf(lever, faults, trial) ?? []);
  if (fixes.length > 0) return { fixes };
  const last = fixOf(anyPartLever(part, scenario, catalog), faults, trial);
  if (last) return { fixes: [last] };
  // A value that cannot be used says itself what to do.
  return faults.some((fault) => fault.startsWith('bad-value')) ? {} : { fixes };
}

const STRIDE = 8;

function fixOf(lever: Lever, faults: string[], trial: Trial): Fix | undefined {
  const least = leastPassing(lever, faults, trial);
  if (!least) return undefined;
  const limit = least.asLimit && lastPassing(lever.changes.slice(lever.changes.indexOf(least)), trial)?.asLimit;
  return { text: limit ? t('{0} ({1})', least.text(), limit()) : least.text(), values: least.values };
}

/** Where a lever that passes from its first change on meets another fault, if it does. */
function lastPassing(changes: Change[], trial: Trial): Change | undefined {
  const fails = (index: number): boolean => trial(changes[index]?.values ?? {}).length > 0;
  let [low, high] = [0, changes.length - 1];
  if (!fails(high)) return undefined;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fails(middle)) high = middle;
    else low = middle;
  }
  return changes[low];
}

/**
 * A lever may pass only within a window, as when a wider spacing cures the life and then outgrows the span. So it is
 * walked in strides, and a stride is looked into unless one fault holds at both of its ends.
 */
function leastPassing({ changes, gradual }: Lever, startFaults: string[], trial: Trial): Change | undefined {
  let before = startFaults;
  for (let from = 0; from < changes.length; from += STRIDE) {
    const stride = changes.slice(from, from + STRIDE);
    const after = gradual ? trial(stride.at(-1)?.values ?? {}) : [];
    const found = before.some((fault) => after.includes(fault))
      ? undefined
      : stride.find(({ values }) => trial(values).length === 0);
    if (found) return found;
    before = after;
  }
  return undefined;
}

export const MAX_RESERVE = 100;

function loadReserveOf(scenario: Scenario, trial: Trial): number | undefined {
  const loads = Object.entries(loadsOf(scenario)).filter(([, value]) => value);
  if (loads.length === 0) return undefined;
  const holds = (factor: number): boolean =>
    trial(Object.fromEntries(loads.map(([path, value = 0]) => [path, value * factor]))).length === 0;
  if (holds(MAX_RESERVE)) return MAX_RESERVE;
  let [low, high] = [1, MAX_RESERVE];
  while (high / low > 1.0005) {
    const middle = Math.sqrt(low * high);
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Every load of a design by its path, in its default unit. */
function loadsOf({ duty, text, cycle, steps = [] }: Scenario): Record<string, number | undefined> {
  const loads: Record<string, number | undefined> = {
    'duty.load': text.load ? duty.loadN : undefined,
    'duty.peak': text.peak ? duty.peakN : undefined,
  };
  steps.forEach(({ loadN }, index) => (loads[`steps.${index}.load`] = loadN));
  cycle?.carriage.masses.forEach(({ massKg }, index) => (loads[`carriage.masses.${index}.mass`] = massKg));
  cycle?.carriage.forces.forEach((force, index) => {
    for (const key of ['fx', 'fy', 'fz'] as const) loads[`carriage.forces.${index}.${key}`] = force[key];
  });
  return loads;
}
