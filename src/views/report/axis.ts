import type { Assessment } from '../../core/assess';
import { labelledMessage } from '../../core/design/fields';
import { force, length, lifeText } from '../../core/format';
import { t } from '../../core/l10n';
import type { Evaluation } from '../../core/rating/evaluate';
import { carriageBlocks, motionPictures, spanBlocks } from '../axis';
import { group, isFilled, pictureBlocks, textBlocks, type Block } from '../blocks';
import { carriageViews } from '../pictures/carriage';
import { sceneOf } from '../pictures/scene';
import { checkMargin, dutyTable, figuresOf } from '../result';
import { uncheckedList } from '../verdict';

/** One design, worked out. */
export interface WorkedAxis {
  evaluation: Evaluation;
  assessment: Assessment;
}

/** A small heading over its blocks, or nothing if there is nothing in them. */
export function part(title: string, ...blocks: Block[]): Block[] {
  const filled = blocks.filter((block) => block.kind !== 'heading' && isFilled(block));
  return filled.length > 0 ? [{ kind: 'heading', level: 3, text: title }, ...filled] : [];
}

/** The findings, and each check against its limit. */
export function checkBlocks({ assessment }: WorkedAxis): Block[] {
  const rows = assessment.checks.map((check) => [
    check.label,
    check.value,
    check.limit,
    { text: checkMargin(check), usage: check.usage, standing: check.passes ? 'pass' : 'fail' } as const,
  ]);
  const unchecked = uncheckedList(assessment);
  return [
    ...part(t('Findings'), { kind: 'list', items: assessment.findings.map(labelledMessage) }),
    ...part(
      t('Checks'),
      ...group('checks', { kind: 'table', head: [t('Check'), t('Value'), t('Limit'), t('Margin')], rows }),
      ...textBlocks(unchecked && t('Not checked, for lack of a value or a limit: {0}.', unchecked)),
    ),
  ];
}

export function pictureGroup({ evaluation, assessment }: WorkedAxis, withMotion: boolean): Block[] {
  const { cycle } = evaluation.scenario;
  const views = cycle ? carriageViews(sceneOf(cycle.carriage, evaluation, assessment)) : [];
  return group('pictures', ...pictureBlocks(...views, ...(withMotion ? motionPictures(evaluation, assessment) : [])));
}

/** What was given, what came of it, and what was assumed for this design alone. */
export function groundsOf({ evaluation, assessment }: WorkedAxis): Block[] {
  const { scenario } = evaluation;
  const { cycle, span, steps = [] } = scenario;
  const { life, bushes = [] } = assessment;
  const carriage = cycle ? carriageBlocks(cycle.carriage) : [];
  const isSettings = (block: Block): boolean => block.kind === 'table' && !block.head;
  const settings = [dutyTable(scenario), ...carriage, ...(span ? spanBlocks(span) : [])].filter(isSettings);
  const given = settings.flatMap((block) => (block.kind === 'table' ? block.rows : []));
  const results = [...(life ? [[t('Life'), lifeText(life)]] : []), ...figuresOf(assessment)];
  return [
    ...group(
      'columns',
      ...group('column', ...part(t('Inputs'), { kind: 'table', rows: given })),
      ...group('column', ...part(t('Results'), { kind: 'table', rows: results })),
    ),
    ...part(t('Loads and positions'), ...carriage.filter((block) => !isSettings(block))),
    ...part(t('Load steps'), {
      kind: 'table',
      head: [t('Step'), t('Load'), t('Distance')],
      rows: steps.map(({ loadN, distance }, index) => [String(index + 1), force(loadN), length(distance)]),
    }),
    ...part(t('Load on each bush'), {
      kind: 'table',
      head: ['', t('Mean load'), t('Peak load')],
      rows: bushes.map((bush, index) => [t('Bush {0}', index + 1), force(bush.meanLoadN), force(bush.peakLoadN)]),
    }),
    ...part(t('Assumptions'), { kind: 'list', items: assessment.assumptions }),
  ];
}
