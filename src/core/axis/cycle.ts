import * as format from '../format';
import { t } from '../l10n';
import type { Motion } from '../life/motion';
import type { Problem } from '../validation';
import { bushLoads, resultantOf, type BushLoad, type Carriage, type Resultant, type Way } from './carriage';
import { profileOf, type Profile } from './profile';

export interface Phase {
  name: string;
  way: Way;
  /** Along +x, which is the way out. */
  accelerationMS2: number;
  /** Of the distance of a round trip. */
  share: number;
  resultant: Resultant;
  bushes: BushLoad[];
}

/** What a carriage puts on its bushes over a round trip, whichever part they are. */
export interface Cycle {
  carriage: Carriage;
  profile?: Profile;
  phases: Phase[];
  /** It travels and its masses have a lever on the bushes, but too little is given to tell their inertia. */
  lacksInertia: boolean;
}

export function cycleOf(carriage: Carriage, motion: Motion): { cycle: Cycle; problems: Problem[] } {
  const { profile, problem } = profileOf(carriage, motion);
  const phases = schedule(carriage, profile).map(([name, way, accelerationMS2, share]): Phase => {
    const resultant = resultantOf(carriage, accelerationMS2, way);
    return { name, way, accelerationMS2, share, resultant, bushes: bushLoads(carriage, resultant) };
  });
  const travels = motion.strokeRateMmPerMin > 0 || motion.missing !== undefined;
  const cycle = { carriage, profile, phases, lacksInertia: travels && !profile && hasLever(carriage) };
  return { cycle, problems: [problem, uncarriedRoll(cycle)].filter((found) => found !== undefined) };
}

type Slot = [name: string, way: Way, accelerationMS2: number, share: number];

function schedule({ masses, forces }: Carriage, profile: Profile | undefined): Slot[] {
  if (!profile) {
    if ([...masses, ...forces].every(({ during }) => during === 'both')) return [[t('Steady'), 'out', 0, 1]];
    return [
      [t('Out, steady'), 'out', 0, 0.5],
      [t('Back, steady'), 'back', 0, 0.5],
    ];
  }
  const a = profile.accelerationMS2;
  const ramp = profile.rampMm / (2 * profile.strokeMm);
  const steady = 0.5 - 2 * ramp > 1e-7 ? 0.5 - 2 * ramp : 0;
  return [
    [t('Out, accelerating'), 'out', a, ramp],
    [t('Out, steady'), 'out', 0, steady],
    [t('Out, braking'), 'out', -a, ramp],
    [t('Back, accelerating'), 'back', -a, ramp],
    [t('Back, steady'), 'back', 0, steady],
    [t('Back, braking'), 'back', a, ramp],
  ];
}

function hasLever({ masses, drive }: Carriage): boolean {
  return masses.some(({ y, z }) => y !== drive.y || z !== drive.z);
}

export function highestMomentNMm({ phases }: Cycle, moment: 'mr' | 'mp' | 'my'): number {
  return Math.max(...phases.map(({ resultant }) => Math.abs(resultant[moment])));
}

/** The highest force along the travel, without friction. */
export function driveForceN({ phases }: Cycle): number {
  return Math.max(...phases.map(({ resultant }) => Math.abs(resultant.fx)));
}

function uncarriedRoll(cycle: Cycle): Problem | undefined {
  const momentNMm = highestMomentNMm(cycle, 'mr');
  if (cycle.carriage.shafts === 2 || momentNMm === 0) return undefined;
  const message = t(
    'One shaft cannot carry the rolling moment of {0}: the carriage would turn on it. Add a second shaft, or centre the load.',
    format.moment(momentNMm),
  );
  return { field: 'carriage.shafts', message };
}
