import { accelerationLimitMS2, speedLimitMS } from '../../catalog/estimates';
import { exceeds } from '../../compare';
import type { Evaluation } from '../evaluate';
import * as format from '../../format';
import { oneOf, t } from '../../l10n';
import { dwellS, pitchDiameterMm, travelKeys } from '../../duty/motion';
import { heldTo, worseOf } from './doubts';
import {
  cannotTell,
  compare,
  fail,
  needs,
  NOT_APPLICABLE,
  pass,
  unlessPassing,
  type Answer,
  type DutyRule,
  type Limit,
} from './rule';

/** The field that sets the speed while moving. */
function rateField({ duty, motion, scenario }: Evaluation): string {
  if (scenario.cycle?.carriage.topSpeedMS) return 'carriage.topSpeed';
  return duty.cpm && duty.strokeMm && !dwellS(motion) ? 'cpm' : 'speed';
}

/** A stroke rate S·n1 in the terms that the duty uses. */
function rateAtMost(evaluation: Evaluation, strokeRateMmPerMin: number): string {
  return rateField(evaluation) === 'cpm'
    ? format.rate.atMost(strokeRateMmPerMin / (evaluation.duty.strokeMm ?? 1))
    : format.speed.atMost((2 * strokeRateMmPerMin) / 1000);
}

export function oilWouldPass({ part, duty, dn = 0 }: Evaluation): boolean {
  return duty.lube !== 'oil' && part.limits.dn !== undefined && !exceeds(dn, part.limits.dn.oil);
}

function dnWayOut(evaluation: Evaluation): string {
  const { part, duty, motion } = evaluation;
  const limit = part.limits.dn?.[duty.lube ?? 'grease'] ?? 0;
  const dm = pitchDiameterMm(part);
  const rpm = (limit - 10 * motion.movingRateMmPerMin) / dm;
  const rate = (limit - dm * motion.rpm) / 10;
  const ways = [
    ...(rpm > 0 ? [format.rpm(format.roundDown(rpm))] : []),
    ...(rate > 0 ? [rateAtMost(evaluation, rate)] : []),
  ];
  const oil = format.number(part.limits.dn?.oil ?? 0);
  if (ways.length === 0) {
    return oilWouldPass(evaluation)
      ? t('Use oil ({0}), or slow both the rotation and the stroke.', oil)
      : t('Slow both the rotation and the stroke.');
  }
  return oilWouldPass(evaluation)
    ? t('Use oil ({0}), or stay at or below {1}.', oil, oneOf(ways))
    : t('Stay at or below {0}.', oneOf(ways));
}

/** For a part with no limit of S·n1. */
function speedAndAcceleration(evaluation: Evaluation): Answer {
  const { part, duty, motion, scenario } = evaluation;
  const [field, uses] = [rateField(evaluation), travelKeys(duty)];
  const rampField = scenario.cycle?.carriage.accelerationMS2 ? 'carriage.acceleration' : field;
  const message: Limit['message'] = (value, limit) => tooFast(value, limit, part.partNumber);
  return worseOf(
    heldTo(speedLimitMS(part), part, { field, uses, value: motion.topSpeedMS, show: format.topSpeed, message }),
    heldTo(accelerationLimitMS2(part), part, {
      field: rampField,
      uses,
      value: motion.accelerationMS2,
      show: format.acceleration,
      message,
    }),
  );
}

function tooFast(value: string, limit: string, partNumber: string): string {
  return t('{0} is above the limit of {1} for {2}. Slow it down, or choose a faster series.', value, limit, partNumber);
}

