import type { CheckedMention } from '../reading';
import type { Edit } from '../span';

/** Any tags inside the old number follow the new one, so that they still pair up. */
export function renaming({ start, end, markup = '' }: CheckedMention, partNumber: string): Edit {
  return { start, end, text: partNumber + markup };
}
