import { assess } from '../core/assess';
import type { Carriage } from '../core/axis/carriage';
import type { Design } from '../core/axis/design';
import type { Part } from '../core/catalog/catalog';
import { evaluate } from '../core/evaluate';
import { acceleration, force, length, mass } from '../core/format';
import { t } from '../core/l10n';
import type { RuleSettings } from '../core/rules';
import type { Scenario } from '../core/scenario';
import { pictureBlocks, section, toHtml, toMarkdown, type Block } from './blocks';
import { partBlocks, partSummary } from './part';
import { carriagePicture } from './pictures/carriage';
import { fitChart, lifeChart, speedChart } from './pictures/charts';
import { escapeXml } from './pictures/svg';
import { dutyTable, resultBlocks, workingTable } from './result';
import { comparisonBlocks } from './selection';

interface ReportInput {
  part: Part;
  design: Design;
  scenario: Scenario;
  rules: RuleSettings;
  compared?: readonly Part[];
}

export function mountingText(mounting: Carriage['mounting']): string {
  return { horizontal: t('Horizontal'), ceiling: t('On a ceiling'), wall: t('On a wall'), vertical: t('Vertical') }[
    mounting
  ];
}

function carriageBlocks(carriage: Carriage): Block[] {
  const { mounting, shafts, bushesPerShaft, bushSpacingMm, shaftSpacingMm, drive, accelerationMS2, masses, forces } =
    carriage;
  const spaced = (count: number, spacingMm: number): string =>
    count === 2 ? t('2, {0} apart', length(spacingMm)) : '1';
  const layout = [
    [t('Mounting'), mountingText(mounting)],
    [t('Shafts'), spaced(shafts, shaftSpacingMm)],
    [t('Bushes on each shaft'), spaced(bushesPerShaft, bushSpacingMm)],
    [t('Drive'), `Yd ${length(drive.y)}, Zd ${length(drive.z)}`],
    [t('Acceleration'), acceleration(accelerationMS2)],
  ];
  const at = ({ x, y, z }: { x: number; y: number; z: number }): string[] => [x, y, z].map((mm) => length(mm));
  const loads = [
    ...masses.map((each, index) => [t('Mass {0}', index + 1), mass(each.massKg), ...at(each)]),
    ...forces.map((each, index) => [
      t('Force {0}', index + 1),
      `Fx ${force(each.fx)}, Fy ${force(each.fy)}, Fz ${force(each.fz)}`,
      ...at(each),
    ]),
  ];
  return section(
    t('Carriage'),
    { kind: 'text', text: axesText() },
    { kind: 'table', rows: layout },
    { kind: 'table', head: [t('Load'), t('Value'), 'X', 'Y', 'Z'], rows: loads },
  );
}

export function axesText(): string {
  return t(
    'From the centre of the bushes, x runs along the travel (upward when vertical), y across the shafts (downward on a wall), and z from the shafts toward the table. Fz is positive pressing onto the shafts.',
  );
}

function reportBlocks({ part, design, scenario, rules, compared = [] }: ReportInput): Block[] {
  const { duty, problems, cycle, span } = scenario;
  const assessment = assess(part, scenario, rules);
  const evaluation = evaluate(part, duty, problems);
  const steps = (design.steps ?? []).map(({ load, distance }, index) => [
    String(index + 1),
    String(load ?? ''),
    String(distance ?? ''),
  ]);
  const pictures = pictureBlocks(
    lifeChart(evaluation),
    speedChart(evaluation),
    cycle && carriagePicture(cycle),
    fitChart(evaluation.shaftFit, part.negativeClearanceUm),
    fitChart(evaluation.housingFit),
  );
  const others = compared.map((other) => ({ part: other, assessment: assess(other, scenario, rules) }));
  const sources = [
    t('Part data: {0}.', t(part.source)),
    t(
      'Life formulas, speed limits and the bands of fW: NB’s catalogues. Bands of static safety: NB’s technical notes on allowable load.',
    ),
    ...(cycle
      ? [t('Carriage loads: the rigid-carriage method of IKO’s linear guide catalogue, with g = 9.80665 m/s².')]
      : []),
    ...(span ? [t('Deflection: Euler–Bernoulli beam theory.')] : []),
    t('Each estimate names its source among the assumptions. A rated life is a statistical figure, not a guarantee.'),
  ];
  return [
    { kind: 'heading', level: 1, text: t('Bearing calculation: {0}', part.partNumber) },
    { kind: 'text', text: `${part.maker} · ${partSummary(part)}` },
    ...resultBlocks(assessment, scenario),
    ...section(t('Duty'), dutyTable(scenario)),
    ...(cycle ? carriageBlocks(cycle.carriage) : []),
    ...section(t('Load steps'), {
      kind: 'table',
      head: [t('Step'), `${t('Load')} (N)`, `${t('Distance')} (mm)`],
      rows: steps,
    }),
    ...section(t('Working'), workingTable(assessment)),
    ...section(t('Pictures'), ...pictures),
    ...(others.length > 1 ? section(t('Comparison'), ...comparisonBlocks(others)) : []),
    ...section(t('Part data'), ...partBlocks(part)),
    ...section(t('Sources'), { kind: 'list', items: sources }),
  ];
}

const STYLE = `
@page { size: A4; margin: 16mm; }
body { font: 10pt/1.45 system-ui, sans-serif; color: #1f2328; background: #fff; max-width: 178mm; margin: 0 auto; }
@media screen { body { padding: 12mm 4mm; } }
h1 { font-size: 18pt; margin: 0; }
h2 { font-size: 12pt; margin: 16pt 0 5pt; border-bottom: 1.5px solid; break-after: avoid; }
p, ul { margin: 4pt 0; }
.strong { font-size: 14pt; font-weight: 600; margin-top: 10pt; }
table { border-collapse: collapse; width: 100%; margin: 4pt 0; font-size: 9pt; }
th, td { text-align: left; vertical-align: top; padding: 2.5pt 8pt 2.5pt 0; border-bottom: 1px solid #d8dee4; }
tbody th { font-weight: 400; width: 24%; color: #59636e; }
.short { white-space: nowrap; }
tr, li, figure { break-inside: avoid; }
figure { display: inline-block; vertical-align: top; margin: 4pt 2mm 4pt 0; max-width: 86mm; }
svg { max-width: 100%; height: auto; }
figcaption { font-size: 8.5pt; color: #59636e; }`;

export function reportFormatOf(fileName: string): 'html' | 'markdown' {
  return /\.(?:md|markdown)$/i.test(fileName) ? 'markdown' : 'html';
}

export function reportOf(input: ReportInput, format: 'html' | 'markdown'): string {
  const blocks = reportBlocks(input);
  if (format === 'markdown') return toMarkdown(blocks);
  return `<!doctype html>
<html lang="${escapeXml(t('en'))}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(t('Bearing calculation: {0}', input.part.partNumber))}</title>
<style>${STYLE}
</style>
</head>
<body>
<main>
${toHtml(blocks)}
</main>
</body>
</html>
`;
}
