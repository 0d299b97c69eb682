import type { Design } from '../axis/design';
import type { Catalog, Part } from '../catalog/catalog';
import { t } from '../l10n';
import type { Scenario } from '../scenario';
import { anyPartLever, leversOf } from './controls';
import type { Change, Lever } from './lever';
import { trialOf, type Context, type Trial } from './trials';

export type { Context };

export interface Fix {
  /** "bush spacing of 140 mm or more" */
  text: string;
  /** New values for the design, by their dotted paths. */
  values: Change['values'];
}

export interface Advice {
  /** For a design that fails: each is enough alone, has been assessed, and is the least that passes. Cuts to the duty come last. */
  fixes?: Fix[];
  /** For one that passes: every mass and force may grow by this factor before it fails. */
  loadReserve?: number;
}

export function adviceFor(part: Part, design: Design, context: Context): Advice {
  const trial = trialOf(part, design, context);
  const { scenario, judgement, faults } = trial({});
  const { standing } = judgement;
  if (standing === 'pass' || standing === 'caution') return { loadReserve: loadReserveOf(scenario, trial) };
  // What is not checked wants a value, and no change.
  if (standing !== 'fail') return {};

  const { catalog } = context;
  const levers = leversOf(part, scenario, catalog);
  const fixesBy = (some: Lever[]): Fix[] => some.flatMap((lever) => fixOf(lever, trial) ?? []);
  const cuts = fixesBy(levers.filter(({ isCut }) => isCut));
  const builds = fixesBy(levers.filter(({ isCut }) => !isCut));
  const otherBuild = (): Fix | undefined =>
    bestPair(trial, catalog, false) ??
    fixOf(anyPartLever(part, scenario, catalog), trial) ??
    // A pair may hold a cut only where no cut is enough alone.
    (cuts.length === 0 ? bestPair(trial, catalog, true) : undefined);
  const fixes = [...(builds.length > 0 ? builds : [otherBuild()]), ...cuts].filter((fix) => fix !== undefined);
  // A value that cannot be used says itself what to do.
  return fixes.length === 0 && faults.some((fault) => fault.startsWith('bad-value')) ? {} : { fixes };
}

const STRIDE = 8;
const passes = (trial: Trial, values: Change['values']): boolean => trial(values).faults.length === 0;

function fixOf(lever: Lever, trial: Trial): Fix | undefined {
  const least = leastPassing(lever, trial);
  if (!least) return undefined;
  const limit = least.asLimit && lastPassing(lever.changes.slice(lever.changes.indexOf(least)), trial)?.asLimit;
  return { text: limit ? t('{0} ({1})', least.text(), limit()) : least.text(), values: least.values };
}

/** Where a lever that passes from its first change on meets another fault, if it does. */
function lastPassing(changes: Change[], trial: Trial): Change | undefined {
  const fails = (index: number): boolean => !passes(trial, changes[index]?.values ?? {});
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
function leastPassing({ changes, gradual }: Lever, trial: Trial): Change | undefined {
  let before = trial({}).faults;
  for (let from = 0; from < changes.length; from += STRIDE) {
    const stride = changes.slice(from, from + STRIDE);
    const after = gradual ? trial(stride.at(-1)?.values ?? {}).faults : [];
    const found = before.some((fault) => after.includes(fault))
      ? undefined
      : stride.find(({ values }) => passes(trial, values));
    if (found) return found;
    before = after;
  }
  return undefined;
}

/** Each first change costs a whole search for the second, so only the most helpful are tried. */
const MAX_FIRST_CHANGES = 4;

/** Two changes that pass together. The first is one that helps most alone, and is then taken back as far as it can be. */
function bestPair(trial: Trial, catalog: Catalog, mayCut: boolean): Fix | undefined {
  const leversAfter = (values: Change['values']): Lever[] => {
    const { part, scenario } = trial(values);
    return leversOf(part, scenario, catalog).filter(({ isCut }) => mayCut || !isCut);
  };
  // A fault that gives way to another, as one overlap does to the next, is some help too.
  const distanceOf = ({ values }: Change): number => {
    const { distance, faults } = trial(values);
    return distance() - (trial({}).faults.every((fault) => faults.includes(fault)) ? 0 : 0.5);
  };
  const firsts = leversAfter({})
    .flatMap((lever) => {
      const tried = lever.changes.filter(
        (_, index, { length }) => !lever.gradual || (index + 1) % STRIDE === 0 || index === length - 1,
      );
      const [change] = tried.sort((a, b) => distanceOf(a) - distanceOf(b));
      return change && distanceOf(change) < trial({}).distance() ? { lever, change } : [];
    })
    .sort(
      (a, b) => Number(a.lever.isCut ?? 0) - Number(b.lever.isCut ?? 0) || distanceOf(a.change) - distanceOf(b.change),
    );

  const beside =
    ({ values }: Change): Trial =>
    (more) =>
      trial({ ...values, ...more });
  for (const { lever, change } of firsts.slice(0, MAX_FIRST_CHANGES)) {
    const isOther = ({ changes: [other] }: Lever): boolean =>
      Object.keys(other?.values ?? {}).every((path) => !(path in change.values));
    for (const next of leversAfter(change.values).filter(isOther)) {
      const second = leastPassing(next, beside(change));
      if (!second) continue;
      const first = leastPassing(lever, beside(second)) ?? change;
      return { text: t('{0}, with {1}', first.text(), second.text()), values: { ...first.values, ...second.values } };
    }
  }
  return undefined;
}

export const MAX_RESERVE = 100;

function loadReserveOf(scenario: Scenario, trial: Trial): number | undefined {
  const loads = Object.entries(loadsOf(scenario)).filter(([, value]) => value);
  if (loads.length === 0) return undefined;
  const holds = (factor: number): boolean =>
    passes(trial, Object.fromEntries(loads.map(([path, value = 0]) => [path, value * factor])));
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
    for (const key of ['roll', 'pitch', 'yaw'] as const) loads[`carriage.forces.${index}.${key}`] = force[key] / 1000;
  });
  return loads;
}
