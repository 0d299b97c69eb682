import type { Assessment } from '../../core/assess';
import type { Part } from '../../core/catalog/catalog';
import { aboutPart, labelledMessage } from '../../core/design/fields';
import { frequency, length, lifeText } from '../../core/format';
import { t } from '../../core/l10n';
import type { Evaluation } from '../../core/rating/evaluate';
import { sharesTable } from '../axis';
import { group, isFilled, pictureBlocks, textBlocks, type Block } from '../blocks';
import { partSummary, ratingsText } from '../part';
import { carriageViews } from '../pictures/carriage';
import { sceneOf } from '../pictures/scene';
import { checkMargin, figuresOf } from '../result';
import { uncheckedList } from '../verdict';
import { bearingTable, inputTable, loadTable } from './inputs';

/** One design, worked out. */
export interface WorkedAxis {
  evaluation: Evaluation;
  assessment: Assessment;
}

/** A small heading over its blocks, or nothing if there is nothing in them. */
export function titled(title: string, ...blocks: Block[]): Block[] {
  const filled = blocks.filter(isFilled);
  return filled.length > 0 ? [{ kind: 'heading', level: 3, text: title }, ...filled] : [];
}

/** "TK25 · NB · TOPBALL slide bush, 25 × 40 × 58 mm · C 3,780 N at 50 km; C0 4,720 N" */
export function partLine(part: Part): string {
  return [part.partNumber, part.maker, partSummary(part), ratingsText(part)].filter(Boolean).join(' · ');
}

/** The findings, and each check against its limit. */
export function checkBlocks({ evaluation, assessment }: WorkedAxis): Block[] {
  const rows = assessment.checks.map((check) => [
    check.label,
    check.value,
    check.limit,
    { text: checkMargin(check), usage: check.usage, standing: check.passes ? 'pass' : 'fail' } as const,
  ]);
  const unchecked = uncheckedList(assessment);
  return [
    ...titled(t('Findings'), {
      kind: 'list',
      items: aboutPart(evaluation.part, () => assessment.findings.map(labelledMessage)),
    }),
    ...titled(
      t('Checks'),
      ...group('checks', { kind: 'table', head: [t('Check'), t('Value'), t('Limit'), t('Margin')], rows }),
      ...textBlocks(
        unchecked && t('Not checked, for lack of a value or a limit: {0}.', unchecked),
        assessment.bendingNote,
      ),
    ),
  ];
}

/** What each axis of a stack adds at the tool point, and the figures of them all together. */
export function stackTable(assessment: Assessment): Block[] {
  const { toolDeflectionMm, toolPlayMm, naturalFrequencyHz } = assessment;
  const together = [
    t('Together'),
    ...[toolDeflectionMm, toolPlayMm].map((mm) => (mm ? length(mm, 3) : '–')),
    naturalFrequencyHz ? frequency(naturalFrequencyHz, 3) : '–',
  ];
  return sharesTable(assessment).map((block) =>
    block.kind === 'table' ? { ...block, rows: [...block.rows, together] } : block,
  );
}

export function pictureGroup({ evaluation, assessment }: WorkedAxis): Block[] {
  const { cycle } = evaluation.scenario;
  const views = cycle ? carriageViews(sceneOf(cycle.carriage, evaluation, assessment)) : [];
  return group('pictures', ...pictureBlocks(...views));
}

/** What was given, what came of it, and what was assumed for this design alone. */
export function groundsOf({ evaluation: { scenario, part }, assessment }: WorkedAxis): Block[] {
  const { life, checks, assumptions } = assessment;
  const figures = [...(life ? [[t('Life'), lifeText(life)]] : []), ...figuresOf(assessment, part)];
  // A figure that is checked stands beside its limit already.
  const results = figures.filter(([label]) => !checks.some((check) => check.label === label));
  return [
    ...group(
      'columns',
      ...group('column', ...titled(t('Inputs'), inputTable(scenario, part))),
      ...group('column', ...titled(t('Results'), { kind: 'table', rows: results })),
    ),
    ...titled(t('Loads and positions'), loadTable(scenario), bearingTable(scenario, assessment, part)),
    ...titled(t('Assumptions'), { kind: 'list', items: assumptions }),
  ];
}
