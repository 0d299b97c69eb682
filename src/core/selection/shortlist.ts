import type { Part } from '../catalog/catalog';
import { t } from '../l10n';
import { formOf } from './filter';
import { isSameVariant, type Candidate } from './select';

/** The ways in which another part may matter beside the best. */
const DIFFERENCES: { text: () => string; holds: (part: Part, best: Part) => boolean }[] = [
  { text: () => t('with seals'), holds: (part, best) => part.sealed && !best.sealed && formOf(part) === formOf(best) },
  { text: () => t('a size up'), holds: (part, best) => isSameVariant(part, best) && part.boreMm > best.boreMm },
  { text: () => t('endless stroke'), holds: (part, best) => !part.maxStrokeMm && best.maxStrokeMm !== undefined },
  { text: () => t('needs no housing'), holds: (part, best) => formOf(part) === 'block' && formOf(best) !== 'block' },
  { text: () => t('for your own housing'), holds: (part, best) => formOf(part) === 'bush' && formOf(best) !== 'bush' },
  { text: () => t('also rotates'), holds: (part, best) => part.maxRpm !== undefined && !best.maxRpm },
  { text: () => t('open, for a supported shaft'), holds: (part, best) => part.open === true && !best.open },
  { text: () => t('with a flange'), holds: (part, best) => part.form === 'flange' && best.form !== 'flange' },
];

const LENGTH = 6;

export interface Shortlisted {
  candidate: Candidate;
  /** Why it is shown. */
  why: string;
}

/** The best candidate, and the best of each other kind. */
export function shortlistOf(candidates: readonly Candidate[]): Shortlisted[] {
  const [best] = candidates;
  if (!best) return [];
  const list: Shortlisted[] = [{ candidate: best, why: t('best fit') }];
  for (const { text, holds } of DIFFERENCES) {
    const candidate = candidates.find(({ part }) => holds(part, best.part));
    if (candidate && list.every((each) => each.candidate !== candidate)) list.push({ candidate, why: text() });
  }
  return list.slice(0, LENGTH);
}
