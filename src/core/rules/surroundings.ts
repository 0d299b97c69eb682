import type { Evaluation } from '../evaluate';
import { advisedFits, isSameDiameter, type Fit } from '../fits';
import { length, number, rangeText, signed, temperature } from '../format';
import { oneOf, t } from '../l10n';
import { limitRule, type Rule } from './rule';

function tooTight({ part, shaftFit }: Evaluation): string | undefined {
  const limitUm = part.negativeClearanceUm;
  if (!shaftFit?.clearanceUm || limitUm === undefined || shaftFit.clearanceUm.min >= limitUm) return undefined;
  return t(
    'Shaft class {0} gives a clearance of {1}, which can pass the limit of {2} µm. Match shafts to bushes by measuring, or take a looser class.',
    shaftFit.fit,
    rangeText(shaftFit.clearanceUm),
    signed(limitUm),
  );
}

function notAdvised({ part }: Evaluation, fit: Fit | undefined): string | undefined {
  const advised = fit ? advisedFits(part, fit.seat) : [];
  if (!fit || advised.length === 0 || advised.includes(fit.fit)) return undefined;
  return t('{0} does not advise class {1} for {2}. Use {3}.', part.maker, fit.fit, part.partNumber, oneOf(advised));
}

export const surroundingsRules: Rule[] = [
  limitRule({
    code: 'temperature',
    severity: 'warning',
    example: 'bush = "RK20GUU"  # nb: temp=90',
    explanation: () =>
      t(
        'The temperature is outside the catalogue’s range: −20 to 110 °C for stroke bushes and slide rotary bushes, and −20 to 80 °C for RK. The TOPBALL brochure gives no range, so TOPBALL is not checked.',
      ),
    label: () => t('Temperature'),
    compare({ part, duty: { tempC } }) {
      if (tempC === undefined || !part.limits.temperatureC) return undefined;
      const [lowest, highest] = part.limits.temperatureC;
      const atLeast = tempC < Math.max(0, lowest);
      return { field: 'temp', value: tempC, limit: atLeast ? lowest : highest, atLeast, show: temperature };
    },
    message: (value, limit, { part }) =>
      t(
        '{0} is beyond the limit of {1} for {2}. Ask {3} before using it there.',
        value,
        limit,
        part.partNumber,
        part.maker,
      ),
  }),
  {
    code: 'wrong-shaft',
    severity: 'warning',
    example: 'bush = "SRE20"  # nb: shaft=25g6',
    explanation: () =>
      t(
        'The shaft diameter in the duty is not the part’s bore. This often follows a change of size that the rest of the row did not get.',
      ),
    check({ part, duty }) {
      const shaftMm = duty.shaft?.diameterMm;
      if (!shaftMm || isSameDiameter(shaftMm, part.boreMm)) return undefined;
      const message = t(
        'The shaft is {0}, but the bore of {1} is {2}. Change the shaft or the part.',
        length(shaftMm),
        part.partNumber,
        length(part.boreMm),
      );
      return { field: 'shaft', message };
    },
  },
  {
    code: 'soft-shaft',
    severity: 'information',
    example: 'bush = "SRE20"  # nb: hardness=52',
    explanation: () =>
      t(
        'The balls run directly on the shaft, so NB asks for 58 HRC, or 60 HRC for TOPBALL. Below 58 HRC the life is cut by an estimated fH, the lowest of other makers’ figures. Below 40 HRC there is no estimate, and the duty must give fh.',
      ),
    check({ part, duty: { hardnessHrc }, coefficients: { fh } }) {
      const wanted = part.limits.shaftHardnessHrc;
      if (!hardnessHrc || !wanted || hardnessHrc >= wanted) return undefined;
      const message = fh
        ? t(
            'A shaft of {0} HRC is softer than the {1} HRC asked for; the life takes fH = {2}. Use a hardened shaft.',
            number(hardnessHrc),
            wanted,
            number(fh),
          )
        : t(
            'A shaft of {0} HRC is far softer than the {1} HRC asked for, and no fH is known for it. Use a hardened shaft, or give fh.',
            number(hardnessHrc),
            wanted,
          );
      return { field: 'hardness', message };
    },
  },
  {
    code: 'fit',
    severity: 'information',
    example: 'bush = "SR20"  # nb: shaft=p6',
    explanation: () =>
      t(
        'The shaft or housing class is not one that NB advises, or the tight end of the fit passes a stroke bush’s limit of negative clearance. Even an advised class can do so: p6 suits a vertical shaft, but only with parts matched by measuring.',
      ),
    check(evaluation) {
      if (!evaluation.shaftFit && !evaluation.housingFit) return undefined;
      const shaft = [notAdvised(evaluation, evaluation.shaftFit), tooTight(evaluation)].filter(Boolean);
      const message = [...shaft, notAdvised(evaluation, evaluation.housingFit)].filter(Boolean).join(' ');
      return message ? { field: shaft.length > 0 ? 'shaft' : 'housing', message } : undefined;
    },
  },
];
