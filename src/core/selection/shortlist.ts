import type { Part } from '../catalog/catalog';
import { t } from '../l10n';
import { formOf } from './filter';
import { isSameVariant, type PassingPart } from './select';

const isPlainBush = (part: Part): boolean => formOf(part) === 'bush' && part.bushesPerUnit !== 2;

/** The ways in which another part may matter beside the best, the most telling first. */
const DIFFERENCES: { text: () => string; holds: (part: Part, best: Part) => boolean }[] = [
  { text: () => t('a plain bush'), holds: (part, best) => isPlainBush(part) && !isPlainBush(best) },
  {
    text: () => t('a long bush'),
    holds: (part, best) =>
      formOf(part) === 'bush' && !isPlainBush(part) && (formOf(best) !== 'bush' || isPlainBush(best)),
  },
  { text: () => t('with a flange'), holds: (part, best) => part.form === 'flange' && best.form !== 'flange' },
  { text: () => t('needs no housing'), holds: (part, best) => formOf(part) === 'block' && formOf(best) !== 'block' },
  { text: () => t('endless stroke'), holds: (part, best) => !part.maxStrokeMm && best.maxStrokeMm !== undefined },
  { text: () => t('with seals'), holds: (part, best) => part.sealed && !best.sealed && formOf(part) === formOf(best) },
  { text: () => t('a size up'), holds: (part, best) => isSameVariant(part, best) && part.boreMm > best.boreMm },
  { text: () => t('open, for a supported shaft'), holds: (part, best) => part.open === true && !best.open },
];

const LENGTH = 5;

export interface Shortlisted {
  candidate: PassingPart;
  /** Why it is shown. */
  why: string;
}

/** The best candidate, and the best of each other kind. */
export function shortlistOf(candidates: readonly PassingPart[]): Shortlisted[] {
  const [best] = candidates;
  if (!best) return [];
  const list: Shortlisted[] = [{ candidate: best, why: t('best fit') }];
  for (const { text, holds } of DIFFERENCES) {
    const candidate = candidates.find(({ part }) => holds(part, best.part));
    if (candidate && list.every((each) => each.candidate !== candidate)) list.push({ candidate, why: text() });
  }
  return list.slice(0, LENGTH);
}
