import type { Part } from '../../catalog/catalog';
import type { Figure } from '../../catalog/estimates';
import type { Evaluation } from '../evaluate';
import { nameOf } from '../../design/fields';
import { allOf, t } from '../../l10n';
import {
  cannotTell,
  compare,
  fails,
  giveText,
  NOT_APPLICABLE,
  type Answer,
  type CannotTell,
  type DutyRule,
  type Limit,
} from './rule';

// The reasons for not telling that several rules share.

export function noRating({ partNumber }: Part): CannotTell {
  return cannotTell(() => t('{0} has no load rating.', partNumber));
}

export function unreadValue(): CannotTell {
  return cannotTell(() => t('A value that bears on it cannot be used.'));
}

/** Why an axis has no solution. A value that stopped it has a finding of its own. */
export function unsolved({ part }: Evaluation): CannotTell {
  return part.staticLoadN ? unreadValue() : { ...noRating(part), askedBy: 'part' };
}

/** A verdict on made-up values is no verdict on the user's machine. */
export const startingValues: Pick<DutyRule, 'code' | 'label' | 'check'> = {
  code: 'not-checked',
  label: () => t('Your own machine'),
  check({ scenario: { placeholders = [] } }) {
    if (!placeholders[0]) return NOT_APPLICABLE;
    const reason = (): string =>
      t('These are still the made-up values of a starting point: {0}.', allOf(placeholders.map(nameOf)));
    return { ...cannotTell(reason, ...placeholders), askedBy: placeholders[0] };
  },
};

export function inertiaDoubt({ scenario, motion }: Evaluation): CannotTell | undefined {
  if (!scenario.cycle?.lacksInertia) return undefined;
  const key = motion.missing ?? 'stroke';
  return cannotTell(() => `${t('The inertia of the masses is not known.')} ${giveText([key])}`, key);
}

/** Compares a value with a figure. The maker's own figure decides; past an estimate, nobody can say. */
export function heldTo({ value, estimate }: Figure, part: Part, found: Omit<Limit, 'limit'>): Answer {
  if (!estimate) return compare({ ...found, limit: value });
  if (!fails({ value: found.value, limit: value, atLeast: found.atLeast })) return { kind: 'pass', uses: found.uses };
  const reason = (): string =>
    t(
      '{0} gives no such limit for {1}, and {2} is beyond our estimate of {3}, from {4}. Ask {0}, or stay within it.',
      part.maker,
      part.partNumber,
      found.show(found.value),
      found.show(value),
      t(estimate),
    );
  return { ...cannotTell(reason), askedBy: found.field };
}

/** Of two answers about one thing, the worse; of two passes, the first that has a bar. */
export function worseOf(first: Answer, second: Answer): Answer {
  const rank = (answer: Answer): number =>
    answer.kind === 'fail' ? 3 : answer.kind === 'cannot-tell' ? 2 : Number('bar' in answer);
  return rank(second) > rank(first) ? second : first;
}
