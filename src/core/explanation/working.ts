import { requiredRatingN, type Evaluation } from '../rating/evaluate';
import type { Fit, RangeUm } from '../rating/fits';
import { cycles, hours, kilometres, number, rangeText, revolutions, signed, years } from '../format';
import { t } from '../l10n';
import { countsRevolutions, ratingN } from '../rating/life';
import { dwellS, meanSpeedMPerMin, movingSpeedMPerMin, pitchDiameterMm } from '../duty/motion';
import { loadWorking } from './axis-working';
import { stiffnessWorking, torqueWorking } from './bearing-working';
import { sectionWorking, shaftWorking } from './shaft-working';
import { figure, products, step, type Step } from './step';

export function workingOf(evaluation: Evaluation): Step[] {
  const { part, peakN, staticSafety, staticFc, shaftFit, housingFit, coefficients } = evaluation;
  const steps = [
    ...sectionWorking(evaluation),
    ...stiffnessWorking(evaluation),
    ...loadWorking(evaluation),
    ...torqueWorking(evaluation),
    ...shaftWorking(evaluation),
    ...motionSteps(evaluation),
    ...lifeSteps(evaluation),
  ];
  if (staticSafety && peakN && part.staticLoadN) {
    const lowering = Object.entries({ fH: coefficients.fh ?? 1, fC: staticFc }).filter(([, value]) => value !== 1);
    const formula = `fs = ${lowering.map(([name]) => `${name}·`).join('')}C0 / Pmax`;
    const values = `${products([[...lowering.map(([, value]) => value), part.staticLoadN]])} / ${figure(peakN)}`;
    steps.push(step(t('Static safety'), formula, values, number(staticSafety)));
  }
  return [...steps, ...fitSteps(shaftFit), ...fitSteps(housingFit)];
}

function motionSteps({ part, duty, motion, life, dn, scenario }: Evaluation): Step[] {
  const steps: Step[] = [];
  const [dm, rate] = [figure(pitchDiameterMm(part)), figure(motion.strokeRateMmPerMin)];
  const speed = figure(meanSpeedMPerMin(motion));
  if (duty.strokeMm && duty.cpm) {
    steps.push(
      step(t('Stroke rate S·n1'), 'S·n1', `${figure(duty.strokeMm)} × ${figure(duty.cpm)}`, `${rate} mm/min`),
      step(t('Mean speed'), 'v = 2·S·n1 / 1000', `2 × ${rate} / 1000`, `${speed} m/min`),
    );
  } else if (scenario.cycle?.profile && !duty.speedMPerMin) {
    const { strokeMm, strokeTimeS } = scenario.cycle.profile;
    steps.push(
      step(
        t('Stroke rate S·n1'),
        'S·n1 = 30·S / T',
        `30 × ${figure(strokeMm)} / ${figure(strokeTimeS)}`,
        `${rate} mm/min`,
      ),
    );
  } else if (motion.strokeRateMmPerMin) {
    steps.push(step(t('Stroke rate S·n1'), 'S·n1 = 1000·v / 2', `1000 × ${speed} / 2`, `${rate} mm/min`));
  }
  if (dwellS(motion)) {
    const values = `0.06 × ${figure(motion.strokeMm ?? 0)} × (1 / ${speed} − 1 / ${figure(movingSpeedMPerMin(motion))})`;
    steps.push(step(t('Dwell at each end'), 'Td = 0.06·S·(1/v − 1/vmoving)', values, `${figure(dwellS(motion))} s`));
  }
  if (dn || (life?.hours && countsRevolutions(part))) {
    steps.push(step(t('Ball pitch diameter'), 'dm = 1.15·dr', `1.15 × ${figure(part.boreMm)}`, `${dm} mm`));
  }
  if (dn) {
    steps.push(
      step(
        t('Combined speed DN'),
        'DN = dm·n + 10·S·n1',
        `${dm} × ${figure(motion.rpm)} + 10 × ${figure(motion.movingRateMmPerMin)}`,
        number(dn),
      ),
    );
  }
  return steps;
}

