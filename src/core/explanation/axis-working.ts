import type { Carriage } from '../design/carriage';
import type { Cycle, LoadCase } from '../axis/cycle';
import { forcesOn, offShaftMm, pullPerKgMm } from '../axis/forces';
import { balance, sumOf, type Layout } from '../mechanics/layout';
import {
  countedLoadsN,
  forceOn,
  momentOn,
  pullFactor,
  withClosePairs,
  type Loading,
  type LoadStep,
} from '../rating/loading';
import type { Evaluation } from '../rating/evaluate';
import { t } from '../l10n';
import { figure, step, term, type Step } from './step';

/** The way to the mean load: from load steps, or for a carriage's worst bush, with its heaviest case worked in full. */
export function loadWorking({ scenario: { steps }, duty, axis, bush = 0 }: Evaluation): Step[] {
  if (steps) return [meanLoadStep(steps, duty.loadN ?? 0)];
  const { cycle, loading } = axis ?? {};
  if (!cycle || !loading) return [];
  const { carriage, phases, reachMm } = cycle;
  const cases = phases.flatMap(({ name, samples }) =>
    samples.flatMap((sample) =>
      sample.cases.map((each) => ({ name, each, loadN: countedLoadsN(each.bushes, loading)[bush] ?? 0 })),
    ),
  );
  const { name, each: heaviest } = cases.reduce((a, b) => (b.loadN > a.loadN ? b : a));
  const { extensionMm, turnRad } = heaviest.instant;
  const when = [
    name,
    reachMm && t('{0} mm out', figure(extensionMm)),
    turnRad && t('turned by {0}°', figure((180 * turnRad) / Math.PI)),
  ];
  const means = phases.map(({ share }, index) => ({ loadN: loading.loadsN[index]?.[bush] ?? 0, distance: share }));
  return [
    ...profileWorking(cycle),
    ...spinWorking(carriage),
    ...momentWorking(carriage, heaviest, when.filter(Boolean).join(', ')),
    ...bushWorking(carriage.layout, heaviest, bush),
    ...countedLoadWorking(heaviest, loading, bush),
    ...(means.length > 1 || reachMm
      ? [
          meanLoadStep(
            means.filter(({ distance }) => distance > 0),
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

function spinWorking(carriage: Carriage): Step[] {
  return carriage.masses.flatMap((mass, index) => {
    const radiusMm = mass.spins && carriage.rpm ? offShaftMm(carriage, mass) : 0;
    if (!radiusMm) return [];
    return step(
      t('Centrifugal force of mass {0}', index + 1),
      'Fc = m·(π·n / 30)²·r / 1000',
      `${figure(mass.massKg)} × (π × ${figure(carriage.rpm)} / 30)² × ${figure(radiusMm)} / 1000`,
      `${figure(mass.massKg * pullPerKgMm(carriage) * radiusMm)} N`,
    );
  });
}

/** A sum of products, without those that are zero. */
function products(terms: number[][]): string {
  const written = terms.filter((factors) => factors.every((factor) => Math.abs(factor) > 1e-9));
  return written.map((factors) => factors.map(term).join(' × ')).join(' + ') || '0';
}

/** X, Y and Z are from the centre of the bushes. */
function momentWorking(carriage: Carriage, { instant, resultant }: LoadCase, when: string): Step[] {
  const { drive } = carriage;
  const { x, y, z } = carriage.layout.centre;
  const forces = forcesOn(carriage, instant);
  const moment = (
    label: string,
    formula: string,
    key: 'roll' | 'pitch' | 'yaw',
    terms: number[][][],
    valueNMm: number,
  ): Step => {
    const given = forces.map((force) => [force[key]]);
    const whole = forces.some((force) => force[key]) ? `${formula} + Σ ${key}` : formula;
    return step(`${label} (${when})`, whole, products([...terms.flat(), ...given]), `${figure(valueNMm)} N·mm`);
  };
  const roll = forces.map((f) => [
    [f.fy, f.z - z],
    [f.fz, f.y - y],
  ]);
  const pitch = forces.map((f) => [
    [f.fx, f.z - drive.z],
    [f.fz, f.x - x],
  ]);
  const yaw = forces.map((f) => [
    [-f.fx, f.y - drive.y],
    [f.fy, f.x - x],
  ]);
  const centre = step(
    t('Centre of the bushes'),
    '(Σ x, Σ y, Σ z) / k',
    `k = ${carriage.layout.bushes.length}`,
    `(${[x, y, z].map(figure).join('; ')}) mm`,
  );
  return [
    ...(Math.hypot(x, y, z) > 1e-9 ? [centre] : []),
    moment(t('Rolling moment'), 'Mr = Σ Fy·Z + Σ Fz·Y', 'roll', roll, resultant.mr),
    moment(t('Pitching moment'), 'Mp = Σ Fx·(Z − Zd) + Σ Fz·X', 'pitch', pitch, resultant.mp),
    moment(t('Yawing moment'), 'My = −Σ Fx·(Y − Yd) + Σ Fy·X', 'yaw', yaw, resultant.my),
  ];
}

function bushWorking(layout: Layout, { resultant, bushes }: LoadCase, index: number): Step[] {
  const [bush, place] = [bushes[index], layout.bushes[index]];
  if (!bush || !place) return [];
  const { centre, sums } = layout;
  const [x, y, z] = [place.x - centre.x, place.y - centre.y, place.z - centre.z];
  const { roll, pitch, yaw } = balance(layout, resultant);
  const isSkew = Math.hypot(sums.xy, sums.xz) > 1e-6;
  const share = (forceN: number, terms: number[][]): string =>
    `${figure(forceN)} / ${bushes.length} + ${products(terms)}`.replace(/ \+ 0$/, '');
  const shares = step(
    t('Load for each mm of lever'),
    isSkew
      ? 'Σ(y² + z²)·cr + Σxy·cp + Σxz·cy = Mr; Σxy·cr + Σx²·cp = Mp; Σxz·cr + Σx²·cy = My'
      : 'cr = Mr / Σ(y² + z²); cp = Mp / Σx²; cy = My / Σx²',
    `Σ(y² + z²) = ${figure(sums.rr)}; Σx² = ${figure(sums.xx)}${isSkew ? `; Σxy = ${figure(sums.xy)}; Σxz = ${figure(sums.xz)}` : ''}`,
    `cr = ${figure(roll)}; cp = ${figure(pitch)}; cy = ${figure(yaw)} N/mm`,
  );
  return [
    ...(roll || pitch || yaw ? [shares] : []),
    step(
      t('Radial load on bush {0}', index + 1),
      'Pr = ΣFz / k + cr·y + cp·x',
      share(resultant.fz, [
        [roll, y],
        [pitch, x],
      ]),
      `${figure(bush.radialN)} N`,
    ),
    step(
      t('Lateral load on bush {0}', index + 1),
      'Pl = ΣFy / k + cr·z + cy·x',
      share(resultant.fy, [
        [roll, z],
        [yaw, x],
      ]),
      `${figure(bush.lateralN)} N`,
    ),
    step(
      t('Load on bush {0}', index + 1),
      'Pi = √(Pr² + Pl²)',
      `√(${term(bush.radialN)}² + ${term(bush.lateralN)}²)`,
      `${figure(forceOn(bush))} N`,
    ),
  ];
}

/** What a close pair, a moment, or a pull toward an opening makes of a bush's load. */
function countedLoadWorking({ bushes }: LoadCase, loading: Loading, index: number): Step[] {
  const { momentFactor, openRatio, closePairs } = loading;
  const [plain, bush] = [bushes[index], withClosePairs(bushes, closePairs)[index]];
  if (!plain || !bush) return [];
  const steps: Step[] = [];
  const pair = closePairs.find((each) => each.bushes.includes(index));
  if (pair) {
    const squares = (['radialN', 'lateralN'] as const).map((plane) => {
      const mean = term(sumOf(pair.bushes, (each) => bushes[each]?.[plane] ?? 0) / pair.bushes.length);
      return `(${mean} + (${term(plain[plane])} − ${mean}) × ${figure(pair.spacingMm)} / ${figure(pair.armMm)})²`;
    });
    const formula = 'Pi = √(Pr² + Pl²); P → Pmean + (P − Pmean)·l / arm';
    steps.push(step(t('Load in a close pair'), formula, `√(${squares.join(' + ')})`, `${figure(forceOn(bush))} N`));
  }
  const isDerated = pullFactor(bush, loading) > 1;
  if (!momentFactor && !isDerated) return steps;
  const loadN = figure(forceOn(bush));
  const pulled = `√(${term(bush.lateralN)}² + (${term(bush.radialN)} / ${openRatio?.value ?? 1})²)`;
  const carried = `${loadN} + ${figure(momentFactor?.value ?? 0)} × ${figure(momentOn(bush))}`;
  const [formula, values] = !momentFactor
    ? ['√(Pl² + (Pr / fo)²)', pulled]
    : isDerated
      ? ['(Pi + K·M)·√(Pl² + (Pr / fo)²) / Pi', `(${carried}) × ${pulled} / ${loadN}`]
      : ['Pi + K·M', carried];
  return [
    ...steps,
    step(t('Equivalent load'), formula, values, `${figure(countedLoadsN(bushes, loading)[index] ?? 0)} N`),
  ];
}
