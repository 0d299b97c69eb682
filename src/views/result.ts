import { tightestCheck, type Assessment } from '../core/assess';
import type { Cycle } from '../core/axis/cycle';
import { DUTY_KEYS, KEYS } from '../core/duty/keys';
import { force, kilometres, length, lifeText, number, percent, rangeText, revolutions } from '../core/format';
import { t } from '../core/l10n';
import type { Verdict } from '../core/rules';
import type { Check } from '../core/rules/rule';
import type { Scenario } from '../core/scenario';
import { section, type Block } from './blocks';

export function verdictText(verdict: Verdict): string {
  return { pass: t('Pass'), caution: t('Caution'), fail: t('Fail') }[verdict];
}

/** A pass means nothing while nothing could be checked. */
export function isUnchecked({ verdict, checks, life }: Assessment): boolean {
  return verdict === 'pass' && checks.length === 0 && !life;
}

/** "Pass · life 56,958 h" */
export function headline(assessment: Assessment): string {
  const verdict = isUnchecked(assessment) ? t('Nothing to check yet') : verdictText(assessment.verdict);
  return assessment.life ? `${verdict} · ${t('life {0}', lifeText(assessment.life))}` : verdict;
}

export function missingText({ missing }: Assessment): string | undefined {
  return missing.length > 0 ? t('For a life in hours, give: {0}.', missing.join(', ')) : undefined;
}

function marginText({ usage, passes }: Check): string {
  if (passes) return t('{0} margin', percent(Math.floor(Math.max(0, 1 - usage) * 100 + 1e-9) / 100));
  return usage > 1 ? t('{0} over', percent(usage - 1)) : t('out of range');
}

/** For life, which is a minimum, the share is told the way that people say it. */
export function checkMargin(check: Check): string {
  if (check.code !== 'short-life') return marginText(check);
  return t('{0} × required', number(check.passes ? 1 / check.usage : Math.min(0.99, 1 / check.usage), 2));
}

export function tightestText(assessment: Assessment): string {
  const check = tightestCheck(assessment);
  return check ? `${check.label}: ${checkMargin(check)}` : '';
}

export function dutyText({ text }: Scenario): string {
  return DUTY_KEYS.flatMap((key) => (text[key] ? `${key} ${text[key].replace(` ${key}`, '')}` : [])).join(' · ');
}

export function dutyTable({ text }: Scenario): Block {
  return { kind: 'table', rows: DUTY_KEYS.flatMap((key) => (text[key] ? [[KEYS[key].label(), text[key]]] : [])) };
}

/** The results beside the life. */
export function figuresOf(assessment: Assessment): [label: string, value: string][] {
  const { life, requiredDynamicLoadN, staticSafety, clearanceUm, bushes, driveForceN, deflectionMm } = assessment;
  const figures: [string, string | false | 0 | undefined][] = [
    [t('Rated life'), life?.hours && (life.revolutions ? revolutions(life.revolutions) : kilometres(life.km ?? 0))],
    [t('Required C'), requiredDynamicLoadN && force(requiredDynamicLoadN)],
    [t('Static safety'), staticSafety && number(staticSafety, 3)],
    [t('Clearance on the shaft'), clearanceUm && rangeText(clearanceUm)],
    [t('Mean load on the worst bush'), bushes && force(Math.max(...bushes.map(({ meanLoadN }) => meanLoadN)))],
    [t('Drive force'), driveForceN !== undefined && force(driveForceN)],
    [t('Shaft deflection'), deflectionMm && length(deflectionMm, 3)],
  ];
  return figures.flatMap(([label, value]) => (value ? [[label, value]] : []));
}

export function phaseTable({ phases, bushes }: Cycle): Block {
  const head = [t('Phase'), t('Share of travel'), ...bushes.map((_, index) => t('Bush {0}', index + 1))];
  const rows = [
    ...phases.map(({ name, share, bushes: loads }) => [
      name,
      percent(share),
      ...loads.map(({ loadN }) => force(loadN)),
    ]),
    [t('Mean load'), '', ...bushes.map(({ meanLoadN }) => force(meanLoadN))],
    [t('Peak load'), '', ...bushes.map(({ peakLoadN }) => force(peakLoadN))],
  ];
  return { kind: 'table', head, rows };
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

/** The verdict and what it rests on, up to the working. */
export function resultBlocks(assessment: Assessment, { cycle }: Scenario): Block[] {
  const missing = missingText(assessment);
  const figures = figuresOf(assessment);
  const checks = assessment.checks.map((check) => [check.label, check.value, check.limit, checkMargin(check)]);
  return [
    { kind: 'text', strong: true, text: `${assessment.partNumber}: ${headline(assessment)}` },
    ...(missing ? [{ kind: 'text', text: missing } as const] : []),
    ...(figures.length > 0 ? [{ kind: 'table', rows: figures } as const] : []),
    ...section(t('Findings'), {
      kind: 'list',
      items: assessment.findings.map(({ code, message }) => `${message} [${code}]`),
    }),
    ...section(t('Checks'), { kind: 'table', head: [t('Check'), t('Value'), t('Limit'), t('Margin')], rows: checks }),
    ...(cycle ? section(t('Load on each bush'), phaseTable(cycle)) : []),
    ...section(t('Assumptions'), { kind: 'list', items: assessment.assumptions }),
  ];
}
