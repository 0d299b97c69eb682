import { tightestCheck, type Assessment } from '../core/assess';
import { DUTY_KEYS, KEYS } from '../core/duty/keys';
import type { Evaluation } from '../core/rating/evaluate';
import { messageOf } from '../core/design/fields';
import * as format from '../core/format';
import { number, percent } from '../core/format';
import { t } from '../core/l10n';
import { isPassing } from '../core/rating/verdict';
import type { Check } from '../core/rating/rules/rule';
import type { Scenario } from '../core/design/scenario';
import { MAX_RESERVE, type Advice } from '../core/selection/advice';
import { termsOf } from '../core/catalog/terms';
import type { Part } from '../core/catalog/catalog';
import { phaseTable, sharesTable } from './axis';
import { section, textBlocks, type Block } from './blocks';
import { headline, remarksOf } from './verdict';

function marginText({ usage, passes }: Check): string {
  if (passes) return t('{0} margin', percent(Math.floor(Math.max(0, 1 - usage) * 100 + 1e-9) / 100));
  return usage > 1 ? t('{0} over', percent(usage - 1)) : t('out of range');
}

/** For life, which is a minimum, the share is told the way that people say it. */
export function checkMargin(check: Check): string {
  if (check.code !== 'short-life') return marginText(check);
  if (check.usage < 0.01) return t('over {0} × required', 100);
  return t('{0} × required', number(check.passes ? 1 / check.usage : Math.min(0.99, 1 / check.usage), 2));
}

export function tightestText(assessment: Assessment): string {
  const check = tightestCheck(assessment);
  return check ? `${check.label}: ${checkMargin(check)}` : '';
}

export function dutyTable({ text }: Scenario, part?: Part): Block {
  return {
    kind: 'table',
    rows: DUTY_KEYS.flatMap((key) => (text[key] ? [[KEYS[key].label(termsOf(part)), text[key]]] : [])),
  };
}

/** The results beside the life. */
export function figuresOf(assessment: Assessment, part?: Part): [label: string, value: string][] {
  const { life, requiredDynamicLoadN, staticSafety, clearanceUm, bushes, motion } = assessment;
  const { driveForceN, thrustN, deflectionMm, slopeArcmin, bendingStressMPa } = assessment;
  const { bearing } = termsOf(part);
  const { toolDeflectionMm, toolPlayMm, naturalFrequencyHz, misalignmentArcmin, criticalRpm } = assessment;
  const angle = (arcmin: number | undefined): string | false | 0 | undefined =>
    deflectionMm && arcmin !== undefined && format.arcminutes(Number(arcmin.toFixed(2)));
  const { force, length, seconds } = format;
  const isTelling = life?.hours !== undefined && !format.isTooLongToShow(life.hours);
  const figures: [string, string | false | 0 | undefined][] = [
    [
      t('Rated life'),
      isTelling && (life.revolutions ? format.revolutions(life.revolutions) : format.kilometres(life.km ?? 0)),
    ],
    [t('Life in years'), isTelling && life.years && format.years(life.years)],
    [
      t('Required C'),
      requiredDynamicLoadN &&
        (part ? format.rating(requiredDynamicLoadN, part.ratingBasis) : force(requiredDynamicLoadN)),
    ],
    [t('Static safety'), staticSafety && number(staticSafety, 3)],
    [t('Clearance on the shaft'), clearanceUm && format.rangeText(clearanceUm)],
    [t('Highest mean load'), bushes && force(Math.max(...bushes.map(({ meanLoadN }) => meanLoadN)))],
    [t('Top speed'), motion && format.topSpeed(motion.topSpeedMS, 3)],
    [t('Acceleration'), motion && format.acceleration(motion.accelerationMS2, 3)],
    [
      t('Deceleration'),
      motion && motion.decelerationMS2 !== motion.accelerationMS2 && format.acceleration(motion.decelerationMS2, 3),
    ],
    [t('Time of a stroke'), motion && seconds(motion.strokeTimeS)],
    [t('Dwell at each end'), motion?.dwellS && seconds(motion.dwellS)],
    [t('Drive force'), driveForceN !== undefined && force(driveForceN)],
    [t('Thrust with friction'), thrustN !== undefined && force(thrustN)],
    [t('Shaft deflection'), deflectionMm && length(deflectionMm, 3)],
    [t('Tool point movement'), toolDeflectionMm && length(toolDeflectionMm, 3)],
    [t('Play at the tool point'), toolPlayMm && length(toolPlayMm, 3)],
    [t('Natural frequency'), naturalFrequencyHz && format.frequency(naturalFrequencyHz, 3)],
    [t('Shaft slope at a {0}', bearing), angle(slopeArcmin)],
    [t('Misalignment of a {0}', bearing), angle(misalignmentArcmin)],
    [t('Bending stress'), bendingStressMPa && format.stress(bendingStressMPa, 3)],
    [t('Critical speed'), criticalRpm && format.rpm(criticalRpm)],
  ];
  return figures.flatMap(([label, value]) => (value ? [[label, value]] : []));
}