function lifeSteps(evaluation: Evaluation): Step[] {
  const { part, duty, life, lifeCheck, coefficients } = evaluation;
  if (!life) return [];
  const { fh = 1, ft = 1, fc, fm, fw, a1 } = coefficients;
  const [listed, rating] = [figure(part.dynamicLoadN ?? 0), figure(ratingN(part) ?? 0)];
  const steps: Step[] = [];
  if (part.ratingBasis === '100 km') {
    steps.push(step(t('Rating at 50 km'), 'C = ∛2·C100', `1.25992 × ${listed}`, `${rating} N`));
  }
  const basis = countsRevolutions(part) ? '10⁶' : '50';
  const [factor, factorValue] = a1 === 1 ? ['', ''] : ['a1·', `${a1} × `];
  steps.push(
    step(
      t('Rated life'),
      `L = ${factor}(fH·fT·fC${fm < 1 ? '·fm' : ''} / fW · C/P)³ × ${basis}`,
      `${factorValue}(${[fh, ft, fc, ...(fm < 1 ? [fm] : [])].map((each) => figure(each)).join(' × ')} / ${figure(fw)} × ${rating} / ${figure(duty.loadN ?? 0)})³ × ${basis}`,
      life.revolutions ? revolutions(life.revolutions) : kilometres(life.km ?? 0),
    ),
    ...hourSteps(evaluation),
    ...conversionSteps(evaluation),
  );
  const requiredN = requiredRatingN(evaluation);
  if (requiredN && lifeCheck) {
    const values = `${listed} × ∛(${figure(lifeCheck.required)} / ${figure(lifeCheck.reached)})`;
    steps.push(step(t('Required C'), 'Creq = C·∛(Lreq / L)', values, `${number(requiredN)} N`));
  }
  return steps;
}

function hourSteps({ part, motion, life, lifeCheck }: Evaluation): Step[] {
  if (!life?.hours) return [];
  const [dm, rate, result] = [figure(pitchDiameterMm(part)), figure(motion.strokeRateMmPerMin), hours(life.hours)];
  if (!life.revolutions) {
    return [
      step(
        t('Life in hours'),
        'Lh = L × 10⁶ / (2·S·n1 × 60)',
        `${figure(life.km ?? 0)} × 10⁶ / (2 × ${rate} × 60)`,
        result,
      ),
    ];
  }
  const rated = `${figure(life.revolutions / 1e6)} × 10⁶`;
  const steps = [
    motion.rpm > 0
      ? step(
          t('Life in hours, with rotation'),
          'Lh = L / (60·√((dm·n)² + (10·S·n1)²) / dm)',
          `${rated} / (60 × √((${dm} × ${figure(motion.rpm)})² + (10 × ${rate})²) / ${dm})`,
          result,
        )
      : step(
          t('Life in hours, stroke only'),
          'Lh = L / (600·S·n1 / (π·dm))',
          `${rated} / (600 × ${rate} / (π × ${dm}))`,
          result,
        ),
  ];
  if (life.km && (lifeCheck?.unit === 'km' || lifeCheck?.unit === 'cycles')) {
    steps.push(
      step(
        t('Distance travelled'),
        'Lh × 2·S·n1 × 60 / 10⁶',
        `${figure(life.hours)} × 2 × ${rate} × 60 / 10⁶`,
        kilometres(life.km),
      ),
    );
  }
  return steps;
}

function conversionSteps({ duty, motion, life, lifeCheck }: Evaluation): Step[] {
  const steps: Step[] = [];
  if (life?.km && lifeCheck?.unit === 'cycles') {
    const values = `${figure(life.km)} × 10⁶ / (2 × ${figure(motion.strokeMm ?? 0)})`;
    steps.push(step(t('Life in round trips'), 'Lkm × 10⁶ / (2·S)', values, cycles(lifeCheck.reached)));
  }
  if (life?.hours && life.years) {
    const values = `${figure(life.hours)} / ${figure(duty.useHoursPerYear ?? 0)}`;
    steps.push(step(t('Life in years'), 'Lh / use', values, years(life.years)));
  }
  return steps;
}

function fitSteps(fit: Fit | undefined): Step[] {
  if (!fit?.seatUm) return [];
  const { seat, nominalMm, seatUm, bushUm, clearanceUm } = fit;
  const size = (deviationUm: number): string => (nominalMm + deviationUm / 1000).toFixed(3);
  const limits = step(
    seat === 'shaft' ? t('Shaft limit sizes') : t('Housing limit sizes'),
    `${nominalMm}${fit.fit} (ISO 286)`,
    `${nominalMm} mm, ${rangeText(seatUm)}`,
    t('{0} to {1}', size(seatUm.min), `${size(seatUm.max)} mm`),
  );
  if (!bushUm || !clearanceUm) return [limits];
  const [hole, pin]: [RangeUm, RangeUm] = seat === 'shaft' ? [bushUm, seatUm] : [seatUm, bushUm];
  const values = `${signed(hole.min)} − (${signed(pin.max)}); ${signed(hole.max)} − (${signed(pin.min)})`;
  const label = seat === 'shaft' ? t('Clearance on the shaft') : t('Clearance in the housing');
  return [limits, step(label, 'EI − es; ES − ei', values, rangeText(clearanceUm))];
}
