import { STEEL_MODULUS_N_MM2 } from '../axis/bending';
import { bushPositions, forcesOn } from '../axis/carriage';
import type { Cycle, Phase } from '../axis/cycle';
import { isPulled, momentOn, type Loading, type LoadStep } from '../axis/loading';
import type { Worst } from '../axis/sweep';
import type { Evaluation } from '../evaluate';
import { arcminutes, number } from '../format';
import { t } from '../l10n';
import { figure, step, term, type Step } from './step';

/** The way to the mean load: from load steps, or for a carriage's worst bush, with its heaviest phase worked in full. */
export function loadWorking({ scenario: { cycle, steps }, duty, loading }: Evaluation): Step[] {
  if (steps) return [meanLoadStep(steps, duty.loadN ?? 0)];
  if (!cycle || !loading) return [];
  const { worst, loadsN } = loading;
  const loads = cycle.phases.map((phase, index) => ({
    loadN: loadsN[index]?.[worst] ?? 0,
    distance: phase.share,
    phase,
  }));
  const heaviest = loads.reduce((a, b) => (b.loadN > a.loadN ? b : a));
  return [
    ...profileWorking(cycle),
    ...phaseWorking(cycle, heaviest.phase, worst),
    ...countedLoadWorking(heaviest.phase, loading, heaviest.loadN),
    ...(loads.length > 1
      ? [
          meanLoadStep(
            loads.filter(({ distance }) => distance > 0),
            duty.loadN ?? 0,
          ),
        ]
      : []),
  ];
}

function meanLoadStep(loads: readonly LoadStep[], meanN: number): Step {
  const cubes = loads.map(({ loadN, distance }) => `${figure(loadN)}³ × ${figure(distance)}`).join(' + ');
  const total = loads.reduce((sum, { distance }) => sum + distance, 0);
  return step(t('Mean load'), 'P = ∛(Σ Pi³·si / Σ si)', `∛((${cubes}) / ${figure(total)})`, `${figure(meanN)} N`);
}

function profileWorking({ carriage, profile }: Cycle): Step[] {
  if (!profile) return [];
  const [a, time, top, stroke] = [
    profile.accelerationMS2,
    profile.strokeTimeS,
    profile.topSpeedMS,
    profile.strokeMm / 1000,
  ].map(figure);
  const steps: Step[] = [];
  if (carriage.topSpeedMS) {
    steps.push(step(t('Time of a stroke'), 'T = S/vt + vt/a', `${stroke} / ${top} + ${top} / ${a}`, `${time} s`));
  } else {
    if (!carriage.accelerationMS2)
      steps.push(step(t('Least acceleration'), 'a = 4·S / T²; T = S / v', `4 × ${stroke} / ${time}²`, `${a} m/s²`));
    const values = `(${a} × ${time} − √(${a}² × ${time}² − 4 × ${a} × ${stroke})) / 2`;
    steps.push(step(t('Top speed'), 'vt = (a·T − √(a²·T² − 4·a·S)) / 2; T = S / v', values, `${top} m/s`));
  }
  const ramp = `${figure(profile.rampMm)} mm`;
  return [...steps, step(t('Distance to accelerate'), 'sa = 1000·vt² / (2·a)', `1000 × ${top}² / (2 × ${a})`, ramp)];
}

/** What a moment, or a pull toward an opening, makes of a bush's load. */
function countedLoadWorking({ bushes }: Phase, { worst, momentFactor, openRatio }: Loading, countedN: number): Step[] {
  const bush = bushes[worst];
  const ratio = bush && isPulled(bush) ? openRatio : undefined;
  if (!bush || !(momentFactor ?? ratio)) return [];
  const [formula, values] = momentFactor
    ? ['Pi + K·√(Mp² + My²) / k', `${figure(bush.loadN)} + ${momentFactor.value} × ${figure(momentOn(bush))}`]
    : ['Pi', figure(bush.loadN)];
  const over = (text: string, divisor: string | number): string => (ratio ? `(${text}) / ${divisor}` : text);
  return [step(t('Equivalent load'), over(formula, 'fo'), over(values, ratio?.value ?? 1), `${figure(countedN)} N`)];
}

