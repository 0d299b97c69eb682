import type { Ends } from '../mechanics/beam';
import { ARCMIN_PER_RADIAN, type Bending } from '../axis/bending';
import { FIRST_MODE, STEEL_MODULUS_N_MM2, weightNPerMm, type Shaft } from '../axis/shaft';
import type { Worst } from '../axis/sweep';
import { rigidMisalignmentArcmin, type Evaluation } from '../rating/evaluate';
import { arcminutes, number } from '../format';
import { t } from '../l10n';
import { MISALIGNMENT_ARCMIN } from '../rating/coefficients';
import { figure, step, term, type Step } from './step';

const CANTILEVER = 'δ = (Σ P·x²·(3·a − x) / 6 + w·x²·(6·l² − 4·l·x + x²) / 24) / (E·I); x > a: P·a²·(3·x − a) / 6';
const OTHER_END = 'b = l − a; x > a: x → l − x, a → l − a';
const DEFLECTIONS: Record<Ends, string> = {
  supported: `δ = (Σ P·b·x·(l² − b² − x²) / (6·l) + w·x·(l³ − 2·l·x² + x³) / 24) / (E·I); ${OTHER_END}`,
  fixed: `δ = (Σ P·b²·x²·(3·a·l − (3·a + b)·x) / (6·l³) + w·x²·(l − x)² / 24) / (E·I); ${OTHER_END}`,
  cantilever: CANTILEVER,
  plate: CANTILEVER,
};

/** The way to the bending of the shafts, to what it does to the bushes and the tool, and to the critical speed. */
export function shaftWorking(evaluation: Evaluation): Step[] {
  const { shaft, bending, criticalRpm } = evaluation.axis ?? {};
  if (!shaft || !(bending ?? criticalRpm)) return [];
  const [d, inside, i] = [figure(shaft.diameterMm), figure(shaft.insideMm), `${figure(shaft.secondMomentMm4)} mm⁴`];
  return [
    shaft.insideMm
      ? step(t('Second moment of area'), 'I = π·(d⁴ − di⁴) / 64', `π × (${d}⁴ − ${inside}⁴) / 64`, i)
      : step(t('Second moment of area'), 'I = π·d⁴ / 64', `π × ${d}⁴ / 64`, i),
    ...(bending ? [...beamSteps(shaft, bending), ...poseSteps(evaluation, bending)] : []),
    ...(criticalRpm ? [criticalSpeedStep(shaft, criticalRpm)] : []),
  ];
}

function beamSteps(shaft: Shaft, { sweep, deflectionMm, slopeArcmin, stressMPa }: Bending): Step[] {
  if (!sweep) return [];
  const { deflection, slope, moment } = sweep;
  const { lengthMm, ends, diameterMm, secondMomentMm4 } = shaft;
  const shaftsMove = ends === 'plate';
  // The formula of a cantilever measures from its clamp.
  const from = (atMm: number): string => figure(shaftsMove ? lengthMm - atMm : atMm);
  const where = ({ atMm, loads }: Worst): string =>
    [
      `x = ${from(atMm)}`,
      ...loads.map((load) => `P = (${figure(load.radialN)}, ${figure(load.lateralN)}), a = ${from(load.atMm)}`),
    ].join('; ');
  const beam = `l = ${figure(lengthMm)}; E = ${figure(STEEL_MODULUS_N_MM2)}; w = ${figure(weightNPerMm(shaft))}`;
  const less = shaftsMove ? `; ${t('less the line through the bushes')}` : '';
  return [
    step(
      t('Shaft deflection'),
      DEFLECTIONS[ends] + less,
      `${beam}; ${where(deflection)}`,
      `${number(deflectionMm)} mm`,
    ),
    step(t('Shaft slope at a bush'), `θ = dδ/dx${less}`, where(slope), arcminutes(slopeArcmin)),
    step(
      t('Bending stress'),
      'σ = M·d / (2·I)',
      `${figure(moment.size)} × ${figure(diameterMm)} / (2 × ${figure(secondMomentMm4)}); ${where(moment)}`,
      `${number(stressMPa)} MPa`,
    ),
  ];
}

function poseSteps(evaluation: Evaluation, { sweep, misalignmentArcmin }: Bending): Step[] {
  if (!sweep || misalignmentArcmin === undefined) return [];
  const { misalignment, tool } = sweep;
  const inArcmin = (radians: number): string => term(Number((radians * ARCMIN_PER_RADIAN).toFixed(6)));
  const [radial, lateral] = (['radial', 'lateral'] as const).map((plane) => {
    const tilt = misalignment.datum.start[plane];
    return `(${inArcmin(misalignment[plane] + tilt)} − ${inArcmin(tilt)})²`;
  });
  const steps = [
    step(
      t('Misalignment of a bush'),
      'α = √((θr − θp)² + (θl − θy)²)',
      `√(${radial} + ${lateral})`,
      arcminutes(misalignmentArcmin),
    ),
  ];
  const { fm } = evaluation.coefficients;
  if (fm < 1) {
    const angle = figure(Math.min(rigidMisalignmentArcmin(evaluation) ?? 0, MISALIGNMENT_ARCMIN[1]));
    const values = `1.04 + ${angle} × (0.006 − 0.0028 × ${angle})`;
    steps.push(step(t('Misalignment coefficient'), 'fm = 1.04 + α·(0.006 − 0.0028·α)', values, figure(fm)));
  }
  if (tool) {
    const squares = Object.values(tool.movement).map((mm: number) => `${term(Number(mm.toFixed(9)))}²`);
    const formula = 'δt = √(δx² + δy² + δz²); δx = θp·(Z − Zd) − θy·(Y − Yd)';
    steps.push(step(t('Tool point movement'), formula, `√(${squares.join(' + ')})`, `${number(tool.size)} mm`));
  }
  return steps;
}

function criticalSpeedStep({ lengthMm, ends, secondMomentMm4, massKgPerMm }: Shaft, rpm: number): Step {
  const root = `√(1000 × ${figure(STEEL_MODULUS_N_MM2)} × ${figure(secondMomentMm4)} / ${figure(massKgPerMm)})`;
  return step(
    t('Critical speed'),
    'nc = 60·λ² / (2π·l²) · √(1000·E·I / (ρ·A))',
    `60 × ${figure(FIRST_MODE[ends])}² / (2 × π × ${figure(lengthMm)}²) × ${root}`,
    `${number(rpm)} rpm`,
  );
}
