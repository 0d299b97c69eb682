import type { DutyKey } from '../core/duty/keys';
import { t } from '../core/l10n';
import { originsOf, type CheckedMention, type DutyOrigin } from '../documents';

export const originText = (origin: DutyOrigin): string => (origin === 'default' ? t('default') : t('from Conditions'));

/** What is said beside each value of a duty that the part's own place did not give. */
export function originTexts(mention: CheckedMention): Partial<Record<DutyKey, string>> {
  return Object.fromEntries(Object.entries(originsOf(mention)).map(([key, origin]) => [key, originText(origin)]));
}
