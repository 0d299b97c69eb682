import type { Part } from '../../core/catalog/catalog';
import { t } from '../../core/l10n';
import { group, section, type Block } from '../blocks';

/** What holds for every calculation of a report, each sentence once, and where the figures are from. */
export function methodBlocks(sentences: readonly string[], parts: readonly Part[], hasCarriage: boolean): Block[] {
  if (sentences.length === 0) return [];
  const bySource = new Map<string, Set<string>>();
  for (const { source, partNumber } of parts)
    bySource.set(source, (bySource.get(source) ?? new Set<string>()).add(partNumber));
  const directions = t(
    'On each carriage, x runs along the travel, y across its shafts or rails, and z from them toward the table. The way out is toward +x, and Fz is positive pressing onto them.',
  );
  const sources = [
    ...[...bySource].map(([source, numbers]) => `${[...numbers].join(', ')}: ${t(source)}.`),
    t('Each estimate names its source among the assumptions. A rated life is a statistical figure, not a guarantee.'),
  ];
  return group(
    'small-print',
    ...section(t('Method'), { kind: 'list', items: [...new Set(sentences), ...(hasCarriage ? [directions] : [])] }),
    ...section(t('Sources'), { kind: 'list', items: sources }),
  );
}
