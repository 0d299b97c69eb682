import type { Duty } from '../duty/keys';
import * as format from '../format';
import { t } from '../l10n';
import { exceeds } from '../compare';
import { meanSpeedMPerMin, motionOf, type Motion } from '../life/motion';
import type { Problem } from '../validation';
import { bushLoads, bushPositions, resultantOf, type BushLoad, type Carriage, type Resultant } from './carriage';

export interface Phase {
  name: string;
  accelerationMS2: number;
  /** Of the distance of a round trip. */
  share: number;
  resultant: Resultant;
  bushes: BushLoad[];
}

export interface BushSummary {
  meanLoadN: number;
  peakLoadN: number;
}

/** A trapezoid of speed over one stroke. */
interface Profile {
  strokeM: number;
  strokeTimeS: number;
  topSpeedMS: number;
  rampMm: number;
}

/** What a carriage's bushes carry over a round trip. */
export interface Cycle {
  carriage: Carriage;
  profile?: Profile;
  phases: Phase[];
  bushes: BushSummary[];
  /** The highest force on the drive, without friction. */
  driveForceN: number;
}

/** The constant load that wears a ball bearing as much as these do, each over its distance. */
export function cubicMean(loads: readonly { loadN: number; distance: number }[]): number {
  const total = loads.reduce((sum, { distance }) => sum + distance, 0);
  return Math.cbrt(loads.reduce((sum, { loadN, distance }) => sum + loadN ** 3 * distance, 0) / total);
}

export function cycleOf(carriage: Carriage, duty: Duty): { cycle?: Cycle; problems: Problem[] } {
  const { profile, problems } = profileOf(carriage.accelerationMS2, motionOf(duty));
  const phases = schedule(carriage.accelerationMS2, profile && profile.rampMm / (2000 * profile.strokeM)).map(
    ([name, accelerationMS2, share]): Phase => {
      const resultant = resultantOf(carriage, accelerationMS2);
      return { name, accelerationMS2, share, resultant, bushes: bushLoads(carriage, resultant) };
    },
  );
  problems.push(...uncarriedMoments(carriage, phases));
  if (problems.length > 0) return { problems };

  const bushes = bushPositions(carriage).map((_, index) => {
    const loads = phases.map((phase) => ({ loadN: phase.bushes[index]?.loadN ?? 0, distance: phase.share }));
    return { meanLoadN: cubicMean(loads), peakLoadN: Math.max(...loads.map(({ loadN }) => loadN)) };
  });
  const driveForceN = Math.max(...phases.map(({ resultant }) => Math.abs(resultant.fx)));
  return { cycle: { carriage, profile, phases, bushes, driveForceN }, problems };
}

function schedule(a: number, rampShare = 0): [name: string, accelerationMS2: number, share: number][] {
  if (a === 0) return [[t('Steady'), 0, 1]];
  const steady = Math.max(0, 0.5 - 2 * rampShare);
  return [
    [t('Out, accelerating'), a, rampShare],
    [t('Out, steady'), 0, steady],
    [t('Out, braking'), -a, rampShare],
    [t('Back, accelerating'), -a, rampShare],
    [t('Back, steady'), 0, steady],
    [t('Back, braking'), a, rampShare],
  ];
}

/** The duty's speed is a mean, so a stroke S takes T = S/v, and the top speed solves S = vt·T − vt²/a. */
function profileOf(a: number, motion: Motion): { profile?: Profile; problems: Problem[] } {
  if (a === 0) return { problems: [] };
  const refuse = (message: string): { problems: Problem[] } => ({
    problems: [{ field: 'carriage.acceleration', message }],
  });
  const meanMS = meanSpeedMPerMin(motion) / 60;
  if (!motion.strokeMm || !meanMS) return refuse(t('With an acceleration, the duty needs a stroke, and cpm or speed.'));

  const strokeM = motion.strokeMm / 1000;
  const strokeTimeS = strokeM / meanMS;
  const least = (4 * strokeM) / strokeTimeS ** 2;
  if (exceeds(least, a)) {
    const reachable = format.speed.atMost((60 * Math.sqrt(a * strokeM)) / 2);
    return refuse(
      t(
        'An acceleration of {0} cannot reach a mean speed of {1} over this stroke. It takes {2}, or a speed of at most {3}.',
        format.acceleration(a),
        format.speed(meanMS * 60),
        format.acceleration(least),
        reachable,
      ),
    );
  }
  const topSpeedMS = (2 * meanMS) / (1 + Math.sqrt(Math.max(0, 1 - least / a)));
  return { profile: { strokeM, strokeTimeS, topSpeedMS, rampMm: (1000 * topSpeedMS ** 2) / (2 * a) }, problems: [] };
}

/** The catalogues give no moment ratings, so a moment needs a pair of bushes to carry it. */
function uncarriedMoments({ shafts, bushesPerShaft }: Carriage, phases: Phase[]): Problem[] {
  const highest = (moment: keyof Resultant): number =>
    Math.max(...phases.map(({ resultant }) => Math.abs(resultant[moment])));
  const show = (momentNMm: number): string => `${format.number(momentNMm / 1000)} N·m`;
  const problems: Problem[] = [];
  if (shafts === 1 && highest('mr') > 0) {
    const message = t(
      'One shaft cannot carry the rolling moment of {0}: the carriage would turn on it. Add a second shaft, or centre the load.',
      show(highest('mr')),
    );
    problems.push({ field: 'carriage.shafts', message });
  }
  if (bushesPerShaft === 1 && highest('mp') + highest('my') > 0) {
    const message = t(
      'One bush on a shaft has no rating for the pitching moment of {0} and the yawing moment of {1}. Put two bushes on each shaft.',
      show(highest('mp')),
      show(highest('my')),
    );
    problems.push({ field: 'carriage.bushesPerShaft', message });
  }
  return problems;
}
