import { readCarriage } from './carriage';
import { cycleOf, type Cycle } from '../axis/cycle';
import { valueAt, type Design } from './schema';
import { cubicMean, type LoadStep } from '../rating/loading';
import { withProfile } from './profile';
import { readSpan, type ShaftSpan } from '../axis/shaft';
import { strayKeys } from './stray-keys';
import { isGiven, ValueReader } from './values';
import { NUMBER_FIELDS, type Duty, type DutyKey, type DutyText } from '../duty/keys';
import { entriesOf, readDuty, type DutyReading } from '../duty/read';
import { placeholdersOf } from './fields';
import { t } from '../l10n';
import { motionOf, type Motion } from '../duty/motion';
import type { Problem } from '../validation';

/** All that is asked of a bush, whichever part it turns out to be. */
export interface Scenario {
  /** Of the axis. */
  name?: string;
  /** How many of its BOM's parts the design answers for. */
  quantity?: number;
  /** With a carriage it has no load, as that depends on the part. */
  duty: Duty;
  /** The duty as it was read, for showing. */
  text: DutyReading['text'];
  defaulted: readonly DutyKey[];
  motion: Motion;
  problems: Problem[];
  unread: Problem[];
  /** How values were taken that could not be taken as they stand. */
  assumptions: string[];
  /** The duty gives a load, and a computed one takes its place. */
  dropsLoad?: boolean;
  /** The paths of the values that the design gives, and that its machine has no use for. */
  needless?: string[];
  /** The paths of the values that are still a starting point's. */
  placeholders?: string[];
  /** Every load is written with its unit, so none can be in another than was meant. */
  hasLoadUnits?: boolean;
  cycle?: Cycle;
  steps?: LoadStep[];
  span?: ShaftSpan;
}

export function scenarioOfDuty({ duty, text, problems, defaulted, remarks, unread = [] }: DutyReading): Scenario {
  return { duty, text, defaulted, motion: motionOf(duty), problems, unread, assumptions: remarks };
}

export function scenarioOf(design: Design, defaultDuty?: DutyText): Scenario {
  const { carriage, steps = [] } = design;
  // A default rate yields to a top speed, as it does to any motion of the design's own.
  const { cpm, speed, ...stillDefaults } = defaultDuty ?? {};
  const scenario = scenarioOfDuty(
    readDuty(entriesOf(design.duty ?? {}), carriage?.topSpeed ? stillDefaults : defaultDuty),
  );
  const strays = strayKeys(design);
  const read = new ValueReader();

  if (carriage || steps.length > 0) dropOwnLoad(scenario);
  if (carriage && steps.length > 0) {
    read.problems.push({ field: 'steps', message: t('The load comes from a carriage or from load steps. Keep one.') });
  } else if (carriage) {
    addCycle(scenario, carriage, read);
  } else {
    addSteps(scenario, steps, read);
  }
  return {
    ...scenario,
    name: String(design.name ?? '').trim() || undefined,
    quantity: read.ifGiven('quantity', design.quantity) ?? scenario.cycle?.carriage.layout.bushes.length,
    span: readSpan(design, read),
    needless: needlessIn(design),
    placeholders: placeholdersOf(design),
    hasLoadUnits: hasLoadUnits(design),
    unread: strays.unread,
    problems: [...scenario.problems, ...strays.problems, ...read.problems],
  };
}

function needlessIn(design: Design): string[] {
  const { shafts, bushesPerShaft, moving } = design.carriage ?? {};
  const paths = [
    ...(shafts === 1 ? ['carriage.shaftSpacing'] : []),
    ...(bushesPerShaft === 1 ? ['carriage.bushSpacing'] : []),
    ...(moving === 'shafts'
      ? ['span.length', ...(design.span?.ends === 'rail' ? [] : ['span.ends'])]
      : ['carriage.plate']),
  ];
  return paths.filter((path) => isGiven(valueAt(design, path)));
}

function hasLoadUnits({ duty, carriage, steps = [] }: Design): boolean {
  const { masses = [], forces = [] } = carriage ?? {};
  const computed = [
    ...masses.map(({ mass }) => mass),
    ...forces.flatMap(({ fx, fy, fz, roll, pitch, yaw }) => [fx, fy, fz, roll, pitch, yaw]),
    ...steps.map(({ load }) => load),
  ];
  const loads = (carriage || steps.length > 0 ? computed : [duty?.load]).filter((load) => load && isGiven(load));
  return loads.length > 0 && loads.every((load) => typeof load === 'string' && /\p{L}\.?\s*$/u.test(load));
}

/** Computed loads take the place of the duty's own, even when they cannot be computed. */
function dropOwnLoad(scenario: Scenario): void {
  const { duty, text, assumptions } = scenario;
  scenario.dropsLoad = text.load !== undefined;
  if (text.load) assumptions.push(t('The load is computed, so the duty’s load of {0} is not used.', text.load));
  delete text.load;
  delete duty.loadN;
}

function addCycle(scenario: Scenario, written: NonNullable<Design['carriage']>, read: ValueReader): void {
  const carriage = readCarriage(written, scenario.motion.rpm, read);
  if (read.problems.length > 0) return;
  const { cycle, problems } = cycleOf(carriage, scenario.motion);
  read.problems.push(...problems);
  scenario.cycle = cycle;
  if (cycle.profile) scenario.motion = withProfile(scenario.motion, cycle.profile);
}

function addSteps(scenario: Scenario, written: NonNullable<Design['steps']>, read: ValueReader): void {
  const steps = written.map(({ load, distance }, index) => ({
    loadN: read.required(`steps.${index}.load`, load),
    distance: read.required(`steps.${index}.distance`, distance),
  }));
  if (steps.length === 0 || read.problems.length > 0) return;
  scenario.steps = steps;
  scenario.duty = withLoads(scenario.duty, cubicMean(steps), Math.max(...steps.map(({ loadN }) => loadN)));
}

/** A duty under computed loads. A load of zero says that they were computed, and came to nothing. */
export function withLoads(duty: Duty, meanN: number, peakN: number): Duty {
  const { min } = NUMBER_FIELDS.loadN;
  return {
    ...duty,
    loadN: meanN < min ? 0 : meanN,
    peakN: peakN < min ? duty.peakN : Math.max(duty.peakN ?? 0, peakN),
  };
}
