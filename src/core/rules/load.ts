import { requiredRatingN } from '../evaluate';
import { force, hours, kilometres, number, roundDown } from '../format';
import { t } from '../l10n';
import { STATIC_SAFETY } from '../life/coefficients';
import { exceeds } from '../compare';
import { limitRule, type Rule } from './rule';

export const loadRules: Rule[] = [
  limitRule({
    code: 'short-life',
    severity: 'warning',
    example: 'bush = "TK20UU"  # nb: load=668 stroke=200 cpm=35 life=10000h',
    explanation: () =>
      t(
        'The rated life is below the life that the duty requires. Life goes as the cube of rating over load, so a fifth less load nearly doubles it. With no fw given, the top of NB’s band for the speed is used.',
      ),
    label: () => t('Life'),
    compare: ({ lifeCheck }) =>
      lifeCheck && {
        field: 'life',
        value: lifeCheck.reached,
        limit: lifeCheck.required,
        atLeast: true,
        show: lifeCheck.unit === 'km' ? kilometres : hours,
      },
    message(value, limit, evaluation) {
      const { dynamicLoadN = 1 } = evaluation.part;
      const requiredN = requiredRatingN(evaluation) ?? dynamicLoadN;
      const allowedN = ((evaluation.duty.loadN ?? 0) * dynamicLoadN) / requiredN;
      return t(
        'The life of {0} is below the required {1}. Keep the load at or below {2}, or choose a part with a C of {3}.',
        value,
        limit,
        force.atMost(allowedN),
        force(requiredN),
      );
    },
  }),
  limitRule({
    code: 'static-overload',
    severity: 'warning',
    example: 'bush = "SRE20"  # nb: peak=1.5kN',
    explanation: () =>
      t(
        'The highest load is above the basic static load rating C0, at which the balls dent their tracks for good. The check takes peak, or load when no peak is given.',
      ),
    label: () => t('Static load'),
    compare: ({ part, duty, peakN }) =>
      part.staticLoadN && peakN
        ? { field: duty.peakN ? 'peak' : 'load', value: peakN, limit: part.staticLoadN, show: force }
        : undefined,
    message: (value, limit, { part }) =>
      t(
        'A load of {0} is above the static rating C0 of {1} for {2}. Choose a larger part, or share the load among more bushes.',
        value,
        limit,
        part.partNumber,
      ),
  }),
  {
    code: 'static-margin',
    severity: 'information',
    example: 'bush = "SRE20"  # nb: peak=800',
    explanation: () =>
      t(
        'The static safety C0/P is below the top of NB’s band of lower limits: 1 to 2 in normal running, 2 to 4 where smooth running matters, and 3 to 5 with vibration or impact. Choose the band with the running key.',
      ),
    check({ part, duty, staticSafety }) {
      const band = STATIC_SAFETY[duty.running ?? 'normal'];
      if (!staticSafety || exceeds(1, staticSafety) || !exceeds(band[1], staticSafety)) return undefined;
      const [low, high] = band;
      const message = t(
        'The static safety is {0}, and NB asks for at least {1} to {2} in these conditions. Keep the peak load at or below {3}.',
        number(roundDown(staticSafety)),
        low,
        high,
        force.atMost((part.staticLoadN ?? 0) / high),
      );
      return { field: duty.peakN ? 'peak' : 'load', message };
    },
  },
];
