import { DUTY_KEYS } from '../core/duty/keys';
import { evaluate } from '../core/rating/evaluate';
import { aboutPart, labelledMessage, shortLabelOf, withLabels } from '../core/design/fields';
import { t } from '../core/l10n';
import { alternativesTo } from '../core/selection/alternatives';
import {
  assessmentOf,
  scenarioOfMention,
  standingOf,
  type CheckedMention,
  type Environment,
  type Reading,
} from '../documents';
import { alternativeBlocks } from '../views/alternatives';
import { section, textBlocks, type Block } from '../views/blocks';
import { partBlocks, partPage, partSummary } from '../views/part';
import { groundsBlocks } from '../views/result';
import { headline, remarksOf } from '../views/verdict';
import { notUsedBlocks } from './not-used';
import { originTexts } from './origins';

/** All that a hover card has no room for: every finding and check, the assumptions, and the part's data. */
export function detailsPage(mention: CheckedMention, reading: Reading, { catalog, rules }: Environment): Block[] {
  if (mention.number.status !== 'listed') return [];
  const { part } = mention.number;
  return withLabels(() => {
    const scenario = scenarioOfMention(mention);
    const assessment = standingOf(mention) === 'no-duty' ? undefined : assessmentOf(mention, rules);
    if (!scenario || !assessment) return [...partPage(part, catalog), ...notUsedBlocks(reading)];
    const origins = originTexts(mention);
    const duty = DUTY_KEYS.flatMap((key) => {
      const value = scenario.text[key];
      return value ? [[shortLabelOf(key, part), origins[key] ? `${value} (${origins[key]})` : value]] : [];
    });
    return [
      { kind: 'heading', level: 1, text: `${part.partNumber}: ${headline(assessment)}` },
      ...aboutPart(part, () =>
        textBlocks(...assessment.findings.map(labelledMessage), ...remarksOf(assessment, scenario)),
      ),
      ...section(t('Duty'), { kind: 'table', rows: duty }),
      ...notUsedBlocks(reading),
      // The hover leaves out the assumptions, so here they come before the checks.
      ...section(t('Assumptions'), { kind: 'list', items: assessment.assumptions }),
      ...groundsBlocks({ ...assessment, assumptions: [] }, evaluate(part, scenario)),
      ...section(partSummary(part), ...partBlocks(part)),
      ...alternativeBlocks(part, alternativesTo(part, catalog, scenario, rules)),
    ];
  });
}
