import { isDutyKey } from '../../core/duty/keys';
import { t } from '../../core/l10n';
import { group, textBlocks, type Block } from '../../views/blocks';
import type { Some } from '../protocol';
import type { Review } from '../review';
import { meaningText } from '../roles';

const MOST_NAMED = 10;

export function namesOf(all: readonly string[]): string {
  const named = all.slice(0, MOST_NAMED).join(', ');
  return all.length > MOST_NAMED ? t('{0} and {1} more', named, all.length - MOST_NAMED) : named;
}

export function restOf({ items, total }: Some<unknown>): Block[] {
  return textBlocks(
    items.length < total && t('{0} of {1} are shown. The HTML report has them all.', items.length, total),
  );
}

function folded<Item>(title: string, some: Some<Item>, show: (item: Item) => string | []): Block[] {
  const items = some.items.flatMap(show);
  return items.length > 0 ? [{ kind: 'folded', title, blocks: [{ kind: 'list', items }, ...restOf(some)] }] : [];
}

/** What a checker needs to see that nothing in the files was missed or misread. */
export function fileNotes(review: Review, most: number): Block[] {
  return group(
    'small-print',
    ...folded(t('Lines not used'), review.notUsed(most), ({ place, text }) => `${place.label}: ${text}`),
    ...folded(t('How each column was read'), review.tables(most / 10), ({ place, columns }) =>
      columns.some(({ role = '' }) => isDutyKey(role))
        ? `${place.label}: ${columns.map((column) => `${column.label} → ${meaningText(column)}`).join('; ')}`
        : [],
    ),
    ...folded(
      t('Passed over'),
      review.passedOver(most),
      ({ text, place, reason }) => `${text} (${place.label}): ${reason}`,
    ),
  );
}
