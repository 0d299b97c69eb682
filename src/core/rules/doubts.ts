import type { Part } from '../catalog/catalog';
import type { Evaluation } from '../evaluate';
import { t } from '../l10n';
import { cannotTell, giveText, type CannotTell } from './rule';

// The reasons for not telling that several rules share.

export function noRating({ partNumber }: Part): CannotTell {
  return cannotTell(() => t('{0} has no load rating.', partNumber));
}

export function unreadValue(): CannotTell {
  return cannotTell(() => t('A value that bears on it cannot be used.'));
}

export function inertiaDoubt({ scenario, motion }: Evaluation): CannotTell | undefined {
  if (!scenario.cycle?.lacksInertia) return undefined;
  const key = motion.missing ?? 'stroke';
  return cannotTell(() => `${t('The inertia of the masses is not known.')} ${giveText([key])}`, key);
}
