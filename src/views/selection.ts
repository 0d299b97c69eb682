import type { Assessment } from '../core/assess';
import type { Part } from '../core/catalog/catalog';
import { force, grams, length, lifeText } from '../core/format';
import { t } from '../core/l10n';
import { outerSizeMm } from '../core/selection/filter';
import type { Candidate, Selection } from '../core/selection/select';
import { pictureBlocks, section, type Block } from './blocks';
import { comparisonPicture } from './pictures/comparison';
import { missingText, tightestText, verdictText } from './result';

/** The C that the first candidate needs. It holds for that rating basis only. */
export function requiredRatingText({ part, assessment }: Candidate): string | undefined {
  if (!assessment.requiredDynamicLoadN || !part.dynamicLoadN) return undefined;
  return t(
    'The duty needs C = {0}; {1} has {2}.',
    force(assessment.requiredDynamicLoadN),
    part.partNumber,
    force(part.dynamicLoadN),
  );
}

export function smallerText({ smaller }: Candidate): string | undefined {
  return smaller && t('One size down, {0} fails: {1}', smaller.partNumber, smaller.reason);
}

const optional = <Value>(value: Value | undefined, show: (value: Value) => string): string =>
  value ? show(value) : '–';

export function selectionBlocks({ candidates, advice }: Selection): Block[] {
  const [best] = candidates;
  if (!best) return advice.map((text) => ({ kind: 'text', text }));
  const rows = candidates.map(({ part, assessment }) => [
    part.partNumber,
    verdictText(assessment.verdict),
    optional(assessment.life, lifeText),
    optional(assessment.requiredDynamicLoadN, force),
    length(part.boreMm),
    optional(part.massG, grams),
    tightestText(assessment),
  ]);
  const head = [t('Part'), t('Verdict'), t('Life'), t('Required C'), t('Bore'), t('Mass'), t('Tightest limit')];
  return [
    ...[missingText(best.assessment), requiredRatingText(best), smallerText(best)].flatMap((text): Block[] =>
      text ? [{ kind: 'text', text }] : [],
    ),
    ...section(t('Parts that pass: {0}', candidates.length), { kind: 'table', head, rows }),
    ...section(t('Assumptions for {0}', best.part.partNumber), { kind: 'list', items: best.assessment.assumptions }),
  ];
}

export function comparisonBlocks(compared: readonly { part: Part; assessment: Assessment }[]): Block[] {
  const row = (label: string, cell: (part: Part, assessment: Assessment) => string): string[] => [
    label,
    ...compared.map(({ part, assessment }) => cell(part, assessment)),
  ];
  const rows = [
    row(t('Verdict'), (_, { verdict, findings }) =>
      [verdictText(verdict), ...findings.map(({ code }) => code)].join(', '),
    ),
    row(t('Life'), (_, { life }) => optional(life, lifeText)),
    row(t('Tightest limit'), (_, assessment) => tightestText(assessment) || '–'),
    row(t('Bore'), (part) => length(part.boreMm)),
    row(t('Outer size'), (part) => optional(outerSizeMm(part), length)),
    row(t('Mass'), (part) => optional(part.massG, grams)),
  ];
  return [
    ...pictureBlocks(comparisonPicture(compared)),
    { kind: 'table', head: row(t('Part'), (part) => part.partNumber), rows },
  ];
}
