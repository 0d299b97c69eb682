import { assess, explain } from '../core/assess';
import type { Design } from '../core/design/schema';
import type { Part } from '../core/catalog/catalog';
import { evaluate } from '../core/rating/evaluate';
import { withLabels } from '../core/design/fields';
import { force, length } from '../core/format';
import { t } from '../core/l10n';
import { scenarioOf } from '../core/design/scenario';
import { adviceFor, type DesignContext } from '../core/selection/advice';
import { carriageBlocks, motionPictures, spanBlocks } from './axis';
import { pictureBlocks, section, type Block } from './blocks';
import { toDocument } from './document';
import { orderTable } from './order';
import { partBlocks, partSummary } from './part';
import { carriageViews } from './pictures/carriage';
import { sceneOf } from './pictures/scene';
import { fitChart, lifeChart, speedChart } from './pictures/charts';
import { answerBlocks, dutyTable, groundsBlocks, workingTable } from './result';
import { comparisonBlocks } from './selection';

interface ReportInput {
  part: Part;
  design: Design;
  context: DesignContext;
  compared?: readonly Part[];
  /** What is wrong with the design beside its calculation, such as a BOM that does not list its part. */
  warnings?: readonly string[];
}

/** The verdict and its picture, the inputs, the working, and last the parts to order. */
function reportBlocks({ part, design, context, compared = [], warnings = [] }: ReportInput): Block[] {
  const { rules, defaultDuty, catalog } = context;
  const scenario = scenarioOf(design, defaultDuty);
  const { cycle, span, steps = [] } = scenario;
  const evaluation = evaluate(part, scenario);
  const assessment = explain(evaluation, rules);
  const scene = cycle && sceneOf(cycle.carriage, evaluation, assessment);
  const charts = pictureBlocks(
    lifeChart(evaluation),
    speedChart(evaluation),
    fitChart(evaluation.shaftFit, part.negativeClearanceUm),
    fitChart(evaluation.housingFit),
  );
  const others = compared.map((other) => ({ part: other, assessment: assess(other, scenario, rules) }));
  const sources = [
    t('Part data: {0}.', t(part.source)),
    t(
      'Life formulas and the bands of fW: NB’s catalogues. Bands of static safety: NB’s technical notes on allowable load.',
    ),
    ...(cycle
      ? [t('Carriage loads: the rigid-carriage method of IKO’s linear guide catalogue, with g = 9.80665 m/s².')]
      : []),
    ...((evaluation.axis?.bending ?? evaluation.axis?.leastBending)
      ? [t('Deflection: Euler–Bernoulli beam theory.')]
      : []),
    t('Each estimate names its source among the assumptions. A rated life is a statistical figure, not a guarantee.'),
  ];
  return [
    { kind: 'heading', level: 1, text: t('Bearing calculation: {0}', part.partNumber) },
    { kind: 'text', text: `${part.maker} · ${partSummary(part)}` },
    ...answerBlocks(assessment, scenario, adviceFor(part, design, context)),
    ...section(t('Warnings'), { kind: 'list', items: [...warnings] }),
    ...section(
      t('The axis'),
      ...pictureBlocks(...(scene ? carriageViews(scene) : []), ...motionPictures(evaluation, assessment)),
    ),
    ...section(t('Duty'), dutyTable(scenario)),
    ...(cycle ? carriageBlocks(cycle.carriage) : []),
    ...section(t('Load steps'), {
      kind: 'table',
      head: [t('Step'), t('Load'), t('Distance')],
      rows: steps.map(({ loadN, distance }, index) => [String(index + 1), force(loadN), length(distance)]),
    }),
    ...(span ? spanBlocks(span) : []),
    ...groundsBlocks(assessment, evaluation),
    ...section(t('Working'), workingTable(assessment)),
    ...section(t('Charts'), ...charts),
    ...(others.length > 1 ? section(t('Comparison'), ...comparisonBlocks(others)) : []),
    ...section(t('Part data'), ...partBlocks(part)),
    ...section(t('Sources'), { kind: 'list', items: sources }),
    ...section(t('Parts to order'), orderTable(part, scenario, catalog)),
  ];
}

export function reportOf(input: ReportInput, format: 'html' | 'markdown'): string {
  return toDocument(
    t('Bearing calculation: {0}', input.part.partNumber),
    withLabels(() => reportBlocks(input)),
    format,
  );
}
