import type { Span } from './axis/bending';
import { readCarriage } from './axis/carriage';
import { cycleOf, type Cycle } from './axis/cycle';
import type { Design } from './axis/design';
import { cubicMean, type LoadStep } from './axis/loading';
import { withProfile } from './axis/profile';
import { strayKeys } from './axis/stray-keys';
import { ValueReader } from './axis/values';
import { NUMBER_FIELDS, type Duty, type DutyKey, type DutyText } from './duty/keys';
import { entriesOf, readDuty, type DutyReading } from './duty/read';
import { t } from './l10n';
import { motionOf, type Motion } from './life/motion';
import type { Problem } from './validation';

/** All that is asked of a bush, whichever part it turns out to be. */
export interface Scenario {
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
  cycle?: Cycle;
  steps?: LoadStep[];
  span?: Span;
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
  scenario.span = readSpan(design.span, read);
  return { ...scenario, unread: strays.unread, problems: [...scenario.problems, ...strays.problems, ...read.problems] };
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
  const carriage = readCarriage(written, read);
  if (read.problems.length > 0) return;
  const spacings = { bushSpacing: carriage.bushSpacingMm, shaftSpacing: carriage.shaftSpacingMm };
  for (const [key, valueMm] of Object.entries(spacings))
    if (written[key] && !valueMm) scenario.assumptions.push(t('There is only one, so {0} is not used.', key));
  const { cycle, problems } = cycleOf(carriage, scenario.motion);
  read.problems.push(...problems);
  scenario.cycle = cycle;
  if (cycle.profile) scenario.motion = withProfile(scenario.motion, cycle.profile);
}

function addSteps(scenario: Scenario, written: NonNullable<Design['steps']>, read: ValueReader): void {
  const steps = written.map(({ load, distance }, index) => ({
    loadN: read.required(`steps.${index}.load`, load, 'load'),
    distance: read.required(`steps.${index}.distance`, distance, 'distance'),
  }));
  if (steps.length === 0 || read.problems.length > 0) return;
  scenario.steps = steps;
  scenario.duty = withLoads(scenario.duty, cubicMean(steps), Math.max(...steps.map(({ loadN }) => loadN)));
}

/** A duty under computed loads. A load of zero says that they were computed, and came to nothing. */
export function withLoads(duty: Duty, meanN: number, peakN: number): Duty {
  return meanN < NUMBER_FIELDS.loadN.min
    ? { ...duty, loadN: 0 }
    : { ...duty, loadN: meanN, peakN: Math.max(duty.peakN ?? 0, peakN) };
}

function readSpan(written: Design['span'], read: ValueReader): Span | undefined {
  const { length, ends = 'supported', maxDeflection, maxStress } = written ?? {};
  const maxDeflectionMm = read.optional('span.maxDeflection', maxDeflection, 'distance') || undefined;
  const maxStressMPa = read.optional('span.maxStress', maxStress, 'stress') || undefined;
  // A limit asks for a check, which takes the length. A rail needs none.
  const isNeeded = ends !== 'rail' && (maxDeflectionMm ?? maxStressMPa) !== undefined;
  const lengthMm = read[isNeeded ? 'required' : 'optional']('span.length', length, 'distance');
  if (!lengthMm && ends !== 'rail') return undefined;
  return { lengthMm: lengthMm || Infinity, ends, maxDeflectionMm, maxStressMPa };
}
