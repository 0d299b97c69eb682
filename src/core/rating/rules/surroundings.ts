import { highestTemperatureC, lowestTemperatureC } from '../../catalog/estimates';
import { hardness, number, temperature } from '../../format';
import { nameOf } from '../../design/fields';
import { t } from '../../l10n';
import { heldTo, worseOf } from './doubts';
import { fail, needs, NOT_APPLICABLE, pass, type DutyRule, type Limit } from './rule';

export const surroundingsRules: DutyRule[] = [
  {
    code: 'temperature',
    severity: 'warning',
    example: 'bush = "RK20GUU"  # nb: temp=90',
    explanation: () =>
      t(
        'The temperature is outside the part’s range, which its card shows. The range is −20 to 80 °C with a resin retainer, as in SM20GUU, TOPBALL and RK. It goes up to 110 °C for a bush that is all steel, and to 140 °C for a slide bush that is all stainless, or 120 °C with seals.',
      ),
    label: () => t('Temperature'),
    check({ part, duty: { tempC, lowestTempC = tempC } }) {
      if (tempC === undefined || lowestTempC === undefined) return needs('temp');
      const message: Limit['message'] = (value, limit) =>
        t(
          '{0} is beyond the limit of {1} for {2}. Ask {3} before using it there.',
          value,
          limit,
          part.partNumber,
          part.maker,
        );
      const common = { field: 'temp', uses: ['temp'], show: temperature, message } as const;
      const hot = heldTo(highestTemperatureC(part), part, { ...common, value: tempC });
      const cold = heldTo(lowestTemperatureC(part), part, { ...common, value: lowestTempC, atLeast: true });
      // In a frost, the cold end is the one to show.
      return tempC < 0 ? worseOf(cold, hot) : worseOf(hot, cold);
    },
  },
  {
    code: 'soft-shaft',
    severity: 'information',
    example: 'bush = "SRE20"  # nb: hardness=52',
    explanation: () =>
      t(
        'The balls run directly on the shaft, so NB asks for 58 HRC, or 60 HRC for TOPBALL. Below 58 HRC, as on NB’s stainless SNS shafts of 56 HRC, C and C0 are cut by an estimated fH, the lowest of other makers’ figures. Below 40 HRC there is no estimate, and the duty must give fh.',
      ),
    label: () => t('Shaft hardness'),
    check({ part, duty: { hardnessHrc }, coefficients: { fh } }) {
      const wanted = part.limits.shaftHardnessHrc;
      if (!wanted) return NOT_APPLICABLE;
      if (!hardnessHrc) return needs('hardness');
      if (hardnessHrc >= wanted) return pass('hardness');
      return fail('hardness', () =>
        fh
          ? t(
              'A shaft of {0} is softer than the {1} asked for; the ratings take fH = {2}. Use a hardened shaft.',
              hardness(hardnessHrc),
              hardness(wanted),
              number(fh),
            )
          : t(
              'A shaft of {0} is far softer than the {1} asked for, and no fH is known for it. Use a hardened shaft, or give {2}.',
              hardness(hardnessHrc),
              hardness(wanted),
              nameOf('fh'),
            ),
      );
    },
  },
];
