import { isBush } from '../../catalog/bearing';
import { dimensionMm } from '../../catalog/catalog';
import { length } from '../../format';
import { t } from '../../l10n';
import { exceeds } from '../../compare';
import { compare, fail, needs, NOT_APPLICABLE, type DutyRule } from './rule';

/** NB advises this share of the maximum stroke, as the retainer creeps. */
export const ADVISED_STROKE = 0.8;

export const strokeRules: DutyRule[] = [
  {
    code: 'over-stroke',
    severity: 'warning',
    example: 'bush = "SR20UU"  # nb: stroke=40',
    explanation: () =>
      t(
        'A stroke bush’s balls do not recirculate, so its travel ends where the retainer meets the end of the outer cylinder. Seals and a double retainer shorten it.',
      ),
    label: () => t('Stroke'),
    check({ part, duty, motion: { strokeMm } }) {
      if (!part.maxStrokeMm) return NOT_APPLICABLE;
      if (strokeMm === undefined) return needs('stroke');
      return compare({
        field: 'stroke',
        uses: duty.strokeMm === undefined ? ['cpm', 'speed'] : ['stroke'],
        value: strokeMm,
        limit: part.maxStrokeMm,
        show: length,
        message: (value, limit) =>
          t(
            'A stroke of {0} is above the maximum of {1} for {2}. Shorten it, or choose a larger size or a type with endless travel.',
            value,
            limit,
            part.partNumber,
          ),
      });
    },
  },
  {
    code: 'stroke-margin',
    severity: 'information',
    example: 'bush = "SR20UU"  # nb: stroke=32',
    explanation: () =>
      t(
        'The retainer of a stroke bush can creep at high speed, on a vertical shaft, under an offset load or with vibration. NB advises using 80 % of the maximum stroke.',
      ),
    label: () => t('Stroke'),
    check({ part: { maxStrokeMm }, motion: { strokeMm } }) {
      if (!maxStrokeMm || !strokeMm || exceeds(strokeMm, maxStrokeMm)) return NOT_APPLICABLE;
      const advisedMm = ADVISED_STROKE * maxStrokeMm;
      if (!exceeds(strokeMm, advisedMm)) return NOT_APPLICABLE;
      return fail('stroke', () =>
        t(
          'A stroke of {0} is above 80 % of the maximum of {1}. Stay at or below {2} to leave room for retainer creep.',
          length(strokeMm),
          length(maxStrokeMm),
          length.atMost(advisedMm),
        ),
      );
    },
  },
  {
    code: 'short-stroke',
    severity: 'information',
    example: 'bush = "TK20UU"  # nb: stroke=60',
    explanation: () =>
      t(
        'When the stroke is no more than twice the length of a recirculating bush, some balls never leave the loaded zone, and the life formula may not hold. This caution comes from THK’s linear bushing catalogue, not from NB, and changes no figure.',
      ),
    label: () => t('Stroke'),
    check({ part, motion: { strokeMm } }) {
      const bushMm = part.bushLengthMm ?? dimensionMm(part, 'L');
      if (
        !part.dynamicLoadN ||
        !isBush(part) ||
        part.maxStrokeMm ||
        !bushMm ||
        !strokeMm ||
        exceeds(strokeMm, 2 * bushMm)
      )
        return NOT_APPLICABLE;
      return fail('stroke', () =>
        t(
          'A stroke of {0} is no more than twice the bush’s length of {1}, so the life formula may not hold (a caution from THK). Allow a margin, or consider a stroke bush.',
          length(strokeMm),
          length(bushMm),
        ),
      );
    },
  },
];
