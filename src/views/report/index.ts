import { assess, explain } from '../../core/assess';
import type { Part } from '../../core/catalog/catalog';
import { withLabels } from '../../core/design/fields';
import { scenarioOf } from '../../core/design/scenario';
import type { Design } from '../../core/design/schema';
import { t } from '../../core/l10n';
import { evaluate } from '../../core/rating/evaluate';
import { withFindings } from '../../core/rating/further';
import type { Finding } from '../../core/rating/rules/rule';
import { adviceFor, type DesignContext } from '../../core/selection/advice';
import { motionPictures, phaseTable } from '../axis';
import { group, pictureBlocks, section, textBlocks, type Block } from '../blocks';
import { toDocument } from '../document';
import { orderTable } from '../order';
import { partBlocks } from '../part';
import { fitChart, lifeChart, speedChart } from '../pictures/charts';
import { fixesTitle, reserveText, tightestText, workingTable } from '../result';
import { comparisonBlocks } from '../selection';
import { verdictText } from '../verdict';
import { checkBlocks, groundsOf, partLine, pictureGroup, stackTable, titled } from './axis';
import { headBlocks } from './head';
import { methodBlocks } from './method';

interface ReportInput {
  part: Part;
  design: Design;
  context: DesignContext;
  compared?: readonly Part[];
  /** The name of the design's file, if it has one. */
  fileName?: string;
  /** What the design's BOM has against it. */
  ofBom?: readonly Finding[];
}

/** The report of one design: the verdict and its checks, the axis, the working, and last the parts to order. */
export function reportOf(input: ReportInput, format: 'html' | 'markdown'): string {
  const { name, blocks } = withLabels(() => reportBlocks(input));
  return toDocument(name, blocks, format);
}

function reportBlocks(input: ReportInput): { name: string; blocks: Block[] } {
  const { part, design, context, compared = [], fileName, ofBom } = input;
  const { rules, defaultDuty, catalog } = context;
  const scenario = scenarioOf(design, defaultDuty, context.carried);
  const evaluation = evaluate(part, scenario);
  const assessment = withFindings(explain(evaluation, rules), ofBom);
  const axis = { evaluation, assessment };
  const advice = adviceFor(part, design, context);
  const charts = pictureBlocks(
    ...motionPictures(evaluation, assessment),
    lifeChart(evaluation),
    speedChart(evaluation),
    fitChart(evaluation.shaftFit, part.negativeClearanceUm),
    fitChart(evaluation.housingFit),
  );
  const others = compared.map((other) => ({ part: other, assessment: assess(other, scenario, rules) }));
  const title = t('Bearing calculation: {0}', part.partNumber);
  const name = scenario.name ?? title;
  const tightest = tightestText(assessment);
  const blocks = [
    ...headBlocks({
      name,
      subject: [scenario.name && title, fileName].filter(Boolean).join(' · '),
      standing: assessment.standing,
      verdict: verdictText(assessment),
    }),
    ...textBlocks(
      partLine(part),
      // A margin to spare would mislead under a failure that the BOM brings.
      !ofBom?.length &&
        [tightest && `${t('Tightest limit')} · ${tightest}.`, reserveText(advice)].filter(Boolean).join(' '),
    ),
    ...checkBlocks(axis),
    ...titled(fixesTitle(advice) ?? '', { kind: 'list', items: advice.fixes?.map(({ text }) => text) ?? [] }),
    ...titled(t('What each axis adds'), ...stackTable(assessment)),
    ...pictureGroup(axis),
    ...groundsOf(axis),
    ...section(t('Load in each phase'), ...phaseTable(evaluation)),
    ...section(t('Working'), ...group('working', workingTable(assessment))),
    ...section(t('Charts'), ...group('pictures', ...charts)),
    ...(others.length > 1 ? section(t('Comparison'), ...comparisonBlocks(others)) : []),
    ...section(t('Part data'), ...partBlocks(part)),
    ...methodBlocks(assessment.method, [part], scenario.cycle !== undefined),
    ...group('order', ...section(t('Parts to order'), orderTable(part, scenario, catalog))),
  ];
  return { name, blocks };
}
