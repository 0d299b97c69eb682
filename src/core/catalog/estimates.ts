import estimates from '../../../catalog/common/estimates.json';
import momentFactors from '../../../catalog/common/moment-factors.json';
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

export const stressLimitMPa = (given: number | undefined): Figure => ownOr(given, estimates.shaftStressMPa);

/** k = P/δ, where a bearing gives by δ = (size/1000)·(P/C0)^⅔ mm under a load P. Its size is its bore, or a rail's nominal size. */
export function stiffnessNPerMm({ stiffnessNPerUm, boreMm, staticLoadN = 1 }: Part, loadN: number): Figure {
  const { value: perSize, source } = estimates.giveAtStaticRating;
  const value = loadN / (perSize * boreMm * (loadN / staticLoadN) ** (2 / 3));
  return ownOr(stiffnessNPerUm && 1000 * stiffnessNPerUm, { value, source });
}

/** K in P = K·M. Nothing for a part that pivots, or for which no figure is known. */
export function momentFactorPerMm(part: Part): Figure | undefined {
  const { momentFactorPerMm: own, staticLoadN, staticMomentNm } = part;
  if (own) return { value: own };
  if (staticLoadN && staticMomentNm) return { value: staticLoadN / (1000 * staticMomentNm) };
  if (part.momentLike) return byBore(part.momentLike, part);
  if (part.bushesPerUnit === 2) return byBore(part.selfAligning ? 'pair' : 'double', part);
  return part.carriesMoment ? byBore(part.sizeSuffix ? 'short' : 'single', part) : undefined;
}

/** The arm of the couple with which two rigid single bushes that touch carry a moment. Nothing for any other part. */
export function touchingArmMm(part: Part): Required<Figure> | undefined {
  if (!part.carriesMoment || part.bushesPerUnit === 2 || part.maxStrokeMm) return undefined;
  const { pairMomentFactorPerMm: pair } = part;
  if (pair) return { value: 1 / pair, estimate: momentFactors.pair.source };
  const { value, estimate } = byBore('double', part);
  return { value: 2 / value, estimate };
}

/** The K of the nearest bore in a table. */
function byBore(table: keyof typeof momentFactors, { boreMm }: Part): Required<Figure> {
  const { source, byBoreMm } = momentFactors[table];
  const distance = ([bore]: [string, number]): number => Math.abs(Number(bore) - boreMm);
  const [, value] = Object.entries(byBoreMm).reduce((a, b) => (distance(b) < distance(a) ? b : a));
  return { value, estimate: source };
}
