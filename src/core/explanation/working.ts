import { requiredRatingN, type Evaluation } from '../evaluate';
import type { Fit, RangeUm } from '../fits';
import { hours, kilometres, number, rangeText, revolutions, signed } from '../format';
import { t } from '../l10n';
import { countsRevolutions, ratingN } from '../life/life';
import { meanSpeedMPerMin, pitchDiameterMm } from '../life/motion';

/** One line of a calculation, for a reviewer to redo by hand. Always in N and mm, as the formulas are. */
export interface Step {
  label: string;
  formula: string;
  values: string;
  result: string;
}

/** Six digits, so that a result redone from the values shown comes out the same. */
export const figure = (value: number): string => number(value, 6);
/** As `figure`, in brackets when negative. */
export const term = (value: number): string => (value < 0 ? `(${figure(value)})` : figure(value));

export function step(label: string, formula: string, values: string, result: string): Step {
  return { label, formula, values, result };
}

export function workingOf(evaluation: Evaluation): Step[] {
  const { part, peakN, staticSafety, shaftFit, housingFit } = evaluation;
  const steps = [...motionSteps(evaluation), ...lifeSteps(evaluation)];
  if (staticSafety && peakN && part.staticLoadN) {
    steps.push(
      step(
        t('Static safety'),
        'fs = C0 / Pmax',
        `${figure(part.staticLoadN)} / ${figure(peakN)}`,
        number(staticSafety),
      ),
    );
  }
  return [...steps, ...fitSteps(shaftFit), ...fitSteps(housingFit)];
}

function motionSteps({ part, duty, motion, life, dn }: Evaluation): Step[] {
  const steps: Step[] = [];
  const [dm, rate] = [figure(pitchDiameterMm(part)), figure(motion.strokeRateMmPerMin)];
  const speed = figure(meanSpeedMPerMin(motion));
  if (duty.strokeMm && duty.cpm) {
    steps.push(
      step(t('Stroke rate S·n1'), 'S·n1', `${figure(duty.strokeMm)} × ${figure(duty.cpm)}`, `${rate} mm/min`),
      step(t('Mean speed'), 'v = 2·S·n1 / 1000', `2 × ${rate} / 1000`, `${speed} m/min`),
    );
  } else if (motion.strokeRateMmPerMin) {
    steps.push(step(t('Stroke rate S·n1'), 'S·n1 = 1000·v / 2', `1000 × ${speed} / 2`, `${rate} mm/min`));
  }
  if (dn || (life?.hours && countsRevolutions(part))) {
    steps.push(step(t('Ball pitch diameter'), 'dm = 1.15·dr', `1.15 × ${figure(part.boreMm)}`, `${dm} mm`));
  }
  if (dn) {
    steps.push(
      step(t('Combined speed DN'), 'DN = dm·n + 10·S·n1', `${dm} × ${figure(motion.rpm)} + 10 × ${rate}`, number(dn)),
    );
  }
  return steps;
}

function lifeSteps(evaluation: Evaluation): Step[] {
  const { part, duty, life, lifeCheck, coefficients } = evaluation;
  if (!life) return [];
  const { fh = 1, ft = 1, fc, fw, a1 } = coefficients;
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
      `L = ${factor}(fH·fT·fC / fW · C/P)³ × ${basis}`,
      `${factorValue}(${[fh, ft, fc].map(figure).join(' × ')} / ${figure(fw)} × ${rating} / ${figure(duty.loadN ?? 0)})³ × ${basis}`,
      life.revolutions ? revolutions(life.revolutions) : kilometres(life.km ?? 0),
    ),
    ...hourSteps(evaluation),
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
  if (lifeCheck?.unit === 'km') {
    steps.push(
      step(
        t('Distance travelled'),
        'Lh × 2·S·n1 × 60 / 10⁶',
        `${figure(life.hours)} × 2 × ${rate} × 60 / 10⁶`,
        kilometres(lifeCheck.reached),
      ),
    );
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
