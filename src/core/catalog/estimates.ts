import estimates from '../../../catalog/common/estimates.json';
import type { Part } from './catalog';

/** A figure that NB's catalogues leave out: the part's own if its catalogue gives one, else an estimate. */
export interface Figure<Value = number> {
  value: Value;
  /** Whose estimate it is, in English. Absent for the part's own figure. */
  estimate?: string;
}

function ownOr<Value>(own: Value | undefined, { value, source }: { value: Value; source: string }): Figure<Value> {
  return own === undefined ? { value, estimate: source } : { value: own };
}

export const temperatureRangeC = ({ limits }: Part): Figure<readonly number[]> =>
  ownOr<readonly number[]>(limits.temperatureC, estimates.temperatureC);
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
