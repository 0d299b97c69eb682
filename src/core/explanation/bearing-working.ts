import { forceOn, isPulled, tiltOn } from '../catalog/bearing';
import { momentFactorPerMm, openLoadRatio } from '../catalog/estimates';
import { t } from '../l10n';
import { sumOf } from '../mechanics/layout';
import { NEGLIGIBLE } from '../mechanics/loads';
import type { Equilibrium, Reaction } from '../mechanics/solve';
import type { Axis } from '../rating/axis';
import type { Evaluation } from '../rating/evaluate';
import type { Loading } from '../rating/loading';
import { withClosePairs } from '../rating/neighbours';
import { figure, step, term, type Step } from './step';

/** The stiffness of one bearing, where it is our estimate. */
export function stiffnessWorking({ part, axis }: Evaluation): Step[] {
  const { stiffness, stiffnessLoadN = 0 } = axis?.solution ?? {};
  if (!stiffness?.estimate) return [];
  const staticN = part.staticLoadN ?? 0;
  const load = figure(stiffnessLoadN);
  const values = `${load} / (${figure(part.boreMm)} / 1000 × (${load} / ${figure(staticN)})^⅔)`;
  return [
    step(t('Stiffness of one bearing'), 'k = P / (size/1000 · (P/C0)^⅔)', values, `${figure(stiffness.value)} N/mm`),
  ];
}

/** What one bearing's reaction counts as against its rating. */
export function equivalentWorking(
  axis: Axis,
  { closePairs }: Loading,
  { reactions }: Equilibrium,
  index: number,
): Step[] {
  const [plain, reaction] = [reactions[index], withClosePairs(reactions, closePairs)[index]];
  if (!plain || !reaction) return [];
  const [formula, values] = FORMULAS[axis.bearing.kind](axis, reaction);
  const equivalent = step(
    t('Equivalent load'),
    formula,
    values,
    `${figure(axis.bearing.equivalentN(reaction, 'dynamic'))} N`,
  );
  const pair = closePairs.find((each) => each.bushes.includes(index));
  if (!pair) return [equivalent];
  const widened = (['radialN', 'lateralN'] as const).map((plane) => {
    const mean = term(sumOf(pair.bushes, (each) => reactions[each]?.[plane] ?? 0) / pair.bushes.length);
    return `${mean} + (${term(plain[plane])} − ${mean}) × ${figure(pair.spacingMm)} / ${figure(pair.armMm)}`;
  });
  const result = `Pr = ${figure(reaction.radialN)} N; Pl = ${figure(reaction.lateralN)} N`;
  return [step(t('Load in a close pair'), 'P → Pmean + (P − Pmean)·l / arm', widened.join('; '), result), equivalent];
}

type Written = [formula: string, values: string];

/** A sum, without the terms for loads that are zero. */
function summed(first: Written, ...others: [load: number, ...Written][]): Written {
  const terms = [first, ...others.filter(([load]) => Math.abs(load) > NEGLIGIBLE).map(([, ...written]) => written)];
  return [terms.map(([formula]) => formula).join(' + '), terms.map(([, values]) => values).join(' + ')];
}

const force = ({ radialN, lateralN }: Reaction): Written => [
  '√(Pr² + Pl²)',
  `√(${term(radialN)}² + ${term(lateralN)}²)`,
];

function tilt({ part }: Axis, reaction: Reaction): [number, ...Written] {
  const perMm = momentFactorPerMm(part)?.value ?? 0;
  return [perMm * tiltOn(reaction), 'K·M', `${figure(perMm)} × ${figure(tiltOn(reaction))}`];
}

const FORMULAS: Record<Axis['bearing']['kind'], (axis: Axis, reaction: Reaction) => Written> = {
  bush(axis, reaction) {
    const [formula, values] = summed(force(reaction), tilt(axis, reaction));
    if (!axis.part.open || !isPulled(reaction)) return [formula, values];
    const pulled = `√(${term(reaction.lateralN)}² + (${term(reaction.radialN)} / ${openLoadRatio(axis.part).value})²)`;
    return [
      `(${formula})·√(Pl² + (Pr / fo)²) / √(Pr² + Pl²)`,
      `(${values}) × ${pulled} / ${figure(forceOn(reaction))}`,
    ];
  },

  block({ part }, { radialN, lateralN, rollNMm, pitchNMm, yawNMm }) {
    const [greater = 0, lesser = 0] = [Math.abs(radialN), Math.abs(lateralN)].sort((a, b) => b - a);
    const { roll = 0, pitch = 0, yaw = 0 } = part.staticMomentsNm ?? {};
    const moment = (nMm: number, formula: string, ratingNm: number): [number, ...Written] => [
      nMm,
      formula,
      `${figure(part.staticLoadN ?? 0)} × ${figure(Math.abs(nMm))} / ${figure(1000 * ratingNm)}`,
    ];
    return summed(
      part.loadRule === 'greater-and-half'
        ? ['max(|Pr|, |Pl|) + min(|Pr|, |Pl|) / 2', `${figure(greater)} + ${figure(lesser)} / 2`]
        : ['|Pr| + |Pl|', `${figure(Math.abs(radialN))} + ${figure(Math.abs(lateralN))}`],
      moment(rollNMm, 'C0·Mr/MR', roll),
      moment(pitchNMm, 'C0·Mp/MP', pitch),
      moment(yawNMm, 'C0·My/MY', yaw),
    );
  },

  nut(axis, reaction) {
    const { dynamicLoadN = 0, dynamicTorqueNm = 0 } = axis.part;
    const torque = `${figure(Math.abs(reaction.rollNMm))} × ${figure(dynamicLoadN)} / ${figure(1000 * dynamicTorqueNm)}`;
    return summed(force(reaction), tilt(axis, reaction), [reaction.rollNMm, 'T·C/CT', torque]);
  },
};

/** What the duty's own torque adds to the load on a spline nut. */
export function torqueWorking({ part, duty, life }: Evaluation): Step[] {
  const { torqueNm, loadN = 0 } = duty;
  const { dynamicLoadN = 0, dynamicTorqueNm } = part;
  if (!torqueNm || !dynamicTorqueNm || !life) return [];
  const before = figure(loadN - (torqueNm * dynamicLoadN) / dynamicTorqueNm);
  const values = `${before} + ${figure(torqueNm)} × ${figure(dynamicLoadN)} / ${figure(dynamicTorqueNm)}`;
  return [step(t('Load with the torque'), 'P + T·C/CT', values, `${figure(loadN)} N`)];
}
