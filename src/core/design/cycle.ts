import { travels, type Motion } from '../duty/motion';
import { number } from '../format';
import { t } from '../l10n';
import { sumOf } from '../mechanics/layout';
import {
  loadCasesOf,
  posturesOf,
  turnsOf,
  waysDiffer,
  type LoadCase,
  type Phase,
  type Posture,
} from '../mechanics/load-cases';
import { withRider, type Rider, type Seat } from '../mechanics/stacking';
import type { Problem } from '../validation';
import type { Carriage } from './carriage';
import { profileOf, type Profile } from './profile';

/** The loads on a carriage over a round trip, whichever part carries them. */
export interface Cycle {
  carriage: Carriage;
  profile?: Profile;
  phases: Phase[];
  postures: Posture[];
  cases: LoadCase[];
  /** For each phase, the indexes of its load cases that are not rare. */
  byPhase: number[][];
  /** It travels and its masses have a lever on the bushes, but too little is given to tell their inertia. */
  lacksInertia: boolean;
}

interface Setting {
  /** For a carriage with no acceleration of its own. */
  assumedMS2: number;
  /** The axis that rides on this one. */
  upper?: { rider: Rider; seat: Seat };
  /** This one rides on another. */
  isCarried: boolean;
}

const MAX_LOAD_CASES = 20_000;

export function cycleOf(
  carriage: Carriage,
  motion: Motion,
  { assumedMS2, upper, isCarried }: Setting,
): { cycle?: Cycle; problems: Problem[] } {
  const { profile, problem } = profileOf(carriage, motion, assumedMS2);
  const problems = problem ? [problem] : [];
  if (carriage.moving === 'shafts' && travels(motion) && motion.strokeMm === undefined)
    problems.push({ field: 'carriage.moving', message: t('With moving shafts, the duty needs a stroke.') });

  const phases = phasesOf(carriage, profile);
  const own = posturesOf(carriage, turnsOf(carriage, isCarried));
  const postures = upper ? withRider(own, upper.rider, upper.seat) : own;
  const accelerations = new Set(phases.map(({ accelerationMS2 }) => accelerationMS2));
  if (accelerations.size * sumOf(postures, ({ rare }) => 1 + rare.length) > MAX_LOAD_CASES) {
    const message = t(
      'This machine has over {0} load cases. Join some of its rare loads, or enter the topmost axis as a mass.',
      number(MAX_LOAD_CASES),
    );
    return { problems: [...problems, { field: 'carriage', message }] };
  }
  const lacksInertia = travels(motion) && !profile && hasLever({ carriage, postures });
  const cycle = { carriage, profile, phases, postures, ...loadCasesOf(carriage, postures, phases), lacksInertia };
  return { cycle, problems };
}

function phasesOf(carriage: Carriage, profile: Profile | undefined): Phase[] {
  const ways = profile || waysDiffer(carriage) ? (['out', 'back'] as const) : (['out'] as const);
  return ways.flatMap((way): Phase[] => {
    if (!profile) return [{ way, stage: 'steady', accelerationMS2: 0, share: 1 / ways.length }];
    const sign = way === 'out' ? 1 : -1;
    const [ramp, brake] = [profile.rampMm / (2 * profile.strokeMm), profile.brakeMm / (2 * profile.strokeMm)];
    const steady = 0.5 - ramp - brake;
    return [
      { way, stage: 'accelerating', accelerationMS2: sign * profile.accelerationMS2, share: ramp },
      { way, stage: 'steady', accelerationMS2: 0, share: steady > 1e-7 ? steady : 0 },
      { way, stage: 'braking', accelerationMS2: -sign * profile.decelerationMS2, share: brake },
    ];
  });
}

/** Whether the inertia of the masses loads the bushes, and not the drive alone. */
export function hasLever({ carriage: { drive }, postures }: Pick<Cycle, 'carriage' | 'postures'>): boolean {
  return postures
    .flatMap((posture) => [posture, ...posture.rare])
    .some(({ masses }) => masses.some(({ y, z }) => y !== drive.y || z !== drive.z));
}
