import { isBush } from '../catalog/bearing';
import { termsOf } from '../catalog/terms';
import { arcminutes, number } from '../format';
import { t } from '../l10n';
import { FIRST_MODE, STEEL, type Beam } from '../mechanics/beam';
import type { Worst } from '../mechanics/bending';
import { LATERAL, RADIAL } from '../mechanics/layout';
import { placeOf, weightNPerMm } from '../mechanics/structure';
import { criticalRpmOf, frequencyHz, ownFrequencyHz, ownToolOf, stackOf, toolOf } from '../rating/accuracy';
import type { Axis } from '../rating/axis';
import { MISALIGNMENT_ARCMIN } from '../rating/coefficients';
import { ARCMIN_PER_RADIAN, misalignmentArcmin, rigidMisalignmentArcmin, type Evaluation } from '../rating/evaluate';
import { largestClearanceUm } from '../rating/fits';
import type { Solution } from '../rating/solution';
import { endsText } from './axis-assumptions';
import { figure, list, step, term, type Step } from './step';

/** The section of a plain shaft, and what it weighs. */
export function sectionWorking({ part, axis, scenario }: Evaluation): Step[] {
  const beam = axis?.solution?.machine.beam;
  if (!beam || !axis?.solution) return [];
  const insideMm = scenario.span?.insideMm ?? 0;
  const [d, i] = [figure(part.boreMm), `${figure(beam.secondMomentMm4)} mm⁴`];
  const { down } = axis.solution.machine;
  const weight = list([RADIAL, LATERAL].map((plane) => weightNPerMm(beam, down, plane)));
  const label = t('Second moment of area');
  return [
    !isBush(part)
      ? step(label, 'I', part.partNumber, i)
      : insideMm && insideMm < part.boreMm
        ? step(label, 'I = π·(d⁴ − di⁴) / 64', `π × (${d}⁴ − ${figure(insideMm)}⁴) / 64`, i)
        : step(label, 'I = π·d⁴ / 64', `π × ${d}⁴ / 64`, i),
    step(
      t('Each shaft, as a beam'),
      'E·I·δ(x) = c0 + c1·x + c2·x²/2 + c3·x³/6 + w·x⁴/24 + Σ P·⟨x − a⟩³/6 − Σ M·⟨x − a⟩²/2',
      `l = ${figure(beam.lengthMm)} mm; E = ${figure(STEEL.modulusNMm2)} N/mm²; w = ${weight} N/mm`,
      endsText(beam.ends),
    ),
  ];
}

/** The way to the bending of the shafts, to the movement of the tool point, and to the natural frequency. */
export function shaftWorking(evaluation: Evaluation): Step[] {
  const { axis } = evaluation;
  if (!axis?.solution) return [];
  const { beam } = axis.solution.machine;
  return [
    ...(beam ? beamSteps(evaluation, axis.solution, beam) : []),
    ...toolSteps(axis, axis.solution),
    ...frequencySteps(axis, axis.solution),
  ];
}

function beamSteps(evaluation: Evaluation, { machine, bending }: Solution, beam: Beam): Step[] {
  const { part, axis, coefficients } = evaluation;
  const where = ({ atMm, travelMm, shaft, equilibrium }: Worst): string => {
    const loads = (machine.layout.shafts[shaft] ?? []).map((bush) => {
      const { radialN = 0, lateralN = 0, pitchNMm = 0, yawNMm = 0 } = equilibrium?.reactions[bush] ?? {};
      const couple = pitchNMm || yawNMm ? `, M = ${list([pitchNMm, yawNMm])}` : '';
      return `P = ${list([radialN, lateralN])}${couple}, a = ${figure(placeOf(machine, bush, travelMm).atMm)}`;
    });
    return [`x = ${figure(atMm)}`, ...loads].join('; ');
  };
  const { deflection, slope, misalignment, stress } = bending;
  const ofPose = machine.shaftsMove ? ' + B·q' : '';
  const { bearing } = termsOf(part);
  const steps = [
    step(t('Shaft deflection'), `δ(x)${ofPose}`, where(deflection), `${number(deflection.size)} mm`),
    step(
      t('Shaft slope at a {0}', bearing),
      `θ = d(δ${ofPose})/dx`,
      where(slope),
      arcminutes(slope.size * ARCMIN_PER_RADIAN),
    ),
    step(
      t('Bending stress'),
      'σ = M / Z',
      `${figure(stress.size * beam.sectionModulusMm3)} / ${figure(beam.sectionModulusMm3)}; ${where(stress)}`,
      `${number(stress.size)} MPa`,
    ),
  ];
  const arcmin = misalignmentArcmin(axis);
  if (arcmin && !machine.shaftsMove) {
    const tilt = list(misalignment.equilibrium?.pose.slice(3) ?? []);
    steps.push(
      step(
        t('Misalignment of a {0}', bearing),
        'α = |θ − (θp; θy)|',
        `(θp; θy) = ${tilt}; ${where(misalignment)}`,
        arcminutes(arcmin),
      ),
    );
  }
  if (coefficients.fm < 1) {
    const angle = figure(Math.min(rigidMisalignmentArcmin(evaluation) ?? 0, MISALIGNMENT_ARCMIN[1]));
    const values = `1.04 + ${angle} × (0.006 − 0.0028 × ${angle})`;
    steps.push(
      step(t('Misalignment coefficient'), 'fm = 1.04 + α·(0.006 − 0.0028·α)', values, figure(coefficients.fm)),
    );
  }
  return steps;
}

