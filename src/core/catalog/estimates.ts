import estimates from '../../../catalog/common/estimates.json';
import type { Part } from './catalog';

/** A figure that NB's catalogues leave out: the part's own if its catalogue gives one, else an estimate. */
export interface Figure {
  value: number;
  /** Whose estimate it is, in English. Absent for the part's own figure. */
  estimate?: string;
}

function ownOr(own: number | undefined, { value, source }: { value: number; source: string }): Figure {
  return own === undefined ? { value, estimate: source } : { value: own };
}

export const lowestTemperatureC = ({ limits }: Part): Figure =>
  ownOr(limits.temperatureC?.[0], estimates.lowestTemperatureC);
export const highestTemperatureC = ({ limits }: Part): Figure =>
  ownOr(limits.temperatureC?.[1] ?? limits.maxTemperatureC, estimates.highestTemperatureC);
export const speedLimitMS = ({ limits }: Part): Figure => ownOr(limits.speedMS, estimates.speedMS);
export const accelerationLimitMS2 = ({ limits }: Part): Figure =>
  ownOr(limits.accelerationMS2, estimates.accelerationMS2);
export const slopeLimitArcmin = ({ limits }: Part): Figure =>
  ownOr(limits.shaftSlopeArcmin, estimates.shaftSlopeArcmin);
export const openLoadRatio = (part: Part): Figure => ownOr(part.openLoadRatio, estimates.openLoadRatio);
export const sealDragN = (part: Part): Figure => ownOr(part.sealDragN, estimates.sealDragN);
export const frictionCoefficient = (given: number | undefined): Figure => ownOr(given, estimates.friction);

/** K in P = K·M. Nothing for a part that pivots, or for which no figure is known. */
export function momentFactorPerMm(part: Part): Figure | undefined {
  if (part.momentFactorPerMm) return { value: part.momentFactorPerMm };
  const { byBore, source } = estimates.momentFactorPerMm;
  const row = byBore.find(({ boreMm }) => boreMm === part.boreMm);
  const value = part.bushesPerUnit === 2 ? row?.pair : part.carriesMoment ? row?.single : undefined;
  return value === undefined ? undefined : { value, estimate: source };
}
