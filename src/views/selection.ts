import type { Assessment } from '../core/assess';
import { dimensionMm, type Part } from '../core/catalog/catalog';
import { force, frequency, grams, length, lifeText, number, rating } from '../core/format';
import { t } from '../core/l10n';
import type { Scenario } from '../core/design/scenario';
import { shortlistOf } from '../core/selection/shortlist';
import type { PassingPart, Selection } from '../core/selection/select';
import { pictureBlocks, section, textBlocks, type Block } from './blocks';
import { comparisonPicture } from './pictures/comparison';
import { outlineOf } from './pictures/outline';
import { verdictWithReason } from './reason';
import { tightestText } from './result';
import { remarksOf, verdictText } from './verdict';

/** The C that the first candidate needs. It holds for that rating basis only. */
export function requiredRatingText({ part, assessment }: PassingPart): string | undefined {
  if (!assessment.requiredDynamicLoadN || !part.dynamicLoadN) return undefined;
  return t(
    'The duty needs C = {0}; {1} has {2}.',
    rating(assessment.requiredDynamicLoadN, part.ratingBasis),
    part.partNumber,
    force(part.dynamicLoadN),
  );
}

/** Why a smaller size does not come first. */
export function smallerText({ smaller, sagging }: PassingPart): string | undefined {
  if (sagging) return t('{0} would carry the load, but its shafts sag. {1}', sagging.partNumber, sagging.reason);
  return smaller && t('One size down, {0} fails: {1}', smaller.partNumber, smaller.reason);
}

/** A stroke bush passes much else, and may still be far too short. */
export function strokeCaveat({ part, assessment }: PassingPart): string | undefined {
  const isUnknown = part.maxStrokeMm && assessment.unchecked.some(({ code }) => code === 'over-stroke');
  return isUnknown ? t('stroke not checked: at most {0}', length(part.maxStrokeMm ?? 0)) : undefined;
}

/** What stands over a selection. A long life is no surprise where the size down fails for another reason. */
export function selectionNotes(best: PassingPart, scenario: Scenario): (string | undefined)[] {
  const { assessment, smaller } = best;
  return [requiredRatingText(best), ...(smaller && assessment.life?.hours ? [] : remarksOf(assessment, scenario))];
}

const optional = <Value>(value: Value | undefined, show: (value: Value) => string): string =>
  value ? show(value) : '–';

/** The best few of a selection, or all of it. */
export function selectionBlocks({ candidates, advice }: Selection, scenario: Scenario, showsAll: boolean): Block[] {
  const [best] = candidates;
  if (!best) return advice.map((text) => ({ kind: 'text', text }));
  const shown = showsAll ? candidates.map((candidate) => ({ candidate, why: '' })) : shortlistOf(candidates);
  const rows = shown.map(({ candidate, why }) => {
    const { part, assessment } = candidate;
    return [
      part.partNumber,
      verdictText(assessment),
      optional(assessment.life, lifeText),
      length(part.boreMm),
      optional(part.massG, grams),
      tightestText(assessment),
      [why, strokeCaveat(candidate)].filter(Boolean).join('; '),
    ];
  });
  const head = [t('Part'), t('Verdict'), t('Life'), sizeLabel([best.part]), t('Mass'), t('Tightest limit'), t('Notes')];
  return [
    ...textBlocks(...selectionNotes(best, scenario), smallerText(best)),
    ...section(t('Parts that pass: {0}', candidates.length), { kind: 'table', head, rows }),
    ...textBlocks(
      shown.length < candidates.length &&
        t('These are the best of each kind. Add --all for the other {0}.', candidates.length - shown.length),
    ),
    ...section(t('Assumptions for {0}', best.part.partNumber), { kind: 'list', items: best.assessment.assumptions }),
  ];
}

export function comparisonBlocks(compared: readonly { part: Part; assessment: Assessment }[]): Block[] {
  const row = (label: string, cell: (part: Part, assessment: Assessment) => string): string[] => [
    label,
    ...compared.map(({ part, assessment }) => cell(part, assessment)),
  ];
  const across = (part: Part): string => {
    const outline = outlineOf(part);
    return outline ? `${number(outline.width[1] / length.unit().factor)} × ${length(outline.height[1])}` : '–';
  };
  const rows = [
    row(t('Kind'), (part) => t(part.title)),
    row(t('Verdict'), (_, assessment) =>
      assessment.standing === 'fail' ? verdictWithReason(assessment) : verdictText(assessment),
    ),
    row(t('Tightest limit'), (_, assessment) => tightestText(assessment) || '–'),
    row(t('Life'), (_, { life }) => optional(life, lifeText)),
    row(t('Tool point movement'), (_, { toolDeflectionMm }) => optional(toolDeflectionMm, (mm) => length(mm, 3))),
    row(t('Play at the tool point'), (_, { toolPlayMm }) => optional(toolPlayMm, (mm) => length(mm, 3))),
    row(t('Natural frequency'), (_, { naturalFrequencyHz }) => optional(naturalFrequencyHz, (hz) => frequency(hz, 3))),
    row(t('Mass'), (part) => optional(part.massG, grams)),
    row(sizeLabel(compared.map(({ part }) => part)), (part) => length(part.boreMm)),
    row(t('Width × height'), across),
    row(t('Length'), (part) => optional(dimensionMm(part, 'L'), length)),
  ].filter(([, ...cells]) => cells.some((cell) => cell !== '–'));
  return [
    ...pictureBlocks(comparisonPicture(compared)),
    { kind: 'table', head: row(t('Part'), (part) => part.partNumber), rows },
  ];
}

/** A rail has a nominal size in place of a bore. */
const sizeLabel = (parts: readonly Part[]): string =>
  parts.some(({ form }) => form === 'rail') ? t('Size') : t('Bore');
