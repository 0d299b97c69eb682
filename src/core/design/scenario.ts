import { exceeds } from '../compare';
import { NUMBER_FIELDS, type Duty, type DutyKey, type DutyText } from '../duty/keys';
import { motionOf, type Motion } from '../duty/motion';
import { entriesOf, readDuty, type DutyReading } from '../duty/read';
import { t } from '../l10n';
import { cubicMean, type LoadStep } from '../mechanics/mean';
import { once, remembered } from '../once';
import type { Problem } from '../validation';
import { readCarriage } from './carriage';
import { readSeat, type Carried, type CarriedAxis } from './carried';
import { cycleOf, type Cycle } from './cycle';
import { placeholdersOf } from './fields';
import { ASSUMED_ACCELERATION_MS2, withProfile } from './profile';
import { numberOrText, valueAt, type CarriageDesign, type Design } from './schema';
import { readSpan, type ShaftSpan } from './span';
import { strayKeys } from './stray-keys';
import { doubtsOf, upperOf, type Upper } from './upper';
import { isGiven, ValueReader } from './values';

/** All that is asked of a bush, whichever part it turns out to be. */
export interface Scenario {
  name?: string;
  /** How many parts a design answers for. Absent where it has neither a `quantity` nor a carriage. */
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
  /** The load is a bare number in a table, so it may be in another unit than was meant. */
  hasBareLoad?: boolean;
  cycle?: Cycle;
  steps?: LoadStep[];
  span?: ShaftSpan;
  upper?: Upper;
  /** Where an acceleration is assumed: what changes if the least that the motion needs is taken in its place. */
  gentlest?: () => Pick<Scenario, 'cycle' | 'motion' | 'upper' | 'gentlest'>;
}

export function scenarioOfDuty({ duty, text, problems, defaulted, remarks, unread = [] }: DutyReading): Scenario {
  return { duty, text, defaulted, motion: motionOf(duty), problems, unread, assumptions: remarks };
}

/** `carried` is what the design's `carriage.carries` leads to. */
export function scenarioOf(design: Design, defaultDuty?: DutyText, carried?: Carried): Scenario {
  return readScenario(design, { defaultDuty, carried, assumedMS2: ASSUMED_ACCELERATION_MS2, isCarried: false });
}

interface Setting {
  defaultDuty?: DutyText;
  carried?: Carried;
  assumedMS2: number;
  isCarried: boolean;
}

function readScenario(design: Design, setting: Setting): Scenario {
  const { carriage, steps = [] } = design;
  // A default rate yields to a top speed, as it does to any motion of the design's own.
  const { cpm, speed, ...stillDefaults } = setting.defaultDuty ?? {};
  const scenario = scenarioOfDuty(
    readDuty(entriesOf(design.duty ?? {}), carriage?.topSpeed ? stillDefaults : setting.defaultDuty),
  );
  const strays = strayKeys(design);
  const read = new ValueReader();

  if (carriage || steps.length > 0) dropOwnLoad(scenario);
  if (carriage && steps.length > 0) {
    read.problems.push({ field: 'steps', message: t('The load comes from a carriage or from load steps. Keep one.') });
  } else if (carriage) {
    addCycle(scenario, carriage, read, setting);
  } else {
    addSteps(scenario, steps, read);
  }
  const { cycle, upper } = scenario;
  const { accelerationMS2 = 0, leastMS2 = Infinity } = cycle?.profile ?? {};
  const gentlest = once(() => {
    const { cycle, motion, upper } = readScenario(design, { ...setting, assumedMS2: 0 });
    return { cycle, motion, upper, gentlest: undefined };
  });
  return {
    ...scenario,
    name: isGiven(numberOrText(design.name)) ? String(design.name) : undefined,
    quantity: read.optional('quantity', numberOrText(design.quantity)) || cycle?.carriage.layout.bushes.length,
    span: readSpan(design, read),
    needless: needlessIn(design),
    placeholders: placeholdersOf(design),
    gentlest: exceeds(accelerationMS2, leastMS2) || upper?.scenario.gentlest ? gentlest : undefined,
    unread: [...strays.unread, ...(upper ? doubtsOf(upper.scenario) : [])],
    problems: [...scenario.problems, ...strays.problems, ...read.problems],
  };
}

function needlessIn(design: Design): string[] {
  const { shafts, bushesPerShaft, moving } = design.carriage ?? {};
  const paths = [
    ...(shafts === 1 ? ['carriage.shaftSpacing'] : []),
    ...(bushesPerShaft === 1 ? ['carriage.bushSpacing'] : []),
    ...(moving === 'shafts'
      ? ['span.length', 'span.start', ...(design.span?.ends === 'rail' ? [] : ['span.ends'])]
      : ['carriage.plate']),
  ];
  return paths.filter((path) => isGiven(valueAt(design, path)));
}

/** Computed loads take the place of the duty's own, even when they cannot be computed. */
function dropOwnLoad(scenario: Scenario): void {
  const { duty, text, assumptions } = scenario;
  scenario.dropsLoad = text.load !== undefined;
  if (text.load) assumptions.push(t('The load is computed, so the duty’s load of {0} is not used.', text.load));
  delete text.load;
  delete duty.loadN;
}

function addCycle(scenario: Scenario, written: CarriageDesign, read: ValueReader, setting: Setting): void {
  const carriage = readCarriage(written, scenario.motion.rpm, read);
  if (read.problems.length > 0) return;
  // A search for fixes reads the lower design hundreds of times, and the carried one need be read only once.
  const readCarried = (carried: CarriedAxis): Scenario =>
    remembered(carried, JSON.stringify([setting.assumedMS2, setting.defaultDuty]), () =>
      readScenario(carried.design, { ...setting, carried: carried.carried, isCarried: true }),
    );
  const upper =
    written.carries && upperOf(carriage, readSeat(written.carries, read), setting.carried, readCarried, read);
  const { cycle, problems } = cycleOf(carriage, scenario.motion, { ...setting, upper });
  read.problems.push(...problems);
  Object.assign(scenario, { cycle, upper });
  if (cycle?.profile) scenario.motion = withProfile(scenario.motion, cycle.profile, carriage);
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
  // V8 copies an object several times quicker this way than by a spread that adds keys, and a selection makes many.
  return Object.assign({}, duty, {
    loadN: meanN < min ? 0 : meanN,
    peakN: peakN < min ? duty.peakN : Math.max(duty.peakN ?? 0, peakN),
  });
}
