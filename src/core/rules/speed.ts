import type { DutyKey } from '../duty/keys';
import type { Evaluation } from '../evaluate';
import * as format from '../format';
import { oneOf, t } from '../l10n';
import { exceeds } from '../compare';
import { pitchDiameterMm } from '../life/motion';
import { limitRule, type Rule } from './rule';

const rateKey = ({ duty }: Evaluation): DutyKey => (duty.cpm && duty.strokeMm ? 'cpm' : 'speed');

/** A stroke rate S·n1 in the terms that the duty uses. */
function rateAtMost({ duty }: Evaluation, strokeRateMmPerMin: number): string {
  return duty.cpm && duty.strokeMm
    ? `${format.number(format.roundDown(strokeRateMmPerMin / duty.strokeMm))} cpm`
    : format.speed.atMost((2 * strokeRateMmPerMin) / 1000);
}

export function oilWouldPass({ part, duty, dn = 0 }: Evaluation): boolean {
  return duty.lube !== 'oil' && part.limits.dn !== undefined && !exceeds(dn, part.limits.dn.oil);
}

function dnWayOut(evaluation: Evaluation): string {
  const { part, duty, motion } = evaluation;
  const limit = part.limits.dn?.[duty.lube ?? 'grease'] ?? 0;
  const dm = pitchDiameterMm(part);
  const rpm = (limit - 10 * motion.strokeRateMmPerMin) / dm;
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

export const speedRules: Rule[] = [
  limitRule({
    code: 'over-dn',
    severity: 'warning',
    example: 'bush = "SR60"  # nb: rpm=5000',
    explanation: () =>
      t(
        'A stroke bush’s combined speed DN = dm·n + 10·S·n1 may not pass 300,000 with grease or 600,000 with oil. Here dm is 1.15 times the bore, n the rpm, S the stroke in mm and n1 the round trips a minute. Grease is assumed unless the duty says lube=oil.',
      ),
    label: () => t('Combined speed DN'),
    compare(evaluation) {
      const { part, duty, dn } = evaluation;
      const limit = part.limits.dn?.[duty.lube ?? 'grease'];
      if (!dn || !limit) return undefined;
      return { field: duty.rpm ? 'rpm' : rateKey(evaluation), value: dn, limit, show: format.number };
    },
    message: (value, limit, evaluation) =>
      evaluation.duty.lube === 'oil'
        ? t('DN {0} is above the oil limit of {1}. {2}', value, limit, dnWayOut(evaluation))
        : t('DN {0} is above the grease limit of {1}. {2}', value, limit, dnWayOut(evaluation)),
  }),
  limitRule({
    code: 'over-rpm',
    severity: 'warning',
    example: 'bush = "SRE20"  # nb: rpm=400',
    explanation: () =>
      t(
        'The rotation is above what the catalogue allows: 200 to 300 rpm for slide rotary bushes and their units, 400 or 500 rpm for RK, and 5,000 rpm for stroke bushes.',
      ),
    label: () => t('Rotation'),
    compare: ({ part, duty }) =>
      part.maxRpm && duty.rpm ? { field: 'rpm', value: duty.rpm, limit: part.maxRpm, show: format.rpm } : undefined,
    message: (value, limit, { part }) =>
      t(
        '{0} is above the limit of {1} for {2}. Slow it down, or choose a faster series.',
        value,
        limit,
        part.partNumber,
      ),
  }),
  limitRule({
    code: 'over-stroke-rate',
    severity: 'warning',
    example: 'bush = "SR40"  # nb: stroke=80 cpm=700 lube=oil',
    explanation: () =>
      t(
        'A stroke bush’s stroke in mm times its round trips a minute may not pass 50,000, whatever the lubricant. That is a mean speed of 100 m/min.',
      ),
    label: () => t('Stroke rate S·n1'),
    compare(evaluation) {
      const value = evaluation.motion.strokeRateMmPerMin;
      const limit = evaluation.part.limits.strokeRateMmPerMin;
      return value && limit ? { field: rateKey(evaluation), value, limit, show: format.number } : undefined;
    },
    message: (value, limit, evaluation) =>
      t(
        'The stroke rate S·n1 of {0} is above the limit of {1}. Stay at or below {2}.',
        value,
        limit,
        rateAtMost(evaluation, evaluation.part.limits.strokeRateMmPerMin ?? 0),
      ),
  }),
  {
    code: 'no-rotation',
    severity: 'warning',
    example: 'bush = "TK20UU"  # nb: rpm=30',
    explanation: () =>
      t(
        'TOPBALL bushes and blocks have no rating for rotation: their balls run in straight tracks. Slide rotary bushes and stroke bushes take both motions.',
      ),
    check({ part, duty }) {
      if (!duty.rpm || part.maxRpm || !part.dynamicLoadN) return undefined;
      const message = t(
        '{0} has no rating for rotation, but the duty gives {1}. Use a slide rotary bush or a stroke bush.',
        part.partNumber,
        format.rpm(duty.rpm),
      );
      return { field: 'rpm', message };
    },
  },
];