function toolSteps(axis: Axis, { tool }: Solution): Step[] {
  const worst = tool?.reduce((a, b) => (b.size > a.size ? b : a));
  if (!worst) return [];
  const { movement, pose, point, size } = worst;
  const { toolPlayMm } = ownToolOf(axis);
  const clearanceUm = largestClearanceUm(axis.part, axis.scenario.duty)?.um;
  const squares = [movement.x, movement.y, movement.z].map((mm) => `${term(mm)}²`).join(' + ');
  const steps = [
    step(
      t('Tool point movement'),
      'δt = √(δx² + δy² + δz²); δx = θp·(Z − Zd) − θy·(Y − Yd); δy = v + θr·Z + θy·X; −δz = w + θr·Y + θp·X',
      `√(${squares}); q = ${list(pose)}; ${t('Tool point')} ${list([point.x, point.y, point.z])}`,
      `${number(size)} mm`,
    ),
  ];
  if (toolPlayMm && clearanceUm) {
    const values = `${figure(clearanceUm / 1000)} / 2 × ${figure((2000 * toolPlayMm) / clearanceUm)}`;
    steps.push(
      step(
        t('Play at the tool point'),
        t('c/2 × Σ|f|, for 1 N at the tool point, where nothing bends'),
        values,
        `${number(toolPlayMm)} mm`,
      ),
    );
  }
  if (axis.upper) {
    const shares = stackOf(axis).map((each) => figure(ownToolOf(each).toolDeflectionMm ?? 0));
    steps.push(
      step(
        t('Tool point movement, with the carried axes'),
        'Σ δt',
        shares.join(' + '),
        `${number(toolOf(axis).toolDeflectionMm ?? 0)} mm`,
      ),
    );
  }
  return steps;
}

function frequencySteps(axis: Axis, { machine: { beam }, frequencies }: Solution): Step[] {
  const [hz, rpm] = [frequencyHz(axis), criticalRpmOf(axis)];
  if (!hz && !rpm) return [];
  const { carriageHz, shaftHz, togetherHz } = frequencies();
  const steps: Step[] = [];
  if (Number.isFinite(carriageHz))
    steps.push(
      step(
        t('Frequency of the masses'),
        'det(K − ω²·M) = 0; f1 = ω / 2π',
        'K = Σ Bᵀ·A·B; M = Σ m·Rᵀ·R',
        `${figure(carriageHz)} Hz`,
      ),
    );
  if (beam) {
    const root = `√(1000 × ${figure(STEEL.modulusNMm2)} × ${figure(beam.secondMomentMm4)} / ${figure(beam.massKgPerMm)})`;
    const values = `${figure(FIRST_MODE[beam.ends])}² / (2 × π × ${figure(beam.lengthMm)}²) × ${root}`;
    steps.push(
      step(
        t('Frequency of the bare shaft'),
        'f0 = λ² / (2π·l²) · √(1000·E·I / (ρ·A))',
        values,
        `${figure(shaftHz)} Hz`,
      ),
    );
  }
  const all = [carriageHz, shaftHz, ...stackOf(axis.upper).map(ownFrequencyHz)].filter((each) => Number.isFinite(each));
  if (all.length > 1) {
    const values = `1 / √(${all.map((each = 0) => `1 / ${figure(each)}²`).join(' + ')})`;
    steps.push(step(t('Natural frequency'), 'f = 1 / √(Σ 1/fi²)', values, `${number(hz ?? togetherHz)} Hz`));
  }
  if (rpm) steps.push(step(t('Critical speed'), 'nc = 60·f', `60 × ${figure(togetherHz)}`, `${number(rpm)} rpm`));
  return steps;
}
