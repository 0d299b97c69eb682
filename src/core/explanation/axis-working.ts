import { length, number } from '../format';
import { t } from '../l10n';
import { figure, step, term, type Step } from './working';
import { bushPositions, forcesOn } from '../axis/carriage';
import type { Cycle, Phase } from '../axis/cycle';
import { STEEL_DENSITY_KG_M3, STEEL_MODULUS_N_MM2, type Deflection, type Span } from '../axis/deflection';

export function meanLoadStep(loads: readonly { loadN: number; distance: number }[], meanN: number): Step {
  const cubes = loads.map(({ loadN, distance }) => `${figure(loadN)}³ × ${figure(distance)}`).join(' + ');
  const total = loads.reduce((sum, { distance }) => sum + distance, 0);
  return step(t('Mean load'), 'P = ∛(Σ Pi³·si / Σ si)', `∛((${cubes}) / ${figure(total)})`, `${figure(meanN)} N`);
}

/** The way to the worst bush's mean load, with its heaviest phase worked in full. */
export function cycleWorking(cycle: Cycle, worst: number): Step[] {
  const { carriage, profile, phases, bushes } = cycle;
  const steps: Step[] = [];
  if (profile) {
    const [a, time, top] = [carriage.accelerationMS2, profile.strokeTimeS, profile.topSpeedMS].map(figure);
    steps.push(
      step(
        t('Top speed'),
        'vt = (a·T − √(a²·T² − 4·a·S)) / 2; T = S / v',
        `(${a} × ${time} − √(${a}² × ${time}² − 4 × ${a} × ${figure(profile.strokeM)})) / 2`,
        `${top} m/s`,
      ),
      step(
        t('Distance to accelerate'),
        'sa = 1000·vt² / (2·a)',
        `1000 × ${top}² / (2 × ${a})`,
        `${figure(profile.rampMm)} mm`,
      ),
    );
  }
  const loads = phases.map((phase) => ({ loadN: phase.bushes[worst]?.loadN ?? 0, distance: phase.share, phase }));
  const heaviest = loads.reduce((a, b) => (b.loadN > a.loadN ? b : a));
  steps.push(...phaseWorking(cycle, heaviest.phase, worst));
  if (phases.length > 1) steps.push(meanLoadStep(loads, bushes[worst]?.meanLoadN ?? 0));
  return steps;
}

function phaseWorking({ carriage }: Cycle, phase: Phase, index: number): Step[] {
  const { fy, fz, mr, mp, my } = phase.resultant;
  const { drive } = carriage;
  const forces = forcesOn(carriage, phase.accelerationMS2);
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

export function deflectionWorking(diameterMm: number, span: Span, deflection: Deflection): Step[] {
  const { deflectionMm, atMm, secondMomentMm4, ownWeightNPerMm, loads } = deflection;
  const formula =
    span.ends === 'fixed'
      ? 'δ = (Σ P·b²·x²·(3·a·l − (3·a + b)·x) / (6·l³) + w·x²·(l − x)² / 24) / (E·I)'
      : 'δ = (Σ P·b·x·(l² − b² − x²) / (6·l) + w·x·(l³ − 2·l·x² + x³) / 24) / (E·I)';
  const each = loads.map(
    ({ x, radialN, lateralN }) => `P = (${figure(radialN)}, ${figure(lateralN)}), a = ${figure(span.lengthMm / 2 + x)}`,
  );
  const values = [
    `l = ${figure(span.lengthMm)}`,
    `x = ${figure(atMm)}`,
    `w = ${figure(ownWeightNPerMm)}`,
    ...each,
    'b = l − a',
  ];
  return [
    step(
      t('Second moment of area'),
      'I = π·d⁴ / 64',
      `π × ${figure(diameterMm)}⁴ / 64`,
      `${figure(secondMomentMm4)} mm⁴`,
    ),
    step(t('Shaft deflection'), formula, values.join('; '), `${number(deflectionMm)} mm`),
  ];
}

export function deflectionAssumption({ lengthMm, ends }: Span): string {
  const held = ends === 'fixed' ? t('fixed ends') : t('simply supported ends');
  return t(
    'The deflection is that of a solid steel shaft over {0} with {1}, under its own weight and the load at mid-span (handbook figures: E = {2} GPa, {3} kg/m³). For x beyond a load, measure x and a from the other end.',
    length(lengthMm),
    held,
    STEEL_MODULUS_N_MM2 / 1000,
    number(STEEL_DENSITY_KG_M3),
  );
}
