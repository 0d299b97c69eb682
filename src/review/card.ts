import { t } from '../core/l10n';
import { alternativesTo } from '../core/selection/alternatives';
import { assessmentOf, scenarioOfMention } from '../documents/reading';
import { alternativeBlocks } from '../views/alternatives';
import { pictureBlocks, section, toHtml, type Block } from '../views/blocks';
import { mainFacts, partSummary } from '../views/part';
import { drawingOf } from '../views/pictures/drawing';
import { uncheckedBlocks } from '../views/result';
import type { Card } from './protocol';
import { barOf, rowOf } from './row';
import type { Entry } from './source';

/** What a row unfolds to: every limit, what the verdict rests on, and the part itself. */
export function cardOf(entry: Entry, isAlone: boolean): Card {
  const { mention, source } = entry;
  const { number } = mention;
  const { catalog, rules } = source.environment;
  const assessment = assessmentOf(mention, rules);
  const row = rowOf(entry, isAlone, assessment);
  if (number.status !== 'listed') {
    const rows = 'nearest' in number ? number.nearest.map((part) => [part.partNumber, partSummary(part)]) : [];
    return { row, summary: '', bars: [], html: ['', toHtml(section(t('Nearest parts'), { kind: 'table', rows }))] };
  }
  const { part } = number;
  const grounds: Block[] = assessment
    ? [...uncheckedBlocks(assessment), ...section(t('Assumptions'), { kind: 'list', items: assessment.assumptions })]
    : [];
  const about: Block[] = [
    ...pictureBlocks(drawingOf(part)),
    { kind: 'table', rows: [...mainFacts(part), [t('Source'), t(part.source)]] },
    ...alternativeBlocks(part, alternativesTo(part, catalog, scenarioOfMention(mention), rules)),
  ];
  return {
    row,
    summary: `${part.maker} · ${partSummary(part)}`,
    bars: assessment?.checks.map(barOf) ?? [],
    html: [toHtml(grounds), toHtml(about)],
  };
}