function phaseWorking({ carriage }: Cycle, phase: Phase, index: number): Step[] {
  const { fy, fz, mr, mp, my } = phase.resultant;
  const { drive } = carriage;
  const forces = forcesOn(carriage, phase.accelerationMS2, phase.way);
  const positions = bushPositions(carriage);
  const { x = 0, y = 0 } = positions[index] ?? {};
  const { radialN = 0, lateralN = 0, loadN = 0 } = phase.bushes[index] ?? {};
  const count = positions.length;
  const products = (pairs: number[][]): string =>
    pairs
      .filter((pair) => pair.every(Boolean))
      .map((pair) => pair.map(term).join(' × '))
      .join(' + ') || '0';
  const moment = (label: string, formula: string, pairs: number[][], valueNMm: number): Step =>
    step(`${label} (${phase.name})`, formula, products(pairs), `${figure(valueNMm)} N·mm`);
  const share = (momentNMm: number, armMm: number): string =>
    armMm ? ` + ${term(momentNMm)} / (${count} × ${term(armMm)})` : '';
  return [
    moment(
      t('Rolling moment'),
      'Mr = Σ Fy·Z + Σ Fz·Y',
      forces.flatMap((f) => [
        [f.fy, f.z],
        [f.fz, f.y],
      ]),
      mr,
    ),
    moment(
      t('Pitching moment'),
      'Mp = Σ Fx·(Z − Zd) + Σ Fz·X',
      forces.flatMap((f) => [
        [f.fx, f.z - drive.z],
        [f.fz, f.x],
      ]),
      mp,
    ),
    moment(
      t('Yawing moment'),
      'My = −Σ Fx·(Y − Yd) + Σ Fy·X',
      forces.flatMap((f) => [
        [-f.fx, f.y - drive.y],
        [f.fy, f.x],
      ]),
      my,
    ),
    step(
      t('Radial load on bush {0}', index + 1),
      'Pr = ΣFz / k + Mr / (k·y) + Mp / (k·x)',
      `${figure(fz)} / ${count}${share(mr, y)}${share(mp, x)}`,
      `${figure(radialN)} N`,
    ),
    step(
      t('Lateral load on bush {0}', index + 1),
      'Pl = ΣFy / k + My / (k·x)',
      `${figure(fy)} / ${count}${share(my, x)}`,
      `${figure(lateralN)} N`,
    ),
    step(
      t('Load on bush {0}', index + 1),
      'Pi = √(Pr² + Pl²)',
      `√(${term(radialN)}² + ${term(lateralN)}²)`,
      `${figure(loadN)} N`,
    ),
  ];
}

export function bendingWorking({ part, bending }: Evaluation): Step[] {
  if (!bending?.sweep) return [];
  const { shaft, deflection, slope, moment } = bending.sweep;
  const formula =
    shaft.ends === 'fixed'
      ? 'δ = (Σ P·b²·x²·(3·a·l − (3·a + b)·x) / (6·l³) + w·x²·(l − x)² / 24) / (E·I)'
      : 'δ = (Σ P·b·x·(l² − b² − x²) / (6·l) + w·x·(l³ − 2·l·x² + x³) / 24) / (E·I)';
  const where = ({ atMm, carriageMm, loads }: Worst): string =>
    [
      `x = ${figure(atMm)}`,
      ...loads.map(
        ({ x, radialN, lateralN }) => `P = (${figure(radialN)}, ${figure(lateralN)}), a = ${figure(carriageMm + x)}`,
      ),
    ].join('; ');
  const [d, i] = [figure(part.boreMm), figure(shaft.secondMomentMm4)];
  const beam = `l = ${figure(shaft.lengthMm)}; E = ${figure(STEEL_MODULUS_N_MM2)}; w = ${figure(shaft.ownWeightNPerMm)}; b = l − a`;
  return [
    step(t('Second moment of area'), 'I = π·d⁴ / 64', `π × ${d}⁴ / 64`, `${i} mm⁴`),
    step(t('Shaft deflection'), formula, `${beam}; ${where(deflection)}`, `${number(bending.deflectionMm)} mm`),
    step(t('Shaft slope at a bush'), 'θ = dδ/dx', where(slope), arcminutes(bending.slopeArcmin)),
    step(
      t('Bending stress'),
      'σ = M·d / (2·I)',
      `${figure(moment.size)} × ${d} / (2 × ${i}); ${where(moment)}`,
      `${number(bending.stressMPa)} MPa`,
    ),
  ];
}
