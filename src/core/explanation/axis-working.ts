import type { Cycle } from '../design/cycle';
import { labelOf } from '../design/fields';
import { t } from '../l10n';
import { termsOf } from '../catalog/terms';
import { forcesOf, NO_LOADS, together, type LoadCase, type Phase } from '../mechanics/load-cases';
import { NO_LOAD, offShaftMm, type PointForce, type Resultant } from '../mechanics/loads';
import type { LoadStep } from '../mechanics/mean';
import type { Equilibrium, Station } from '../mechanics/solve';
import type { Axis } from '../rating/axis';
import type { Evaluation } from '../rating/evaluate';
import { countedN, type Loading } from '../rating/loading';
import type { Solution } from '../rating/solution';
import { equivalentWorking } from './bearing-working';
import { solveWorking } from './solve-working';
import { figure, products, step, type Step } from './step';

export function phaseName({ way, stage }: Phase, phases: readonly Phase[]): string {
  if (phases.length === 1) return t('Steady');
  return {
    out: { accelerating: t('Out, accelerating'), steady: t('Out, steady'), braking: t('Out, braking') },
    back: { accelerating: t('Back, accelerating'), steady: t('Back, steady'), braking: t('Back, braking') },
  }[way][stage];
}

/** The way to the mean load: from load steps, or for a carriage's worst bush, with its worst position worked in full. */
export function loadWorking({ scenario: { steps, cycle }, duty, axis, bush = 0 }: Evaluation): Step[] {
  if (steps) return [meanLoadStep(steps, duty.loadN ?? 0)];
  const { solution, loading } = axis ?? {};
  const worst = cycle && axis && solution && loading && worstPosition(cycle, axis, solution, loading, bush);
  if (!worst) return [];
  const { phase, station, index, loadCase, equilibrium } = worst;
  const { turnRad } = loadCase.posture;
  const when = [
    phaseName(phase, cycle.phases),
    solution.stations.length > 1 && t('{0} mm into the stroke', figure(station.travelMm)),
    turnRad && t('turned by {0}°', figure((180 * turnRad) / Math.PI)),
  ];
  const means = cycle.phases.map(({ share }, each) => ({ loadN: loading.meansN[each]?.[bush] ?? 0, distance: share }));
  const resultant = solution.loads[index] ?? NO_LOAD;
  return [
    ...profileWorking(cycle),
    ...spinWorking(cycle, solution),
    step(
      t('Worst position'),
      labelOf(`carriage.bushes.${bush}`, axis.part),
      `a = ${figure(loadCase.accelerationMS2)} m/s²`,
      when.filter(Boolean).join(', '),
    ),
    ...momentWorking(axis, solution, forcesIn(loadCase, axis, solution), resultant),
    ...solveWorking(solution, station, equilibrium, bush),
    ...equivalentWorking(axis, loading, equilibrium, bush),
    ...(solution.stations.length > 1 ? [strokeMeanStep(loading, cycle.phases.indexOf(phase), bush)] : []),
    ...(means.length > 1
      ? [
          meanLoadStep(
            means.filter(({ distance }) => distance > 0),
            loading.bushes[bush]?.meanLoadN ?? 0,
          ),
        ]
      : []),
  ];
}

interface Position {
  phase: Phase;
  station: Station;
  index: number;
  loadCase: LoadCase;
  equilibrium: Equilibrium;
}

/** Where a bush carries most, without the rare loads. */
function worstPosition(
  cycle: Cycle,
  { bearing }: Axis,
  { stations }: Solution,
  { closePairs }: Loading,
  bush: number,
): Position | undefined {
  let [worst, highestN]: [Position | undefined, number] = [undefined, -1];
  cycle.phases.forEach((phase, each) => {
    for (const index of cycle.byPhase[each] ?? [])
      for (const station of stations) {
        const [loadCase, equilibrium] = [cycle.cases[index], station.cases[index]];
        const loadN = (equilibrium && countedN(equilibrium, bearing, closePairs, 'dynamic')[bush]) ?? 0;
        if (loadCase && equilibrium && loadN > highestN + 1e-9)
          [worst, highestN] = [{ phase, station, index, loadCase, equilibrium }, loadN];
      }
  });
  return worst;
}

/** All that acts on the carriage, but for its drive and its bearings. */
function forcesIn({ posture, accelerationMS2 }: LoadCase, { shaft }: Axis, { machine, gain }: Solution): PointForce[] {
  return [
    ...forcesOf(together(posture, { ...NO_LOADS, masses: shaft.masses }), machine, accelerationMS2),
    ...posture.centrifugal.map((force) => ({
      ...force,
      fx: gain * force.fx,
      fy: gain * force.fy,
      fz: gain * force.fz,
    })),
  ];
}

function meanLoadStep(loads: readonly LoadStep[], meanN: number): Step {
  const cubes = loads.map(({ loadN, distance }) => `${figure(loadN)}³ × ${figure(distance)}`).join(' + ');
  const total = loads.reduce((sum, { distance }) => sum + distance, 0);
  return step(t('Mean load'), 'P = ∛(Σ Pi³·si / Σ si)', `∛((${cubes}) / ${figure(total)})`, `${figure(meanN)} N`);
}