/** How much more load a design that passes could carry. */
export function reserveText({ loadReserve }: Advice): string | undefined {
  if (!loadReserve) return undefined;
  if (loadReserve === MAX_RESERVE) return t('It could carry over {0} times the load.', MAX_RESERVE);
  if (loadReserve >= 2) return t('It could carry {0} times the load.', number(Math.floor(loadReserve * 10) / 10));
  const share = Math.floor((loadReserve - 1) * 100) / 100;
  return share > 0 ? t('It could carry {0} more load.', percent(share)) : t('It could carry less than 1 % more load.');
}

export function fixesTitle({ fixes }: Advice): string | undefined {
  return (
    fixes &&
    (fixes.length > 0 ? t('Any one of these would fix it') : t('No change of one or two values was found to fix it.'))
  );
}

export function workingTable({ working }: Assessment): Block {
  const rows = working.map(({ label, formula, values, result }) => [label, formula, values, result]);
  return { kind: 'table', head: [t('Step'), t('Formula'), t('Values'), t('Result')], rows };
}

/** The working in a form that suits a narrow page. */
export function workingList({ working }: Assessment): Block {
  return {
    kind: 'list',
    items: working.map(({ label, formula, values, result }) => `${label}: ${formula} → ${values} → ${result}`),
  };
}

/** The verdict, its figures and findings, and what would change it. */
export function answerBlocks(assessment: Assessment, scenario: Scenario, advice: Advice): Block[] {
  const figures = figuresOf(assessment);
  const fixes = advice.fixes?.map(({ text }) => text) ?? [];
  return [
    { kind: 'text', strong: true, text: `${assessment.partNumber}: ${headline(assessment)}` },
    ...textBlocks(...remarksOf(assessment, scenario), isPassing(assessment.standing) && reserveText(advice)),
    ...(figures.length > 0 && !scenario.cycle ? [{ kind: 'table', rows: figures } as const] : []),
    ...section(t('Findings'), {
      kind: 'list',
      items: assessment.findings.map((finding) => `${messageOf(finding)} [${finding.code}]`),
    }),
    ...(fixes.length > 0
      ? section(fixesTitle(advice) ?? '', { kind: 'list', items: fixes })
      : textBlocks(fixesTitle(advice))),
  ];
}

export function uncheckedBlocks({ unchecked }: Assessment): Block[] {
  return section(t('Not checked'), { kind: 'table', rows: unchecked.map(({ label, reason }) => [label, reason]) });
}

function checkBlocks({ checks }: Assessment): Block[] {
  const rows = checks.map((check) => [check.label, check.value, check.limit, checkMargin(check)]);
  return section(t('Checks'), { kind: 'table', head: [t('Check'), t('Value'), t('Limit'), t('Margin')], rows });
}

/** The checks, and the few assumptions that move the result, each with the key that would replace it. */
export function briefGroundsBlocks(assessment: Assessment): Block[] {
  const items = assessment.mainAssumptions.map(({ text, field }) =>
    text.includes(field) ? text : `${text} [${field}]`,
  );
  return [...checkBlocks(assessment), ...section(t('Assumptions that move this result'), { kind: 'list', items })];
}

/** What the verdict rests on, up to the working. An axis has too many figures to stand under the verdict. */
export function groundsBlocks(assessment: Assessment, evaluation: Evaluation): Block[] {
  const { part, scenario } = evaluation;
  return [
    ...section(t('Results'), { kind: 'table', rows: scenario.cycle ? figuresOf(assessment, part) : [] }),
    ...section(t('Share of each axis'), ...sharesTable(assessment)),
    ...checkBlocks(assessment),
    ...uncheckedBlocks(assessment),
    ...section(t('Load on each {0}', termsOf(part).bearing), ...phaseTable(evaluation)),
    ...section(t('Assumptions'), { kind: 'list', items: assessment.assumptions }),
    ...section(t('Method'), { kind: 'list', items: assessment.method }),
  ];
}
