import { bendingNoteOf } from '../explanation/bending-note';
import { evaluate } from '../rating/evaluate';
import { withValues, type Design } from '../design/schema';
import type { Part } from '../catalog/catalog';
import { t } from '../l10n';
import { isFailure } from '../rating/rules';
import { placeholdersOf } from '../design/fields';
import { isPassing, judgementOf } from '../rating/verdict';
import { scenarioOf, type Scenario } from '../design/scenario';
import { leversOf } from './controls';
import { anyPartLever, kindLevers } from './part-levers';
import type { Change, Lever } from './lever';
import { trialOf, type DesignContext, type Trial } from './trials';

export type { DesignContext };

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

/** A search that pauses now and then, so that a page can answer its user meanwhile. */
export type Search<Found> = Generator<void, Found, void>;

export function adviceFor(part: Part, design: Design, context: DesignContext): Advice {
  const search = adviceSearch(part, design, context);
  let step = search.next();
  while (!step.done) step = search.next();
  return step.value;
}

export function* adviceSearch(part: Part, written: Design, context: DesignContext): Search<Advice> {
  const { catalog, rules, defaultDuty, carried } = context;
  // No change mends made-up values, so a fix need only make the figures pass.
  const design = { ...written, placeholders: undefined };
  const scenario = scenarioOf(design, defaultDuty, carried);
  const evaluation = evaluate(part, scenario);
  const { standing, findings } = judgementOf(evaluation, rules);
  const failing = findings.filter(isFailure).map(({ code }) => code);
  const trial = trialOf(part, design, context, failing);
  const has = (...codes: string[]): boolean => findings.some(({ code }) => codes.includes(code));
  // Shafts that sag with no limit given may have no reserve at all, and the loads of a carried axis are in another file.
  if (isPassing(standing))
    return has('sag') || scenario.upper || placeholdersOf(written).length > 0
      ? {}
      : { loadReserve: loadReserveOf(scenario, trial) };
  // What is not checked wants a value, and no change.
  if (standing !== 'fail') return {};

  const bends = has('shaft-bend', 'misaligned', 'sag', 'low-frequency') || bendingNoteOf(evaluation) !== undefined;
  const leversAfter: LeversAfter = (values) =>
    leversOf(
      catalog.find(values.part ?? '') ?? part,
      scenarioOf(withValues(design, values), defaultDuty, carried),
      catalog,
    ).filter(({ isForBending }) => bends || !isForBending);
  const buildsAfter: LeversAfter = (values) => leversAfter(values).filter(({ isCut }) => !isCut);
  let builds = yield* fixesBy(buildsAfter({}), trial);
  const otherKinds =
    bends || evaluation.axis?.problem ? yield* fixesBy(kindLevers(part, scenario, catalog), trial) : [];
  const cuts = yield* fixesBy(
    leversAfter({}).filter(({ isCut }) => isCut),
    trial,
  );
  if (builds.length === 0) builds = yield* bestPair(buildsAfter, trial);
  if (builds.length === 0) builds = yield* fixesBy([anyPartLever(part, scenario, catalog)], trial);
  // A pair may hold a cut only where nothing else will do.
  const found = [...builds, ...otherKinds, ...cuts];
  const fixes = found.length > 0 ? found : yield* bestPair(leversAfter, trial);
  // A value that cannot be used says itself what to do.
  return fixes.length === 0 && failing.includes('bad-value') ? {} : { fixes };
}

/** The levers of the design, once these values are changed. */
type LeversAfter = (values: Change['values']) => Lever[];

function* fixesBy(levers: Lever[], trial: Trial): Search<Fix[]> {
  const fixes: Fix[] = [];
  for (const lever of levers) {
    const least = yield* leastPassing(lever, trial);
    if (!least) continue;
    const last = least.amount && lastPassing(lever.changes.slice(lever.changes.indexOf(least)), trial)?.amount;
    fixes.push({ text: (last && least.amount?.textUpTo(last.figure)) ?? least.text(), values: least.values });
  }
  return fixes;
}

const STRIDE = 25;
const passes = (trial: Trial, values: Change['values']): boolean => trial(values).faults.length === 0;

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
 * walked in strides, and a stride is halved again and again unless one fault holds at both of its ends.
 */
function* leastPassing({ changes, gradual }: Lever, trial: Trial): Search<Change | undefined> {
  const faultsAt = (index: number): string[] => trial(changes[index]?.values ?? {}).faults;
  /** The first change that passes after `low`, up to `high`. Before the first change stands the design as it is. */
  const within = (low: number, high: number): Change | undefined => {
    if (high - low === 1) return faultsAt(high).length === 0 ? changes[high] : undefined;
    if (faultsAt(low).some((fault) => faultsAt(high).includes(fault))) return undefined;
    const middle = (low + high) >> 1;
    return within(low, middle) ?? within(middle, high);
  };
  const stride = gradual ? STRIDE : 1;
  for (let low = -1; low < changes.length - 1; low += stride) {
    const found = within(low, Math.min(low + stride, changes.length - 1));
    if (found) return found;
    yield;
  }
  return undefined;
}

/** Each first change costs a whole search for the second, so only the most helpful are tried. */
const MAX_FIRST_CHANGES = 4;

/** Two changes that pass together, or none. The first helps most alone, and is then taken back as far as it can be. */
function* bestPair(leversAfter: LeversAfter, trial: Trial): Search<Fix[]> {
  const beside =
    ({ values }: Change): Trial =>
    (more) =>
      trial({ ...values, ...more });
  for (const { lever, change } of mostHelpful(leversAfter({}), trial).slice(0, MAX_FIRST_CHANGES)) {
    const isOther = ({ changes: [other] }: Lever): boolean =>
      Object.keys(other?.values ?? {}).every((path) => !(path in change.values));
    for (const next of leversAfter(change.values).filter(isOther)) {
      const second = yield* leastPassing(next, beside(change));
      if (!second) continue;
      const first = (yield* leastPassing(lever, beside(second))) ?? change;
      return [{ text: t('{0}, with {1}', first.text(), second.text()), values: { ...first.values, ...second.values } }];
    }
  }
  return [];
}

/** The change of each lever that comes closest to passing, the best first and the cuts last. The search for one fix has tried them all. */
function mostHelpful(levers: Lever[], trial: Trial): { lever: Lever; change: Change }[] {
  const now = trial({});
  // A fault that gives way to another, as one overlap does to the next, is some help too.
  const distanceOf = ({ values }: Change): number => {
    const { distance, faults } = trial(values);
    return distance - (now.faults.every((fault) => faults.includes(fault)) ? 0 : 0.5);
  };
  return levers
    .flatMap((lever) => {
      const tried = lever.changes.filter(
        (_, index, { length }) => !lever.gradual || (index + 1) % STRIDE === 0 || index === length - 1,
      );
      const [best] = tried
        .map((change) => ({ lever, change, distance: distanceOf(change) }))
        .sort((a, b) => a.distance - b.distance);
      return best && best.distance < now.distance ? best : [];
    })
    .sort((a, b) => Number(a.lever.isCut ?? 0) - Number(b.lever.isCut ?? 0) || a.distance - b.distance);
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
