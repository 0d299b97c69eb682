import { nameOf } from '../design/fields';
import * as format from '../format';
import { t } from '../l10n';
import type { Motion } from '../duty/motion';
import type { Problem } from '../validation';
import { layoutField, type Acting, type Carriage } from '../design/carriage';
import { rareSetsOf, resultantOf, turnsOf, type Instant, type Way } from './forces';
import { bushLoads, type BushLoad, type Resultant } from '../mechanics/layout';
import { profileOf, type Profile } from '../design/profile';

export interface LoadCase {
  instant: Instant;
  resultant: Resultant;
  bushes: BushLoad[];
}

/** A part of a round trip with one acceleration. */
interface Leg {
  name: string;
  way: Way;
  /** Along +x, which is the way out. */
  accelerationMS2: number;
  /** Of the distance of a round trip. */
  share: number;
  /** Where it begins, as a share of the stroke from its −x end. */
  from: number;
}

export interface Phase extends Leg {
  /** Places in the phase, with their weights in its mean. At each, a bush takes its worst case: there is one for each angle of a turn. */
  samples: { weight: number; cases: LoadCase[] }[];
}

/** What a carriage puts on its bushes over a round trip, whichever part they are. */
export interface Cycle {
  carriage: Carriage;
  profile?: Profile;
  /** How far the loads move from the bushes: the stroke with moving shafts, and otherwise zero. */
  reachMm: number;
  phases: Phase[];
  /** Every case of the phases. */
  usual: LoadCase[];
  /** The rare loads, on top of each phase. */
  rare: LoadCase[];
  /** It travels and its masses have a lever on the bushes, but too little is given to tell their inertia. */
  lacksInertia: boolean;
}

export function cycleOf(carriage: Carriage, motion: Motion): { cycle: Cycle; problems: Problem[] } {
  const { profile, problem } = profileOf(carriage, motion);
  const travels = motion.strokeRateMmPerMin > 0 || motion.missing !== undefined;
  const reachMm = carriage.moving === 'shafts' ? (motion.strokeMm ?? 0) : 0;
  const cycle = withCarriage({ profile, reachMm, lacksInertia: travels && !profile && hasLever(carriage) }, carriage);
  const lacksStroke = carriage.moving === 'shafts' && travels && motion.strokeMm === undefined;
  const problems = [
    problem,
    lacksStroke ? { field: 'carriage.moving', message: t('With moving shafts, the duty needs a stroke.') } : undefined,
    uncarriedRoll(cycle),
  ];
  return { cycle, problems: problems.filter((found) => found !== undefined) };
}

/** Simpson's rule, for loads that change along the stroke. */
const WEIGHTS = [1, 4, 2, 4, 2, 4, 2, 4, 1];

/** The same motion, made by this carriage. */
export function withCarriage(
  { profile, reachMm, lacksInertia }: Pick<Cycle, 'profile' | 'reachMm' | 'lacksInertia'>,
  carriage: Carriage,
): Cycle {
  const ends = reachMm ? [0, reachMm] : [0];
  const phases = legsOf(carriage, profile).map((leg): Phase => {
    const at = (extensionMm: number, weight: number): Phase['samples'][number] => ({
      weight,
      cases: casesOf(carriage, leg, extensionMm, []),
    });
    if (!reachMm) return { ...leg, samples: [at(0, 1)] };
    const stepMm = (reachMm * Math.min(1, 2 * leg.share)) / (WEIGHTS.length - 1);
    const along = WEIGHTS.map((weight, step) => at(reachMm * leg.from + step * stepMm, weight));
    // An axis may brake anywhere, so the peak is also looked for at both ends of the stroke.
    return { ...leg, samples: [...along, ...ends.map((endMm) => at(endMm, 0))] };
  });
  const usual = phases.flatMap(({ samples }) => samples.flatMap(({ cases }) => cases));
  const rare = ends.flatMap((endMm) => casesAt({ carriage, phases }, endMm, rareSetsOf(carriage)));
  return { carriage, profile, reachMm, lacksInertia, phases, usual, rare };
}

function casesOf(carriage: Carriage, { way, accelerationMS2 }: Leg, extensionMm: number, rare: Acting[]): LoadCase[] {
  return turnsOf(carriage).map((turnRad) => {
    const instant = { way, accelerationMS2, extensionMm, turnRad, rare };
    const resultant = resultantOf(carriage, instant);
    return { instant, resultant, bushes: bushLoads(carriage.layout, resultant) };
  });
}

/** The different cases of all phases at one place, with each of these sets of rare loads. */
export function casesAt(
  { carriage, phases }: Pick<Cycle, 'carriage' | 'phases'>,
  extensionMm: number,
  rareSets: Acting[][],
): LoadCase[] {
  const legs = waysDiffer(carriage) ? phases : phases.filter(({ way }) => way === 'out');
  return rareSets.flatMap((rare) => legs.flatMap((leg) => casesOf(carriage, leg, extensionMm, rare)));
}

function waysDiffer({ masses, forces }: Carriage): boolean {
  return [...masses, ...forces].some(({ during }) => during === 'out' || during === 'back');
}

function legsOf(carriage: Carriage, profile: Profile | undefined): Leg[] {
  const leg = (name: string, way: Way, accelerationMS2: number, share: number, from = 0): Leg => ({
    name,
    way,
    accelerationMS2,
    share,
    from,
  });
  if (!profile) {
    return waysDiffer(carriage)
      ? [leg(t('Out, steady'), 'out', 0, 0.5), leg(t('Back, steady'), 'back', 0, 0.5)]
      : [leg(t('Steady'), 'out', 0, 1)];
  }
  const a = profile.accelerationMS2;
  const ramp = profile.rampMm / (2 * profile.strokeMm);
  const steady = 0.5 - 2 * ramp > 1e-7 ? 0.5 - 2 * ramp : 0;
  return [
    leg(t('Out, accelerating'), 'out', a, ramp),
    leg(t('Out, steady'), 'out', 0, steady, 2 * ramp),
    leg(t('Out, braking'), 'out', -a, ramp, 1 - 2 * ramp),
    leg(t('Back, accelerating'), 'back', -a, ramp, 1 - 2 * ramp),
    leg(t('Back, steady'), 'back', 0, steady, 2 * ramp),
    leg(t('Back, braking'), 'back', a, ramp),
  ];
}

/** Whether the inertia of the masses loads the bushes, and not the drive alone. */
export function hasLever({ masses, drive }: Carriage): boolean {
  return masses.some(({ y, z }) => y !== drive.y || z !== drive.z);
}

/** There may be more items than a call takes as arguments. */
export function highestOf<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((highest, item) => Math.max(highest, valueOf(item)), 0);
}

export function highestRollNMm({ usual, rare }: Cycle): number {
  return highestOf([...usual, ...rare], ({ resultant }) => Math.abs(resultant.mr));
}

/** The highest force along the travel, without friction and without rare loads. */
export function driveForceN({ usual }: Cycle): number {
  return highestOf(usual, ({ resultant }) => Math.abs(resultant.fx));
}

function uncarriedRoll(cycle: Cycle): Problem | undefined {
  const { carriage } = cycle;
  const momentNMm = carriage.layout.shafts.length > 1 || carriage.torqueHeld ? 0 : highestRollNMm(cycle);
  if (momentNMm === 0) return undefined;
  const message = t(
    'One shaft cannot carry the rolling moment of {0}: the carriage would turn on it. Add a second shaft, centre the load, or say with {1} that a drive or guide holds it.',
    format.moment(momentNMm),
    nameOf('carriage.torqueHeld'),
  );
  return { field: layoutField(carriage, 'shafts'), message };
}
