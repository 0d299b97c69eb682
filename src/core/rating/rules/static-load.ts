import { exceeds } from '../../compare';
import type { DutyKey } from '../../duty/keys';
import { termsOf } from '../../catalog/terms';
import { ratingKeys, type Evaluation } from '../evaluate';
import { nameOf } from '../../design/fields';
import { force, hardness, number, roundDown } from '../../format';
import { t } from '../../l10n';
import { LOWEST_FH, STATIC_SAFETY } from '../coefficients';
import { inertiaDoubt, noRating, unreadValue } from './doubts';
import {
  cannotTell,
  compare,
  fail,
  needs,
  NOT_APPLICABLE,
  pass,
  unlessPassing,
  type Answer,
  type CannotTell,
  type DutyRule,
} from './rule';

/** The key on which a finding about the highest load stands. */
function peakKey({ duty, scenario }: Evaluation): DutyKey {
  if (duty.torqueNm && !scenario.duty.peakN) return 'torque';
  return duty.peakN ? 'peak' : 'load';
}

function staticDoubt(evaluation: Evaluation): CannotTell | undefined {
  const { duty, staticRatingN } = evaluation;
  const inertia = inertiaDoubt(evaluation);
  if (staticRatingN) return inertia && { ...inertia, askedBy: 'carriage' };
  const reason = (): string =>
    t(
      'No fH is known for a shaft of {0}. Use a hardened shaft, or give {1}.',
      hardness(duty.hardnessHrc ?? 0),
      nameOf('fh'),
    );
  return { ...cannotTell(reason, 'fh'), askedBy: 'hardness' };
}

/** Fails a static safety from `from` up to `below`, which are ends of NB's band. */
function safetyIn(evaluation: Evaluation, from: number, below: number): Answer {
  const { staticSafety, staticRatingN = 0 } = evaluation;
  if (!staticSafety || exceeds(from, staticSafety) || staticDoubt(evaluation)) return NOT_APPLICABLE;
  if (!exceeds(below, staticSafety)) return pass('running');
  const [low, high] = bandOf(evaluation);
  const message = (): string =>
    t(
      'The static safety is {0}, and NB asks for at least {1} to {2} in these conditions. Keep the peak load at or below {3}.',
      number(roundDown(staticSafety)),
      low,
      high,
      force.atMost(staticRatingN / high),
    );
  return fail(peakKey(evaluation), message, ['running']);
}

const bandOf = ({ duty }: Evaluation): readonly [number, number] => STATIC_SAFETY[duty.running ?? 'normal'];

function overloadMessage({ part, duty, coefficients, staticFc }: Evaluation, value: string, limit: string): string {
  const load = duty.torqueNm ? t('{0}, with the torque counted in,', value) : value;
  if (coefficients.fh !== 1)
    return t(
      'A load of {0} is above the {1} to which the soft shaft lowers the static rating C0 of {2}. Use a hardened shaft, or a larger part.',
      load,
      limit,
      part.partNumber,
    );
  if (staticFc < 1)
    return t(
      'A load of {0} is above the {1} that is left of the static rating C0 where several {2} touch. Set them apart, or choose a larger part.',
      load,
      limit,
      part.partNumber,
    );
  return t(
    'A load of {0} is above the static rating C0 of {1} for {2}. Choose a larger part, or share the load among more {3}.',
    load,
    limit,
    part.partNumber,
    termsOf(part).bearings,
  );
}

export const staticLoadRules: DutyRule[] = [
  {
    code: 'static-overload',
    severity: 'warning',
    example: 'bush = "SRE20"  # nb: peak=1.5kN',
    explanation: () =>
      t(
        'The highest load is above the basic static load rating C0, at which the balls dent their tracks for good. The check takes peak, or load when no peak is given. On a soft shaft, and for bushes that touch, it takes C0·fH·fC. A torque on a spline nut counts as a load.',
      ),
    label: () => t('Static load'),
    check(evaluation) {
      const { part, duty, peakN, trusted, staticRatingN, staticFc } = evaluation;
      // A part with no rating can be shown to fit its shaft, but that says nothing of a load on it.
      if (!part.staticLoadN) return peakN ? { ...noRating(part), askedBy: peakKey(evaluation) } : NOT_APPLICABLE;
      if (!peakN) return duty.loadN === 0 ? NOT_APPLICABLE : trusted ? needs('load') : unreadValue();
      const answer = compare({
        field: peakKey(evaluation),
        uses: [peakKey(evaluation), ...ratingKeys(evaluation)],
        value: peakN,
        limit: staticRatingN ?? part.staticLoadN * LOWEST_FH * staticFc,
        show: force,
        message: (value, limit) => overloadMessage(evaluation, value, limit),
      });
      return unlessPassing(answer, staticDoubt(evaluation));
    },
  },
  {
    code: 'low-static-safety',
    severity: 'warning',
    example: 'bush = "TK20UU"  # nb: peak=1200 running=impact',
    explanation: () =>
      t(
        'The highest load P is within the static rating C0, but leaves less margin than NB asks for. The static safety C0/P must be at least 2 where smooth running matters, and at least 3 with vibration or impact.',
      ),
    label: () => t('Static load'),
    check: (evaluation) => safetyIn(evaluation, 1, bandOf(evaluation)[0]),
  },
  {
    code: 'static-margin',
    severity: 'information',
    example: 'bush = "SRE20"  # nb: peak=800',
    explanation: () =>
      t(
        'The static safety C0/P may be just enough. NB gives its lower limit as a range, and the safety lies inside it: 1 to 2 in normal running, 2 to 4 where smooth running matters, and 3 to 5 with vibration or impact. The duty key running says which of these applies.',
      ),
    label: () => t('Static load'),
    check: (evaluation) => safetyIn(evaluation, ...bandOf(evaluation)),
  },
];
