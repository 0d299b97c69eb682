import { t } from '../core/l10n';
import { alternativesTo } from '../core/selection/alternatives';
import { scenarioOfMention } from '../documents';
import { alternativeBlocks } from '../views/alternatives';
import { pictureBlocks, section, textBlocks, toHtml, type Block } from '../views/blocks';
import { mainFacts, makerCaution, partSummary, ratingMeaning } from '../views/part';
import { drawingOf } from '../views/pictures/drawing';
import { uncheckedBlocks } from '../views/result';
import { groupOf } from './groups';
import { notUsedBlocks } from './not-used';
import type { Card } from './protocol';
import type { CountedPart } from './reviewed-file';
import { barOf, labelledAssessmentOf, rowOf } from './row';

/** What a row unfolds to: every limit, what the verdict rests on, and the part itself. */
export function cardOf(counted: CountedPart): Card {
  const { mention, reviewed } = counted;
  const { number } = mention;
  const { catalog, rules } = reviewed.environment;
  const assessment = labelledAssessmentOf(counted);
  const row = rowOf(groupOf(counted));
  if (number.status !== 'listed') {
    const rows = 'nearest' in number ? number.nearest.map((part) => [part.partNumber, partSummary(part)]) : [];
    return { row, summary: '', bars: [], html: ['', toHtml(section(t('Nearest parts'), { kind: 'table', rows }))] };
  }
  const { part } = number;
  const grounds: Block[] = assessment
    ? [
        ...notUsedBlocks(reviewed.reading),
        ...uncheckedBlocks(assessment),
        ...section(t('Assumptions'), { kind: 'list', items: assessment.assumptions }),
        ...section(t('Method'), { kind: 'list', items: assessment.method }),
      ]
    : [];
  const about: Block[] = [
    ...pictureBlocks(drawingOf(part)),
    ...textBlocks(ratingMeaning(part), makerCaution(part)),
    { kind: 'table', rows: [...mainFacts(part), [t('Source'), t(part.source)]] },
    ...alternativeBlocks(part, alternativesTo(part, catalog, scenarioOfMention(mention), rules)),
  ];
  return {
    row,
    summary: `${part.maker} · ${partSummary(part)}`,
    bars: assessment?.checks.map(barOf) ?? [],
    html: [toHtml(grounds, true), toHtml(about)],
  };
}
