import { readCarriage } from './axis/carriage';
import { cubicMean, cycleOf, type Cycle } from './axis/cycle';
import type { Span } from './axis/deflection';
import { misspeltKeys, type CarriageDesign, type Design } from './axis/design';
import { ValueReader } from './axis/values';
import { cycleWorking, meanLoadStep } from './explanation/axis-working';
import { NUMBER_FIELDS, type Duty, type DutyText } from './duty/keys';
import { entriesOf, readDuty, type DutyReading } from './duty/read';
import { t } from './l10n';
import type { Step } from './explanation/working';
import type { Problem } from './validation';

/** All that is asked of a bush, whichever part it turns out to be. */
export interface Scenario {
  duty: Duty;
  /** The duty as it was read, for showing. */
  text: DutyReading['text'];
  problems: Problem[];
  working: Step[];
  assumptions: string[];
  cycle?: Cycle;
  span?: Span;
}

export function scenarioOfDuty({ duty, text, problems, defaulted }: DutyReading): Scenario {
  const defaults = defaulted.map((key) => `${key} = ${text[key]}`).join(', ');
  const assumptions = defaults ? [t('From the default duty in the settings: {0}.', defaults)] : [];
  return { duty, text, problems, working: [], assumptions };
}

export function scenarioOf(design: Design, defaultDuty?: DutyText): Scenario {
  const { carriage, steps = [], span } = design;
  const scenario = scenarioOfDuty(readDuty(entriesOf(design.duty ?? {}), defaultDuty));
  const read = new ValueReader();
  read.problems.push(...misspeltKeys(design));

  if (carriage && steps.length > 0) {
    read.problems.push({ field: 'steps', message: t('The load comes from a carriage or from load steps. Keep one.') });
  }
  const loads = carriage ? fromCarriage(carriage, scenario, read) : fromSteps(steps, read);
  if (carriage || steps.length > 0) applyLoads(scenario, read.problems.length === 0 ? loads : undefined);

  const lengthMm = read.optional('span.length', span?.length, 'distance');
  if (lengthMm && lengthMm <= (loads?.cycle?.carriage.bushSpacingMm ?? 0)) {
    read.problems.push({ field: 'span.length', message: t('The span must be longer than the bush spacing.') });
  } else if (lengthMm) {
    scenario.span = { lengthMm, ends: span?.ends ?? 'supported' };
  }
  return { ...scenario, problems: [...scenario.problems, ...read.problems] };
}

interface Loads extends Pick<Scenario, 'working' | 'assumptions' | 'cycle'> {
  meanN: number;
  peakN: number;
}

function fromCarriage(design: CarriageDesign, { duty }: Scenario, read: ValueReader): Loads | undefined {
  const carriage = readCarriage(design, read);
  if (read.problems.length > 0) return undefined;
  const { cycle, problems } = cycleOf(carriage, duty);
  read.problems.push(...problems);
  if (!cycle) return undefined;
  const means = cycle.bushes.map(({ meanLoadN }) => meanLoadN);
  const meanN = Math.max(...means);
  const worst = means.indexOf(meanN);
  const assumptions = [
    t(
      'The carriage is rigid, with k = {0} bushes; the life is that of bush {1}, the most loaded.',
      means.length,
      worst + 1,
    ),
    t('The drive force leaves out friction and seal drag.'),
    cycle.profile
      ? t('The carriage accelerates and brakes at the same rate, and does not dwell at the ends.')
      : t('No acceleration is given, so inertia is left out.'),
  ];
  const peakN = Math.max(...cycle.bushes.map(({ peakLoadN }) => peakLoadN));
  return { meanN, peakN, cycle, assumptions, working: cycleWorking(cycle, worst) };
}

function fromSteps(steps: NonNullable<Design['steps']>, read: ValueReader): Loads | undefined {
  const loads = steps.map(({ load, distance }, index) => ({
    loadN: read.required(`steps.${index}.load`, load, 'load'),
    distance: read.required(`steps.${index}.distance`, distance, 'distance'),
  }));
  if (loads.length === 0 || read.problems.length > 0) return undefined;
  const meanN = cubicMean(loads);
  const peakN = loads.reduce((highest, { loadN }) => Math.max(highest, loadN), 0);
  return { meanN, peakN, assumptions: [], working: [meanLoadStep(loads, meanN)] };
}

/** Computed loads take the place of the duty's own, even when they could not be computed. */
function applyLoads(scenario: Scenario, loads: Loads | undefined): void {
  const { duty, text, assumptions } = scenario;
  if (text.load) assumptions.push(t('The load is computed, so the duty’s load of {0} is not used.', text.load));
  delete text.load;
  delete duty.loadN;
  if (!loads) return;
  scenario.cycle = loads.cycle;
  scenario.working = loads.working;
  assumptions.push(...loads.assumptions);
  if (loads.meanN < NUMBER_FIELDS.loadN.min) {
    duty.loadN = 0;
    assumptions.push(t('The bushes carry no load, so there is no life figure.'));
  } else {
    duty.loadN = loads.meanN;
    duty.peakN = Math.max(duty.peakN ?? 0, loads.peakN);
  }
}
