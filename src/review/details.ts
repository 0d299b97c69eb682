import { evaluate } from '../core/evaluate';
import { labelledMessage, withLabels } from '../core/fields';
import { t } from '../core/l10n';
import { assessmentOf, scenarioOfMention, standingOf, type CheckedMention } from '../documents/reading';
import type { Environment } from '../documents/settings';
import { section, textBlocks, type Block } from '../views/blocks';
import { partBlocks, partPage, partSummary } from '../views/part';
import { dutyTable, groundsBlocks } from '../views/result';
import { headline, remarksOf } from '../views/verdict';
import { alternativeBlocks } from '../views/alternatives';
import { alternativesTo } from '../core/selection/alternatives';

/** All that a hover card has no room for: every finding and check, the assumptions, and the part's data. */
export function detailsPage(mention: CheckedMention, { catalog, rules }: Environment): Block[] {
  if (mention.number.status !== 'listed') return [];
  const { part } = mention.number;
  return withLabels(() => {
    const scenario = scenarioOfMention(mention);
    const assessment = standingOf(mention) === 'no-duty' ? undefined : assessmentOf(mention, rules);
    if (!scenario || !assessment) return partPage(part, catalog);
    return [
      { kind: 'heading', level: 1, text: `${part.partNumber}: ${headline(assessment)}` },
      ...textBlocks(...assessment.findings.map(labelledMessage), ...remarksOf(assessment, scenario)),
      ...section(t('Duty'), dutyTable(scenario)),
      ...groundsBlocks(assessment, evaluate(part, scenario)),
      ...section(partSummary(part), ...partBlocks(part)),
      ...alternativeBlocks(part, alternativesTo(part, catalog, scenario, rules)),
    ];
  });
}