function strokeMeanStep({ alongN, meansN }: Loading, phase: number, bush: number): Step {
  const loadsN = alongN[phase]?.[bush] ?? [];
  const last = loadsN.length - 1;
  return step(
    t('Mean over the stroke, in that phase'),
    `Pi = ∛((P0³/2 + P1³ + … + P${last}³/2) / ${last})`,
    loadsN.map((loadN) => figure(loadN, 4)).join('; '),
    `${figure(meansN[phase]?.[bush] ?? 0)} N`,
  );
}

function profileWorking({ carriage, profile }: Cycle): Step[] {
  if (!profile) return [];
  const { accelerationMS2, decelerationMS2, strokeTimeS, topSpeedMS, strokeMm } = profile;
  const [a, b, time, top, stroke] = [accelerationMS2, decelerationMS2, strokeTimeS, topSpeedMS, strokeMm / 1000].map(
    (each) => figure(each),
  );
  const r = figure((1 / accelerationMS2 + 1 / decelerationMS2) / 2);
  return [
    step(
      t('Time lost in the ramps, for each m/s'),
      'r = 1/(2·a) + 1/(2·b)',
      `1 / (2 × ${a}) + 1 / (2 × ${b})`,
      `${r} s²/m`,
    ),
    carriage.topSpeedMS
      ? step(t('Time of a stroke'), 'T = S/vt + r·vt', `${stroke} / ${top} + ${r} × ${top}`, `${time} s`)
      : step(
          t('Top speed'),
          'vt = (T − √(T² − 4·r·S)) / (2·r); T = S / v',
          `(${time} − √(${time}² − 4 × ${r} × ${stroke})) / (2 × ${r})`,
          `${top} m/s`,
        ),
    step(
      t('Distance to accelerate'),
      'sa = 1000·vt² / (2·a)',
      `1000 × ${top}² / (2 × ${a})`,
      `${figure(profile.rampMm)} mm`,
    ),
    ...(a === b
      ? []
      : [
          step(
            t('Distance to brake'),
            'sb = 1000·vt² / (2·b)',
            `1000 × ${top}² / (2 × ${b})`,
            `${figure(profile.brakeMm)} mm`,
          ),
        ]),
  ];
}

function spinWorking({ carriage }: Cycle, { gain }: Solution): Step[] {
  const { masses, rpm, layout } = carriage;
  return masses.flatMap((mass, index) => {
    const radiusMm = mass.spins && rpm ? offShaftMm(layout, mass) : 0;
    if (!radiusMm) return [];
    return step(
      t('Centrifugal force of mass {0}', index + 1),
      'Fc = m·(π·n / 30)²·r / 1000 / (1 − (n/nc)²)',
      `${figure(mass.massKg)} × (π × ${figure(rpm)} / 30)² × ${figure(radiusMm)} / 1000 / ${figure(1 / gain)}`,
      `${figure((gain * mass.massKg * ((Math.PI * rpm) / 30) ** 2 * radiusMm) / 1000)} N`,
    );
  });
}

/** X, Y and Z are from the centre of the bearings. */
function momentWorking(
  { layout, part }: Axis,
  { machine: { drive } }: Solution,
  forces: PointForce[],
  resultant: Resultant,
): Step[] {
  const { x, y, z } = layout.centre;
  const sum = (key: 'fy' | 'fz'): string => products(forces.map((force) => [force[key]]));
  const moment = (
    label: string,
    formula: string,
    key: 'roll' | 'pitch' | 'yaw',
    termsIn: (force: PointForce) => number[][],
    valueNMm: number,
  ): Step => {
    const whole = forces.some((force) => force[key]) ? `${formula} + Σ ${key}` : formula;
    return step(
      label,
      whole,
      products([...forces.flatMap(termsIn), ...forces.map((force) => [force[key]])]),
      `${figure(valueNMm)} N·mm`,
    );
  };
  const centre = step(
    t('Centre of the {0}', termsOf(part).bearings),
    '(Σ x, Σ y, Σ z) / n',
    `n = ${layout.bushes.length}`,
    `(${[x, y, z].map((mm) => figure(mm)).join('; ')}) mm`,
  );
  return [
    ...(Math.hypot(x, y, z) > 1e-9 ? [centre] : []),
    step(t('Radial force'), 'Σ Fz', sum('fz'), `${figure(resultant.fz)} N`),
    step(t('Lateral force'), 'Σ Fy', sum('fy'), `${figure(resultant.fy)} N`),
    moment(
      t('Rolling moment'),
      'Mr = Σ Fy·Z + Σ Fz·Y',
      'roll',
      (f) => [
        [f.fy, f.z - z],
        [f.fz, f.y - y],
      ],
      resultant.mr,
    ),
    moment(
      t('Pitching moment'),
      'Mp = Σ Fx·(Z − Zd) + Σ Fz·X',
      'pitch',
      (f) => [
        [f.fx, f.z - drive.z],
        [f.fz, f.x - x],
      ],
      resultant.mp,
    ),
    moment(
      t('Yawing moment'),
      'My = −Σ Fx·(Y − Yd) + Σ Fy·X',
      'yaw',
      (f) => [
        [-f.fx, f.y - drive.y],
        [f.fy, f.x - x],
      ],
      resultant.my,
    ),
  ];
}