export const speedRules: DutyRule[] = [
  {
    code: 'over-dn',
    severity: 'warning',
    example: 'bush = "SR60"  # nb: rpm=5000',
    explanation: () =>
      t(
        'A stroke bush’s combined speed DN = dm·n + 10·S·n1 may not pass 300,000 with grease or 600,000 with oil. Here dm is 1.15 times the bore, n the rpm, S the stroke in mm and n1 the round trips a minute. Grease is assumed unless the duty says lube=oil.',
      ),
    label: () => t('Combined speed DN'),
    check(evaluation) {
      const { part, duty, motion, dn } = evaluation;
      const limit = part.limits.dn?.[duty.lube ?? 'grease'];
      if (!limit) return NOT_APPLICABLE;
      if (!dn) return motion.missing ? needs(motion.missing) : needs('stroke', 'cpm');
      const answer = compare({
        field: duty.rpm ? 'rpm' : rateField(evaluation),
        uses: motion.missing ? ['rpm', 'lube'] : ['rpm', 'lube', ...travelKeys(duty)],
        value: dn,
        limit,
        show: format.number,
        message: (value, shown) =>
          duty.lube === 'oil'
            ? t('DN {0} is above the oil limit of {1}. {2}', value, shown, dnWayOut(evaluation))
            : t('DN {0} is above the grease limit of {1}. {2}', value, shown, dnWayOut(evaluation)),
      });
      return unlessPassing(answer, motion.missing && needs(motion.missing));
    },
  },
  {
    code: 'over-rpm',
    severity: 'warning',
    example: 'bush = "SRE20"  # nb: rpm=400',
    explanation: () =>
      t(
        'The rotation is above what the catalogue allows: 200 to 300 rpm for slide rotary bushes and their units, 400 or 500 rpm for RK, and 5,000 rpm for stroke bushes.',
      ),
    label: () => t('Rotation'),
    check({ part: { maxRpm, partNumber }, duty: { rpm } }) {
      if (!maxRpm) return NOT_APPLICABLE;
      if (rpm === undefined) return needs('rpm');
      const message: Limit['message'] = (value, limit) => tooFast(value, limit, partNumber);
      return rpm
        ? compare({ field: 'rpm', uses: ['rpm'], value: rpm, limit: maxRpm, show: format.rpm, message })
        : pass('rpm');
    },
  },
  {
    code: 'over-stroke-rate',
    severity: 'warning',
    example: 'bush = "SR40"  # nb: stroke=80 cpm=700 lube=oil',
    explanation: () =>
      t(
        'A stroke bush’s stroke in mm times its round trips a minute may not pass 50,000, whatever the lubricant. That is 100 m/min while moving. A TOPBALL may run at up to 3 m/s. The other parts have no published limit, so past 5 m/s or 100 m/s² they are not checked.',
      ),
    label: () => t('Travel speed'),
    check(evaluation) {
      const { part, duty, motion } = evaluation;
      if (!part.dynamicLoadN || duty.strokeMm === 0 || duty.cpm === 0 || duty.speedMPerMin === 0) return NOT_APPLICABLE;
      if (!motion.movingRateMmPerMin) return motion.missing ? needs(motion.missing) : needs('stroke', 'cpm');
      const limit = part.limits.strokeRateMmPerMin;
      if (!limit) return speedAndAcceleration(evaluation);
      return compare({
        field: rateField(evaluation),
        uses: travelKeys(duty),
        label: () => t('Stroke rate S·n1'),
        value: motion.movingRateMmPerMin,
        limit,
        show: format.number,
        message: (value, shown) =>
          t(
            'The stroke rate S·n1 of {0} is above the limit of {1}. Stay at or below {2}.',
            value,
            shown,
            rateAtMost(evaluation, limit),
          ),
      });
    },
  },
  {
    code: 'no-rotation',
    severity: 'warning',
    example: 'bush = "TK20UU"  # nb: rpm=30',
    explanation: () =>
      t(
        'Slide bushes and TOPBALL bushes have no rating for rotation: their balls run in straight tracks. Nor does a rail’s block. Slide rotary bushes and stroke bushes take both motions. A spline that turns is not checked, as no limit is known for it.',
      ),
    label: () => t('Rotation'),
    check({ part, duty: { rpm } }) {
      if (rpm === undefined || part.maxRpm || !part.dynamicLoadN) return NOT_APPLICABLE;
      if (rpm === 0) return pass('rpm');
      if (part.form === 'spline') {
        const reason = (): string =>
          t('A spline’s nut turns with its shaft, and no limit is known for how fast {0} may do so.', part.partNumber);
        return { ...cannotTell(reason), askedBy: 'rpm' };
      }
      return fail('rpm', () =>
        t(
          '{0} has no rating for rotation, but the duty gives {1}. Use a slide rotary bush or a stroke bush.',
          part.partNumber,
          format.rpm(rpm),
        ),
      );
    },
  },
];
