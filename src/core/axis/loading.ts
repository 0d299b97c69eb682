import { dimensionMm, type Part } from '../catalog/catalog';
import { frictionCoefficient, momentFactorPerMm, openLoadRatio, sealDragN, type Figure } from '../catalog/estimates';
import { isSameDiameter } from '../fits';
import { moment } from '../format';
import { t } from '../l10n';
import type { Problem } from '../validation';
import type { BushLoad, Carriage } from './carriage';
import { highestMomentNMm, type Cycle } from './cycle';

export interface BushSummary {
  meanLoadN: number;
  peakLoadN: number;
}

/** A cycle's loads as they count against one part's ratings. */
export interface Loading {
  /** By phase, then by bush. */
  loadsN: number[][];
  bushes: BushSummary[];
  /** The index of the bush with the highest mean. */
  worst: number;
  /** Where each part carries a moment by itself. */
  momentFactor?: Figure;
  /** Where an open type is pulled toward its opening. */
  openRatio?: Figure;
  /** The highest force on the drive, with friction and seal drag. */
  thrustN: number;
}

export interface LoadStep {
  loadN: number;
  distance: number;
}

/** The constant load that wears a ball bearing as much as these do, each over its distance. */
export function cubicMean(loads: readonly LoadStep[]): number {
  const total = loads.reduce((sum, { distance }) => sum + distance, 0);
  return Math.cbrt(loads.reduce((sum, { loadN, distance }) => sum + loadN ** 3 * distance, 0) / total);
}

export const momentOn = ({ pitchNMm, yawNMm }: BushLoad): number => Math.hypot(pitchNMm, yawNMm);

/** The margin keeps a radial load that is zero but for rounding from counting. */
export const isPulled = ({ radialN }: BushLoad): boolean => radialN < -1e-6;

/** A moment is never dropped: a part with no figure for it gives a problem, and no loads. */
export function loadingOf(part: Part, cycle: Cycle): { loading?: Loading; problem?: Problem } {
  const { carriage, phases } = cycle;
  const anyBush = (holds: (bush: BushLoad) => boolean): boolean => phases.some(({ bushes }) => bushes.some(holds));
  const hasMoment = anyBush((bush) => momentOn(bush) > 0);
  const momentFactor = hasMoment ? momentFactorPerMm(part) : undefined;
  if (hasMoment && !momentFactor) return { problem: uncarriedMoment(part, cycle) };
  const openRatio = part.open && anyBush(isPulled) ? openLoadRatio(part) : undefined;

  const carriedN = (bush: BushLoad): number => bush.loadN + (momentFactor ? momentFactor.value * momentOn(bush) : 0);
  const countedN = (bush: BushLoad): number => carriedN(bush) / (openRatio && isPulled(bush) ? openRatio.value : 1);
  const loadsN = phases.map(({ bushes }) => bushes.map(countedN));
  const bushes = (loadsN[0] ?? []).map((_, bush) => {
    const steps = phases.map(({ share }, phase) => ({ loadN: loadsN[phase]?.[bush] ?? 0, distance: share }));
    return { meanLoadN: cubicMean(steps), peakLoadN: Math.max(...steps.map(({ loadN }) => loadN)) };
  });
  const means = bushes.map(({ meanLoadN }) => meanLoadN);

  // Friction opposes the travel. Standing for both ways, a lone phase takes it against its force.
  const [mu, dragN] = [
    frictionCoefficient(carriage.friction).value,
    sealedCount(part, carriage) * sealDragN(part).value,
  ];
  const thrusts = phases.map(({ way, resultant: { fx }, bushes: loads }) => {
    const frictionN = mu * loads.reduce((sum, bush) => sum + carriedN(bush), 0) + dragN;
    return phases.length === 1 ? Math.abs(fx) + frictionN : Math.abs(fx + (way === 'out' ? -frictionN : frictionN));
  });
  const worst = means.indexOf(Math.max(...means));
  return { loading: { loadsN, bushes, worst, momentFactor, openRatio, thrustN: Math.max(...thrusts) } };
}

/** Each bush inside a double unit counts. */
export function sealedCount(part: Part, { shafts, bushesPerShaft }: Carriage): number {
  return part.sealed ? shafts * bushesPerShaft * (part.bushesPerUnit ?? 1) : 0;
}

/** How many bushes touch on a shaft, if the spacing leaves no gap between its two parts. */
export function touchingCount(part: Part, { bushesPerShaft, bushSpacingMm }: Carriage): number | undefined {
  const lengthMm = dimensionMm(part, 'L') ?? 0;
  const touch = bushesPerShaft === 2 && (bushSpacingMm < lengthMm || isSameDiameter(bushSpacingMm, lengthMm));
  return touch ? 2 * (part.bushesPerUnit ?? 1) : undefined;
}

function uncarriedMoment({ partNumber }: Part, cycle: Cycle): Problem {
  const message = t(
    'One {0} on a shaft has no rating for the pitching moment of {1} and the yawing moment of {2}. Put two bushes or a double unit on each shaft.',
    partNumber,
    moment(highestMomentNMm(cycle, 'mp')),
    moment(highestMomentNMm(cycle, 'my')),
  );
  return { field: 'carriage.bushesPerShaft', message };
}
